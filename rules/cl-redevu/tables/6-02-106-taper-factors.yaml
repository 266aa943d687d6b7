# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  distance_along: {title: {es: Distancia desde el inicio de la cuña, en: Distance from the start of the taper}}
items:
  - id: acceleration_taper_factor
    kind: table
    title: {es: Factor F de la cuña de aceleración, en: Factor F of the acceleration taper}
    source: {label: Fig. 6.02.106 (2) A, lines: [5618, 5631]}
    text:
      es: >-
        La distancia se mide desde el punto B, donde la pista aún tiene todo su ancho. La primera fila sirve a 70 y 80 km/h; la
        segunda, a 90 y 100 km/h.
      en: >-
        Distance runs from point B, where the lane still has its full width. The first row serves 70 and 80 km/h; the second, 90
        and 100 km/h.
    unit: ratio
    symbol: F
    axes:
      taper_length: {read: exact}
      distance_along: {read: linear}
    stub: [taper_length]
    columns:
      distance_along: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75]
    lines: [5630, 5631]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
    rows:
      - [50, 0.0127, 0.0629, 0.1656, 0.3190, 0.5000, 0.6810, 0.8344, 0.9371, 0.9873, 1.0000, ~, ~, ~, ~, ~]
      - [75, 0.0053, 0.0245, 0.0629, 0.1252, 0.2129, 0.3190, 0.4382, 0.5618, 0.6810, 0.7881, 0.8748, 0.9371, 0.9755, 0.9947, 1.0000]
    relations:
      - name: symmetry
        when: distance_along < taper_length
        equals: "1 - acceleration_taper_factor(taper_length, distance_along=taper_length - distance_along)"
      - {name: order, increases_with: distance_along}
      - name: law
        equals: width_transition_law(length_fraction=distance_along / taper_length)
        tolerance: 0.002
        reason:
          es: La ley está tabulada cada 0,05 y aquí se interpola en línea recta.
          en: The law is tabulated every 0.05 and is interpolated linearly here.
    errata:
      - line: 5631
        status: corrected
        at: {taper_length: 75, distance_along: 25}
        printed: 0.2129
        corrected: 0.2119
        evidence:
          es: La curva es simétrica y a 50 m vale 0,7881. La cuña de deceleración da también 0,2119 a un tercio de su largo.
          en: The curve is symmetric and reads 0.7881 at 50 m. The deceleration taper also has 0.2119 at a third of its length.
    examples:
      - {by: us, inputs: {taper_length: 50, distance_along: 20}, value: 0.3190}
      - {by: us, inputs: {taper_length: 75, distance_along: 25}, value: 0.2119, notice: erratum}

  - id: acceleration_taper_offset
    kind: formula
    title: {es: Estrechamiento del borde en la cuña de aceleración, en: Inward offset of the edge along the acceleration taper}
    source: {label: "6.02.106 (2)", lines: [5600, 5600]}
    also: [{label: Fig. 6.02.106 (2) A, lines: [5618, 5631]}]
    inputs:
      design_speed: {}
      distance_along: {symbol: x}
      lane_width: {symbol: b}
      end_width: {title: {es: Ancho del extremo de la cuña, en: Width at the tip of the taper}, symbol: c, unit: m, min: 0, default: 1}
    where:
      L_C: acceleration_taper_length(design_speed)
      F: 0 if x == 0 else acceleration_taper_factor(distance_along, taper_length=L_C)
    limits:
      - require: b > c
        because: {es: La pista ha de ser más ancha que el extremo de su cuña., en: The lane must be wider than the tip of its taper.}
    formula: F * (b - c)
    symbol: Y_x
    unit: m
    derived:
      - {numbers: [0], reason: {es: El factor es nulo en el origen de la cuña., en: The factor is nil at the origin of the taper.}}
    examples:
      - {by: us, inputs: {design_speed: 80, distance_along: 25, lane_width: 3.5}, value: 1.25}

  - id: deceleration_taper_factor
    kind: table
    title: {es: Factor F de la cuña de deceleración, en: Factor F of the deceleration taper}
    source: {label: Fig. 6.02.106 (3) B, lines: [5706, 5717]}
    text:
      es: La distancia se mide desde el punto A, extremo angosto de la cuña. Las filas sirven, en orden, a 70, 80, 90 y 100 km/h.
      en: Distance runs from point A, the narrow end of the taper. The rows serve 70, 80, 90 and 100 km/h, in that order.
    unit: ratio
    symbol: F
    axes:
      taper_length: {read: exact}
      distance_along: {read: linear}
    stub: [taper_length]
    columns:
      distance_along: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80]
    lines: [5714, 5717]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]
    rows:
      - [50, 0.0127, 0.0629, 0.1656, 0.3190, 0.5000, 0.6810, 0.8344, 0.9371, 0.9873, 1.0000, ~, ~, ~, ~, ~, ~]
      - [60, 0.0086, 0.0411, 0.1073, 0.2119, 0.3481, 0.5000, 0.6519, 0.7881, 0.8927, 0.9589, 0.9914, 1.0000, ~, ~, ~, ~]
      - [70, 0.0061, 0.0287, 0.0742, 0.1474, 0.2481, 0.3691, 0.5000, 0.6309, 0.7519, 0.8526, 0.9258, 0.9713, 0.9939, 1.0000, ~, ~]
      - [80, 0.0046, 0.0211, 0.0540, 0.1073, 0.1822, 0.2771, 0.3851, 0.5000, 0.6149, 0.7229, 0.8178, 0.8927, 0.9460, 0.9789, 0.8854, 1.0000]
    relations:
      - name: symmetry
        when: distance_along < taper_length
        equals: "1 - deceleration_taper_factor(taper_length, distance_along=taper_length - distance_along)"
      - {name: order, increases_with: distance_along}
      - name: law
        equals: width_transition_law(length_fraction=distance_along / taper_length)
        tolerance: 0.002
        reason:
          es: La ley está tabulada cada 0,05 y aquí se interpola en línea recta.
          en: The law is tabulated every 0.05 and is interpolated linearly here.
    errata:
      - line: 5717
        status: corrected
        at: {taper_length: 80, distance_along: 75}
        printed: 0.8854
        corrected: 0.9954
        evidence:
          es: Debe quedar entre 0,9789 y 1, y por simetría es el complemento de 0,0046, el valor a 5 m.
          en: It must lie between 0.9789 and 1, and by symmetry it is the complement of 0.0046, the value at 5 m.
      - line: 5707
        status: corrected
        printed: Tipo Directa
        corrected: Tipo Paralelo
        evidence:
          es: Repite el título de la figura anterior; [[6.02.106 (1)]] cita esta entre las pistas en paralelo.
          en: It repeats the previous figure's caption; [[6.02.106 (1)]] lists this one among the parallel lanes.
    examples:
      - {by: us, inputs: {taper_length: 70, distance_along: 20}, value: 0.1474}
      - {by: us, inputs: {taper_length: 80, distance_along: 75}, value: 0.9954, notice: erratum}

  - id: deceleration_taper_width
    kind: formula
    title: {es: Ancho de la cuña de una pista de deceleración en paralelo, en: Width along the taper of a parallel deceleration lane}
    source: {label: "6.02.106 (3) b", lines: [5687, 5691]}
    also: [{label: Fig. 6.02.106 (3) B, lines: [5706, 5717]}]
    inputs:
      design_speed: {}
      distance_along: {symbol: x}
      lane_width: {symbol: b}
    where:
      L_C: taper_length(design_speed)
      F: 0 if x == 0 else deceleration_taper_factor(distance_along, taper_length=L_C)
      c: parallel_deceleration_taper.start_width
    limits:
      - require: b > c
        because: {es: La pista ha de ser más ancha que el extremo de su cuña., en: The lane must be wider than the tip of its taper.}
    formula: c + F * (b - c)
    symbol: Y
    unit: m
    derived:
      - {numbers: [0], reason: {es: El factor es nulo en el origen de la cuña., en: The factor is nil at the origin of the taper.}}
    examples:
      - {by: us, inputs: {design_speed: 80, distance_along: 30, lane_width: 3.5}, value: 2.25}
      - {by: us, inputs: {design_speed: 80, distance_along: 0, lane_width: 3.5}, value: 1}
