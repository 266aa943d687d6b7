# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: skewed_median_opening_table
    kind: table
    title:
      es: Abertura mínima con esviaje, para un radio de control de 15 m
      en: Minimum skewed median opening, for a 15 m control radius
    source: {label: Tabla 12-D, lines: [1119, 1153]}
    axes:
      skew: {read: linear}
      median_width: {read: linear}
      nose: {}
    fields:
      length: {title: {es: "Longitud, normal al camino transversal", en: "Length, square to the crossroad"}, unit: m}
      r2: {title: {es: Radio mayor del remate asimétrico, en: Larger radius of the asymmetric nose}, unit: m}
    stub: [skew, median_width]
    columns:
      field: [length, length, length, r2]
      nose: [semicircle, bullet, bullet_asymmetric, ~]
    lines: [1122, 1151]
    rows:
      - [0,  1.20,  28.30, 28.80,  28.80,  15.00]
      - [0,  2.50,  27.50, 20.24,  20.24,  15.00]
      - [0,  5.00,  25.00, 14.50,  14.50,  15.00]
      - [0,  10.00, 20.00, 12 min, 12 min, 15.00]
      - [0,  15.00, 15.00, 12 min, 12 min, 15.00]
      - [0,  20.00, 10.00, 12 min, 12 min, 15.00]
      - [10, 1.20,  33.80, 33.80,  33.80,  21.05]
      - [10, 2.50,  32.27, 25.15,  22.25,  20.73]
      - [10, 5.00,  29.54, 19.06,  17.86,  20.25]
      - [10, 10.00, 23.47, 12 min, 12 min, 19.20]
      - [10, 15.00, 17.60, 12 min, 12 min, 18.15]
      - [10, 20.00, 11.74, 12 min, 12 min, 17.10]
      - [20, 1.20,  38.65, 38.65,  38.65,  29.97]
      - [20, 2.50,  36.91, 30.17,  28.59,  29.29]
      - [20, 5.00,  33.55, 23.91,  21.53,  28.00]
      - [20, 10.00, 26.84, 16.17,  12.75,  25.00]
      - [20, 15.00, 20.13, 12 min, 12 min, 22.30]
      - [20, 20.00, 13.42, 12 min, 12 min, 20.20]
      - [30, 1.20,  43.16, 43.16,  43.16,  43.80]
      - [30, 2.50,  41.18, 35.14,  33.21,  42.50]
      - [30, 5.00,  37.35, 28.92,  25.46,  40.00]
      - [30, 10.00, 29.70, 20.85,  15.64,  35.00]
      - [30, 15.00, 22.05, 15.01,  12 min, 30.00]
      - [30, 20.00, 14.40, 12 min, 12 min, 25.00]
      - [40, 1.20,  47.31, 47.31,  47.31,  66.92]
      - [40, 2.50,  45.18, 39.92,  36.93,  64.48]
      - [40, 5.00,  41.07, 33.91,  29.59,  59.99]
      - [40, 10.00, 32.86, 25.78,  18.89,  50.99]
      - [40, 15.00, 24.64, 19.61,  12 min, 41.99]
      - [40, 20.00, 16.43, 14.54,  12 min, 32.99]
    notes:
      - {mark: min, text: {es: Rige la longitud mínima de la abertura., en: The minimum opening length governs.}}
    relations:
      - name: law
        field: length
        equals: median_opening_length(median_width, nose, skew)
        tolerance: 0.01
        reason:
          es: El original se calculó a mano y su último decimal se aparta hasta un centímetro.
          en: The original was worked by hand, and its last decimal strays by up to a centimetre.
      - name: radius_law
        field: r2
        equals: asymmetric_nose_radius(median_width, skew)
      - {name: skew_order, field: length, increases_with: skew}
    errata:
      - line: 1119
        status: corrected
        printed: ESUIAJE
        corrected: ESVIAJE
        evidence: {es: El texto escribe siempre esviaje., en: The prose always spells it esviaje.}
      - line: 1122
        status: corrected
        at: {skew: 0, median_width: 1.20, nose: semicircle, field: length}
        printed: 28.30
        corrected: 28.80
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 28.80.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 28.80.
      - line: 1127
        status: suspected
        at: {skew: 0, median_width: 20.00, nose: semicircle, field: length}
        explains: [law]
        printed: 10.00
        corrected: 12.00
        evidence:
          es: Sigue la fórmula, pero queda bajo el mínimo de 12.00 m de 12.4.2 C, que las otras columnas sí aplican.
          en: It follows the formula but falls below the 12.00 m minimum of 12.4.2 C, which the other columns do apply.
      - line: 1129
        status: corrected
        at: {skew: 10, median_width: 2.50, nose: bullet_asymmetric, field: length}
        printed: 22.25
        corrected: 24.43
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 24.43.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 24.43.
      - line: 1129
        status: corrected
        at: {skew: 10, median_width: 2.50, field: r2}
        printed: 20.73
        corrected: 20.78
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 20.78.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 20.78.
      - line: 1130
        status: corrected
        at: {skew: 10, median_width: 5.00, nose: semicircle, field: length}
        printed: 29.54
        corrected: 29.34
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 29.34.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 29.34.
      - line: 1133
        status: suspected
        at: {skew: 10, median_width: 20.00, nose: semicircle, field: length}
        explains: [law]
        printed: 11.74
        corrected: 12.00
        evidence:
          es: Sigue la fórmula, pero queda bajo el mínimo de 12.00 m de 12.4.2 C, que las otras columnas sí aplican.
          en: It follows the formula but falls below the 12.00 m minimum of 12.4.2 C, which the other columns do apply.
      - line: 1135
        status: corrected
        at: {skew: 20, median_width: 2.50, nose: bullet_asymmetric, field: length}
        printed: 28.59
        corrected: 28.78
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 28.78.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 28.78.
      - line: 1137
        status: corrected
        at: {skew: 20, median_width: 10.00, field: r2}
        printed: 25.00
        corrected: 25.40
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 25.40.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 25.40.
      - line: 1138
        status: corrected
        at: {skew: 20, median_width: 15.00, field: r2}
        printed: 22.30
        corrected: 22.80
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 22.80.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 22.80.
      - line: 1140
        status: corrected
        at: {skew: 30, median_width: 1.20, nose: semicircle, field: length}
        printed: 43.16
        corrected: 43.20
        evidence:
          es: La fórmula da 43.20; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 43.20; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1140
        status: corrected
        at: {skew: 30, median_width: 1.20, nose: bullet, field: length}
        printed: 43.16
        corrected: 43.20
        evidence:
          es: La fórmula da 43.20; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 43.20; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1140
        status: corrected
        at: {skew: 30, median_width: 1.20, nose: bullet_asymmetric, field: length}
        printed: 43.16
        corrected: 43.20
        evidence:
          es: La fórmula da 43.20; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 43.20; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1141
        status: corrected
        at: {skew: 30, median_width: 2.50, nose: semicircle, field: length}
        printed: 41.18
        corrected: 41.25
        evidence:
          es: La fórmula da 41.25; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 41.25; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1142
        status: corrected
        at: {skew: 30, median_width: 5.00, nose: semicircle, field: length}
        printed: 37.35
        corrected: 37.50
        evidence:
          es: La fórmula da 37.50; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 37.50; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1143
        status: corrected
        at: {skew: 30, median_width: 10.00, nose: semicircle, field: length}
        printed: 29.70
        corrected: 30.00
        evidence:
          es: La fórmula da 30.00; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 30.00; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1144
        status: corrected
        at: {skew: 30, median_width: 15.00, nose: semicircle, field: length}
        printed: 22.05
        corrected: 22.50
        evidence:
          es: La fórmula da 22.50; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 22.50; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1145
        status: corrected
        at: {skew: 30, median_width: 20.00, nose: semicircle, field: length}
        printed: 14.40
        corrected: 15.00
        evidence:
          es: La fórmula da 15.00; el bloque de 30° se calculó con 45 − 1.53 M en vez de 45 − 1.5 M.
          en: The formula gives 15.00; the 30° block was worked with 45 − 1.53 M instead of 45 − 1.5 M.
      - line: 1146
        status: corrected
        at: {skew: 40, median_width: 1.20, field: r2}
        printed: 66.92
        corrected: 66.82
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 66.82.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 66.82.
      - line: 1147
        status: corrected
        at: {skew: 40, median_width: 2.50, nose: bullet_asymmetric, field: length}
        printed: 36.93
        corrected: 37.60
        evidence:
          es: La fórmula de la Fig. 12.31, que reproduce las celdas vecinas, da 37.60.
          en: The formula of Fig. 12.31, which reproduces the neighbouring cells, gives 37.60.
      - line: 1147
        status: suspected
        at: {skew: 40, median_width: 2.50, field: r2}
        explains: [radius_law]
        printed: 64.48
        corrected: 64.49
        evidence:
          es: La fórmula da 64.48501, que se redondea hacia arriba por muy poco. Las demás celdas de la columna coinciden con ella.
          en: The formula gives 64.48501, which only just rounds up. The other cells of the column agree with it.
    examples:
      - {by: us, inputs: {skew: 20, median_width: 5, nose: bullet}, value: {length: 23.91, r2: 28.00}}
      - {by: us, inputs: {skew: 10, median_width: 2.5, nose: bullet_asymmetric}, value: {length: 24.43}, notice: erratum}
      - {by: us, inputs: {skew: 45, median_width: 5, nose: bullet}, status: out_of_range}
