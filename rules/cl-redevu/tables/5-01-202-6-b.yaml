# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: small_deflection_length_table
    kind: table
    title: {es: Desarrollo mínimo con deflexión pequeña, en: Minimum curve length at a small deflection}
    source: {label: Tabla 5.01.202 (6) B, lines: [3728, 3736]}
    unit: m
    axes:
      design_speed: {read: bands, gaps: larger}
      turn_angle: {read: linear}
    stub: [design_speed]
    columns:
      turn_angle: [2, 3, 4, 5, 6]
    lines: [3733, 3736]
    rows:
      - [10..35, 80, 75, 60, 50, 40]
      - [40..60, 140, 125, 115, 100, 90]
      - [70..90, 205, 190, 170, 150, 130]
      - [100, 275, 250, 225, 200, 175]
    relations:
      - {name: order, decreases_with: turn_angle}
      - {name: speed_order, increases_with: design_speed}
    errata:
      - line: 3729
        status: suspected
        in: answer
        printed: "6°"
        corrected: "6 g"
        evidence:
          es: >-
            El capítulo declara ángulos centesimales y en 5.01.203 (3) c) una g volada se volvió signo de grado. Aquí se leen grados
            sexagesimales, como está impreso.
          en: >-
            The chapter says its angles are in gon, and in 5.01.203 (3) c) a raised g became a degree sign. Here they are read as
            degrees, as printed.
    examples:
      - {by: us, inputs: {design_speed: 50, turn_angle: 3}, value: 125}
      - {by: us, inputs: {design_speed: 65, turn_angle: 2}, value: 205, notice: editorial}
