# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: median_taper_table
    kind: table
    title: {es: "Generación de medianas en recta, vías no expresas", en: "Introducing a median on a tangent, roads other than express"}
    source: {label: Tabla 6.02.109 A, lines: [5894, 6096]}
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
      - {at: {design_speed: 25}, stub: [], columns: {field: [r1, r2]}, lines: [5900, 5900], tabs: [1, 1], rows: [[35, 30]]}
      - at: {design_speed: 25}
        lines: [5900, 5913]
        rows:
          - [0.50, 0.27, 0.23, 4.33, 3.71, 8.05]
          - [0.75, 0.49, 0.35, 5.30, 4.54, 9.85]
          - [1.00, 0.54, 0.46, 6.12, 5.24, 11.36]
          - [1.50, 0.81, 0.69, 7.48, 6.41, 13.88]
          - [2.50, 1.35, 1.15, 9.61, 8.24, 17.85]
          - [2.75, 1.48, 1.27, 10.07, 8.63, 18.71]
          - [3.00, 1.62, 1.38, 10.51, 9.01, 19.52]
          - [3.25, 1.75, 1.50, 10.93, 9.37, 20.30]
          - [3.50, 1.88, 1.62, 11.33, 9.71, 21.04]
          - [5.00, 2.69, 2.31, 13.46, 11.54, 25.00]
          - [5.50, 2.96, 2.54, 14.09, 12.08, 26.17]
          - [6.00, 3.23, 2.77, 14.69, 12.59, 27.28]
          - [6.50, 3.50, 3.00, 15.26, 13.08, 28.33]
          - [7.00, 3.77, 3.23, 15.80, 13.54, 29.34]
      - {at: {design_speed: 30}, stub: [], columns: {field: [r1, r2]}, lines: [5916, 5916], tabs: [1, 1], rows: [[56, 50]]}
      - at: {design_speed: 30}
        lines: [5916, 5929]
        rows:
          - [0.50, 0.25, 0.25, 4.99, 4.99, 9.99]
          - [0.75, 0.38, 0.38, 6.11, 6.11, 12.22]
          - [1.00, 0.50, 0.50, 7.05, 7.05, 14.11]
          - [1.50, 0.75, 0.75, 8.63, 8.63, 17.26]
          - [2.50, 1.25, 1.25, 11.11, 11.11, 22.22]
          - [2.75, 1.38, 1.38, 11.65, 11.65, 23.29]
          - [3.00, 1.50, 1.50, 12.16, 12.16, 24.31]
          - [3.25, 1.63, 1.63, 12.64, 12.64, 25.29]
          - [3.50, 1.75, 1.75, 13.11, 13.11, 26.22]
          - [5.00, 2.50, 2.50, 15.61, 15.61, 31.22]
          - [5.50, 2.75, 2.75, 16.35, 16.35, 32.71]
          - [6.00, 3.00, 3.00, 17.06, 17.06, 34.12]
          - [6.50, 3.25, 3.25, 17.73, 17.73, 35.46]
          - [7.00, 3.50, 3.50, 18.38, 18.38, 36.76]
      - {at: {design_speed: 35}, stub: [], columns: {field: [r1, r2]}, lines: [5932, 5932], tabs: [1, 1], rows: [[70, 75]]}
      - at: {design_speed: 35}
        lines: [5932, 5945]
        rows:
          - [0.50, 0.24, 0.26, 5.81, 6.22, 12.03]
          - [0.75, 0.36, 0.39, 7.11, 7.62, 14.73]
          - [1.00, 0.48, 0.52, 8.21, 8.79, 17.00]
          - [1.50, 0.72, 0.78, 10.04, 10.76, 20.80]
          - [2.50, 1.21, 1.29, 12.94, 13.87, 26.81]
          - [2.75, 1.33, 1.42, 13.57, 14.54, 28.11]
          - [3.00, 1.45, 1.55, 14.17, 15.18, 29.34]
          - [3.25, 1.57, 1.68, 14.74, 15.79, 30.53]
          - [3.50, 1.69, 1.81, 15.29, 16.38, 31.67]
          - [5.00, 2.41, 2.59, 18.22, 19.53, 37.75]
          - [5.50, 2.66, 2.84, 19.10, 20.46, 39.56]
          - [6.00, 2.90, 3.10, 19.93, 21.35, 41.28]
          - [6.50, 3.14, 3.36, 20.72, 22.20, 42.93]
          - [7.00, 3.38, 3.62, 21.49, 23.02, 44.51]
      - {at: {design_speed: 40}, stub: [], columns: {field: [r1, r2]}, lines: [5948, 5948], tabs: [1, 1], rows: [[95, 110]]}
      - at: {design_speed: 40}
        lines: [5948, 5961]
        rows:
          - [0.50, 0.23, 0.27, 6.63, 7.68, 14.31]
          - [0.75, 0.35, 0.40, 8.12, 9.40, 17.52]
          - [1.00, 0.46, 0.54, 9.37, 10.85, 20.22]
          - [1.50, 0.70, 0.80, 11.47, 13.28, 24.75]
          - [2.50, 1.16, 1.34, 14.79, 17.13, 31.92]
          - [2.75, 1.27, 1.48, 15.51, 17.96, 33.47]
          - [3.00, 1.39, 1.61, 16.19, 18.75, 34.94]
          - [3.25, 1.51, 1.74, 16.85, 19.51, 36.36]
          - [3.50, 1.62, 1.88, 17.48, 20.24, 37.72]
          - [5.00, 2.32, 2.68, 20.85, 24.15, 45.00]
          - [5.50, 2.55, 2.95, 21.86, 25.31, 47.17]
          - [6.00, 2.78, 3.22, 22.82, 26.42, 49.23]
          - [6.50, 3.01, 3.49, 23.73, 27.48, 51.21]
          - [7.00, 3.24, 3.76, 24.61, 28.50, 53.11]
      - {at: {design_speed: 45}, stub: [], columns: {field: [r1, r2]}, lines: [5964, 5964], tabs: [1, 1], rows: [[125, 160]]}
      - at: {design_speed: 45}
        lines: [5964, 5977]
        rows:
          - [0.50, 0.22, 0.28, 7.40, 9.47, 16.87]
          - [0.75, 0.33, 0.42, 9.06, 11.60, 20.66]
          - [1.00, 0.44, 0.56, 10.46, 13.39, 23.85]
          - [1.50, 0.66, 0.84, 12.81, 16.39, 29.20]
          - [2.50, 1.10, 1.40, 16.52, 21.15, 37.67]
          - [2.75, 1.21, 1.54, 17.32, 22.17, 39.50]
          - [3.00, 1.32, 1.68, 18.09, 23.15, 41.24]
          - [3.25, 1.43, 1.82, 18.82, 24.09, 42.92]
          - [3.50, 1.54, 1.96, 19.53, 25.00, 44.53]
          - [5.00, 2.19, 2.81, 23.31, 29.84, 53.15]
          - [5.50, 2.41, 3.09, 24.44, 31.28, 55.72]
          - [6.00, 2.63, 3.37, 25.51, 32.66, 58.17]
          - [6.50, 2.85, 3.65, 26.54, 33.98, 60.52]
          - [7.00, 3.07, 3.93, 27.53, 35.24, 62.78]
      - {at: {design_speed: 50}, stub: [], columns: {field: [r1, r2]}, lines: [5980, 5980], tabs: [1, 1], rows: [[170, 220]]}
      - at: {design_speed: 50}
        lines: [5980, 5993]
        rows:
          - [0.50, 0.22, 0.28, 8.61, 11.14, 19.74]
          - [0.75, 0.33, 0.42, 10.54, 13.64, 24.18]
          - [1.00, 0.44, 0.56, 12.17, 15.74, 27.91]
          - [1.50, 0.65, 0.85, 14.90, 19.28, 34.17]
          - [2.50, 1.09, 1.41, 19.22, 24.87, 44.09]
          - [2.75, 1.20, 1.55, 20.15, 26.08, 46.23]
          - [3.00, 1.31, 1.69, 21.05, 27.24, 48.28]
          - [3.25, 1.42, 1.83, 21.98, 28.34, 50.24]
          - [3.50, 1.53, 1.97, 22.72, 29.41, 52.13]
          - [5.00, 2.18, 2.82, 27.13, 35.12, 62.25]
          - [5.50, 2.40, 3.10, 28.45, 36.82, 65.27]
          - [6.00, 2.62, 3.38, 29.71, 38.44, 68.15]
          - [6.50, 2.83, 3.67, 30.91, 40.00, 70.91]
          - [7.00, 3.05, 3.95, 32.06, 41.50, 73.56]
      - {at: {design_speed: 55}, stub: [], columns: {field: [r1, r2]}, lines: [6003, 6003], tabs: [1, 1], rows: [[220, 290]]}
      - at: {design_speed: 55}
        lines: [6003, 6016]
        rows:
          - [0.50, 0.22, 0.28, 9.74, 12.84, 22.58]
          - [0.75, 0.32, 0.43, 11.93, 15.72, 27.65]
          - [1.00, 0.43, 0.57, 13.77, 18.15, 31.92]
          - [1.50, 0.65, 0.85, 16.86, 22.23, 39.09]
          - [2.50, 1.08, 1.42, 21.76, 28.68, 50.44]
          - [2.75, 1.19, 1.56, 22.82, 30.08, 52.89]
          - [3.00, 1.29, 1.71, 23.83, 31.41, 55.24]
          - [3.25, 1.40, 1.85, 24.80, 32.69, 57.48]
          - [3.50, 1.51, 1.99, 25.73, 33.92, 59.65]
          - [5.00, 2.16, 2.84, 30.73, 40.51, 71.24]
          - [5.50, 2.37, 3.13, 32.22, 42.48, 74.70]
          - [6.00, 2.59, 3.41, 33.65, 44.35, 78.00]
          - [6.50, 2.80, 3.70, 35.01, 46.15, 81.16]
          - [7.00, 3.02, 3.98, 36.33, 47.88, 84.21]
      - {at: {design_speed: 60}, stub: [], columns: {field: [r1, r2]}, lines: [6019, 6019], tabs: [1, 1], rows: [[270, 370]]}
      - at: {design_speed: 60}
        lines: [6019, 6032]
        rows:
          - [0.50, 0.21, 0.29, 10.67, 14.62, 25.29]
          - [0.75, 0.32, 0.43, 13.07, 17.91, 30.97]
          - [1.00, 0.42, 0.58, 15.09, 20.68, 35.76]
          - [1.50, 0.63, 0.87, 18.47, 25.32, 43.79]
          - [2.50, 1.05, 1.45, 23.84, 32.67, 56.51]
          - [2.75, 1.16, 1.59, 25.00, 34.26, 59.27]
          - [3.00, 1.27, 1.73, 26.11, 35.78, 61.90]
          - [3.25, 1.37, 1.88, 27.18, 37.24, 64.42]
          - [3.50, 1.48, 2.02, 28.20, 38.64, 66.84]
          - [5.00, 2.11, 2.89, 33.68, 46.16, 79.84]
          - [5.50, 2.32, 3.18, 35.32, 48.40, 83.72]
          - [6.00, 2.53, 3.47, 36.88, 50.55, 87.43]
          - [6.50, 2.74, 3.76, 38.38, 52.60, 90.98]
          - [7.00, 2.95, 4.05, 39.82, 54.57, 94.40]
      - {at: {design_speed: 65}, stub: [], columns: {field: [r1, r2]}, lines: [6035, 6035], tabs: [1, 1], rows: [[330, 470]]}
      - at: {design_speed: 65}
        lines: [6035, 6048]
        rows:
          - [0.50, 0.21, 0.29, 11.67, 16.61, 28.28]
          - [0.75, 0.31, 0.44, 14.29, 20.35, 34.63]
          - [1.00, 0.41, 0.59, 16.49, 23.49, 39.99]
          - [1.50, 0.62, 0.88, 20.20, 28.77, 48.97]
          - [2.50, 1.03, 1.47, 26.07, 37.13, 63.20]
          - [2.75, 1.13, 1.62, 27.34, 38.94, 66.28]
          - [3.00, 1.24, 1.76, 28.55, 40.67, 69.22]
          - [3.25, 1.34, 1.91, 29.72, 42.32, 72.04]
          - [3.50, 1.44, 2.06, 30.83, 43.92, 74.75]
          - [5.00, 2.06, 2.94, 36.84, 52.47, 89.30]
          - [5.50, 2.27, 3.23, 38.63, 55.02, 93.65]
          - [6.00, 2.48, 3.52, 40.34, 57.45, 97.80]
          - [6.50, 2.68, 3.82, 41.98, 59.79, 101.77]
          - [7.00, 2.89, 4.11, 43.56, 62.04, 105.60]
      - {at: {design_speed: 70}, stub: [], columns: {field: [r1, r2]}, lines: [6051, 6051], tabs: [1, 1], rows: [[400, 600]]}
      - at: {design_speed: 70}
        lines: [6051, 6064]
        rows:
          - [0.50, 0.20, 0.30, 12.65, 18.97, 31.62]
          - [0.75, 0.30, 0.45, 15.49, 23.23, 38.72]
          - [1.00, 0.40, 0.60, 17.88, 26.83, 44.71]
          - [1.50, 0.60, 0.90, 21.90, 32.85, 54.75]
          - [2.50, 1.00, 1.50, 28.27, 42.40, 70.67]
          - [2.75, 1.10, 1.65, 29.64, 44.47, 74.11]
          - [3.00, 1.20, 1.80, 30.96, 46.44, 77.40]
          - [3.25, 1.30, 1.95, 32.22, 48.33, 80.56]
          - [3.50, 1.40, 2.10, 33.44, 50.16, 83.59]
          - [5.00, 2.00, 3.00, 39.95, 59.92, 99.87]
          - [5.50, 2.20, 3.30, 41.89, 62.84, 104.74]
          - [6.00, 2.40, 3.60, 43.75, 65.63, 109.38]
          - [6.50, 2.60, 3.90, 45.53, 68.30, 113.83]
          - [7.00, 2.80, 4.20, 47.25, 70.87, 118.11]
      - {at: {design_speed: 75}, stub: [], columns: {field: [r1, r2]}, lines: [6067, 6067], tabs: [1, 1], rows: [[500, 750]]}
      - at: {design_speed: 75}
        lines: [6067, 6080]
        rows:
          - [0.50, 0.20, 0.30, 14.14, 21.21, 35.35]
          - [0.75, 0.30, 0.45, 17.32, 25.98, 43.29]
          - [1.00, 0.40, 0.60, 20.00, 29.99, 49.99]
          - [1.50, 0.60, 0.90, 24.49, 36.73, 61.22]
          - [2.50, 1.00, 1.50, 31.61, 47.41, 79.02]
          - [2.75, 1.10, 1.65, 33.15, 49.72, 82.87]
          - [3.00, 1.20, 1.80, 34.62, 51.93, 86.55]
          - [3.25, 1.30, 1.95, 36.03, 54.05, 90.08]
          - [3.50, 1.40, 2.10, 37.39, 56.09, 93.48]
          - [5.00, 2.00, 3.00, 44.68, 67.01, 111.69]
          - [5.50, 2.20, 3.30, 46.85, 70.28, 117.13]
          - [6.00, 2.40, 3.60, 48.93, 73.40, 122.33]
          - [6.50, 2.60, 3.90, 50.92, 76.39, 127.31]
          - [7.00, 2.80, 4.20, 52.84, 79.26, 132.10]
      - {at: {design_speed: 80}, stub: [], columns: {field: [r1, r2]}, lines: [6083, 6083], tabs: [1, 1], rows: [[550, 850]]}
      - at: {design_speed: 80}
        lines: [6083, 6096]
        rows:
          - [0.50, 0.20, 0.30, 14.70, 22.72, 37.41]
          - [0.75, 0.29, 0.46, 18.00, 27.82, 45.82]
          - [1.00, 0.39, 0.61, 20.78, 32.12, 52.91]
          - [1.50, 0.59, 0.91, 25.45, 39.34, 64.79]
          - [2.50, 0.98, 1.52, 32.85, 50.77, 83.63]
          - [2.75, 1.08, 1.67, 34.46, 53.25, 87.71]
          - [3.00, 1.18, 1.82, 35.99, 55.62, 91.60]
          - [3.25, 1.28, 1.97, 37.45, 57.88, 95.34]
          - [3.50, 1.38, 2.12, 38.87, 60.07, 98.93]
          - [5.00, 1.96, 3.04, 46.44, 71.77, 118.22]
          - [5.50, 2.16, 3.34, 48.70, 75.27, 123.97]
          - [6.00, 2.36, 3.64, 50.87, 78.61, 129.48]
          - [6.50, 2.55, 3.95, 52.94, 81.81, 134.75]
          - [7.00, 2.75, 4.25, 54.93, 84.89, 139.82]
    relations:
      - {name: e1, field: e1, equals: offset * r1 / (r1 + r2)}
      - {name: e2, field: e2, equals: offset * r2 / (r1 + r2)}
      - {name: l1, field: l1, equals: sqrt(offset * (2 * (r1 + r2) - offset)) * r1 / (r1 + r2)}
      - {name: l2, field: l2, equals: sqrt(offset * (2 * (r1 + r2) - offset)) * r2 / (r1 + r2)}
      - {name: length, field: length, equals: sqrt(offset * (2 * (r1 + r2) - offset))}
      - {name: adverse_crown, field: r2, equals: "adverse_crown_min_radius(design_speed, road_class=trunk)"}
    errata:
      - line: 5901
        status: corrected
        at: {design_speed: 25, offset: 0.75, field: e1}
        printed: 0.49
        corrected: 0.40
        evidence:
          es: E1 y E2 han de sumar 0,75, y E2 es 0,35. La geometría da 0,404.
          en: E1 and E2 must add up to 0.75, and E2 is 0.35. The geometry gives 0.404.
      - line: 5916
        status: corrected
        at: {design_speed: 30, field: r1}
        printed: 56
        corrected: 50
        evidence:
          es: En todo el bloque E1 es igual a E2 y L1 a L2, lo que exige radios iguales; sus valores salen con 50 m.
          en: Throughout the block E1 equals E2 and L1 equals L2, which takes equal radii; its values follow from 50 m.
      - line: 5987
        status: corrected
        at: {design_speed: 50, offset: 3.25, field: l1}
        printed: 21.98
        corrected: 21.90
        evidence:
          es: L menos L2 es 21,90, igual que lo que da la geometría.
          en: L less L2 is 21.90, which is also what the geometry gives.
      - line: 5910
        status: layout
        map: [{lines: [5910, 5913], tabs: [1, 2, 3, 4, 5, 6]}]
        evidence:
          es: En el bloque de 25 km/h, las cuatro últimas filas están corridas una columna a la izquierda.
          en: In the 25 km/h block, the last four rows are shifted one column to the left.
      - line: 5926
        status: layout
        map: [{lines: [5926, 5929], tabs: [1, 2, 3, 4, 5, 6]}]
        evidence:
          es: En el bloque de 30 km/h, las cuatro últimas filas están corridas una columna a la izquierda.
          en: In the 30 km/h block, the last four rows are shifted one column to the left.
      - line: 5942
        status: layout
        map: [{lines: [5942, 5945], tabs: [1, 2, 3, 4, 5, 6]}]
        evidence:
          es: En el bloque de 35 km/h, las cuatro últimas filas están corridas una columna a la izquierda.
          en: In the 35 km/h block, the last four rows are shifted one column to the left.
      - line: 5958
        status: layout
        map: [{lines: [5958, 5961], tabs: [1, 2, 3, 4, 5, 6]}]
        evidence:
          es: En el bloque de 40 km/h, las cuatro últimas filas están corridas una columna a la izquierda.
          en: In the 40 km/h block, the last four rows are shifted one column to the left.
      - line: 5974
        status: layout
        map: [{lines: [5974, 5977], tabs: [1, 2, 3, 4, 5, 6]}]
        evidence:
          es: En el bloque de 45 km/h, las cuatro últimas filas están corridas una columna a la izquierda.
          en: In the 45 km/h block, the last four rows are shifted one column to the left.
      - line: 5990
        status: layout
        map: [{lines: [5990, 5993], tabs: [1, 2, 3, 4, 5, 6]}]
        evidence:
          es: En el bloque de 50 km/h, las cuatro últimas filas están corridas una columna a la izquierda.
          en: In the 50 km/h block, the last four rows are shifted one column to the left.
    examples:
      - by: us
        inputs: {design_speed: 50, offset: 3}
        value: {r1: 170, r2: 220, e1: 1.31, e2: 1.69, l1: 21.05, l2: 27.24, length: 48.28}
      - {by: us, inputs: {design_speed: 25, offset: 0.75}, value: {e1: 0.40}, notice: erratum}
      - {by: us, inputs: {design_speed: 40, offset: 7}, value: {e1: 3.24, length: 53.11}}
