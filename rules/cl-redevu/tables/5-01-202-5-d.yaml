# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: superelevation_table_d
    kind: table
    title:
      es: Peralte, fricción, radio y clotoide, de 85 a 100 km/h
      en: Superelevation, friction, radius and clothoid, 85 to 100 km/h
    source: {label: Tabla 5.01.202 (5) D, lines: [3693, 3726]}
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
      - at: {design_speed: 85, max_superelevation: 4}
        lines: [3698, 3702]
        tabs: [2, 3, 4, 5]
        rows:
          - [2.0, 6.5, 669.3, 122.1]
          - [2.5, 8.1, 535.4, 122.1]
          - [3.0, 9.8, 446.2, 122.1]
          - [3.5, 11.4, 382.5, 122.1]
          - [4.0, 13.0, 334.6, 122.1]
      - at: {design_speed: 85, max_superelevation: 6}
        lines: [3704, 3712]
        tabs: [2, 3, 4, 5]
        rows:
          - [2.0, 6.5, 669.3, 122.1]
          - [2.5, 7.3, 579.8, 120.5]
          - [3.0, 8.1, 511.4, 119.3]
          - [3.5, 8.9, 457.4, 118.4]
          - [4.0, 9.8, 413.7, 117.6]
          - [4.5, 10.6, 377.7, 116.9]
          - [5.0, 11.4, 347.4, 116.4]
          - [5.5, 12.2, 321.6, 115.9]
          - [6.0, 13.0, 299.4, 115.5]
      - at: {design_speed: 85, max_superelevation: 8}
        lines: [3714, 3726]
        tabs: [2, 3, 4, 5]
        rows:
          - [2.0, 6.5, 669.3, 122.1]
          - [2.5, 7.0, 596.2, 120.0]
          - [3.0, 7.6, 537.5, 118.2]
          - [3.5, 8.1, 489.4, 116.7]
          - [4.0, 8.7, 449.1, 115.5]
          - [4.5, 9.2, 415.0, 114.5]
          - [5.0, 9.7, 385.7, 113.5]
          - [5.5, 10.3, 360.3, 112.7]
          - [6.0, 10.8, 338.0, 112.0]
          - [6.5, 11.4, 318.3, 111.4]
          - [7.0, 11.9, 300.7, 110.8]
          - [7.5, 12.5, 285.0, 110.3]
          - [8.0, 13.0, 270.9, 109.9]
      - at: {design_speed: 90, max_superelevation: 4}
        lines: [3698, 3702]
        tabs: [7, 8, 9, 10]
        rows:
          - [2.0, 6.5, 750.3, 135.6]
          - [2.5, 8.1, 600.3, 135.6]
          - [3.0, 9.8, 500.2, 135.6]
          - [3.5, 11.4, 428.9, 135.6]
          - [4.0, 13.0, 375.2, 135.6]
      - at: {design_speed: 90, max_superelevation: 6}
        lines: [3704, 3712]
        tabs: [7, 8, 9, 10]
        rows:
          - [2.0, 6.5, 750.3, 135.6]
          - [2.5, 7.3, 650.0, 133.8]
          - [3.0, 8.1, 573.3, 132.5]
          - [3.5, 8.9, 512.8, 131.4]
          - [4.0, 9.8, 463.9, 130.6]
          - [4.5, 10.6, 423.4, 129.8]
          - [5.0, 11.4, 389.5, 129.2]
          - [5.5, 12.2, 360.6, 128.7]
          - [6.0, 13.0, 335.7, 128.2]
      - at: {design_speed: 90, max_superelevation: 8}
        lines: [3714, 3726]
        tabs: [7, 8, 9, 10]
        rows:
          - [2.0, 6.5, 750.3, 135.6]
          - [2.5, 7.0, 668.4, 133.2]
          - [3.0, 7.6, 602.6, 131.2]
          - [3.5, 8.1, 548.6, 129.6]
          - [4.0, 8.7, 503.5, 128.2]
          - [4.5, 9.2, 465.3, 127.1]
          - [5.0, 9.7, 432.4, 126.1]
          - [5.5, 10.3, 403.9, 125.2]
          - [6.0, 10.8, 378.9, 124.4]
          - [6.5, 11.4, 356.8, 123.7]
          - [7.0, 11.9, 337.2, 123.1]
          - [7.5, 12.5, 319.6, 122.5]
          - [8.0, 13.0, 303.7, 122.0]
      - at: {design_speed: 95, max_superelevation: 4}
        lines: [3698, 3702]
        tabs: [12, 13, 14, 15]
        rows:
          - [2.0, 6.5, 836.0, 149.9]
          - [2.5, 8.1, 668.8, 149.9]
          - [3.0, 9.8, 557.4, 149.9]
          - [3.5, 11.4, 477.7, 149.9]
          - [4.0, 13.0, 418.0, 149.9]
      - at: {design_speed: 95, max_superelevation: 6}
        lines: [3704, 3712]
        tabs: [12, 13, 14, 15]
        rows:
          - [2.0, 6.5, 836.0, 149.9]
          - [2.5, 7.3, 724.2, 148.0]
          - [3.0, 8.1, 638.8, 146.5]
          - [3.5, 8.9, 571.4, 145.4]
          - [4.0, 9.8, 516.8, 144.4]
          - [4.5, 10.6, 471.8, 143.6]
          - [5.0, 11.4, 434.0, 142.9]
          - [5.5, 12.2, 401.8, 142.3]
          - [6.0, 13.0, 374.0, 141.8]
      - at: {design_speed: 95, max_superelevation: 8}
        lines: [3714, 3726]
        tabs: [12, 13, 14, 15]
        rows:
          - [2.0, 6.5, 836.0, 149.9]
          - [2.5, 7.0, 744.8, 147.3]
          - [3.0, 7.6, 671.5, 145.1]
          - [3.5, 8.1, 611.3, 143.4]
          - [4.0, 8.7, 561.0, 141.8]
          - [4.5, 9.2, 518.4, 140.5]
          - [5.0, 9.7, 481.8, 139.4]
          - [5.5, 10.3, 450.0, 138.4]
          - [6.0, 10.8, 422.2, 137.6]
          - [6.5, 11.4, 397.6, 136.8]
          - [7.0, 11.9, 375.7, 136.1]
          - [7.5, 12.5, 356.1, 135.5]
          - [8.0, 13.0, 338.4, 134.9]
      - at: {design_speed: 100, max_superelevation: 4}
        lines: [3698, 3702]
        tabs: [17, 18, 19, 20]
        rows:
          - [2.0, 6.5, 926.4, 165.3]
          - [2.5, 8.1, 741.1, 165.3]
          - [3.0, 9.8, 617.6, 165.3]
          - [3.5, 11.4, 529.3, 165.3]
          - [4.0, 13.0, 463.2, 165.3]
      - at: {design_speed: 100, max_superelevation: 6}
        lines: [3704, 3712]
        tabs: [17, 18, 19, 20]
        rows:
          - [2.0, 6.5, 926.4, 165.3]
          - [2.5, 7.3, 802.4, 163.2]
          - [3.0, 8.1, 707.8, 161.5]
          - [3.5, 8.9, 633.1, 160.2]
          - [4.0, 9.8, 572.7, 159.2]
          - [4.5, 10.6, 522.8, 158.3]
          - [5.0, 11.4, 480.9, 157.5]
          - [5.5, 12.2, 445.2, 156.9]
          - [6.0, 13.0, 414.4, 156.3]
      - at: {design_speed: 100, max_superelevation: 8}
        lines: [3714, 3726]
        tabs: [17, 18, 19, 20]
        rows:
          - [2.0, 6.5, 926.4, 165.3]
          - [2.5, 7.0, 825.2, 162.4]
          - [3.0, 7.6, 744.0, 160.0]
          - [3.5, 8.1, 677.3, 158.0]
          - [4.0, 8.7, 621.6, 156.3]
          - [4.5, 9.2, 574.4, 154.9]
          - [5.0, 9.7, 533.8, 153.7]
          - [5.5, 10.3, 498.6, 152.6]
          - [6.0, 10.8, 467.8, 151.6]
          - [6.5, 11.4, 440.5, 150.8]
          - [7.0, 11.9, 416.2, 150.0]
          - [7.5, 12.5, 394.5, 149.3]
          - [8.0, 13.0, 375.0, 148.7]
    relations:
      - {name: friction_law, field: friction, equals: "mobilized_side_friction(design_speed, superelevation, max_superelevation)"}
      - {name: radius_law, field: radius, equals: "radius_for_superelevation(design_speed, superelevation, max_superelevation)"}
      - name: clothoid_law
        field: parameter
        equals: >-
          clothoid_min_parameter(design_speed, superelevation, radius=radius_for_superelevation(design_speed, superelevation,
          max_superelevation))
    errata:
      - line: 3697
        status: layout
        evidence:
          es: Los datos van una columna a la derecha de sus encabezados. Leídos así, siguen las mismas leyes que las otras tres tablas.
          en: >-
            The data sit one column to the right of their headings. Read that way, they follow the same laws as the other three
            tables.
      - line: 3701
        status: corrected
        at: {design_speed: 90, max_superelevation: 4, superelevation: 3.5, field: radius}
        printed: 428.9
        corrected: 428.8
        evidence: {es: "La ecuación de equilibrio da 428,77.", en: The equilibrium equation gives 428.77.}
    examples:
      - by: us
        inputs: {design_speed: 100, max_superelevation: 6, superelevation: 6}
        value: {friction: 13.0, radius: 414.4, parameter: 156.3}
