# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s2_02_503_3
    kind: section
    title: {es: Visibilidad en curvas verticales, en: Sight on vertical curves}
    source: {label: "2.02.503 (3)", lines: [1539, 1567]}
    text:
      es: >-
        La distancia de parada fija el parámetro de las curvas convexas y el de algunas cóncavas. Los valores de diseño
        están en [[5.01.3]].
      en: Stopping distance sets the parameter of crests and of some sags. The design values are in [[5.01.3]].

  - id: s2_02_503_3_a
    kind: section
    title: {es: Curvas verticales convexas, en: Crest curves}
    source: {label: "2.02.503 (3) a)", lines: [1543, 1547]}
    text:
      es: El parámetro resulta de que el conductor vea, por sobre la cima, un obstáculo fijo en su pista.
      en: The parameter follows from the driver seeing a fixed object in the lane over the top of the crest.

  - id: crest_sight_heights
    kind: clause
    force: required
    title: {es: Alturas para las curvas convexas, en: Heights for crest curves}
    source: {label: "2.02.503 (3) a)", lines: [1543, 1547]}
    text:
      es: >-
        Con los ojos a {eye_height} y un obstáculo de {object_height}, el parámetro es el cuadrado de la distancia de parada
        dividido por {divisor}. La [[Tabla 5.01.303 (2) A]] sigue estas alturas, y no las de [[sight_heights]].
      en: >-
        With the eye at {eye_height} and an object {object_height} high, the parameter is the square of the stopping
        distance divided by {divisor}. [[Tabla 5.01.303 (2) A]] follows these heights, not those of [[sight_heights]].
    values:
      divisor: {value: 4.26 m, title: {es: Divisor, en: Divisor}}
      eye_height: {value: 1.15 m, title: {es: Altura de los ojos, en: Eye height}}
      object_height: {value: 0.15 m, title: {es: Altura del obstáculo, en: Object height}}

  - id: crest_sight_parameter
    kind: formula
    title: {es: Parámetro convexo para unas alturas dadas, en: Crest parameter for given heights}
    source: {label: "2.02.503 (3) a)", lines: [1543, 1547]}
    text:
      es: Por omisión usa las alturas que siguen las tablas del manual; admite también las de [[sight_heights]].
      en: By default it uses the heights that the manual's tables follow; those of [[sight_heights]] may be given instead.
    inputs:
      design_speed: {symbol: V}
      grade: {symbol: i, default: 0}
      eye_height: {title: {es: Altura de los ojos, en: Eye height}, unit: m, above: 0, optional: true}
      object_height: {title: {es: Altura del obstáculo, en: Object height}, unit: m, min: 0, optional: true}
    where:
      D_p: stopping_sight_distance(V, i)
      h_1: eye_height if given(eye_height) else crest_sight_heights.eye_height
      h_2: object_height if given(object_height) else crest_sight_heights.object_height
    notices:
      - when: not given(eye_height)
        code: default
        text:
          es: No se indicó la altura de los ojos; se toma {crest_sight_heights.eye_height}.
          en: No eye height was given; {crest_sight_heights.eye_height} is used.
      - when: not given(object_height)
        code: default
        text:
          es: No se indicó la altura del obstáculo; se toma {crest_sight_heights.object_height}.
          en: No object height was given; {crest_sight_heights.object_height} is used.
    formula: D_p^2 / (2 * (sqrt(h_1) + sqrt(h_2))^2)
    symbol: K_v
    unit: m
    errata:
      - line: 1547
        status: suspected
        in: answer
        printed: "h1 = 1,15; h2 = 0,15"
        evidence:
          es: >-
            Las líneas 1075 y 1076 fijan 1,10 m y 0,20 m, que dan un divisor de 4,48. La tabla 5.01.303 (2) A sigue 1,15 m y
            0,15 m, que son más exigentes y se usan por omisión.
          en: >-
            Lines 1075 and 1076 set 1.10 m and 0.20 m, which give a divisor of 4.48. Table 5.01.303 (2) A follows 1.15 m and
            0.15 m, which are stricter and are the default.
    examples:
      - {by: us, inputs: {design_speed: 60, grade: 0}, value: 1006.6, notice: default}
      - {by: us, inputs: {design_speed: 60}, value: 1006.6, notice: erratum}
      - {by: us, inputs: {design_speed: 60, eye_height: 1.10, object_height: 0.20}, value: 958.3}

  - id: s2_02_503_3_b
    kind: section
    title: {es: Curvas verticales cóncavas, en: Sag curves}
    source: {label: "2.02.503 (3) b)", lines: [1549, 1567]}
    text:
      es: >-
        Manda la comodidad si hay alumbrado, el alcance de los focos si no lo hay, y la visual de los vehículos altos bajo
        una estructura.
      en: >-
        Comfort governs where there is lighting, the reach of the headlights where there is none, and the sight line of tall
        vehicles under a structure.

  - id: urban_sags_are_lit
    kind: clause
    force: required
    title: {es: Curvas cóncavas en la ciudad, en: Sags in towns}
    source: {label: "2.02.503 (3) b)", lines: [1549, 1551]}
    text:
      es: >-
        En la ciudad estas curvas llevan alumbrado, y su parámetro solo limita la aceleración radial. Este pasaje la fija en
        {radial_acceleration}, con divisor {divisor}; [[5.01.303]] admite más, y su tabla lo sigue.
      en: >-
        In towns these curves are lit, and their parameter only limits radial acceleration. This passage sets it at
        {radial_acceleration}, with a divisor of {divisor}; [[5.01.303]] allows more, and its table follows suit.
    values:
      divisor: {value: 3.89, title: {es: Divisor, en: Divisor}}
      radial_acceleration: {value: 0.3 m/s2, title: {es: Aceleración radial, en: Radial acceleration}}
    errata:
      - line: 1551
        status: suspected
        at: {field: divisor}
        printed: 3.89
        corrected: 6.48
        evidence:
          es: >-
            La línea 4129 usa 0,5 m/s² y 6,48, igual que la tabla 5.01.303 (2) A: a 60 km/h da 550 m, y no los 925 m de este
            pasaje.
          en: "Line 4129 uses 0.5 m/s² and 6.48, as does table 5.01.303 (2) A: at 60 km/h it gives 550 m, not this passage's 925 m."

  - id: lit_sag_comfort_parameter
    kind: formula
    title: {es: Parámetro cóncavo para una aceleración radial dada, en: Sag parameter for a given radial acceleration}
    source: {label: "2.02.503 (3) b)", lines: [1549, 1551]}
    text:
      es: >-
        Por omisión usa la aceleración de [[lit_sag_comfort]], que siguen las tablas del manual; admite también la de
        [[urban_sags_are_lit]].
      en: >-
        By default it uses the acceleration of [[lit_sag_comfort]], which the manual's tables follow; that of
        [[urban_sags_are_lit]] may be given instead.
    inputs:
      design_speed: {symbol: V}
      radial_acceleration: {title: {es: Aceleración radial, en: Radial acceleration}, unit: m/s2, above: 0, optional: true}
    where:
      a_r: radial_acceleration if given(radial_acceleration) else lit_sag_comfort.max_acceleration
    notices:
      - when: not given(radial_acceleration)
        code: default
        text:
          es: No se indicó la aceleración radial; se toma {lit_sag_comfort.max_acceleration}.
          en: No radial acceleration was given; {lit_sag_comfort.max_acceleration} is used.
    formula: V^2 / (3.6 * 3.6 * a_r)
    symbol: K_ci
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 36}, value: 200.0, notice: default}
      - {by: us, inputs: {design_speed: 60}, value: 555.6, notice: erratum}
      - {by: us, inputs: {design_speed: 60, radial_acceleration: 0.3}, value: 925.9}

  - id: unlit_sag_headlight_beam
    kind: clause
    force: required
    title: {es: Curvas cóncavas sin alumbrado, en: Unlit sags}
    source: {label: "2.02.503 (3) b)", lines: [1553, 1555]}
    text:
      es: >-
        En vías suburbanas a oscuras rige [[5.01.303 (2)]]: los focos, a {headlight_height} del suelo y con un haz que se
        abre {beam_angle}, deben alumbrar toda la distancia de parada.
      en: >-
        On unlit suburban roads [[5.01.303 (2)]] applies: headlights {headlight_height} above the road, with a beam
        spreading by {beam_angle}, must light the whole stopping distance.
    values:
      headlight_height: {value: 0.6 m, title: {es: Altura de los focos, en: Headlight height}}
      beam_angle: {value: 1 deg, title: {es: Abertura del haz, en: Spread of the beam}}

  - id: unlit_sag_headlight_parameter
    kind: formula
    title: {es: Parámetro cóncavo según el alcance de los focos, en: Sag parameter from the reach of the headlights}
    source: {label: "2.02.503 (3) b)", lines: [1553, 1557]}
    text:
      es: Es la forma reducida que el manual obtiene con los datos de [[unlit_sag_headlight_beam]].
      en: This is the reduced form that the manual obtains from the figures of [[unlit_sag_headlight_beam]].
    inputs:
      design_speed: {symbol: V}
      grade: {symbol: i, default: 0}
    where:
      D_p: stopping_sight_distance(V, i)
    formula: D_p^2 / (1.2 + 0.035 * D_p)
    symbol: K_c
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 1228.3}

  - id: underpass_sight_heights
    kind: clause
    force: required
    title: {es: Visibilidad bajo una estructura, en: Sight under a structure}
    source: {label: "2.02.503 (3) b)", lines: [1559, 1565]}
    text:
      es: >-
        Con gálibo reducido se comprueba que un conductor de camión o bus, con los ojos a {eye_height}, vea por debajo de la
        estructura unas luces traseras a {tail_light_height}.
      en: >-
        Where headroom is reduced, check that a lorry or bus driver, with the eye at {eye_height}, can see tail lights
        {tail_light_height} high beneath the structure.
    values:
      eye_height: {value: 2.5 m, title: {es: Altura de los ojos, en: Eye height}}
      tail_light_height: {value: 0.45 m, title: {es: Altura de las luces traseras, en: Tail light height}}
    errata:
      - line: 1565
        status: suspected
        at: {field: tail_light_height}
        printed: 0.45
        evidence:
          es: La línea 4131 toma 0,5 m para la misma altura, lo que da un parámetro algo mayor; la línea 1078 coincide con 0,45 m.
          en: Line 4131 takes 0.5 m for the same height, which gives a slightly larger parameter; line 1078 agrees with 0.45 m.

  - id: underpass_sight_parameter
    kind: formula
    title: {es: Parámetro cóncavo bajo una estructura, en: Sag parameter under a structure}
    source: {label: "2.02.503 (3) b)", lines: [1559, 1565]}
    text:
      es: "Caso más desfavorable: curva más larga que la distancia de parada y vértice bajo el punto más bajo de la estructura."
      en: "The worst case: a curve longer than the stopping distance, with its vertex under the lowest point of the structure."
    inputs:
      design_speed: {symbol: V}
      vertical_clearance: {title: {es: Luz libre vertical, en: Headroom}, unit: m, above: 0, symbol: c}
      grade: {symbol: i, default: 0}
    where:
      D_p: stopping_sight_distance(V, i)
      h_3: underpass_sight_heights.eye_height
      h_4: underpass_sight_heights.tail_light_height
    limits:
      - require: c > h_3
        because:
          es: La estructura debe quedar por encima de los ojos del conductor.
          en: The structure must be above the driver's eye.
    formula: D_p^2 / (8 * c - 4 * (h_3 + h_4))
    symbol: K_ce
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, vertical_clearance: 3}, value: 351.6}
      - {by: us, inputs: {design_speed: 60, vertical_clearance: 1.4}, status: out_of_range}

  - id: intersection_sight_distance
    kind: decision
    title: {es: Visibilidad en intersecciones, en: Sight distance at intersections}
    source: {label: "2.02.503 (4)", lines: [111, 111]}
    text:
      es: El índice anuncia este acápite, pero el texto no lo trae. El principio general está en [[6.01.310]].
      en: The contents announce this item, but the text lacks it. The general principle is in [[6.01.310]].
    inputs: [design_speed]
    unit: m
    cases:
      - refuse: not_stated
        because:
          es: El acápite figura en el índice y falta en el texto.
          en: The item is listed in the contents and absent from the text.
    errata:
      - line: 111
        status: missing
        printed: Visibilidad en Intersecciones
        evidence: {es: El párrafo 2.02.503 termina en su acápite (3)., en: Paragraph 2.02.503 ends with its item (3).}
    examples:
      - {by: us, inputs: {design_speed: 50}, status: not_stated}
