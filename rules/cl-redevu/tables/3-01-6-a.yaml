# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: island_nose_offset_table
    kind: table
    title: {es: Ordenadas de las parábolas usuales de retranqueo, en: Ordinates of the usual parabolic nose tapers}
    source: {label: "Tabla 3.01.6 A", lines: [2370, 2388]}
    unit: m
    symbol: y
    axes:
      taper_ratio: {title: {es: "Razón n de la transición 1:n", en: "Ratio n of the 1:n taper"}, above: 0, read: exact}
      length: {symbol: L, read: exact}
      distance_along: {symbol: x, read: exact}
    stub: [length]
    columns:
      distance_along: [3.0, 4.5, 6.0, 7.5, 9.0, 12.0, 13.5, 15.0, 18.0, 21.0, 22.5, 24.0, 27.0, 30.0, 33.0, 36.0]
    blocks:
      - at: {taper_ratio: 5}
        lines: [2378, 2379]
        rows:
          - [7.50, 0.24, 0.54, 0.96, 1.50,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~]
          - [15.00, 0.12,    ~, 0.48,    ~, 1.08, 1.92,    ~, 3.00,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~]
      - at: {taper_ratio: 10}
        lines: [2381, 2382]
        rows:
          - [15.00, 0.06,    ~, 0.24,    ~, 0.54, 0.96,    ~, 1.50,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~]
          - [30.00, 0.03,    ~, 0.12,    ~, 0.27, 0.48,    ~, 0.75, 1.08, 1.47,    ~, 1.92, 2.43, 3.00,    ~,    ~]
      - at: {taper_ratio: 15}
        lines: [2384, 2388]
        rows:
          - [7.50, 0.08, 0.18, 0.32, 0.50,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~]
          - [13.50, 0.05,    ~, 0.18,    ~, 0.40, 0.71, 0.90,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~,    ~]
          - [22.50, 0.03,    ~, 0.11,    ~, 0.24, 0.43,    ~, 0.67, 0.96, 1.31, 1.50,    ~,    ~,    ~,    ~,    ~]
          - [27.00, 0.02,    ~, 0.09,    ~, 0.20, 0.36,    ~, 0.55, 0.80, 1.09,    ~, 1.42, 1.80,    ~,    ~,    ~]
          - [36.00, 0.02,    ~, 0.07, 0.15, 0.27,    ~, 0.42, 0.60, 0.82, 0.82,    ~, 1.07, 1.35, 1.67, 2.02, 2.40]
    relations:
      - {name: parabola, equals: distance_along^2 / (taper_ratio * length)}
      - {name: order, increases_with: distance_along}
    notes:
      - text:
          es: Para otras longitudes o abscisas, use [[island_nose_offset]].
          en: For other lengths or distances, use [[island_nose_offset]].
    errata:
      - line: 2385
        status: suspected
        at: {taper_ratio: 15, length: 13.50, distance_along: 3.0}
        printed: 0.05
        corrected: 0.04
        explains: [parabola]
        evidence:
          es: "La parábola da 0,044: parece redondeado hacia arriba."
          en: The parabola gives 0.044, which seems to have been rounded up.
      - line: 2387
        status: suspected
        at: {taper_ratio: 15, length: 27.00, distance_along: 15.0}
        printed: 0.55
        corrected: 0.56
        explains: [parabola]
        evidence:
          es: "La parábola da 0,556: parece truncado."
          en: The parabola gives 0.556, which seems to have been truncated.
      - line: 2388
        status: corrected
        at: {taper_ratio: 15, length: 36.00, distance_along: 7.5}
        printed: 0.15
        corrected: 0.10
        evidence:
          es: La parábola da 0,104. Lo impreso es la ordenada de x = 9; esta casilla quizá iba vacía.
          en: The parabola gives 0.104. The printed value is the ordinate at x = 9; this cell may have been blank.
      - line: 2388
        status: corrected
        at: {taper_ratio: 15, length: 36.00, distance_along: 9.0}
        printed: 0.27
        corrected: 0.15
        evidence:
          es: La parábola da 0,15. Lo impreso es la ordenada de x = 12, corrida una columna.
          en: The parabola gives 0.15. The printed value is the ordinate at x = 12, one column out of place.
      - line: 2388
        status: corrected
        at: {taper_ratio: 15, length: 36.00, distance_along: 12.0}
        printed: ~
        corrected: 0.27
        evidence:
          es: La casilla quedó vacía al correrse su valor a x = 9; la parábola da 0,267.
          en: The cell was left empty when its value slid to x = 9; the parabola gives 0.267.
      - line: 2388
        status: corrected
        at: {taper_ratio: 15, length: 36.00, distance_along: 13.5}
        printed: 0.42
        corrected: 0.34
        evidence:
          es: La parábola da 0,338. Lo impreso es la ordenada de x = 15; esta casilla quizá iba vacía.
          en: The parabola gives 0.338. The printed value is the ordinate at x = 15; this cell may have been blank.
      - line: 2388
        status: corrected
        at: {taper_ratio: 15, length: 36.00, distance_along: 15.0}
        printed: 0.60
        corrected: 0.42
        evidence:
          es: La parábola da 0,417. Lo impreso es la ordenada de x = 18, corrida una columna.
          en: The parabola gives 0.417. The printed value is the ordinate at x = 18, one column out of place.
      - line: 2388
        status: corrected
        at: {taper_ratio: 15, length: 36.00, distance_along: 18.0}
        printed: 0.82
        corrected: 0.60
        evidence:
          es: La parábola da 0,60. Lo impreso repite la ordenada de x = 21.
          en: The parabola gives 0.60. The printed value repeats the ordinate at x = 21.
    examples:
      - {by: us, inputs: {taper_ratio: 10, length: 30, distance_along: 21}, value: 1.47}
      - {by: us, inputs: {taper_ratio: 15, length: 36, distance_along: 18}, value: 0.60, notice: erratum}
      - {by: us, inputs: {taper_ratio: 15, length: 36, distance_along: 18}, as_printed: true, value: 0.82}
      - {by: us, inputs: {taper_ratio: 15, length: 36, distance_along: 12}, value: 0.27, notice: erratum}
      - {by: us, inputs: {taper_ratio: 5, length: 15, distance_along: 4.5}, status: not_tabulated}

  - id: island_nose_offset
    kind: formula
    title: {es: Retranqueo parabólico del vértice de una isla, en: Parabolic set-back of an island's nose}
    source: {label: "3.01.6", lines: [2392, 2397]}
    also: [{label: "3.01.6", lines: [2368, 2368]}]
    inputs:
      offset: {symbol: R, title: {es: Retranqueo total, en: Total set-back}}
      length: {symbol: L, above: 0}
      distance_along: {symbol: x}
    formula: R * x^2 / L^2
    symbol: y
    unit: m
    limits:
      - require: x <= L
        because: {es: El punto queda más allá del final de la transición., en: The point lies beyond the end of the taper.}
    examples:
      - {by: source, lines: [2382, 2382], inputs: {offset: 3, length: 30, distance_along: 21}, value: 1.47}
      - {by: us, inputs: {offset: 1, length: 10, distance_along: 5}, value: 0.25}
      - {by: us, inputs: {offset: 1, length: 10, distance_along: 11}, status: out_of_range}
