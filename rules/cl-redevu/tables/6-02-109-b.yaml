# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: express_median_taper_table
    kind: table
    title: {es: "Generación de medianas en recta, vías expresas", en: "Introducing a median on a tangent, express roads"}
    source: {label: Tabla 6.02.109 B, lines: [6098, 6181]}
    axes:
      design_speed: {read: linear}
      offset: {symbol: E, read: linear}
    fields:
      r1: {title: {es: Radio del primer arco, en: Radius of the first arc}, symbol: R_1, unit: m}
      r2: {title: {es: Radio del arco en contraperalte, en: Radius of the arc with adverse crown}, symbol: R_2, unit: m}
      e1: {title: {es: Desplazamiento del primer arco, en: Offset of the first arc}, symbol: E_1, unit: m}
      e2: {title: {es: Desplazamiento del segundo arco, en: Offset of the second arc}, symbol: E_2, unit: m}
      l1: {title: {es: Largo del primer arco sobre el eje, en: Length of the first arc along the axis}, symbol: L_1, unit: m}
      l2: {title: {es: Largo del segundo arco sobre el eje, en: Length of the second arc along the axis}, symbol: L_2, unit: m}
      length: {title: {es: Largo total, en: Total length}, symbol: L, unit: m}
    stub: [offset]
    columns:
      field: [e1, e2, l1, l2, length]
    tabs: [2, 3, 4, 5, 6, 7]
    blocks:
      - {at: {design_speed: 80}, stub: [], columns: {field: [r1, r2]}, lines: [6104, 6104], tabs: [1, 1], rows: [[550, 1100]]}
      - at: {design_speed: 80}
        lines: [6104, 6117]
        rows:
          - [0.50, 0.17, 0.33, 13.54, 27.08, 48.62]
          - [0.75, 0.25, 0.50, 16.58, 33.16, 49.74]
          - [1.00, 0.33, 0.67, 19.15, 38.29, 57.44]
          - [1.50, 0.50, 1.00, 23.45, 46.89, 70.34]
          - [2.50, 0.83, 1.67, 30.27, 60.53, 90.80]
          - [2.75, 0.92, 1.83, 31.74, 63.48, 95.22]
          - [3.00, 1.00, 2.00, 33.15, 66.30, 99.45]
          - [3.25, 1.08, 2.17, 34.50, 69.01, 103.51]
          - [3.50, 1.17, 2.33, 35.80, 71.61, 107.41]
          - [5.00, 1.67, 3.33, 42.78, 85.57, ~]
          - [5.50, 1.83, 3.67, 44.87, 89.74, 134.61]
          - [6.00, 2.00, 4.00, 46.86, 93.72, 140.58]
          - [6.50, 2.17, 4.33, 48.77, 97.54, 146.31]
          - [7.00, 2.33, 4.67, 50.61, 101.22, 151.83]
      - {at: {design_speed: 85}, stub: [], columns: {field: [r1, r2]}, lines: [6120, 6120], tabs: [1, 1], rows: [[650, 1400]]}
      - at: {design_speed: 85}
        lines: [6120, 6133]
        rows:
          - [0.50, 0.16, 0.34, 14.36, 30.92, 45.27]
          - [0.75, 0.24, 0.51, 17.58, 37.87, 55.45]
          - [1.00, 0.32, 0.68, 20.30, 43.72, 64.02]
          - [1.50, 0.48, 1.02, 24.86, 53.55, 78.41]
          - [2.50, 0.79, 1.71, 32.09, 69.12, 101.21]
          - [2.75, 0.87, 1.88, 33.66, 72.49, 106.15]
          - [3.00, 0.95, 2.05, 35.15, 75.71, 110.86]
          - [3.25, 1.03, 2.22, 36.59, 78.80, 115.39]
          - [3.50, 1.11, 2.39, 37.97, 81.77, 119.74]
          - [5.00, 1.59, 3.41, 45.37, 97.72, ~]
          - [5.50, 1.74, 3.76, 47.58, 102.48, 150.07]
          - [6.00, 1.90, 4.10, 49.69, 107.03, 156.73]
          - [6.50, 2.06, 4.44, 51.72, 111.40, 163.12]
          - [7.00, 2.22, 4.78, 53.67, 115.60, 169.27]
      - {at: {design_speed: 90}, stub: [], columns: {field: [r1, r2]}, lines: [6136, 6136], tabs: [1, 1], rows: [[750, 1600]]}
      - at: {design_speed: 90}
        lines: [6136, 6149]
        rows:
          - [0.50, 0.16, 0.34, 15.47, 33.00, 48.47]
          - [0.75, 0.24, 0.51, 18.95, 40.42, 59.37]
          - [1.00, 0.32, 0.68, 21.88, 46.67, 68.55]
          - [1.50, 0.48, 1.02, 26.79, 57.16, 83.95]
          - [2.50, 0.80, 1.70, 34.59, 73.78, 108.37]
          - [2.75, 0.88, 1.87, 36.27, 77.38, 113.65]
          - [3.00, 0.96, 2.04, 37.88, 80.82, 118.71]
          - [3.25, 1.04, 2.21, 39.43, 84.12, 123.55]
          - [3.50, 1.12, 2.38, 40.92, 87.29, 128.21]
          - [5.00, 1.60, 3.40, 48.90, 104.32, ~]
          - [5.50, 1.76, 3.74, 51.28, 109.40, 160.69]
          - [6.00, 1.91, 4.09, 53.56, 114.26, 167.82]
          - [6.50, 2.07, 4.43, 55.74, 118.92, 174.66]
          - [7.00, 2.23, 4.77, 57.85, 123.40, 181.25]
      - {at: {design_speed: 95}, stub: [], columns: {field: [r1, r2]}, lines: [6152, 6152], tabs: [1, 1], rows: [[800, 1800]]}
      - at: {design_speed: 95}
        lines: [6152, 6165]
        rows:
          - [0.50, 0.15, 0.35, 15.69, 35.30, 50.99]
          - [0.75, 0.23, 0.52, 19.21, 43.23, 62.45]
          - [1.00, 0.31, 0.69, 22.19, 49.92, 72.10]
          - [1.50, 0.46, 1.04, 27.17, 61.13, 88.30]
          - [2.50, 0.77, 1.73, 35.07, 78.92, 113.99]
          - [2.75, 0.85, 1.90, 36.78, 82.77, 119.55]
          - [3.00, 0.92, 2.08, 38.42, 86.44, 124.86]
          - [3.25, 1.00, 2.25, 39.99, 89.97, 129.96]
          - [3.50, 1.08, 2.42, 41.50, 93.37, 134.86]
          - [5.00, 1.54, 3.46, 49.59, 111.58, ~]
          - [5.50, 1.69, 3.81, 52.01, 117.02, 169.03]
          - [6.00, 1.85, 4.15, 54.32, 122.22, 176.53]
          - [6.50, 2.00, 4.50, 56.53, 127.20, 183.73]
          - [7.00, 2.15, 4.85, 58.66, 131.99, 190.66]
      - {at: {design_speed: 100}, stub: [], columns: {field: [r1, r2]}, lines: [6168, 6168], tabs: [1, 1], rows: [[900, 2000]]}
      - at: {design_speed: 100}
        lines: [6168, 6181]
        rows:
          - [0.50, 0.16, 0.34, 16.71, 37.14, 53.85]
          - [0.75, 0.23, 0.52, 20.47, 45.48, 65.95]
          - [1.00, 0.31, 0.69, 23.63, 52.52, 76.15]
          - [1.50, 0.47, 1.03, 28.94, 64.32, 93.26]
          - [2.50, 0.78, 1.72, 37.36, 83.03, 120.39]
          - [2.75, 0.85, 1.90, 39.19, 87.08, 126.26]
          - [3.00, 0.93, 2.07, 40.93, 90.95, 131.87]
          - [3.25, 1.01, 2.24, 42.60, 94.66, 137.26]
          - [3.50, 1.09, 2.41, 44.20, 98.23, 142.44]
          - [5.00, 1.55, 3.45, 52.83, 117.39, ~]
          - [5.50, 1.71, 3.79, 55.40, 123.12, 178.52]
          - [6.00, 1.86, 4.14, 57.86, 128.59, 186.45]
          - [6.50, 2.02, 4.48, 60.22, 133.83, 194.06]
          - [7.00, 2.17, 4.83, 62.50, 138.88, 201.37]
    relations:
      - {name: e1, field: e1, equals: offset * r1 / (r1 + r2)}
      - {name: e2, field: e2, equals: offset * r2 / (r1 + r2)}
      - {name: l1, field: l1, equals: sqrt(offset * (2 * (r1 + r2) - offset)) * r1 / (r1 + r2)}
      - {name: l2, field: l2, equals: sqrt(offset * (2 * (r1 + r2) - offset)) * r2 / (r1 + r2)}
      - {name: length, field: length, equals: sqrt(offset * (2 * (r1 + r2) - offset))}
      - {name: adverse_crown, field: r2, equals: "adverse_crown_min_radius(design_speed, road_class=express)"}
    errata:
      - line: 6104
        status: corrected
        at: {design_speed: 80, offset: 0.50, field: length}
        printed: 48.62
        corrected: 40.62
        evidence:
          es: L1 más L2 es 40,62, igual que lo que da la geometría.
          en: L1 plus L2 is 40.62, which is also what the geometry gives.
      - line: 6113
        status: layout
        map: [{lines: [6113, 6113], tabs: [3, 4, 5, 6, 7, 0]}]
        evidence:
          es: El rótulo de 80 km/h ocupa la columna E y corre la fila un lugar a la derecha.
          en: The 80 km/h label sits in column E and pushes the row one place to the right.
      - line: 6113
        status: missing
        at: {design_speed: 80, offset: 5.00, field: length}
        evidence:
          es: Al correrse la fila se perdió L. La geometría da 128,35 m; véase [[median_taper_length]].
          en: L was lost when the row shifted. The geometry gives 128.35 m; see [[median_taper_length]].
      - line: 6129
        status: layout
        map: [{lines: [6129, 6129], tabs: [3, 4, 5, 6, 7, 0]}]
        evidence:
          es: El rótulo de 85 km/h ocupa la columna E y corre la fila un lugar a la derecha.
          en: The 85 km/h label sits in column E and pushes the row one place to the right.
      - line: 6129
        status: missing
        at: {design_speed: 85, offset: 5.00, field: length}
        evidence:
          es: Al correrse la fila se perdió L. La geometría da 143,09 m; véase [[median_taper_length]].
          en: L was lost when the row shifted. The geometry gives 143.09 m; see [[median_taper_length]].
      - line: 6145
        status: layout
        map: [{lines: [6145, 6145], tabs: [3, 4, 5, 6, 7, 0]}]
        evidence:
          es: El rótulo de 90 km/h ocupa la columna E y corre la fila un lugar a la derecha.
          en: The 90 km/h label sits in column E and pushes the row one place to the right.
      - line: 6145
        status: missing
        at: {design_speed: 90, offset: 5.00, field: length}
        evidence:
          es: Al correrse la fila se perdió L. La geometría da 153,22 m; véase [[median_taper_length]].
          en: L was lost when the row shifted. The geometry gives 153.22 m; see [[median_taper_length]].
      - line: 6161
        status: layout
        map: [{lines: [6161, 6161], tabs: [3, 4, 5, 6, 7, 0]}]
        evidence:
          es: El rótulo de 95 km/h ocupa la columna E y corre la fila un lugar a la derecha.
          en: The 95 km/h label sits in column E and pushes the row one place to the right.
      - line: 6161
        status: missing
        at: {design_speed: 95, offset: 5.00, field: length}
        evidence:
          es: Al correrse la fila se perdió L. La geometría da 161,17 m; véase [[median_taper_length]].
          en: L was lost when the row shifted. The geometry gives 161.17 m; see [[median_taper_length]].
      - line: 6177
        status: layout
        map: [{lines: [6177, 6177], tabs: [3, 4, 5, 6, 7, 0]}]
        evidence:
          es: El rótulo de 100 km/h ocupa la columna E y corre la fila un lugar a la derecha.
          en: The 100 km/h label sits in column E and pushes the row one place to the right.
      - line: 6177
        status: missing
        at: {design_speed: 100, offset: 5.00, field: length}
        evidence:
          es: Al correrse la fila se perdió L. La geometría da 170,22 m; véase [[median_taper_length]].
          en: L was lost when the row shifted. The geometry gives 170.22 m; see [[median_taper_length]].
    examples:
      - {by: us, inputs: {design_speed: 100, offset: 7}, value: {r1: 900, r2: 2000, length: 201.37}}
      - {by: us, inputs: {design_speed: 80, offset: 0.5}, value: {length: 40.62}, notice: erratum}
      - {by: us, inputs: {design_speed: 90, offset: 5}, value: {e1: 1.60, l2: 104.32}}
