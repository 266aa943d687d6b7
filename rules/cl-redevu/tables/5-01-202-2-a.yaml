# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: side_friction
    kind: table
    title: {es: Coeficiente máximo de fricción transversal, en: Maximum side friction coefficient}
    source: {label: Tabla 5.01.202 (2) A, lines: [3468, 3472]}
    unit: ratio
    as: "%"
    symbol: t
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
    lines: [3472, 3472]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
    rows:
      - [31, 28, 25, 23, 21, 19, 18, 17, 16, 15, 14, 14, 13, 13, 13, 13]
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 25}, value: 0.31}
      - {by: us, inputs: {design_speed: 75}, value: 0.14}
      - {by: us, inputs: {design_speed: 47.5}, value: 0.200, notice: interpolated}
      - {by: us, inputs: {design_speed: 20}, status: out_of_range}
      - {by: us, inputs: {design_speed: 105}, status: out_of_range}
