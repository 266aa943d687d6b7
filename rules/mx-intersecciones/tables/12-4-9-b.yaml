# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: sight_triangle_leg
    kind: table
    title:
      es: Cateto del triángulo de visibilidad en un cruce sin control (caso I)
      en: Leg of the sight triangle at an uncontrolled crossing (case I)
    source: {label: 12.4.9 B (1) a, lines: [2117, 2118]}
    unit: m
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [25, 30, 40, 50, 60, 70, 80, 90, 100, 110]
    lines: [2118, 2118]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
    rows:
      - [21, 25, 33, 42, 50, 58, 67, 75, 83, 92]
    relations:
      - {name: law, equals: design_speed / 3.6 * uncontrolled_sight_time.total_time}
    examples:
      - {by: us, inputs: {design_speed: 80}, value: 67}
      - {by: us, inputs: {design_speed: 50}, value: 42}
