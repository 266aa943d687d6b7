# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: median_opening_table_r23
    kind: table
    title:
      es: Abertura mínima para el DE-1220, con radio de control de 23 m
      en: Minimum median opening for the DE-1220, with a 23 m control radius
    source: {label: Fig. 12.29, lines: [1018, 1049]}
    unit: m
    axes:
      median_width: {read: linear}
      nose: {}
    stub: [median_width]
    columns:
      nose: [semicircle, bullet]
    lines: [1020, 1047]
    rows:
      - [1.20,  44.80,     44.80]
      - [1.50,  44.50,     39.62]
      - [2.00,  44.00,     36.37]
      - [2.50,  43.50,     34.09]
      - [3.00,  43.00,     32.24]
      - [3.50,  42.50,     30.63]
      - [4.00,  42.00,     29.21]
      - [4.50,  41.50,     27.92]
      - [5.00,  41.00,     26.75]
      - [6.00,  40.00,     24.62]
      - [7.00,  39.00,     22.75]
      - [8.00,  38.00,     21.07]
      - [9.00,  37.00,     19.54]
      - [10.00, 36.00,     18.13]
      - [11.00, 35.00,     16.84]
      - [12.00, 34.00,     15.63]
      - [13.00, 33.00,     14.50]
      - [14.00, 32.00,     13.45]
      - [15.00, 31.00,     12.38]
      - [16.00, 30.00,     12.00 min]
      - [17.00, 29.00,     12.00 min]
      - [18.00, 28.00,     12.00 min]
      - [19.00, 27.00,     12.00 min]
      - [20.00, 26.00,     12.00 min]
      - [25.00, 21.00,     12.00 min]
      - [30.00, 16.00,     12.00 min]
      - [34.00, 12.00 min, 12.00 min]
      - [35.00, 12.00 min, 12.00 min]
    notes:
      - {mark: min, text: {es: Rige la longitud mínima de la abertura., en: The minimum opening length governs.}}
    relations:
      - name: law
        equals: median_opening_length(median_width, nose, control_radius=23)
        tolerance: 0.02
        reason:
          es: El original se calculó a mano y su último decimal se aparta hasta dos centímetros.
          en: The original was worked by hand, and its last decimal strays by up to two centimetres.
      - {name: median_width_order, decreases_with: median_width}
    errata:
      - line: 1038
        status: corrected
        at: {median_width: 15.00, nose: bullet}
        printed: 12.38
        corrected: 12.46
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 12.46.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 12.46.
      - line: 1018
        status: corrected
        printed: AJERTURA
        corrected: ABERTURA
        evidence:
          es: Así se lee el mismo encabezado en las dos figuras anteriores.
          en: The same heading reads so in the two previous figures.
      - line: 1019
        status: corrected
        printed: PUNTA DE BATA
        corrected: PUNTA DE BALA
        evidence:
          es: Así se lee el mismo encabezado en las dos figuras anteriores.
          en: The same heading reads so in the two previous figures.
    examples:
      - {by: us, inputs: {median_width: 20, nose: semicircle}, value: 26.00}
      - {by: us, inputs: {median_width: 1, nose: bullet}, status: out_of_range}
