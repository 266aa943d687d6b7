# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_2
    kind: section
    title: {es: Aberturas en la faja separadora central, en: Median openings}
    source: {label: "12.4.2", lines: [905, 1357]}
    text:
      es: Longitud y remate de las aberturas para girar a la izquierda, cruzar o dar la vuelta en U.
      en: Length and nose of openings for turning left, crossing or making a U-turn.

  - id: median_opening_design_basis
    kind: clause
    force: required
    title: {es: Base del proyecto, en: Basis of design}
    source: {label: "12.4.2", lines: [907, 911]}
    text:
      es: >-
        La abertura se traza para un vehículo de proyecto y se comprueba con otros mayores. Con tránsito rápido e intenso, se
        dimensiona para que los giros apenas estorben a quien sigue de frente.
      en: >-
        The opening is drawn for one design vehicle and checked against larger ones. With fast, heavy traffic it is sized so that
        turns barely hinder through traffic.

  - id: s12_4_2_a
    kind: section
    title: {es: Diseños mínimos de vuelta izquierda, en: Minimum designs for left turns}
    source: {label: 12.4.2 A, lines: [913, 947]}
    text:
      es: >-
        La vuelta izquierda se define con un arco simple, el radio de control, que crece con el vehículo. Para cada
        radio, la [[Fig. 12.27]], la [[Fig. 12.28]] y la [[Fig. 12.29]] dan la abertura según el ancho de la faja.
      en: >-
        A left turn is defined by a single arc, the control radius, which grows with the vehicle. For each radius,
        [[Fig. 12.27]], [[Fig. 12.28]] and [[Fig. 12.29]] give the opening by the median's width.

  - id: control_radius_term
    kind: definition
    title: {es: Radio de control, en: Control radius}
    source: {label: 12.4.2 A, lines: [913, 913]}
    text:
      es: Radio del arco que guía la vuelta izquierda, tangente al eje de cada camino o al borde de su faja separadora.
      en: The radius of the arc that guides a left turn, tangent to each road's centre line or to the edge of its median.

  - id: left_turn_wheel_position
    kind: clause
    force: informative
    title: {es: Posición de la rueda, en: Position of the wheel}
    source: {label: 12.4.2 A, lines: [913, 915]}
    text:
      es: En los giros de {turn_angle} estudiados, la rueda trasera interna empieza y acaba a {wheel_clearance} del eje o de la faja.
      en: In the {turn_angle} turns studied, the inner rear wheel starts and ends {wheel_clearance} from the centre line or median.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      wheel_clearance: {value: 0.60 m, title: {es: Separación de la rueda, en: Wheel clearance}}

  - id: left_turn_edge_curves
    kind: clause
    force: required
    title: {es: Curvas compuestas en la vuelta izquierda, en: Compound curves on left turns}
    source: {label: 12.4.2 A, lines: [917, 917]}
    text:
      es: >-
        Donde un borde físico limita el giro se usan las curvas compuestas de la vuelta derecha. Para el remate de la faja en un
        cruce a nivel basta un arco.
      en: >-
        Where a physical edge bounds the turn, the compound curves of right turns are used. For the median nose at an at-grade
        junction one arc is enough.

  - id: control_radii
    kind: clause
    force: permitted
    title: {es: Radios de control, en: Control radii}
    source: {label: 12.4.2 A, lines: [938, 945]}
    also: [{label: Fig. 12.26, lines: [926, 926]}, {label: 12.4.2 B, lines: [1051, 1051]}]
    text:
      es: >-
        Sirven {car_radius} para el DE-335, {truck_radius} para el DE-610 y {semitrailer_radius} para el DE-1220. Cada uno admite de
        vez en cuando el siguiente de esos vehículos, y el último, el DE-1525.
      en: >-
        {car_radius} serves the DE-335, {truck_radius} the DE-610 and {semitrailer_radius} the DE-1220. Each takes the next of those
        vehicles now and then, and the last takes the DE-1525.
    values:
      car_radius: {value: 12.00 m, title: {es: Radio para el DE-335, en: DE-335 radius}}
      truck_radius: {value: 15.00 m, title: {es: Radio para el DE-610, en: DE-610 radius}}
      semitrailer_radius: {value: 23.00 m, title: {es: Radio para el DE-1220, en: DE-1220 radius}}

  - id: median_control_radius
    kind: decision
    title: {es: Radio de control de un vehículo, en: Control radius for a vehicle}
    source: {label: 12.4.2 A, lines: [938, 945]}
    inputs:
      vehicle: {}
      occasional:
        title: {es: El vehículo gira solo de vez en cuando, en: The vehicle turns only now and then}
        type: boolean
        default: false
    unit: m
    cases:
      - {when: vehicle == 'DE-335' or (occasional and vehicle == 'DE-610'), then: control_radii.car_radius}
      - {when: vehicle == 'DE-610' or (occasional and vehicle == 'DE-1220'), then: control_radii.truck_radius}
      - {when: vehicle == 'DE-1220' or (occasional and vehicle == 'DE-1525'), then: control_radii.semitrailer_radius}
      - refuse: not_stated
        because:
          es: No hay radio mínimo para el DE-450 ni para un DE-1525 habitual; para este, véase [[enlarged_control_radii]].
          en: There is no minimum radius for the DE-450 or for regular DE-1525 use; for the latter see [[enlarged_control_radii]].
    examples:
      - {by: us, inputs: {vehicle: DE-610}, value: 15}
      - {by: us, inputs: {vehicle: DE-1525, occasional: true}, value: 23}
      - {by: us, inputs: {vehicle: DE-1525}, status: not_stated}

  - id: s12_4_2_b
    kind: section
    title: {es: Forma del remate, en: Shape of the nose}
    source: {label: 12.4.2 B, lines: [949, 1059]}
    text:
      es: El semicírculo solo conviene en fajas angostas; la punta de bala guía mejor y acorta la abertura.
      en: The semicircle suits narrow medians only; the bullet nose guides better and shortens the opening.

  - id: bullet_nose_shape
    kind: clause
    force: informative
    title: {es: Trazado de la punta de bala, en: Drawing the bullet nose}
    source: {label: 12.4.2 B, lines: [1051, 1051]}
    text:
      es: La forman un par de arcos con el radio de control, unidos en los diseños mínimos por una punta de unos {tip_radius} de radio.
      en: It is made of a pair of arcs at the control radius, joined in minimum designs by a tip of about {tip_radius} radius.
    values:
      tip_radius: {value: 0.60 m, title: {es: Radio de la punta, en: Tip radius}}

  - id: median_nose_choice
    kind: clause
    force: recommended
    title: {es: Elección del remate, en: Choice of nose}
    source: {label: 12.4.2 B, lines: [1055, 1055]}
    also: [{label: 12.4.2 B, lines: [949, 949]}]
    text:
      es: >-
        Con {indifferent_width} de faja da igual la forma; desde {bullet_width} es mejor la punta de bala. A partir de
        {truncated_width}, con radio de control de {control_radius}, manda la abertura mínima y la punta se trunca paralela al
        camino secundario.
      en: >-
        At a median of {indifferent_width} the shape makes no difference; from {bullet_width} the bullet nose is better. From
        {truncated_width}, with a {control_radius} control radius, the minimum opening governs and the tip is cut off parallel to
        the minor road.
    values:
      indifferent_width: {value: 1.20 m, title: {es: Faja en que la forma es indiferente, en: Median at which shape does not matter}}
      bullet_width: {value: 2.50 m, title: {es: Faja que pide punta de bala, en: Median that calls for a bullet nose}}
      truncated_width: {value: 4.00 m, title: {es: Faja que pide punta truncada, en: Median that calls for a truncated nose}}
      control_radius: {value: 12.00 m, title: {es: Radio de control, en: Control radius}}

  - id: preferred_median_nose
    kind: decision
    title: {es: Remate preferible para una faja, en: Preferred nose for a median}
    source: {label: 12.4.2 B, lines: [1055, 1055]}
    text:
      es: Vale para cruces en ángulo recto. Con esviaje rige [[skewed_nose_choice]], y en los retornos, [[u_turn_nose_choice]].
      en: It holds for right-angle crossings. On a skew [[skewed_nose_choice]] applies, and at U-turns [[u_turn_nose_choice]].
    inputs: {median_width: {above: 0}}
    choices:
      semicircle: {es: semicircular, en: semicircle}
      bullet: {es: punta de bala, en: bullet nose}
    cases:
      - {when: median_width >= median_nose_choice.bullet_width, then: bullet}
      - then: semicircle
        notice:
          code: editorial
          text:
            es: El texto no prefiere ningún remate en una faja tan angosta; se da el más sencillo.
            en: The text prefers neither nose in so narrow a median; the simpler one is given.
    examples:
      - {by: us, inputs: {median_width: 2.5}, value: bullet}
      - {by: us, inputs: {median_width: 1.5}, value: semicircle, notice: editorial}

  - id: s12_4_2_c
    kind: section
    title: {es: Longitud mínima de la abertura, en: Minimum length of the opening}
    source: {label: 12.4.2 C, lines: [1061, 1063]}
    text:
      es: >-
        Además de la que pide el giro ([[median_opening_length]]), la abertura tiene un mínimo absoluto y otro que fija
        la anchura del camino que cruza.
      en: >-
        Besides the length that the turn needs ([[median_opening_length]]), the opening has an absolute minimum and
        another set by the width of the crossing road.

  - id: median_opening_minimum
    kind: clause
    force: required
    title: {es: Abertura mínima, en: Minimum opening}
    source: {label: 12.4.2 C, lines: [1061, 1063]}
    text:
      es: >-
        En un cruce de tres o cuatro ramas, la abertura no baja de {min_length}, de la corona del camino secundario ni de su calzada
        más {margin}; si este es dividido, cuentan ambas calzadas y su faja. El mínimo absoluto no rige en los retornos.
      en: >-
        At a three- or four-leg junction the opening is no less than {min_length}, than the minor road with its shoulders, or than
        its carriageway plus {margin}; if that road is divided, both carriageways and its median count. The absolute minimum does
        not apply to U-turn openings.
    values:
      min_length: {value: 12.00 m, title: {es: Longitud mínima, en: Minimum length}}
      margin: {value: 2.50 m, title: {es: Margen sobre la calzada, en: Margin over the carriageway}}

  - id: median_opening_crossroad_min_length
    kind: formula
    title: {es: Abertura mínima por la anchura del camino transversal, en: Minimum opening for the width of the crossroad}
    source: {label: 12.4.2 C, lines: [1061, 1063]}
    text:
      es: Si el camino transversal es dividido, su ancho de calzada es la suma de ambas.
      en: If the crossroad is divided, its carriageway width is the sum of both.
    inputs:
      crossroad_carriageway_width: {}
      crossroad_total_width: {}
      crossroad_median_width: {default: 0}
    formula: >-
      max(crossroad_total_width, crossroad_carriageway_width + crossroad_median_width + median_opening_minimum.margin,
      median_opening_minimum.min_length)
    unit: m
    errata:
      - line: 1061
        status: suspected
        in: answer
        printed: secundario a la anchura
        corrected: secundario, o la anchura
        evidence:
          es: La frase pide la mayor de varias medidas, y la «a» funde las dos primeras.
          en: The sentence asks for the greatest of several sizes, and the «a» fuses the first two.
    examples:
      - {by: us, inputs: {crossroad_carriageway_width: 7.3, crossroad_total_width: 11}, value: 12.00}
      - {by: us, inputs: {crossroad_carriageway_width: 14.6, crossroad_total_width: 20, crossroad_median_width: 4}, value: 21.10}

  - id: require_median_opening_length
    kind: requirement
    force: required
    title: {es: Longitud de una abertura, en: Length of a median opening}
    source: {label: 12.4.2 C, lines: [1061, 1061]}
    also: [{label: Fig. 12.31, lines: [1157, 1225]}]
    element: median_opening
    judges: length
    inputs:
      median_width: {}
      nose: {}
      skew: {default: 0}
      control_radius: {default: 15}
      crossroad_carriageway_width: {optional: true}
      crossroad_total_width: {optional: true}
      crossroad_median_width: {default: 0}
    where:
      turning: median_opening_length(median_width, nose, skew, control_radius)
      paved:
        formula: >-
          crossroad_carriageway_width + crossroad_median_width + median_opening_minimum.margin if given(crossroad_carriageway_width)
          else 0
        unit: m
      crown: {formula: crossroad_total_width if given(crossroad_total_width) else 0, unit: m}
    notices:
      - when: not (given(crossroad_carriageway_width) and given(crossroad_total_width))
        code: default
        text:
          es: Falta algún ancho del camino transversal, que podría exigir una abertura mayor.
          en: A width of the crossroad is missing, and it could call for a longer opening.
    min: max(turning, paved, crown)
    examples:
      - {by: us, inputs: {median_width: 6, nose: semicircle}, value: {min: 24}}
      - {by: us, inputs: {median_width: 10, nose: bullet, crossroad_carriageway_width: 14.6}, value: {min: 17.1}}

left_out:
  - lines: [934, 934]
    reason: absent_figure
    note: {es: Pie de la Fig. 12.26., en: Caption of Fig. 12.26.}
