# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_9
    kind: section
    title: {es: Distancia de visibilidad, en: Sight distance}
    source: {label: "12.4.9", lines: [2085, 2177]}
    text:
      es: Visibilidad para parar en los enlaces y para ver a quien llega por el otro camino. La copia está incompleta.
      en: Sight distance for stopping on turning roadways and for seeing traffic on the other road. The copy is incomplete.

  - id: s12_4_9_a
    kind: section
    title: {es: Visibilidad en los enlaces, en: Sight distance on turning roadways}
    source: {label: 12.4.9 A, lines: [2087, 2109]}
    text:
      es: Manda la distancia de parada, en planta y en perfil.
      en: Stopping distance governs, in plan and in profile.

  - id: stopping_sight_required
    kind: clause
    force: required
    title: {es: Visibilidad de parada, en: Stopping sight}
    source: {label: 12.4.9 A, lines: [2087, 2089]}
    text:
      es: >-
        Todo cruce deja ver un obstáculo a tiempo de parar. En los enlaces de doble sentido no se rebasa, y no se proyecta
        visibilidad para ello.
      en: >-
        Every junction lets an obstacle be seen in time to stop. There is no overtaking on two-way turning roadways, and no sight
        distance is designed for it.

  - id: s12_4_9_a_1
    kind: section
    title: {es: Distancia mínima de parada, en: Minimum stopping distance}
    source: {label: 12.4.9 A (1), lines: [2091, 2098]}
    text:
      es: Se lee en la [[Tabla 12.0]].
      en: It is read from [[Tabla 12.0]].

  - id: stopping_distance_basis
    kind: clause
    force: informative
    title: {es: Base de la distancia de parada, en: Basis of the stopping distance}
    source: {label: 12.4.9 A (1), lines: [2091, 2091]}
    text:
      es: >-
        Supone {reaction_time} de reacción y una fricción que baja de {low_speed_friction} a {low_speed} hasta {high_speed_friction}
        a {high_speed}.
      en: >-
        It assumes {reaction_time} to react and a friction that falls from {low_speed_friction} at {low_speed} to
        {high_speed_friction} at {high_speed}.
    values:
      reaction_time: {value: 2.5 s, title: {es: Tiempo de reacción, en: Reaction time}}
      low_speed_friction: {value: 0.420 ratio, title: {es: Fricción a velocidad baja, en: Friction at low speed}}
      high_speed_friction: {value: 0.325 ratio, title: {es: Fricción a velocidad alta, en: Friction at high speed}}
      low_speed: {value: 25 km/h, title: {es: Velocidad baja, en: Low speed}}
      high_speed: {value: 70 km/h, title: {es: Velocidad alta, en: High speed}}
    errata:
      - line: 2091
        status: corrected
        printed: tabla 12-0
        corrected: tabla 12-O
        evidence:
          es: "Es la letra O y no un cero: la tabla sigue a la 12-N."
          en: "It is the letter O, not a zero: the table follows 12-N."

  - id: s12_4_9_a_2
    kind: section
    title: {es: Longitud mínima de las curvas verticales, en: Minimum length of vertical curves}
    source: {label: 12.4.9 A (2), lines: [2100, 2100]}
    text:
      es: Crestas y columpios se dimensionan igual, por la visibilidad de parada.
      en: Crests and sags are sized alike, for stopping sight.

  - id: vertical_curve_basis
    kind: clause
    force: required
    title: {es: Curvas en cresta, en: Crest curves}
    source: {label: 12.4.9 A (2), lines: [2100, 2100]}
    text:
      es: >-
        Un ojo a {eye_height} debe ver un objeto de {object_height} a la distancia de parada. La longitud en metros no baja del
        {speed_share} de la velocidad en km/h, y conviene superar el mínimo.
      en: >-
        An eye at {eye_height} must see an object of {object_height} at the stopping distance. The length in metres is no less than
        {speed_share} of the speed in km/h, and the minimum is best exceeded.
    values:
      eye_height: {value: 1.14 m, title: {es: Altura del ojo, en: Eye height}}
      object_height: {value: 0.15 m, title: {es: Altura del objeto, en: Object height}}
      speed_share: {value: 60 %, title: {es: Longitud mínima respecto de la velocidad, en: Minimum length relative to speed}}

  - id: sag_curve_length
    kind: clause
    force: permitted
    title: {es: Curvas en columpio, en: Sag curves}
    source: {label: 12.4.9 A (2), lines: [2100, 2100]}
    text:
      es: >-
        Bajo {speed} los faros pedirían {extra_length} más de longitud, pero en un enlace curvo no alumbran la trayectoria, y basta
        la de la cresta.
      en: >-
        Below {speed} headlamps would call for {extra_length} more length, but on a curved roadway they do not light the path, and
        the crest length will do.
    values:
      speed: {value: 60 km/h, title: {es: Velocidad límite, en: Threshold speed}}
      extra_length: {value: 25..60 %, title: {es: Aumento teórico, en: Theoretical increase}}

  - id: vertical_curve_min_length
    kind: formula
    title: {es: Longitud mínima absoluta de una curva vertical, en: Absolute minimum length of a vertical curve}
    source: {label: 12.4.9 A (2), lines: [2100, 2100]}
    inputs: {design_speed: {symbol: V}}
    where:
      share: {formula: vertical_curve_basis.speed_share, unit: ratio}
    formula: share * V
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 50}, value: 30}

  - id: ramp_vertical_curve_min_length
    kind: formula
    title: {es: Longitud mínima de una curva vertical en un enlace, en: Minimum length of a vertical curve on a turning roadway}
    source: {label: 12.4.9 A (2), lines: [2100, 2100]}
    text:
      es: Falta la Fig. 12.52, que daba K, así que se pide como dato.
      en: Fig. 12.52, which gave K, is absent, so it is asked for.
    inputs:
      design_speed: {}
      grade_change: {symbol: A}
      length_per_percent:
        title: {es: "K: longitud por cada punto porcentual de diferencia", en: "K: length for each percentage point of difference"}
        unit: m
        symbol: K
        above: 0
    where:
      L_s: {formula: K * abs(A), unit: m, title: {es: Longitud por visibilidad, en: Length for sight distance}}
    formula: max(L_s, vertical_curve_min_length(design_speed))
    unit: m
    errata:
      - line: 2105
        status: missing
        printed: Fig. 12.52
        evidence: {es: Los valores de K solo estaban en esta gráfica., en: The values of K were in this chart alone.}
    examples:
      - {by: us, inputs: {design_speed: 50, grade_change: 6, length_per_percent: 10}, value: 60}
      - {by: us, inputs: {design_speed: 50, grade_change: 2, length_per_percent: 10}, value: 30}

  - id: s12_4_9_a_3
    kind: section
    title: {es: Distancia lateral en curvas horizontales, en: Lateral clearance on horizontal curves}
    source: {label: 12.4.9 A (3), lines: [2102, 2109]}
    text:
      es: El interior de la curva se despeja para ver a la distancia de parada.
      en: The inside of the curve is cleared for sight at the stopping distance.

  - id: horizontal_sight_line
    kind: clause
    force: required
    title: {es: Visual en la curva, en: Sight line on the curve}
    source: {label: 12.4.9 A (3), lines: [2107, 2109]}
    text:
      es: >-
        Muros, cortes y edificios dejan ver, a lo largo de la trayectoria, la distancia de la [[Tabla 12.0]], con ojo y objeto a
        {sight_offset} de la orilla interior.
      en: >-
        Walls, cuttings and buildings leave the distance of [[Tabla 12.0]] in view along the path, with eye and object
        {sight_offset} from the inner edge.
    values:
      sight_offset: {value: 1.80 m, title: {es: Separación de la visual, en: Offset of the sight line}}
    errata:
      - line: 2107
        status: corrected
        printed: tabla 12-0
        corrected: tabla 12-O
        evidence:
          es: "Es la letra O y no un cero: la tabla sigue a la 12-N."
          en: "It is the letter O, not a zero: the table follows 12-N."
      - line: 2107
        status: corrected
        printed: velocidad de parada
        corrected: visibilidad de parada
        evidence: {es: La tabla citada da distancias de visibilidad., en: The table cited gives sight distances.}
      - line: 2109
        status: missing
        printed: Fig. 12.53
        evidence: {es: No quedan ni la gráfica de los despejes ni su pie., en: Neither the chart of clearances nor its caption survives.}
