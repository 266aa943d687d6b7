# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_roadway_design_vehicles
    kind: table
    title: {es: Vehículos con que se dimensiona el ancho de un enlace, en: Vehicles that set the width of a turning roadway}
    source: {label: "12.4.6", lines: [1704, 1710]}
    type: text
    axes:
      operation: {}
      traffic: {}
    stub: [operation]
    columns:
      traffic: [light, mixed, heavy]
    lines: [1708, 1710]
    rows:
      - [one_lane,         DE-335,          DE-610,          DE-1220]
      - [one_lane_passing, DE-335 - DE-335, DE-335 - DE-610, DE-610 - DE-610]
      - [two_lanes,        DE-335 - DE-610, DE-610 - DE-610, DE-1220 - DE-1525]
    examples:
      - {by: source, lines: [1712, 1712], inputs: {operation: one_lane_passing, traffic: mixed}, value: DE-335 - DE-610}

  - id: turning_roadway_largest_vehicles
    kind: table
    title:
      es: Mayores vehículos que aún pasan por un enlace, despacio
      en: Largest vehicles that can still pass along a turning roadway, slowly
    source: {label: "12.4.6", lines: [1714, 1720]}
    type: text
    axes:
      operation: {}
      traffic: {}
    stub: [operation]
    columns:
      traffic: [light, mixed, heavy]
    lines: [1718, 1720]
    rows:
      - [one_lane,         DE-1220,          DE-1220,           DE-1525]
      - [one_lane_passing, DE-335 - DE-610,  DE-335 - DE-1220,  DE-610 - DE-1525]
      - [two_lanes,        DE-610 - DE-1220, DE-1220 - DE-1220, DE-1525 - DE-1525]
    examples:
      - {by: us, inputs: {operation: one_lane, traffic: heavy}, value: DE-1525}
