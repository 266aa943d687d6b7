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
    notes:
      - at: {}
        text:
          es: El manual desaconseja el giro en U y lo acepta solo en ciertos lugares ([[u_turn_acceptable_sites]]).
          en: The manual discourages U-turns and accepts them only in certain places ([[u_turn_acceptable_sites]]).
    relations:
      - name: same_steps
        equals: >-
          u_turn_median_width(vehicle, maneuver=shoulder_to_shoulder) + u_turn_median_width(maneuver, vehicle=C) -
          u_turn_median_width(vehicle=C, maneuver=shoulder_to_shoulder)
        when: vehicle == VA
      - {name: cars, equals: "max(0, u_turn_median_width(maneuver, vehicle=C) - 9)", when: vehicle == L}
    examples:
      - {by: us, inputs: {vehicle: V.A., maneuver: Pista interior a berma}, value: 14}
      - {by: us, inputs: {vehicle: C, maneuver: inner_to_outer}, value: 17.50}
      - {by: us, inputs: {vehicle: VA, maneuver: inner_to_inner}, value: 20.50}
      - {by: us, inputs: {vehicle: L, maneuver: shoulder_to_shoulder}, value: 0}
      - {by: us, inputs: {vehicle: L, maneuver: inner_to_inner}, value: 12, notice: note}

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
          es: Vale hasta {u_turn_wide_median.median_width} de mediana; véase [[u_turn_wide_median]].
          en: It holds for medians up to {u_turn_wide_median.median_width}; see [[u_turn_wide_median]].
    examples:
      - {by: us, inputs: {vehicle: L, nose: semicircle}, value: 7}

  - id: u_turn_wide_median
    kind: clause
    force: recommended
    title: {es: Remate para girar en U en una mediana ancha, en: U-turn end on a wide median}
    source: {label: "Fig. 6.02.110 (8) A, notas", lines: [6341, 6341]}
    text:
      es: Con más de {median_width} de mediana, el semicírculo pide una abertura más larga y conviene el remate con transición.
      en: With a median over {median_width}, a semicircle needs a longer opening and the end with transitions is better.
    values:
      median_width: {value: 15 m, title: {es: Ancho de mediana, en: Median width}}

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
      - line: 6339
        status: suspected
        key: median_width
        printed: 12..15
        evidence:
          es: >-
            Las notas no dan radios para medianas de entre 9 y 12 m ni de entre 15 y 19 m. Son trazados y no mínimos, de modo
            que ningún tramo vecino es el más seguro.
          en: >-
            The notes give no radii for medians between 9 and 12 m, or between 15 and 19 m. They are layouts, not minima, so
            neither neighbouring band is the safer one.
    examples:
      - {by: us, inputs: {median_width: 14}, value: {r1: 22.5, r2: 0.4, r3: 22.5}, notice: erratum}
      - {by: us, inputs: {median_width: 10}, status: not_tabulated}
      - {by: us, inputs: {median_width: 18}, status: not_tabulated}
      - {by: us, inputs: {median_width: 25}, status: out_of_range}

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
    inputs:
      vehicle: {}
      nose: {}
      length: {}
      median_width: {optional: true}
    where:
      least: u_turn_opening_length(vehicle, nose)
    limits:
      - require: nose != semicircle or length < least or not given(median_width) or median_width <= u_turn_wide_median.median_width
        status: not_stated
        because:
          es: Con más de {u_turn_wide_median.median_width} de mediana el semicírculo pide más abertura, y el manual no dice cuánta.
          en: Over {u_turn_wide_median.median_width} of median a semicircle needs a longer opening, and the manual does not say how long.
    min: least
    examples:
      - {by: us, inputs: {vehicle: VA, nose: bullet, length: 8}, value: {min: 9}}
      - {by: us, inputs: {vehicle: L, nose: semicircle, median_width: 15, length: 7}, value: {min: 7}}
      - {by: us, inputs: {vehicle: L, nose: semicircle, median_width: 20, length: 6}, value: {min: 7}}
      - {by: us, inputs: {vehicle: L, nose: semicircle, median_width: 20, length: 7}, status: not_stated}
