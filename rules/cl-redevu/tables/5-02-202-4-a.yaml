# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: lane_width_table
    kind: table
    title: {es: Anchos de pista en recta, en: Lane widths on a tangent}
    source: {label: Tabla 5.02.202 (4) A, lines: [4337, 4355]}
    unit: m
    axes:
      lane_type: {}
      level: {}
      design_speed: {read: linear}
    stub: [design_speed]
    columns:
      lane_type: [normal, normal, bus, bus, bus_pair, bus_pair, frontage_single, frontage_single, frontage, frontage]
      level: [desirable, minimum, desirable, minimum, desirable, minimum, desirable, minimum, desirable, minimum]
    lines: [4343, 4350]
    rows:
      - [30, 2.75, 2.50, 3.50, 3.25, 6.75, 6.25, 4.75, 4.50, 2.75, 2.50]
      - [40, 3.00, 2.75, 3.50, 3.25, 6.75, 6.25, 5.00, 4.75, 3.00, 2.75]
      - [50, 3.25, 3.00, 3.75, 3.50, 7.00, 6.50, 5.00, 4.75, 3.25, 3.00]
      - [60, 3.25, 3.00, 3.75, 3.50, 7.00, 6.50, ~, ~, ~, ~]
      - [70, 3.50, 3.25, 4.00, 3.75, 7.25, 6.75, ~, ~, ~, ~]
      - [80, 3.50, 3.25, 4.00, 3.75, 7.25, 7.00, ~, ~, ~, ~]
      - [90, 3.50, 3.25, ~, ~, ~, ~, ~, ~, ~, ~]
      - [100, 3.50, 3.25, ~, ~, ~, ~, ~, ~, ~, ~]
    notes:
      - text:
          es: >-
            Las notas (1) y (2) son [[heavy_traffic_lane_width]] y [[narrow_lanes_need_clothoids]]; [[lane_type_min_width]] las
            aplica.
          en: >-
            Notes (1) and (2) are [[heavy_traffic_lane_width]] and [[narrow_lanes_need_clothoids]]; [[lane_type_min_width]] applies
            them.
      - at: {lane_type: bus_pair}
        text:
          es: Ancho del par. Si los sentidos son opuestos rige [[opposing_bus_lanes_width]].
          en: Width of the pair. If they run in opposite directions, [[opposing_bus_lanes_width]] applies.
      - at: {lane_type: frontage_single}
        text:
          es: Si acompaña a una pista solobús, se usa la columna de pista lateral junto a otra.
          en: If it runs beside a bus lane, the column for a frontage lane beside another is used.
    relations:
      - {name: order, increases_with: design_speed}
      - name: frontage_like_normal
        when: lane_type == frontage
        equals: lane_width_table(design_speed, level, lane_type=normal)
    examples:
      - {by: us, inputs: {design_speed: 80, lane_type: bus_pair, level: minimum}, value: 7.00}
