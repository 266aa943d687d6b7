# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: superelevation_table_a
    kind: table
    title:
      es: Peralte, fricción, radio y clotoide, de 25 a 40 km/h
      en: Superelevation, friction, radius and clothoid, 25 to 40 km/h
    source: {label: Tabla 5.01.202 (5) A, lines: [3590, 3624]}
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
      - at: {design_speed: 25, max_superelevation: 4}
        lines: [3596, 3600]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 15.5, 28.1, 17.4]
          - [2.5, 19.4, 22.5, 17.4]
          - [3.0, 23.3, 18.7, 17.4]
          - [3.5, 27.1, 16.1, 17.4]
          - [4.0, 31.0, 14.1, 17.4]
      - at: {design_speed: 25, max_superelevation: 6}
        lines: [3602, 3610]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 15.5, 28.1, 17.4]
          - [2.5, 17.4, 24.7, 17.3]
          - [3.0, 19.4, 22.0, 17.2]
          - [3.5, 21.3, 19.8, 17.2]
          - [4.0, 23.3, 18.1, 17.1]
          - [4.5, 25.2, 16.6, 17.1]
          - [5.0, 27.1, 15.3, 17.0]
          - [5.5, 29.1, 14.2, 17.0]
          - [6.0, 31.0, 13.3, 17.0]
      - at: {design_speed: 25, max_superelevation: 8}
        lines: [3612, 3624]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 15.5, 28.1, 17.4]
          - [2.5, 16.8, 25.5, 17.3]
          - [3.0, 18.1, 23.3, 17.2]
          - [3.5, 19.4, 21.5, 17.1]
          - [4.0, 20.7, 20.0, 17.0]
          - [4.5, 22.0, 18.6, 16.9]
          - [5.0, 23.3, 17.4, 16.8]
          - [5.5, 24.5, 16.4, 16.8]
          - [6.0, 25.8, 15.5, 16.7]
          - [6.5, 27.1, 14.6, 16.6]
          - [7.0, 28.4, 13.9, 16.6]
          - [7.5, 29.7, 13.2, 16.6]
          - [8.0, 31.0, 12.6, 16.5]
      - at: {design_speed: 30, max_superelevation: 4}
        lines: [3596, 3600]
        tabs: [5, 6, 7, 8]
        rows:
          - [2.0, 14.0, 44.3, 23.1]
          - [2.5, 17.5, 35.4, 23.1]
          - [3.0, 21.0, 29.5, 23.1]
          - [3.5, 24.5, 25.3, 23.1]
          - [4.0, 28.0, 22.1, 23.1]
      - at: {design_speed: 30, max_superelevation: 6}
        lines: [3602, 3610]
        tabs: [5, 6, 7, 8]
        rows:
          - [2.0, 14.0, 44.3, 23.1]
          - [2.5, 15.8, 38.8, 22.9]
          - [3.0, 17.5, 34.6, 22.8]
          - [3.5, 19.3, 31.1, 22.7]
          - [4.0, 21.0, 28.3, 22.6]
          - [4.5, 22.8, 26.0, 22.6]
          - [5.0, 24.5, 24.0, 22.5]
          - [5.5, 26.3, 22.3, 22.4]
          - [6.0, 28.0, 20.8, 22.4]
      - at: {design_speed: 30, max_superelevation: 8}
        lines: [3612, 3624]
        tabs: [5, 6, 7, 8]
        rows:
          - [2.0, 14.0, 44.3, 23.1]
          - [2.5, 15.2, 40.1, 22.9]
          - [3.0, 16.3, 36.7, 22.7]
          - [3.5, 17.5, 33.7, 22.5]
          - [4.0, 18.7, 31.3, 22.4]
          - [4.5, 19.8, 29.1, 22.3]
          - [5.0, 21.0, 27.3, 22.2]
          - [5.5, 22.2, 25.6, 22.1]
          - [6.0, 23.3, 24.2, 22.0]
          - [6.5, 24.5, 22.9, 21.9]
          - [7.0, 25.7, 21.7, 21.9]
          - [7.5, 26.8, 20.6, 21.8]
          - [8.0, 28.0, 19.7, 21.8]
      - at: {design_speed: 35, max_superelevation: 4}
        lines: [3596, 3600]
        tabs: [9, 10, 11, 12]
        rows:
          - [2.0, 12.5, 66.5, 29.3]
          - [2.5, 15.6, 53.2, 29.3]
          - [3.0, 18.8, 44.3, 29.3]
          - [3.5, 21.9, 38.0, 29.3]
          - [4.0, 25.0, 33.3, 29.3]
      - at: {design_speed: 35, max_superelevation: 6}
        lines: [3602, 3610]
        tabs: [9, 10, 11, 12]
        rows:
          - [2.0, 12.5, 66.5, 29.3]
          - [2.5, 14.1, 58.2, 29.0]
          - [3.0, 15.6, 51.8, 28.9]
          - [3.5, 17.2, 46.6, 28.7]
          - [4.0, 18.8, 42.4, 28.6]
          - [4.5, 20.3, 38.9, 28.5]
          - [5.0, 21.9, 35.9, 28.4]
          - [5.5, 23.4, 33.3, 28.4]
          - [6.0, 25.0, 31.1, 28.3]
      - at: {design_speed: 35, max_superelevation: 8}
        lines: [3612, 3624]
        tabs: [9, 10, 11, 12]
        rows:
          - [2.0, 12.5, 66.5, 29.3]
          - [2.5, 13.5, 60.1, 29.0]
          - [3.0, 14.6, 54.9, 28.7]
          - [3.5, 15.6, 50.4, 28.5]
          - [4.0, 16.7, 46.7, 28.3]
          - [4.5, 17.7, 43.4, 28.1]
          - [5.0, 18.8, 40.6, 28.0]
          - [5.5, 19.8, 38.1, 27.9]
          - [6.0, 20.8, 35.9, 27.8]
          - [6.5, 21.9, 34.0, 27.7]
          - [7.0, 22.9, 32.2, 27.6]
          - [7.5, 24.0, 30.7, 27.5]
          - [8.0, 25.0, 29.2, 27.4]
      - at: {design_speed: 40, max_superelevation: 4}
        lines: [3596, 3600]
        tabs: [13, 14, 15, 16]
        rows:
          - [2.0, 11.5, 93.3, 36.0]
          - [2.5, 14.4, 74.7, 36.0]
          - [3.0, 17.3, 62.2, 36.0]
          - [3.5, 20.1, 53.3, 36.0]
          - [4.0, 23.0, 46.7, 36.0]
      - at: {design_speed: 40, max_superelevation: 6}
        lines: [3602, 3610]
        tabs: [13, 14, 15, 16]
        rows:
          - [2.0, 11.5, 93.3, 36.0]
          - [2.5, 12.9, 81.6, 35.7]
          - [3.0, 14.4, 72.5, 35.5]
          - [3.5, 15.8, 65.2, 35.3]
          - [4.0, 17.3, 59.3, 35.2]
          - [4.5, 18.7, 54.3, 35.0]
          - [5.0, 20.1, 50.1, 34.9]
          - [5.5, 21.6, 46.6, 34.8]
          - [6.0, 23.0, 43.4, 34.8]
      - at: {design_speed: 40, max_superelevation: 8}
        lines: [3612, 3624]
        tabs: [13, 14, 15, 16]
        rows:
          - [2.0, 11.5, 93.3, 36.0]
          - [2.5, 12.5, 84.2, 35.6]
          - [3.0, 13.4, 76.7, 35.3]
          - [3.5, 14.4, 70.5, 35.0]
          - [4.0, 15.3, 65.2, 34.8]
          - [4.5, 16.3, 60.6, 34.6]
          - [5.0, 17.3, 56.6, 34.4]
          - [5.5, 18.2, 53.1, 34.2]
          - [6.0, 19.2, 50.1, 34.1]
          - [6.5, 20.1, 47.3, 33.9]
          - [7.0, 21.1, 44.9, 33.8]
          - [7.5, 22.0, 42.6, 33.7]
          - [8.0, 23.0, 40.6, 33.6]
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
        inputs: {design_speed: 30, max_superelevation: 6, superelevation: 4}
        value: {friction: 21.0, radius: 28.3, parameter: 22.6}
