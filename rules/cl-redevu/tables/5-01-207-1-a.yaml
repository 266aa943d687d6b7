# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: cyclist_curve_speed
    kind: table
    title: {es: Velocidad posible de un ciclista en curva, en: Speed that a cyclist can hold on a curve}
    source: {label: Tabla 5.01.207 (1) A, lines: [4049, 4053]}
    unit: km/h
    axes:
      radius: {read: linear}
    stub: []
    columns:
      radius: [2.5, 5, 10, 15, 20]
    lines: [4053, 4053]
    tabs: [2, 3, 4, 5, 6]
    rows:
      - [10, 16, 24, 28, 32]
    relations:
      - {name: order, increases_with: radius}
    examples:
      - {by: us, inputs: {radius: 10}, value: 24}
