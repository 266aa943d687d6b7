# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: width_transition_length
    kind: table
    title: {es: Longitud para cambiar el ancho de la calzada en una pista, en: Length for changing the carriageway's width by one lane}
    source: {label: Tabla 5.02.204 (1) A, lines: [4449, 4455]}
    also: [{label: Tabla 5.02.204 (1) S, lines: [4449, 4449]}]
    unit: m
    symbol: L_T
    axes:
      width_change: {}
      design_speed: {read: linear}
    stub: [width_change]
    columns:
      design_speed: [30, 40, 50, 60, 70, 80, 90, 100]
    lines: [4453, 4455]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10]
    rows:
      - [lane_gain, 20, 25, 30, 35, 40, 45, 50, 55]
      - [lane_drop, 30, 35, 40, 45, 50, 50, 75, 75]
      - [bus_bay, 10, 15, 20, 25, 30, 35, ~, ~]
    relations:
      - {name: order, increases_with: design_speed}
    errata:
      - line: 4449
        status: corrected
        printed: 5.02.204 (1) S
        corrected: 5.02.204 (1) A
        evidence:
          es: El texto la cita dos veces con la letra A, y la tabla siguiente es la B.
          en: The text cites it twice by the letter A, and the next table is B.
    examples:
      - {by: source, lines: [4475, 4477], inputs: {width_change: lane_gain, design_speed: 50}, value: 30}
      - {by: us, inputs: {width_change: bus_bay, design_speed: 90}, status: not_tabulated}
