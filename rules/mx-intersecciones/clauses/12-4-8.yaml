# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_8
    kind: section
    title: {es: Sobreelevación de las curvas en entronques, en: Superelevation of curves at junctions}
    source: {label: "12.4.8", lines: [2000, 2083]}
    text:
      es: Cuánta dar, a qué ritmo y con qué quiebre respecto del camino.
      en: How much to give, at what rate, and with what break from the road.

  - id: superelevation_speed_basis
    kind: clause
    force: required
    title: {es: Velocidad que se considera, en: Speed to allow for}
    source: {label: "12.4.8", lines: [2002, 2002]}
    text:
      es: Se sobreeleva para la velocidad de las horas tranquilas, sobre todo en curvas cerradas o en pendiente.
      en: Superelevation suits the speed of quiet hours, above all on sharp curves or grades.

  - id: s12_4_8_a
    kind: section
    title: {es: Sobreelevaciones, en: Superelevation rates}
    source: {label: 12.4.8 A, lines: [2004, 2010]}
    text:
      es: Máximos según el clima, y rangos por radio y velocidad ([[Tabla 12-L]]).
      en: Maximums by climate, and ranges by radius and speed ([[Tabla 12-L]]).

  - id: ramp_max_superelevation
    kind: clause
    force: required
    title: {es: Sobreelevación máxima, en: Maximum superelevation}
    source: {label: 12.4.8 A, lines: [2004, 2004]}
    text:
      es: En enlaces de sentido único es de {usual}; llega a {mild_climate} con buen clima y no pasa de {icy_climate} donde nieva o hiela.
      en: >-
        On one-way roadways it is {usual}; it reaches {mild_climate} in a mild climate and stays within {icy_climate} where snow or
        ice is common.
    values:
      usual: {value: 6..10 %, title: {es: Máximo usual, en: Usual maximum}}
      mild_climate: {value: 12 %, title: {es: Máximo con clima favorable, en: Maximum in a mild climate}}
      icy_climate: {value: 8 %, title: {es: Máximo con nieve o hielo, en: Maximum with snow or ice}}

  - id: turning_max_superelevation
    kind: formula
    title: {es: Tope de la sobreelevación según el clima, en: Ceiling on superelevation by climate}
    source: {label: 12.4.8 A, lines: [2004, 2004]}
    text:
      es: Vale para enlaces de sentido único; el texto no da tope para los de doble sentido.
      en: It holds for one-way roadways; the text gives no ceiling for two-way ones.
    inputs:
      snow_or_ice: {}
      mild_climate: {title: {es: Clima favorable, en: Mild climate}, type: boolean, default: false}
    type: range
    unit: "%"
    formula:
      min: ramp_max_superelevation.usual.min
      max: >-
        ramp_max_superelevation.icy_climate if snow_or_ice else
        ramp_max_superelevation.mild_climate if mild_climate else ramp_max_superelevation.usual.max
    examples:
      - {by: us, inputs: {}, value: {min: 6, max: 10}}
      - {by: us, inputs: {snow_or_ice: true}, value: {min: 6, max: 8}}
      - {by: us, inputs: {mild_climate: true}, value: {min: 6, max: 12}}

  - id: superelevation_above_min_radius
    kind: clause
    force: required
    title: {es: Radios mayores que el mínimo, en: Radii above the minimum}
    source: {label: 12.4.8 A, lines: [2006, 2008]}
    text:
      es: Llevan menos sobreelevación que la máxima, para que el proyecto quede equilibrado.
      en: They take less than the maximum superelevation, to keep the design balanced.

  - id: superelevation_range_choice
    kind: clause
    force: recommended
    title: {es: Elección dentro del rango, en: Choice within the range}
    source: {label: 12.4.8 A, lines: [2010, 2010]}
    text:
      es: >-
        La [[Tabla 12-L]] llega hasta {table_maximum}, y de cada rango se prefiere la mitad o el tercio más alto. El drenaje pide al
        menos {drainage_minimum}.
      en: >-
        [[Tabla 12-L]] goes up to {table_maximum}, and the top half or third of each range is preferred. Drainage needs at least
        {drainage_minimum}.
    values:
      table_maximum: {value: 12 %, title: {es: Máximo de la tabla, en: Table maximum}}
      drainage_minimum: {value: 2 %, title: {es: Mínimo por drenaje, en: Drainage minimum}}

  - id: s12_4_8_b
    kind: section
    title: {es: Desarrollo de la sobreelevación, en: Superelevation runoff}
    source: {label: 12.4.8 B, lines: [2012, 2042]}
    text:
      es: La comodidad y el aspecto limitan el ritmo del cambio ([[Tabla 12-M]]).
      en: Comfort and appearance limit the rate of change ([[Tabla 12-M]]).

  - id: superelevation_edge_gradient
    kind: clause
    force: required
    title: {es: Pendiente relativa del borde, en: Relative gradient of the edge}
    source: {label: 12.4.8 B, lines: [2012, 2012]}
    also: [{label: 12.4.8 B, lines: [2032, 2032]}]
    text:
      es: >-
        En camino abierto el hombro no se aparta del perfil del eje más de {high_speed_gradient} a {high_speed} ni de
        {low_speed_gradient} a {low_speed}: cambios de {high_speed_change} y {low_speed_change} cada {station}. Los enlaces de
        {ramp_speeds} admiten {ramp_change}.
      en: >-
        On the open road the edge departs from the centre line's profile by no more than {high_speed_gradient} at {high_speed} or
        {low_speed_gradient} at {low_speed}: changes of {high_speed_change} and {low_speed_change} every {station}. Turning roadways
        for {ramp_speeds} may take {ramp_change}.
    values:
      high_speed_gradient: {value: 0.5 %, title: {es: Pendiente relativa a velocidad alta, en: Relative gradient at high speed}}
      high_speed: {value: 80 km/h, title: {es: Velocidad alta, en: High speed}}
      low_speed_gradient: {value: 0.67 %, title: {es: Pendiente relativa a velocidad baja, en: Relative gradient at low speed}}
      low_speed: {value: 50 km/h, title: {es: Velocidad baja, en: Low speed}}
      high_speed_change: {value: 2.7 %, title: {es: Cambio a velocidad alta, en: Change at high speed}}
      low_speed_change: {value: 3.9 %, title: {es: Cambio a velocidad baja, en: Change at low speed}}
      station: {value: 20 m, title: {es: Estación, en: Station}}
      ramp_change: {value: 5.3 %, title: {es: Cambio en enlaces lentos, en: Change on slow roadways}}
      ramp_speeds: {value: 25..30 km/h, title: {es: Velocidad de los enlaces lentos, en: Speed of slow roadways}}
    errata:
      - line: 2012
        status: suspected
        at: {field: low_speed_gradient}
        printed: 0.67
        evidence:
          es: En un carril de 3.65 m, el 0.5 % da el 2.7 % citado, pero el 0.67 % da 3.7 % y no 3.9 %.
          en: On a 3.65 m lane, 0.5 % gives the stated 2.7 %, but 0.67 % gives 3.7 % rather than 3.9 %.

  - id: superelevation_change_latitude
    kind: clause
    force: permitted
    title: {es: Margen sobre la tabla, en: Latitude on the table}
    source: {label: 12.4.8 B, lines: [2034, 2034]}
    text:
      es: >-
        Los cambios de la [[Tabla 12-M]], dados también por cada {short_length}, pueden variar un {latitude}: a menos en coronas
        anchas y a más en las angostas.
      en: >-
        The changes in [[Tabla 12-M]], also given for every {short_length}, may vary by {latitude}: down for wide roadways and up
        for narrow ones.
    values:
      short_length: {value: 5 m, title: {es: Tramo corto, en: Short length}}
      latitude: {value: 25 %, title: {es: Margen, en: Latitude}}

  - id: require_turning_roadway_superelevation_change
    kind: requirement
    force: required
    title: {es: Ritmo del cambio de sobreelevación, en: Rate of change of superelevation}
    source: {label: 12.4.8 B, lines: [2034, 2034]}
    also: [{label: Tabla 12-M, lines: [2036, 2042]}]
    element: turning_roadway
    judges: superelevation_change_per_station
    inputs:
      design_speed: {}
      superelevation_change_per_station:
        title: {es: Cambio de sobreelevación cada 20 m, en: Change of superelevation in 20 m}
        unit: "%"
        min: -100
        max: 100
    where:
      rate: superelevation_change_rate(design_speed).per_station
      latitude: {formula: superelevation_change_latitude.latitude, unit: ratio}
    absolute: true
    max: rate * (1 + latitude)
    desirable_max: rate
    notes:
      - text:
          es: El margen sobre el valor de la tabla es para coronas angostas; en las anchas corresponde un valor menor que el tabulado.
          en: The latitude above the table's value is for narrow roadways; wide ones call for less than the tabulated value.
    examples:
      - {by: us, inputs: {design_speed: 60}, value: {max: 4.0, desirable_max: 3.2}}

  - id: s12_4_8_c
    kind: section
    title: {es: Sobreelevación en los extremos de los enlaces, en: Superelevation at turning roadway terminals}
    source: {label: 12.4.8 C, lines: [2044, 2083]}
    text:
      es: Cómo pasar de la pendiente del camino a la del enlace sin un lomo peligroso.
      en: How to go from the road's cross slope to the turning roadway's with no dangerous ridge.

  - id: terminal_slope_break
    kind: clause
    force: required
    title: {es: Límite al quiebre, en: Limit on the break}
    source: {label: 12.4.8 C, lines: [2044, 2044]}
    text:
      es: Se acota la diferencia de sobreelevación entre camino y enlace, para que el lomo no desestabilice a los vehículos.
      en: The difference in superelevation between road and turning roadway is limited, so that the ridge does not unsettle vehicles.

  - id: s12_4_8_c_1
    kind: section
    title: {es: Procedimiento general, en: General procedure}
    source: {label: 12.4.8 C (1), lines: [2046, 2061]}
    text:
      es: El camino conserva su sección y la ampliación gira poco a poco.
      en: The road keeps its section while the widening is gradually tilted.

  - id: nose_term
    kind: definition
    title: {es: Nariz, en: Nose}
    source: {label: 12.4.8 C (1), lines: [2046, 2046]}
    text:
      es: Punto en que la corona del enlace se despega de la del camino.
      en: The point at which the turning roadway, with its shoulders, parts from the road.

  - id: terminal_runoff_on_tangent
    kind: clause
    force: recommended
    title: {es: Salida desde una tangente, en: Exit from a tangent}
    source: {label: 12.4.8 C (1), lines: [2048, 2048]}
    text:
      es: >-
        La pendiente del camino se prolonga hasta que la ampliación mide {initial_width}. Con el enlace a todo su ancho ya puede ser
        mayor; crece junto a la nariz y se completa pasada esta.
      en: >-
        The road's cross slope is carried on until the widening is {initial_width} wide. Once the roadway is at full width it may be
        steeper; it grows by the nose and is completed beyond it.
    values:
      initial_width: {value: 0.50..1.00 m, title: {es: Ampliación con la pendiente del camino, en: Widening that keeps the road's slope}}

  - id: terminal_runoff_other_cases
    kind: clause
    force: recommended
    title: {es: Otros casos, en: Other cases}
    source: {label: 12.4.8 C (1), lines: [2050, 2061]}
    text:
      es: >-
        Si ambas curvas giran al mismo lado, la sobreelevación se alcanza pronto. Si son opuestas, la ampliación se tiende hasta
        quedar a nivel y se inclina desde la nariz. Un carril paralelo suele absorber más de la mitad del cambio. Las entradas
        siguen igual criterio.
      en: >-
        If both curves turn the same way, superelevation is soon reached. If they are opposed, the widening flattens to level and is
        tilted from the nose. A parallel lane usually takes up over half the change. Entrances follow the same approach.

  - id: s12_4_8_c_2
    kind: section
    title: {es: Paso sobre el lomo de la corona, en: Crossing the crown line}
    source: {label: 12.4.8 C (2), lines: [2063, 2075]}
    text:
      es: La [[Tabla 12-N]] limita el quiebre.
      en: "[[Tabla 12-N]] limits the break."

  - id: crown_line_term
    kind: definition
    title: {es: Lomo de la corona, en: Crossover crown line}
    source: {label: 12.4.8 C (2), lines: [2063, 2065]}
    text:
      es: Arista de la calzada donde cambia la pendiente transversal.
      en: The ridge on the carriageway where the cross slope changes.

  - id: crown_line_difference
    kind: clause
    force: recommended
    title: {es: Quiebre deseable, en: Desirable break}
    source: {label: 12.4.8 C (2), lines: [2065, 2065]}
    text:
      es: Lo deseable es {desirable_difference}; a baja velocidad se admite hasta {low_speed_difference}.
      en: "{desirable_difference} is desirable; at low speed up to {low_speed_difference} is allowed."
    values:
      desirable_difference: {value: 4..5 %, title: {es: Diferencia deseable, en: Desirable difference}}
      low_speed_difference: {value: 8 %, title: {es: Diferencia a baja velocidad, en: Difference at low speed}}

  - id: crossover_difference
    kind: formula
    title: {es: Diferencia algebraica de pendientes en el lomo, en: Algebraic difference of cross slopes at the crown line}
    source: {label: 12.4.8 C (2), lines: [2065, 2065]}
    text:
      es: La sobreelevación es la del enlace. Las pendientes llevan el mismo signo si caen hacia el mismo lado.
      en: The superelevation is the turning roadway's. The slopes have the same sign if they fall to the same side.
    inputs: [superelevation, main_cross_slope]
    formula: abs(superelevation - main_cross_slope)
    unit: "%"
    examples:
      - {by: source, lines: [2079, 2079], inputs: {main_cross_slope: 2, superelevation: 8}, value: 6}
      - {by: us, inputs: {main_cross_slope: -2, superelevation: 3}, value: 5}

  - id: s12_4_8_c_3
    kind: section
    title: {es: Control de la transición, en: Control of the runoff}
    source: {label: 12.4.8 C (3), lines: [2077, 2083]}
    text:
      es: Se fijan sobreelevaciones en unos puntos y se afinan los perfiles de los bordes.
      en: Superelevation is set at a few points, and the edge profiles are then smoothed.

  - id: terminal_runoff_control
    kind: clause
    force: required
    title: {es: Puntos de control, en: Control points}
    source: {label: 12.4.8 C (3), lines: [2077, 2077]}
    also: [{label: 12.4.8 C (3), lines: [2081, 2083]}]
    text:
      es: >-
        El desarrollo respeta la [[Tabla 12-L]], la [[Tabla 12-M]] y la [[Tabla 12-N]]. Al suavizar los perfiles puede apartarse de
        los puntos de control, mientras sea gradual y quede en los límites.
      en: >-
        The runoff keeps to [[Tabla 12-L]], [[Tabla 12-M]] and [[Tabla 12-N]]. In smoothing the profiles it may leave the control
        points, so long as it is gradual and within the limits.

  - id: terminal_superelevation
    kind: formula
    title:
      es: Mayor sobreelevación alcanzable en un punto del extremo
      en: Greatest superelevation attainable at a point of the terminal
    source: {label: 12.4.8 C (3), lines: [2079, 2079]}
    also: [{label: 12.4.8 A, lines: [2004, 2004]}]
    text:
      es: >-
        Es la del punto anterior más el cambio que permite la [[Tabla 12-M]]. Quedan por comprobar el rango de la [[Tabla 12-L]] y
        el quiebre de la [[Tabla 12-N]].
      en: >-
        It is that of the previous point plus the change that [[Tabla 12-M]] allows. The range in [[Tabla 12-L]] and the break in
        [[Tabla 12-N]] remain to be checked.
    inputs:
      design_speed: {}
      superelevation: {title: {es: Sobreelevación en el punto anterior, en: Superelevation at the previous point}}
      length: {title: {es: Distancia desde ese punto, en: Distance from that point}}
    where:
      gain:
        formula: superelevation_change_rate(design_speed).per_quarter_station * length / 5
        unit: "%"
        title: {es: Cambio admisible, en: Allowed change}
    notices:
      - when: superelevation + gain > ramp_max_superelevation.icy_climate
        code: advice
        text:
          es: >-
            El resultado se limita a {ramp_max_superelevation.mild_climate}, que solo vale con clima favorable. El máximo usual
            es de {ramp_max_superelevation.usual}, y de {ramp_max_superelevation.icy_climate} donde nieva o hiela.
          en: >-
            The result is capped at {ramp_max_superelevation.mild_climate}, which holds only in a mild climate. The usual maximum
            is {ramp_max_superelevation.usual}, and {ramp_max_superelevation.icy_climate} where snow or ice is common.
    formula: min(superelevation + gain, ramp_max_superelevation.mild_climate)
    unit: "%"
    examples:
      - {by: source, lines: [2079, 2079], inputs: {design_speed: 50, superelevation: 2, length: 15}, value: 5}
      - {by: source, lines: [2079, 2079], inputs: {design_speed: 50, superelevation: 5, length: 15}, value: 8}
      - {by: source, lines: [2079, 2079], inputs: {design_speed: 50, superelevation: 8, length: 7.50}, value: 9.5}
      - {by: source, lines: [2079, 2079], inputs: {design_speed: 50, superelevation: 9.5, length: 7.50}, value: 11}
      - {by: us, inputs: {design_speed: 50, superelevation: 8, length: 30}, value: 12, notice: advice}
left_out:
  - lines: [2079, 2079]
    numbers: [75, 9, 4.5, 10]
    reason: illustration
    note:
      es: Radio y valores que el proyectista del ejemplo elige a su juicio.
      en: The radius, and values that the example's designer picks by judgement.
