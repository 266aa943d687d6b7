# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: max_grade
    kind: table
    title: {es: Pendiente máxima, en: Maximum grade}
    source: {label: Tabla 5.01.302 (1) A, lines: [4073, 4093]}
    unit: "%"
    axes:
      road_class: {}
      design_speed: {read: linear}
    stub: [design_speed]
    columns:
      road_class: [express, trunk, collector, service, local]
    lines: [4078, 4093]
    rows:
      - [25, ~, ~, ~, ~, 12.0]
      - [30, ~, ~, ~, 11.0, 12.0]
      - [35, ~, ~, ~, 10.5, ~]
      - [40, ~, ~, 10.0, 10.0, ~]
      - [45, ~, ~, 9.5, ~, ~]
      - [50, ~, 8.0, 9.0, ~, ~]
      - [55, ~, 8.0, ~, ~, ~]
      - [60, ~, 7.5, ~, ~, ~]
      - [65, ~, 7.5, ~, ~, ~]
      - [70, ~, 7.5, ~, ~, ~]
      - [75, ~, 7.0, ~, ~, ~]
      - [80, 6.5, 7.0, ~, ~, ~]
      - [85, 6.5, ~, ~, ~, ~]
      - [90, 6.0, ~, ~, ~, ~]
      - [95, 6.0, ~, ~, ~, ~]
      - [100, 5.5, ~, ~, ~, ~]
    notes:
      - text:
          es: Vale para subidas sin semáforos; [[allowed_grade]] aplica los ajustes.
          en: For upgrades with no signals; [[allowed_grade]] applies the adjustments.
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {road_class: trunk, design_speed: 60}, value: 7.5}
      - {by: us, inputs: {road_class: local, design_speed: 25}, value: 12.0}
      - {by: us, inputs: {road_class: express, design_speed: 97.5}, value: 5.75, notice: interpolated}
      - {by: us, inputs: {road_class: trunk, design_speed: 45}, status: not_tabulated}
      - {by: us, inputs: {road_class: express, design_speed: 110}, status: out_of_range}
