# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: median_opening_table_r15
    kind: table
    title:
      es: Abertura mínima para el DE-610, con radio de control de 15 m
      en: Minimum median opening for the DE-610, with a 15 m control radius
    source: {label: Fig. 12.28, lines: [986, 1011]}
    unit: m
    axes:
      median_width: {read: linear}
      nose: {}
    stub: [median_width]
    columns:
      nose: [semicircle, bullet]
    lines: [988, 1009]
    rows:
      - [1.20,  28.80,     28.80]
      - [1.50,  28.50,     24.65]
      - [2.00,  28.00,     22.96]
      - [2.50,  27.50,     20.24]
      - [3.00,  27.00,     18.78]
      - [3.50,  26.50,     17.52]
      - [4.00,  26.00,     16.42]
      - [4.50,  25.50,     15.43]
      - [5.00,  25.00,     14.50]
      - [6.00,  24.00,     12.88]
      - [7.00,  23.00,     12.00 min]
      - [8.00,  22.00,     12.00 min]
      - [9.00,  21.00,     12.00 min]
      - [10.00, 20.00,     12.00 min]
      - [11.00, 19.00,     12.00 min]
      - [12.00, 18.00,     12.00 min]
      - [13.00, 17.00,     12.00 min]
      - [14.00, 16.00,     12.00 min]
      - [15.00, 15.00,     12.00 min]
      - [16.00, 14.00,     12.00 min]
      - [17.00, 13.00,     12.00 min]
      - [18.00, 12.00 min, 12.00 min]
    notes:
      - {mark: min, text: {es: Rige la longitud mínima de la abertura., en: The minimum opening length governs.}}
    relations:
      - name: law
        equals: median_opening_length(median_width, nose, control_radius=15)
        tolerance: 0.02
        reason:
          es: El original se calculó a mano y su último decimal se aparta hasta dos centímetros.
          en: The original was worked by hand, and its last decimal strays by up to two centimetres.
      - {name: median_width_order, decreases_with: median_width}
    errata:
      - line: 990
        status: corrected
        at: {median_width: 2.00, nose: bullet}
        printed: 22.96
        corrected: 22.06
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 22.06.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 22.06.
    examples:
      - {by: us, inputs: {median_width: 2, nose: bullet}, value: 22.06, notice: erratum}
      - {by: us, inputs: {median_width: 1, nose: bullet}, status: out_of_range}
