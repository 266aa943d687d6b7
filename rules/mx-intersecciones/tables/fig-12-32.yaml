# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  edge_radius: {title: {es: "Radio del costado del remate, R1", en: "Radius of the side of the nose, R1"}, unit: m, above: 0}
items:
  - id: enlarged_median_opening_table
    kind: table
    title: {es: "Aberturas mayores que la mínima, con punta de bala", en: Above-minimum median openings with a bullet nose}
    source: {label: Fig. 12.32, lines: [1249, 1274]}
    axes:
      edge_radius: {read: exact}
      median_width: {read: linear}
    fields:
      length: {title: {es: Longitud de la abertura, en: Opening length}, unit: m, symbol: L}
      setback: {title: {es: Dimensión de control b, en: Control dimension b}, unit: m, symbol: b}
    stub: [median_width]
    columns:
      edge_radius: [25, 25, 50, 50, 75, 75]
      field: [length, setback, length, setback, length, setback]
    lines: [1252, 1270]
    rows:
      - [5,  18.26, 18.48, 21.12, 23.60, 22.39, 27.01]
      - [6,  17.07, 18.82, 20.17, 24.42, 21.54, 28.17]
      - [7,  15.93, 19.14, 19.29, 25.18, 20.75, 29.23]
      - [8,  14.98, 19.41, 18.47, 25.88, 20.00, 30.23]
      - [9,  14.04, 19.68, 17.69, 26.55, 19.29, 31.15]
      - [10, 13.16, 19.94, 17.06, 27.18, 18.62, 32.02]
      - [11, 12.33, 20.18, 16.25, 27.78, 17.98, 32.86]
      - [12, 12.00, 20.41, 15.58, 28.36, 17.36, 33.66]
      - [13, ~,     ~,     14.95, 28.90, 16.77, 34.42]
      - [14, ~,     ~,     14.34, 29.43, 16.20, 35.16]
      - [15, ~,     ~,     13.76, 29.93, 15.65, 35.88]
      - [16, ~,     ~,     13.19, 30.44, 15.12, 36.56]
      - [17, ~,     ~,     12.64, 30.92, 14.60, 37.23]
      - [18, ~,     ~,     12.13, 31.39, 14.10, 37.89]
      - [19, ~,     ~,     12.00, 31.84, 13.62, 38.52]
      - [20, ~,     ~,     ~,     ~,     13.15, 39.13]
      - [21, ~,     ~,     ~,     ~,     12.69, 39.74]
      - [22, ~,     ~,     ~,     ~,     12.25, 40.33]
      - [23, ~,     ~,     ~,     ~,     12.00, 40.91]
    relations:
      - name: length_law
        field: length
        equals: enlarged_median_opening(median_width, edge_radius).length
        tolerance: 0.01
        reason:
          es: El original se calculó a mano y su último decimal se aparta hasta un centímetro.
          en: The original was worked by hand, and its last decimal strays by up to a centimetre.
      - name: setback_law
        field: setback
        equals: enlarged_median_opening(median_width, edge_radius).setback
        tolerance: 0.02
        reason:
          es: El original se calculó a mano y su último decimal se aparta hasta dos centímetros.
          en: The original was worked by hand, and its last decimal strays by up to two centimetres.
    errata:
      - line: 1254
        status: corrected
        at: {edge_radius: 25, median_width: 7, field: length}
        printed: 15.93
        corrected: 15.98
        evidence:
          es: La fórmula de la Fig. 12.32, que reproduce las celdas vecinas, da 15.98.
          en: The formula of Fig. 12.32, which reproduces the neighbouring cells, gives 15.98.
      - line: 1257
        status: corrected
        at: {edge_radius: 50, median_width: 10, field: length}
        printed: 17.06
        corrected: 16.95
        evidence:
          es: La fórmula de la Fig. 12.32, que reproduce las celdas vecinas, da 16.95.
          en: The formula of Fig. 12.32, which reproduces the neighbouring cells, gives 16.95.
    examples:
      - {by: us, inputs: {edge_radius: 75, median_width: 8}, value: {length: 20.00, setback: 30.23}}
      - {by: us, inputs: {edge_radius: 25, median_width: 14}, status: not_tabulated}

  - id: enlarged_median_opening
    kind: formula
    title: {es: "Abertura mayor que la mínima, calculada", en: "Above-minimum median opening, calculated"}
    source: {label: Fig. 12.32, lines: [1235, 1247]}
    also: [{label: 12.4.2 E, lines: [1276, 1276]}]
    inputs:
      median_width: {symbol: M, min: 3}
      edge_radius: {symbol: R_1, min: 25, max: 125}
      control_radius: {symbol: R, default: 15}
    where:
      R_2: {formula: M / 5, unit: m, title: {es: Radio de la punta, en: Tip radius}}
      Delta: {formula: acos((R_1 - M / 2) / (R_1 - R_2)), unit: rad}
    limits:
      - require: R_2 < R and R <= R_1 and M <= 2 * R_1
        because:
          es: El remate solo puede trazarse si los radios crecen de la punta al costado y este abarca media faja.
          en: The nose can be drawn only if the radii grow from tip to side, and the side radius spans half the median.
      - require: R >= control_radii.car_radius
        because:
          es: >-
            El radio de control no puede ser menor que el del vehículo de proyecto, y el menor de [[control_radii]] es de
            {control_radii.car_radius}.
          en: >-
            The control radius may not be under the design vehicle's, and the smallest in [[control_radii]] is
            {control_radii.car_radius}.
    fields:
      length: {title: {es: Longitud de la abertura, en: Opening length}, unit: m, symbol: L}
      setback: {title: {es: Dimensión de control b, en: Control dimension b}, unit: m, symbol: b}
      tip_radius: {title: {es: Radio de la punta, en: Tip radius}, unit: m}
    notices:
      - when: M > wide_median_opening.wide_median and R <= wide_median_opening.control_radius
        code: advice
        text:
          es: >-
            Si el camino secundario tiene {wide_median_opening.crossroad_lanes} carriles o más, esta abertura suele quedar
            estrecha ([[wide_median_opening]]).
          en: >-
            If the crossroad has {wide_median_opening.crossroad_lanes} lanes or more, this opening is usually too narrow
            ([[wide_median_opening]]).
    formula:
      length: max(2 * (R - R_2) * (1 - sin(Delta)), 12)
      setback: R + (R_1 - R) * sin(Delta)
      tip_radius: R_2
    examples:
      - {by: source, lines: [1253, 1253], inputs: {median_width: 6, edge_radius: 50}, value: {length: 20.17, setback: 24.42}}
      - {by: us, inputs: {median_width: 2.5, edge_radius: 50}, status: out_of_range}
      - {by: us, inputs: {median_width: 12, edge_radius: 50}, value: {length: 15.58}, tolerance: 0.02, notice: advice}
      - {by: us, inputs: {median_width: 6, edge_radius: 50, control_radius: 8}, status: out_of_range}
