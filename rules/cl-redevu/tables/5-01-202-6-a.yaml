# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: curve_length_table
    kind: table
    title: {es: Desarrollo mínimo con radios cercanos al mínimo, en: Minimum curve length at radii near the minimum}
    source: {label: Tabla 5.01.202 (6) A, lines: [3580, 3584]}
    unit: m
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
    lines: [3584, 3584]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
    rows:
      - [3, 10, 20, 30, 40, 50, 65, 90, 115, 150]
    relations:
      - {name: order, increases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 70}, value: 65}
