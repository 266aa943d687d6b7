# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: max_jerk
    kind: table
    title: {es: Tasa máxima de variación de la aceleración transversal, en: Maximum rate of change of sideways acceleration}
    source: {label: Tabla 5.01.203 (3) A, lines: [3796, 3800]}
    unit: m/s3
    symbol: J
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
    lines: [3800, 3800]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
    rows:
      - [0.975, 0.950, 0.925, 0.900, 0.875, 0.850, 0.825, 0.800, 0.775, 0.750, 0.725, 0.700, 0.675, 0.650, 0.625, 0.600]
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 0.800}
