# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  u_turn: {es: Abertura para giro en U, en: U-turn opening}
items:
  - id: u_turn_median_width
    kind: table
    title: {es: Ancho mínimo de la mediana para girar en U, en: Minimum median width for a U-turn}
    source: {label: Fig. 6.02.110 (8) A, lines: [6324, 6331]}
    unit: m
    symbol: M
    axes:
      maneuver: {}
      vehicle: {}
    stub: [maneuver]
    columns:
      vehicle: [L, C, VA]
    lines: [6326, 6331]
    tabs: [1, 3, 4, 5]
    rows:
      - [inner_to_inner, 12, 21, 20.50]
      - [inner_to_outer, 8.50, 17.50, 17]
      - [inner_to_shoulder, 5.50, 14.50, 14]
      - [outer_to_outer, 5, 14, 13.50]
      - [outer_to_shoulder, 2, 11, 10.50]
      - [shoulder_to_shoulder, 0, 8, 7.50]
    relations:
      - name: same_steps
        equals: >-
          u_turn_median_width(vehicle, maneuver=shoulder_to_shoulder) + u_turn_median_width(maneuver, vehicle=C) -
          u_turn_median_width(vehicle=C, maneuver=shoulder_to_shoulder)
        when: vehicle == VA
      - {name: cars, equals: "max(0, u_turn_median_width(maneuver, vehicle=C) - 9)", when: vehicle == L}
    examples:
      - {by: us, inputs: {vehicle: C, maneuver: inner_to_outer}, value: 17.50}
      - {by: us, inputs: {vehicle: VA, maneuver: inner_to_inner}, value: 20.50}
      - {by: us, inputs: {vehicle: L, maneuver: shoulder_to_shoulder}, value: 0}

  - id: u_turn_opening_length
    kind: table
    title: {es: Longitud mínima de la abertura para girar en U, en: Minimum length of a U-turn opening}
    source: {label: "Fig. 6.02.110 (8) A, abertura", lines: [6332, 6333]}
    also: [{label: Fig. 6.02.110 (8) A, lines: [6341, 6341]}]
    unit: m
    axes:
      nose: {}
      vehicle: {}
    stub: [nose]
    columns:
      vehicle: [L, C, VA]
    lines: [6332, 6333]
    tabs: [0, 3, 4, 5]
    rows:
      - [bullet, 6, 6, 9]
      - [semicircle, 7, 6, 9]
    notes:
      - at: {nose: bullet}
        text:
          es: Es el remate con transición de la figura; véase [[u_turn_nose_radii]].
          en: This is the figure's end with transitions; see [[u_turn_nose_radii]].
      - at: {nose: semicircle}
        text:
          es: Con más de 15 m de mediana la abertura crece, y conviene el remate con transición.
          en: With a median over 15 m the opening is longer, and the end with transitions is better.
    examples:
      - {by: us, inputs: {vehicle: L, nose: semicircle}, value: 7}

  - id: u_turn_nose_radii
    kind: table
    title: {es: Radios del remate con transición para giros en U, en: Radii of the U-turn median end with transitions}
    source: {label: "Fig. 6.02.110 (8) A, notas", lines: [6337, 6340]}
    axes:
      median_width: {read: bands}
    fields:
      r1: {title: {es: Primer radio, en: First radius}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Tercer radio, en: Third radius}, unit: m}
    stub: [median_width]
    columns:
      field: [r1, r2, r3]
    rows:
      - ["<=9", 15, 0.4, 15]
      - [12..15, 22.5, 0.4, 22.5]
      - [19..24, 30, 0.4, 30]
    errata:
      - line: 6338
        status: suspected
        at: {median_width: "<=9", field: r2}
        printed: 0.4
        evidence:
          es: Un radio de 0,4 m no guía un giro en U; probablemente es 0,4 M, con M el ancho de la mediana.
          en: A radius of 0.4 m cannot guide a U-turn; it is probably 0.4 M, where M is the median width.
      - line: 6339
        status: suspected
        at: {median_width: 12..15, field: r2}
        printed: 0.4
        evidence:
          es: Un radio de 0,4 m no guía un giro en U; probablemente es 0,4 M, con M el ancho de la mediana.
          en: A radius of 0.4 m cannot guide a U-turn; it is probably 0.4 M, where M is the median width.
      - line: 6340
        status: suspected
        at: {median_width: 19..24, field: r2}
        printed: 0.4
        evidence:
          es: Un radio de 0,4 m no guía un giro en U; probablemente es 0,4 M, con M el ancho de la mediana.
          en: A radius of 0.4 m cannot guide a U-turn; it is probably 0.4 M, where M is the median width.
    examples:
      - {by: us, inputs: {median_width: 14}, value: {r1: 22.5, r2: 0.4, r3: 22.5}, notice: erratum}

  - id: require_u_turn_median_width
    kind: requirement
    force: required
    title: {es: Ancho de la mediana en el giro en U, en: Median width at the U-turn}
    source: {label: "6.02.110 (8)", lines: [6303, 6303]}
    element: u_turn
    judges: median_width
    inputs: [vehicle, maneuver]
    min: u_turn_median_width(vehicle, maneuver)
    examples:
      - {by: us, inputs: {vehicle: L, maneuver: inner_to_outer, median_width: 8}, value: {min: 8.50}}

  - id: require_u_turn_opening_length
    kind: requirement
    force: required
    title: {es: Longitud de la abertura del giro en U, en: Length of the U-turn opening}
    source: {label: "6.02.110 (8)", lines: [6332, 6333]}
    element: u_turn
    judges: length
    inputs: [vehicle, nose]
    min: u_turn_opening_length(vehicle, nose)
    examples:
      - {by: us, inputs: {vehicle: VA, nose: bullet, length: 8}, value: {min: 9}}
