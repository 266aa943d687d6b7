# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  roundabout_section: {es: Tramo de trenzado de una rotonda, en: Weaving section of a roundabout}
quantities:
  rain: {title: {es: Con lluvia, en: In rain}, type: boolean, default: false}
items:
  - id: s2_02_502_5
    kind: section
    title: {es: Capacidad en tramos de trenzado, en: Capacity of weaving sections}
    source: {label: "2.02.502 (5)", lines: [1378, 1469]}
    text:
      es: Una tabla para tramos cortos y una fórmula para rotondas. Las minirrotondas se tratan en [[6.01.404 (2)]].
      en: A table for short sections and a formula for roundabouts. Mini-roundabouts are dealt with in [[6.01.404 (2)]].

  - id: s2_02_502_5_a
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "2.02.502 (5) a)", lines: [1380, 1452]}
    text:
      es: >-
        Hay trenzado donde dos calzadas se juntan y se separan: tréboles, diamantes con calles de servicio, bifurcaciones,
        rotondas y cruces o enlaces muy seguidos. Evitarlo con otra estructura casi nunca es viable.
      en: >-
        Weaving arises where two roadways join and part: cloverleaves, diamonds with service roads, forks, roundabouts, and
        closely spaced junctions or interchanges. Avoiding it with another structure is hardly ever feasible.
    errata:
      - line: 1382
        status: missing
        printed: "lámina 2.02.502 (5) A"
        evidence: {es: Faltan los esquemas de los casos de trenzado., en: The sketches of the kinds of weaving are absent.}

  - id: weaving_section_term
    kind: definition
    title: {es: Tramo de trenzado, en: Weaving section}
    source: {label: "2.02.502 (5) a)", lines: [1380, 1380]}
    text:
      es: Trozo de calzada de un solo sentido, entre una confluencia y una bifurcación, donde los flujos se cruzan sin detenerse.
      en: A piece of one-way roadway, between a merge and a fork, where streams cross each other without stopping.

  - id: weaving_analysis_method
    kind: clause
    force: permitted
    title: {es: Método de análisis, en: Method of analysis}
    source: {label: "2.02.502 (5) a)", lines: [1394, 1394]}
    also:
      - {label: "2.02.502 (5) a)", lines: [1426, 1426]}
    text:
      es: El largo y el ancho pueden obtenerse con el Highway Capacity Manual de 1965, que el Manual de Carreteras resume.
      en: Length and width may be found with the 1965 Highway Capacity Manual, which the Manual de Carreteras summarises.

  - id: urban_weaving_length
    kind: clause
    force: required
    title: {es: Mayor largo en la ciudad, en: Greater length in town}
    source: {label: "2.02.502 (5) a)", lines: [1406, 1406]}
    text:
      es: >-
        Ese método viene de vías expresas sin roce lateral, así que en la ciudad hay que alargar el tramo; el manual sugiere
        leer su ábaco en el nivel inmediatamente inferior al buscado.
      en: >-
        That method comes from express roads with no side friction, so in town the section must be lengthened; the manual
        suggests reading its chart at the level just below the one sought.

  - id: weaving_measurement
    kind: clause
    force: required
    title: {es: Cómo se mide el tramo, en: How the section is measured}
    source: {label: "2.02.502 (5) a)", lines: [1424, 1424]}
    also:
      - {label: "2.02.502 (5) a)", lines: [1450, 1450]}
      - {label: "Lámina 2.02.502 (5) B", lines: [1456, 1467]}
    text:
      es: >-
        El largo se mide como muestra la lámina. Si los accesos, o los tramos A y B de la figura, difieren en ancho, se toma
        el más angosto.
      en: >-
        Length is measured as the plate shows. If the entries, or sections A and B of the figure, differ in width, the
        narrower is taken.
    errata:
      - line: 1424
        status: missing
        printed: "lámina 2.02.502 (5) B"
        evidence:
          es: Faltan las figuras que indican entre qué puntos se mide el largo.
          en: The figures that show between which points the length is measured are absent.
      - line: 1463
        status: suspected
        printed: e2
        evidence:
          es: Las líneas 1463 y 1465 llaman e2 a dos anchos distintos; uno ha de ser e1.
          en: Lines 1463 and 1465 both call two different widths e2; one must be e1.

  - id: roundabout_weaving_capacity
    kind: formula
    title: {es: Capacidad de un tramo de trenzado en rotonda, en: Weaving capacity of a roundabout section}
    source: {label: "2.02.502 (5)", lines: [1428, 1444]}
    text:
      es: Fórmula empírica del laboratorio británico T.R.R.L., antes de aplicar [[roundabout_capacity_margin]].
      en: The empirical formula of the British T.R.R.L., before [[roundabout_capacity_margin]] is applied.
    inputs:
      width: {symbol: a, min: 6, max: 18}
      entry_width: {symbol: e}
      length: {symbol: l, min: 18, max: 90}
      weaving_share: {symbol: p, as: ratio, min: 40, max: 100}
    limits:
      - require: e / a >= 0.4 and e / a <= 1
        because:
          es: La fórmula se ensayó con accesos de 0,4 a 1 vez el ancho del tramo.
          en: The formula was tested with entries of 0.4 to 1 times the section's width.
      - require: a / l >= 0.12 and a / l <= 0.4
        because:
          es: La fórmula se ensayó con anchos de 0,12 a 0,4 veces el largo del tramo.
          en: The formula was tested with widths of 0.12 to 0.4 times the section's length.
    notices:
      - when: "true"
        code: advice
        text:
          es: >-
            Conviene diseñar con [[roundabout_design_capacity]], que ya reduce la fórmula del T.R.R.L. al
            {roundabout_capacity_margin.design_share}.
          en: >-
            Design should use [[roundabout_design_capacity]], which already cuts the T.R.R.L. formula to
            {roundabout_capacity_margin.design_share}.
    formula: 355 * a * (1 + e / a) * (1 - p / 3) / (1 + a / l)
    symbol: C
    unit: veh/h
    derived:
      - numbers: [40, 100]
        reason: {es: "Son los límites impresos de p, en tanto por ciento.", en: "They are the printed limits of p, as percentages."}
    examples:
      - {by: us, inputs: {width: 10, entry_width: 7, length: 40, weaving_share: 60}, value: 3862.4, notice: advice}
      - {by: us, inputs: {width: 18, entry_width: 18, length: 45, weaving_share: 100}, value: 6085.7}
      - {by: us, inputs: {width: 6, entry_width: 2.4, length: 50, weaving_share: 40}, value: 2307.5}
      - {by: us, inputs: {width: 10, entry_width: 11, length: 40, weaving_share: 60}, status: out_of_range}
      - {by: us, inputs: {width: 10, entry_width: 7, length: 20, weaving_share: 60}, status: out_of_range}
      - {by: us, inputs: {width: 10, entry_width: 7, length: 40, weaving_share: 30}, status: out_of_range}

  - id: roundabout_formula_reach
    kind: clause
    force: recommended
    title: {es: "Fuera de los límites ensayados, y con lluvia", en: "Beyond the tested limits, and in rain"}
    source: {label: "2.02.502 (5) a)", lines: [1446, 1446]}
    text:
      es: >-
        La fórmula quizá valga más allá de sus límites, pero el ancho no debería pasar de {max_width_ratio} veces el largo.
        La lluvia quita un {rain_loss} de capacidad.
      en: >-
        The formula may perhaps hold beyond its limits, but width should not exceed {max_width_ratio} times length. Rain
        takes {rain_loss} off the capacity.
    values:
      max_width_ratio: {value: 0.4, title: {es: Mayor razón de ancho a largo, en: Highest ratio of width to length}}
      rain_loss: {value: 10 %, title: {es: Pérdida con lluvia, en: Loss in rain}}
    errata:
      - line: 1446
        status: corrected
        in: answer
        printed: a/e
        corrected: a/l
        evidence:
          es: La línea 1444 pone ese mismo tope a a/l. Como e/a va de 0,4 a 1, a/e nunca baja de 1.
          en: Line 1444 puts that same cap on a/l. Since e/a runs from 0.4 to 1, a/e is never below 1.
    examples:
      - {by: us, inputs: {}, value: {max_width_ratio: 0.4}, notice: erratum}

  - id: roundabout_capacity_margin
    kind: clause
    force: recommended
    title: {es: Margen sobre la fórmula, en: Margin on the formula}
    source: {label: "2.02.502 (5) a)", lines: [1448, 1448]}
    text:
      es: Se aconseja contar solo con el {design_share} del resultado, porque las demoras se disparan al llegar al {delay_onset}.
      en: It is advisable to count on only {design_share} of the result, because delays soar on reaching {delay_onset}.
    values:
      design_share: {value: 80 %, title: {es: Parte utilizable, en: Usable share}}
      delay_onset: {value: 80..90 %, title: {es: Comienzo de las demoras, en: Onset of delay}}

  - id: roundabout_design_capacity
    kind: formula
    title: {es: Capacidad práctica de un tramo de rotonda, en: Practical capacity of a roundabout section}
    source: {label: "2.02.502 (5) a)", lines: [1446, 1448]}
    inputs: [width, entry_width, length, weaving_share, rain]
    where:
      C: roundabout_weaving_capacity(width, entry_width, length, weaving_share)
      share: {formula: roundabout_capacity_margin.design_share, unit: ratio}
      loss: {formula: roundabout_formula_reach.rain_loss, unit: ratio}
    formula: share * C * (1 - loss) if rain else share * C
    unit: veh/h
    examples:
      - {by: us, inputs: {width: 10, entry_width: 7, length: 40, weaving_share: 60}, value: 3089.92}
      - {by: us, inputs: {width: 10, entry_width: 7, length: 40, weaving_share: 60, rain: true}, value: 2780.93}

  - id: require_roundabout_section_volume
    kind: requirement
    force: recommended
    title: {es: Volumen de un tramo de rotonda, en: Volume of a roundabout section}
    source: {label: "2.02.502 (5) a)", lines: [1428, 1448]}
    element: roundabout_section
    judges: volume
    inputs:
      volume: {title: {es: Volumen total del tramo, en: Total volume of the section}, unit: veh/h, min: 0}
      width: {}
      entry_width: {}
      length: {}
      weaving_share: {}
    max: roundabout_weaving_capacity(width, entry_width, length, weaving_share)
    desirable_max: roundabout_design_capacity(width, entry_width, length, weaving_share, rain=false)
    examples:
      - {by: us, inputs: {width: 10, entry_width: 7, length: 40, weaving_share: 60}, value: {max: 3862.4, desirable_max: 3089.92}}

  - id: s2_02_502_5_b
    kind: section
    title: {es: Niveles de servicio en tramos de trenzado, en: Levels of service of weaving sections}
    source: {label: "2.02.502 (5) b)", lines: [1454, 1469]}
    text:
      es: La calidad de la circulación se mide en grados, del I al V, que describe el Manual de Carreteras.
      en: Quality of flow is measured in grades, from I to V, which the Manual de Carreteras describes.

  - id: weaving_quality_grade
    kind: decision
    force: informative
    title: {es: Grado de trenzado según el nivel de servicio de la vía, en: Weaving grade for the road's level of service}
    source: {label: "2.02.502 (5) b)", lines: [1469, 1469]}
    text:
      es: En la ciudad solo se aplican los grados del III al V.
      en: Only grades III to V apply in town.
    inputs:
      service_level:
        title: {es: Nivel de servicio, en: Level of service}
        choices:
          A: {es: nivel A, en: level A}
          B: {es: nivel B, en: level B}
          C: {es: nivel C, en: level C}
          D: {es: nivel D, en: level D}
          E: {es: nivel E, en: level E}
          F: {es: nivel F, en: level F}
    choices:
      III_or_IV: {es: "grado III o IV, según el caso", en: "grade III or IV, as the case may be"}
      IV: {es: grado IV, en: grade IV}
      V: {es: grado V, en: grade V}
      unsatisfactory: {es: insatisfactorio, en: unsatisfactory}
    cases:
      - {when: "service_level in (A, B)", then: III_or_IV}
      - {when: "service_level in (C, D)", then: IV}
      - {when: service_level == E, then: V}
      - {when: service_level == F, then: unsatisfactory}
    examples:
      - {by: us, inputs: {service_level: C}, value: IV}
      - {by: us, inputs: {service_level: F}, value: unsatisfactory}
