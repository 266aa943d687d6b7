# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: max_edge_slope
    kind: table
    title: {es: Pendiente relativa de borde máxima, en: Maximum relative edge slope}
    source: {label: Tabla 5.01.205 (1) A, lines: [3923, 3935]}
    unit: "%"
    symbol: j
    axes:
      rotated_lanes: {read: linear}
      level: {}
      design_speed: {read: linear}
    stub: [rotated_lanes, level]
    columns:
      design_speed: [30, 40, 50, 60, 70, 80, 90, 100]
    lines: [3928, 3933]
    rows:
      - [1, desirable, 0.80, 0.70, 0.65, 0.60, 0.55, 0.50, 0.45, 0.40]
      - [1, minimum, 1.80, 1.50, 1.20, 1.00, 0.80, 0.70, 0.60, 0.50]
      - [1.5, desirable, 1.20, 1.05, 0.95, 0.90, 0.80, 0.75, 0.65, 0.60]
      - [1.5, minimum, 2.10, 1.70, 1.30, 1.20, 1.10, 1.00, 0.90, 0.80]
      - [">=2", desirable, 1.60, 1.40, 1.30, 1.20, 1.10, 1.00, 0.90, 0.80]
      - [">=2", minimum, 2.50, 2.00, 1.50, 1.30, 1.10, 1.00, 0.90, 0.80]
    notes:
      - text:
          es: >-
            Las pistas se cuentan desde el eje de giro. El nivel deseable es el máximo normal de la tabla, y el nivel mínimo, el
            absoluto.
          en: >-
            Lanes are counted from the axis of rotation. The desirable level is the table's normal maximum, and the minimum level
            its absolute one.
    relations:
      - {name: order, decreases_with: design_speed}
      - {name: lane_order, increases_with: rotated_lanes}
    examples:
      - {by: us, inputs: {rotated_lanes: 1, level: desirable, design_speed: 60}, value: 0.60}
      - {by: us, inputs: {rotated_lanes: 3, design_speed: 30}, value: 2.50}
