# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: superelevation_table_c
    kind: table
    title:
      es: Peralte, fricción, radio y clotoide, de 65 a 80 km/h
      en: Superelevation, friction, radius and clothoid, 65 to 80 km/h
    source: {label: Tabla 5.01.202 (5) C, lines: [3657, 3691]}
    fields:
      friction: {title: {es: Fricción empleada, en: Friction used}, unit: "%", symbol: t}
      radius: {title: {es: Radio, en: Radius}, unit: m, symbol: R}
      parameter: {title: {es: Parámetro mínimo de la clotoide, en: Least clothoid parameter}, unit: m, symbol: A}
    axes:
      design_speed: {read: exact}
      max_superelevation: {read: exact, basis: stated}
      superelevation: {read: exact}
    stub: [superelevation]
    columns:
      field: [friction, radius, parameter]
    blocks:
      - at: {design_speed: 65, max_superelevation: 4}
        lines: [3663, 3667]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 8.0, 332.7, 77.9]
          - [2.5, 10.0, 266.1, 77.9]
          - [3.0, 12.0, 221.8, 77.9]
          - [3.5, 14.0, 190.1, 77.9]
          - [4.0, 16.0, 166.3, 77.9]
      - at: {design_speed: 65, max_superelevation: 6}
        lines: [3669, 3677]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 8.0, 332.7, 77.9]
          - [2.5, 9.0, 289.3, 77.1]
          - [3.0, 10.0, 255.9, 76.4]
          - [3.5, 11.0, 229.4, 75.9]
          - [4.0, 12.0, 207.9, 75.5]
          - [4.5, 13.0, 190.1, 75.1]
          - [5.0, 14.0, 175.1, 74.8]
          - [5.5, 15.0, 162.3, 74.5]
          - [6.0, 16.0, 151.2, 74.3]
      - at: {design_speed: 65, max_superelevation: 8}
        lines: [3679, 3691]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 8.0, 332.7, 77.9]
          - [2.5, 8.7, 297.9, 76.8]
          - [3.0, 9.3, 269.7, 75.8]
          - [3.5, 10.0, 246.4, 75.0]
          - [4.0, 10.7, 226.8, 74.3]
          - [4.5, 11.3, 210.1, 73.7]
          - [5.0, 12.0, 195.7, 73.2]
          - [5.5, 12.7, 183.1, 72.8]
          - [6.0, 13.3, 172.1, 72.4]
          - [6.5, 14.0, 162.3, 72.0]
          - [7.0, 14.7, 153.5, 71.7]
          - [7.5, 15.3, 145.7, 71.4]
          - [8.0, 16.0, 138.6, 71.2]
      - at: {design_speed: 70, max_superelevation: 4}
        lines: [3663, 3667]
        tabs: [6, 7, 8, 9]
        rows:
          - [2.0, 7.5, 406.1, 88.0]
          - [2.5, 9.4, 324.9, 88.0]
          - [3.0, 11.3, 270.8, 88.0]
          - [3.5, 13.1, 232.1, 88.0]
          - [4.0, 15.0, 203.1, 88.0]
      - at: {design_speed: 70, max_superelevation: 6}
        lines: [3669, 3677]
        tabs: [6, 7, 8, 9]
        rows:
          - [2.0, 7.5, 406.1, 88.0]
          - [2.5, 8.4, 352.8, 87.0]
          - [3.0, 9.4, 311.8, 86.2]
          - [3.5, 10.3, 279.3, 85.5]
          - [4.0, 11.3, 253.0, 85.0]
          - [4.5, 12.2, 231.2, 84.6]
          - [5.0, 13.1, 212.9, 84.3]
          - [5.5, 14.1, 197.2, 83.9]
          - [6.0, 15.0, 183.7, 83.7]
      - at: {design_speed: 70, max_superelevation: 8}
        lines: [3679, 3691]
        tabs: [6, 7, 8, 9]
        rows:
          - [2.0, 7.5, 406.1, 88.0]
          - [2.5, 8.1, 363.1, 86.6]
          - [3.0, 8.8, 328.4, 85.4]
          - [3.5, 9.4, 299.7, 84.5]
          - [4.0, 10.0, 275.6, 83.7]
          - [4.5, 10.6, 255.1, 83.0]
          - [5.0, 11.3, 237.4, 82.4]
          - [5.5, 11.9, 222.1, 81.8]
          - [6.0, 12.5, 208.6, 81.4]
          - [6.5, 13.1, 196.6, 81.0]
          - [7.0, 13.8, 185.9, 80.6]
          - [7.5, 14.4, 176.4, 80.3]
          - [8.0, 15.0, 167.8, 80.0]
      - at: {design_speed: 75, max_superelevation: 4}
        lines: [3663, 3667]
        tabs: [11, 12, 13, 14]
        rows:
          - [2.0, 7.0, 492.1, 98.5]
          - [2.5, 8.8, 393.7, 98.5]
          - [3.0, 10.5, 328.1, 98.5]
          - [3.5, 12.3, 281.2, 98.5]
          - [4.0, 14.0, 246.1, 98.5]
      - at: {design_speed: 75, max_superelevation: 6}
        lines: [3669, 3677]
        tabs: [11, 12, 13, 14]
        rows:
          - [2.0, 7.0, 492.1, 98.5]
          - [2.5, 7.9, 426.9, 97.3]
          - [3.0, 8.8, 376.9, 96.4]
          - [3.5, 9.6, 337.5, 95.6]
          - [4.0, 10.5, 305.5, 95.0]
          - [4.5, 11.4, 279.0, 94.5]
          - [5.0, 12.3, 256.8, 94.1]
          - [5.5, 13.1, 237.8, 93.7]
          - [6.0, 14.0, 221.5, 93.4]
      - at: {design_speed: 75, max_superelevation: 8}
        lines: [3679, 3691]
        tabs: [11, 12, 13, 14]
        rows:
          - [2.0, 7.0, 492.1, 98.5]
          - [2.5, 7.6, 439.3, 96.8]
          - [3.0, 8.2, 396.6, 95.5]
          - [3.5, 8.8, 361.6, 94.4]
          - [4.0, 9.3, 332.2, 93.4]
          - [4.5, 9.9, 307.2, 92.6]
          - [5.0, 10.5, 285.8, 91.9]
          - [5.5, 11.1, 267.1, 91.3]
          - [6.0, 11.7, 250.7, 90.8]
          - [6.5, 12.3, 236.2, 90.3]
          - [7.0, 12.8, 223.3, 89.8]
          - [7.5, 13.4, 211.8, 89.4]
          - [8.0, 14.0, 201.3, 89.1]
      - at: {design_speed: 80, max_superelevation: 4}
        lines: [3663, 3667]
        tabs: [16, 17, 18, 19]
        rows:
          - [2.0, 7.0, 559.9, 110.4]
          - [2.5, 8.8, 447.9, 110.4]
          - [3.0, 10.5, 373.3, 110.4]
          - [3.5, 12.3, 320.0, 110.4]
          - [4.0, 14.0, 280.0, 110.4]
      - at: {design_speed: 80, max_superelevation: 6}
        lines: [3669, 3677]
        tabs: [16, 17, 18, 19]
        rows:
          - [2.0, 7.0, 559.9, 110.4]
          - [2.5, 7.9, 485.7, 109.1]
          - [3.0, 8.8, 428.9, 108.0]
          - [3.5, 9.6, 384.0, 107.2]
          - [4.0, 10.5, 347.5, 106.5]
          - [4.5, 11.4, 317.4, 106.0]
          - [5.0, 12.3, 292.1, 105.5]
          - [5.5, 13.1, 270.6, 105.1]
          - [6.0, 14.0, 252.0, 104.8]
      - at: {design_speed: 80, max_superelevation: 8}
        lines: [3679, 3691]
        tabs: [16, 17, 18, 19]
        rows:
          - [2.0, 7.0, 559.9, 110.4]
          - [2.5, 7.6, 499.8, 108.6]
          - [3.0, 8.2, 451.3, 107.1]
          - [3.5, 8.8, 411.4, 105.8]
          - [4.0, 9.3, 378.0, 104.8]
          - [4.5, 9.9, 349.6, 103.8]
          - [5.0, 10.5, 325.1, 103.1]
          - [5.5, 11.1, 303.9, 102.4]
          - [6.0, 11.7, 285.2, 101.7]
          - [6.5, 12.3, 268.8, 101.2]
          - [7.0, 12.8, 254.1, 100.7]
          - [7.5, 13.4, 240.9, 100.3]
          - [8.0, 14.0, 229.1, 99.9]
    relations:
      - {name: friction_law, field: friction, equals: "mobilized_side_friction(design_speed, superelevation, max_superelevation)"}
      - {name: radius_law, field: radius, equals: "radius_for_superelevation(design_speed, superelevation, max_superelevation)"}
      - name: clothoid_law
        field: parameter
        equals: >-
          clothoid_min_parameter(design_speed, superelevation, radius=radius_for_superelevation(design_speed, superelevation,
          max_superelevation))
    examples:
      - by: us
        inputs: {design_speed: 80, max_superelevation: 8, superelevation: 8}
        value: {friction: 14.0, radius: 229.1, parameter: 99.9}
