# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: vertical_curve_min_k
    kind: table
    title: {es: Parámetro mínimo de una curva vertical, en: Minimum parameter of a vertical curve}
    source: {label: Tabla 5.01.303 (2) A, lines: [4135, 4145]}
    unit: m
    symbol: K
    axes:
      curve: {}
      design_speed: {read: linear}
    stub: [curve]
    columns:
      design_speed: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
    lines: [4140, 4142]
    tabs: [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
    rows:
      - [crest, 100, 150, 200, 250, 375, 550, 750, 1000, 1300, 1.75, 2.20, 2.80, 3.50, 4.20, 5.20, 6400]
      - [sag_lit, 100, 150, 200, 250, 320, 400, 470, 550, 650, 750, 850, 1.00, 1.10, 1.25, 1.40, 1600]
      - [sag_unlit, 150, 250, 350, 450, 600, 800, 1000, 1200, 1500, 1.75, 2.05, 2.40, 2.70, 3.00, 3.50, 4000]
    notes:
      - at: {curve: [sag_lit, sag_unlit]}
        text:
          es: Bajo una estructura de gálibo reducido, compruebe también [[underpass_sag_min_k]].
          en: Under a low-headroom structure, also check [[underpass_sag_min_k]].
      - at: {curve: crest}
        text:
          es: La tabla sigue las alturas de [[crest_sight_line]]; las de 2.02.402 son otras y pedirían algo menos.
          en: The table follows the heights in [[crest_sight_line]]; those in 2.02.402 differ and would ask a little less.
      - at: {curve: sag_lit}
        text:
          es: La tabla sigue la aceleración de [[lit_sag_comfort]]; [[2.02.503 (3) b)]] admite menos y pediría un parámetro mayor.
          en: The table follows the acceleration in [[lit_sag_comfort]]; [[2.02.503 (3) b)]] allows less and would ask a larger parameter.
      - {text: {es: "K va en metros por unidad de pendiente, no por cada 1 %.", en: "K is in metres per unit of slope, not per 1 %."}}
    relations:
      - name: crest_law
        when: curve == crest
        equals: max(crest_computed_k(design_speed), lit_sag_computed_k(design_speed))
        tolerance: 9 %
        reason:
          es: Redondeo a mano. A baja velocidad la fila repite el valor por comodidad, que es mayor.
          en: Rounded by hand. At low speed the row repeats the comfort value, which is larger.
      - name: lit_sag_law
        when: curve == sag_lit
        equals: lit_sag_computed_k(design_speed)
        tolerance: 9 %
        reason: {es: Redondeo a mano., en: Rounded by hand.}
      - name: unlit_sag_law
        when: curve == sag_unlit
        equals: unlit_sag_computed_k(design_speed)
        tolerance: 9 %
        reason: {es: Redondeo a mano., en: Rounded by hand.}
      - {name: order, increases_with: design_speed}
    errata:
      - line: 4139
        status: layout
        map:
          - {at: {curve: crest, design_speed: [70, 75, 80, 85, 90, 95]}, line: 4139}
        evidence:
          es: Las tres filas ocupan cinco líneas y sus rótulos quedaron una línea más arriba. Las fórmulas identifican cada fila.
          en: The three rows take up five lines and their labels ended up one line too high. The formulas identify each row.
      - line: 4140
        status: layout
        printed: Kci
        corrected: Kv
        evidence:
          es: Esta línea sigue Dp²/4,26, y sus ceros son las cifras finales de la anterior.
          en: This line follows Dp²/4.26, and its zeros are the last digits of the line above.
      - line: 4141
        status: layout
        printed: Kc
        corrected: Kci
        evidence: {es: "Esta línea sigue V²/6,48.", en: This line follows V²/6.48.}
      - line: 4142
        status: layout
        evidence: {es: La línea sin rótulo sigue la fórmula de Kc., en: The unlabelled line follows the formula for Kc.}
      - line: 4143
        status: layout
        evidence:
          es: "No es una fila: son las cifras finales de la línea anterior."
          en: "Not a row: these are the last digits of the line above."
      - line: 4139
        status: corrected
        at: {curve: crest, design_speed: 70}
        printed: 1.75
        corrected: 1750
        evidence: {es: La celda perdió su último cero; la fórmula da 1732., en: The cell lost its last zero; the formula gives 1732.}
      - line: 4139
        status: corrected
        at: {curve: crest, design_speed: 75}
        printed: 2.20
        corrected: 2200
        evidence: {es: La celda perdió su último cero; la fórmula da 2203., en: The cell lost its last zero; the formula gives 2203.}
      - line: 4139
        status: corrected
        at: {curve: crest, design_speed: 80}
        printed: 2.80
        corrected: 2800
        evidence: {es: La celda perdió su último cero; la fórmula da 2766., en: The cell lost its last zero; the formula gives 2766.}
      - line: 4139
        status: corrected
        at: {curve: crest, design_speed: 85}
        printed: 3.50
        corrected: 3500
        evidence: {es: La celda perdió su último cero; la fórmula da 3435., en: The cell lost its last zero; the formula gives 3435.}
      - line: 4139
        status: corrected
        at: {curve: crest, design_speed: 90}
        printed: 4.20
        corrected: 4200
        evidence: {es: La celda perdió su último cero; la fórmula da 4224., en: The cell lost its last zero; the formula gives 4224.}
      - line: 4139
        status: corrected
        at: {curve: crest, design_speed: 95}
        printed: 5.20
        corrected: 5200
        evidence: {es: La celda perdió su último cero; la fórmula da 5205., en: The cell lost its last zero; the formula gives 5205.}
      - line: 4141
        status: corrected
        at: {curve: sag_lit, design_speed: 80}
        printed: 1.00
        corrected: 1000
        evidence: {es: La celda perdió su último cero; la fórmula da 988., en: The cell lost its last zero; the formula gives 988.}
      - line: 4141
        status: corrected
        at: {curve: sag_lit, design_speed: 85}
        printed: 1.10
        corrected: 1100
        evidence: {es: La celda perdió su último cero; la fórmula da 1115., en: The cell lost its last zero; the formula gives 1115.}
      - line: 4141
        status: corrected
        at: {curve: sag_lit, design_speed: 90}
        printed: 1.25
        corrected: 1250
        evidence: {es: La celda perdió su último cero; la fórmula da 1250., en: The cell lost its last zero; the formula gives 1250.}
      - line: 4141
        status: corrected
        at: {curve: sag_lit, design_speed: 95}
        printed: 1.40
        corrected: 1400
        evidence: {es: La celda perdió su último cero; la fórmula da 1393., en: The cell lost its last zero; the formula gives 1393.}
      - line: 4142
        status: corrected
        at: {curve: sag_unlit, design_speed: 70}
        printed: 1.75
        corrected: 1750
        evidence: {es: La celda perdió su último cero; la fórmula da 1754., en: The cell lost its last zero; the formula gives 1754.}
      - line: 4142
        status: corrected
        at: {curve: sag_unlit, design_speed: 75}
        printed: 2.05
        corrected: 2050
        evidence: {es: La celda perdió su último cero; la fórmula da 2044., en: The cell lost its last zero; the formula gives 2044.}
      - line: 4142
        status: corrected
        at: {curve: sag_unlit, design_speed: 80}
        printed: 2.40
        corrected: 2400
        evidence: {es: La celda perdió su último cero; la fórmula da 2357., en: The cell lost its last zero; the formula gives 2357.}
      - line: 4142
        status: corrected
        at: {curve: sag_unlit, design_speed: 85}
        printed: 2.70
        corrected: 2700
        evidence: {es: La celda perdió su último cero; la fórmula da 2693., en: The cell lost its last zero; the formula gives 2693.}
      - line: 4142
        status: corrected
        at: {curve: sag_unlit, design_speed: 90}
        printed: 3.00
        corrected: 3000
        evidence: {es: La celda perdió su último cero; la fórmula da 3052., en: The cell lost its last zero; the formula gives 3052.}
      - line: 4142
        status: corrected
        at: {curve: sag_unlit, design_speed: 95}
        printed: 3.50
        corrected: 3500
        evidence: {es: La celda perdió su último cero; la fórmula da 3458., en: The cell lost its last zero; the formula gives 3458.}
    examples:
      - {by: us, inputs: {design_speed: 80, curve: crest}, value: 2800, notice: erratum}
      - {by: us, inputs: {design_speed: 80, curve: crest}, value: 2.80, as_printed: true}
      - {by: us, inputs: {design_speed: 60, curve: crest}, value: 1000}
      - {by: us, inputs: {design_speed: 60, curve: sag_lit}, value: 550}
      - {by: us, inputs: {design_speed: 60, curve: sag_unlit}, value: 1200}
      - {by: us, inputs: {design_speed: 67.5, curve: sag_unlit}, value: 1625, notice: interpolated}
      - {by: us, inputs: {design_speed: 20, curve: crest}, status: out_of_range}
