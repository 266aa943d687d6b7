# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: widening_transition_length
    kind: table
    title: {es: Longitud mínima para desarrollar el sobreancho, en: Minimum length for developing the widening}
    source: {label: Tabla 5.02.204 (6) A, lines: [4546, 4550]}
    unit: m
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [30, 40, 50, 60, 70]
    lines: [4550, 4550]
    tabs: [2, 3, 4, 5, 6]
    rows:
      - [20, 25, 30, 35, 40]
    relations:
      - {name: lane_gain, equals: "width_transition_length(design_speed, width_change=lane_gain)"}
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 35}
