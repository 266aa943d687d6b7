# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: median_opening_length
    kind: formula
    title: {es: Longitud mínima de la abertura en la faja separadora, en: Minimum length of a median opening}
    source: {label: Fig. 12.31, lines: [1157, 1225]}
    also: [{label: Tabla 12-D, lines: [1119, 1153]}, {label: 12.4.2 B, lines: [1051, 1051]}]
    text:
      es: >-
        Es la que pide el giro a la izquierda con ese remate, sin bajar del mínimo absoluto. El camino transversal puede pedir más:
        [[median_opening_crossroad_min_length]].
      en: >-
        The length that the left turn needs with that nose, never under the absolute minimum. The crossroad may call for more:
        [[median_opening_crossroad_min_length]].
    inputs:
      median_width: {symbol: M, min: 1.20}
      nose: {}
      skew: {symbol: delta, as: rad, default: 0}
      control_radius: {symbol: R, default: 15, above: 0.60}
    where:
      L_0:
        formula: >-
          semicircle_opening_length(M, delta, R) if nose == semicircle else bullet_opening_length(M, delta, R) if nose == bullet
          else asymmetric_opening_length(M, delta, R)
        unit: m
        title: {es: Longitud geométrica, en: Geometric length}
      M_max:
        formula: 2 * R + 2 * (R - bullet_nose_shape.tip_radius) * sin(delta) if nose == bullet else 2 * R
        unit: m
        title: {es: Faja con que la longitud geométrica se anula, en: Median at which the geometric length vanishes}
    limits:
      - require: delta < pi / 2
        because:
          es: Con un esviaje de un ángulo recto los caminos serían paralelos.
          en: At a skew of a right angle the roads would be parallel.
    notices:
      - when: R < control_radii.car_radius
        code: advice
        text:
          es: El radio de control es menor que el más pequeño de [[control_radii]].
          en: The control radius is below the smallest in [[control_radii]].
      - when: M >= M_max
        code: editorial
        text:
          es: >-
            La faja es tan ancha que los arcos de control ya no se encuentran: corresponde un remate truncado, que la
            figura no calcula. Se da la menor abertura que admite el texto.
          en: >-
            The median is so wide that the control arcs no longer meet: it takes a truncated nose, which the figure
            does not work out. The least opening that the text allows is given.
      - when: nose == semicircle and M > median_nose_choice.bullet_width
        code: advice
        text:
          es: >-
            El semicírculo solo conviene en fajas de hasta {median_nose_choice.bullet_width}; en las más anchas se usa la
            punta de bala.
          en: The semicircle suits only medians up to {median_nose_choice.bullet_width}; wider ones take the bullet nose.
    formula: max(L_0, median_opening_minimum.min_length) if M < M_max else median_opening_minimum.min_length
    symbol: L
    unit: m
    examples:
      - {by: source, lines: [988, 988], inputs: {median_width: 1.2, nose: bullet}, value: 28.80}
      - {by: source, lines: [964, 964], inputs: {median_width: 3, nose: bullet, control_radius: 12}, value: 13.92}
      - {by: source, lines: [1137, 1137], inputs: {median_width: 10, nose: semicircle, skew: 20}, value: 26.84}
      - {by: source, lines: [1142, 1142], inputs: {median_width: 5, nose: bullet_asymmetric, skew: 30}, value: 25.46, tolerance: 0.01}
      - {by: source, lines: [1146, 1146], inputs: {median_width: 1.2, nose: bullet, skew: 40}, value: 47.31, notice: erratum}
      - {by: us, inputs: {median_width: 1.2, nose: bullet, skew: 40}, value: 12.00, as_printed: true}
      - {by: us, inputs: {median_width: 8, nose: bullet_asymmetric, skew: 25, control_radius: 23}, value: 34.44}
      - {by: us, inputs: {median_width: 20, nose: semicircle}, value: 12.00}
      - {by: us, inputs: {median_width: 70, nose: bullet}, value: 12.00, notice: editorial}
      - {by: us, inputs: {median_width: 30, nose: bullet, skew: 60}, value: 14.40}
      - {by: us, inputs: {median_width: 1.1, nose: bullet}, status: out_of_range}
      - {by: us, inputs: {median_width: 5, nose: bullet, skew: 90}, status: out_of_range}
      - {by: us, inputs: {median_width: 6, nose: semicircle}, value: 24.00, notice: advice}

  - id: semicircle_opening_length
    kind: formula
    title: {es: Longitud geométrica de la abertura con remate semicircular, en: Geometric opening length with a semicircular nose}
    source: {label: Fig. 12.31 A, lines: [1157, 1171]}
    also: [{label: Tabla 12-D, lines: [1119, 1153]}, {label: 12.4.2 B, lines: [1051, 1051]}]
    inputs:
      median_width: {symbol: M, min: 1.20}
      skew: {symbol: delta, as: rad, default: 0}
      control_radius: {symbol: R, default: 15, above: 0.60}
    limits:
      - require: delta < pi / 2
        because:
          es: Con un esviaje de un ángulo recto los caminos serían paralelos.
          en: At a skew of a right angle the roads would be parallel.
      - require: M < 2 * R
        because:
          es: Los arcos de control no llegan a formar remate en una faja tan ancha; rige la abertura mínima.
          en: The control arcs form no nose in so wide a median; the minimum opening governs.
    formula: 2 * R * cos(delta) * tan((pi / 2 + delta) / 2) - M * (1 + sin(delta))
    symbol: L_0
    unit: m
    errata:
      - line: 1157
        status: corrected
        printed: Remote
        corrected: Remate
        evidence: {es: Es la palabra que usa todo el capítulo., en: It is the word used throughout the chapter.}
      - line: 1161
        status: corrected
        printed: \overline{ce}
        corrected: \overline{de}
        evidence:
          es: El paso siguiente desarrolla esa misma diferencia como el segmento de; el resultado no cambia.
          en: The next step expands that same difference as segment de; the result is unchanged.
    examples:
      - {by: source, lines: [1127, 1127], inputs: {median_width: 20}, value: 10.00}
      - {by: us, inputs: {median_width: 5, skew: 30}, value: 37.50}

  - id: bullet_opening_length
    kind: formula
    title: {es: Longitud geométrica de la abertura con punta de bala simétrica, en: Geometric opening length with a symmetric bullet nose}
    source: {label: Fig. 12.31 B, lines: [1175, 1195]}
    also: [{label: Tabla 12-D, lines: [1119, 1153]}]
    inputs:
      median_width: {symbol: M, min: 1.20}
      skew: {symbol: delta, as: rad, default: 0}
      control_radius: {symbol: R, default: 15, above: 0.60}
    where:
      R_3: bullet_nose_shape.tip_radius
      alpha: {formula: "acos(min(1, (R - M / 2) / (R - R_3)))", unit: rad}
      beta: {formula: alpha - delta, unit: rad}
      k_skewed: 1 + sin(beta)
    limits:
      - require: delta < pi / 2
        because:
          es: Con un esviaje de un ángulo recto los caminos serían paralelos.
          en: At a skew of a right angle the roads would be parallel.
      - require: M < 2 * R + 2 * (R - R_3) * sin(delta)
        because:
          es: Los arcos de control no llegan a formar remate en una faja tan ancha; rige la abertura mínima.
          en: The control arcs form no nose in so wide a median; the minimum opening governs.
    formula: 2 * (R - R_3) * (k_skewed if delta > alpha else 1 - sin(beta))
    symbol: L_0
    unit: m
    errata:
      - line: 1175
        status: corrected
        printed: Punta de bola
        corrected: Punta de bala
        evidence: {es: El texto y la Tabla 12-D dicen punta de bala., en: The prose and Tabla 12-D say punta de bala.}
      - line: 1193
        status: corrected
        in: k_skewed
        printed: 1 + sin(beta)
        corrected: 1 - sin(beta)
        evidence:
          es: >-
            β ya es negativo cuando δ supera a α, y el signo + lo invierte de nuevo: con 40° y M = 1.20 daría 10.29, y la Tabla 12-D
            trae 47.31.
          en: >-
            β is already negative once δ exceeds α, and the + sign flips it again: 40° and M = 1.20 would give 10.29, where Tabla
            12-D has 47.31.
    examples:
      - {by: source, lines: [1136, 1136], inputs: {median_width: 5, skew: 20}, value: 23.91}
      - {by: us, inputs: {median_width: 1.2, skew: 40}, value: 10.29, as_printed: true}

  - id: asymmetric_nose_radius
    kind: formula
    title: {es: Radio mayor de la punta de bala asimétrica, en: Larger radius of the asymmetric bullet nose}
    source: {label: Fig. 12.31 C, lines: [1199, 1221]}
    also: [{label: Tabla 12-D, lines: [1119, 1153]}, {label: 12.4.2 B, lines: [1051, 1051]}]
    inputs:
      median_width: {symbol: M, min: 1.20}
      skew: {symbol: delta, as: rad, default: 0}
      control_radius: {symbol: R, default: 15, above: 0.60}
    limits:
      - require: delta < pi / 2
        because:
          es: Con un esviaje de un ángulo recto los caminos serían paralelos.
          en: At a skew of a right angle the roads would be parallel.
      - require: M < 2 * R
        because:
          es: Los arcos de control no llegan a formar remate en una faja tan ancha; rige la abertura mínima.
          en: The control arcs form no nose in so wide a median; the minimum opening governs.
    formula: (R * tan((pi / 2 + delta) / 2) - M * tan(delta)) / tan((pi / 2 - delta) / 2)
    symbol: R_2
    unit: m
    errata:
      - line: 1199
        status: corrected
        printed: Punta de bola
        corrected: Punta de bala
        evidence: {es: El texto y la Tabla 12-D dicen punta de bala., en: The prose and Tabla 12-D say punta de bala.}
    examples:
      - {by: source, lines: [1143, 1143], inputs: {median_width: 10, skew: 30}, value: 35.00}

  - id: asymmetric_opening_length
    kind: formula
    title:
      es: Longitud geométrica de la abertura con punta de bala asimétrica
      en: Geometric opening length with an asymmetric bullet nose
    source: {label: Fig. 12.31 C, lines: [1199, 1223]}
    also: [{label: Tabla 12-D, lines: [1119, 1153]}, {label: 12.4.2 B, lines: [1051, 1051]}]
    inputs:
      median_width: {symbol: M, min: 1.20}
      skew: {symbol: delta, as: rad, default: 0}
      control_radius: {symbol: R, default: 15, above: 0.60}
    where:
      R_3: bullet_nose_shape.tip_radius
      R_2: asymmetric_nose_radius(M, delta, R)
      alpha: {formula: "acos(min(1, ((R - R_3)^2 + (R_2 + R - M)^2 - (R_2 - R_3)^2) / (2 * (R - R_3) * (R_2 + R - M))))", unit: rad}
      theta_skewed: {formula: alpha + delta, unit: rad}
      theta: {formula: theta_skewed if delta > alpha else alpha - delta, unit: rad}
      k_square: 1 + sin(theta)
    limits:
      - require: delta < pi / 2
        because:
          es: Con un esviaje de un ángulo recto los caminos serían paralelos.
          en: At a skew of a right angle the roads would be parallel.
      - require: M < 2 * R
        because:
          es: Los arcos de control no llegan a formar remate en una faja tan ancha; rige la abertura mínima.
          en: The control arcs form no nose in so wide a median; the minimum opening governs.
    formula: 2 * (R - R_3) * (1 - sin(theta) if delta > alpha else k_square)
    symbol: L_0
    unit: m
    errata:
      - line: 1215
        status: corrected
        in: k_square
        printed: 1 + sin(theta)
        corrected: 1 - sin(theta)
        evidence:
          es: "El signo está invertido: sin esviaje y con M = 2.50 daría 37.36, y la Tabla 12-D trae 20.24."
          en: "The sign is reversed: with no skew and M = 2.50 it would give 37.36, where Tabla 12-D has 20.24."
      - line: 1223
        status: corrected
        in: theta_skewed
        printed: alpha + delta
        corrected: alpha - delta
        evidence:
          es: "Solo restando δ sale la Tabla 12-D: con 30° y M = 2.50, sumarlo da 6.4 o 51.2 según el signo, y no 33.21."
          en: "Only subtracting δ yields Tabla 12-D: at 30° and M = 2.50, adding it gives 6.4 or 51.2 by either sign, not 33.21."
    examples:
      - {by: source, lines: [1141, 1141], inputs: {median_width: 2.5, skew: 30}, value: 33.21, notice: erratum, tolerance: 0.01}
      - {by: us, inputs: {median_width: 2.5}, value: 37.36, as_printed: true}
