# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: taper_length
    kind: table
    title: {es: Largo de la cuña de una pista de deceleración, en: Taper length of a deceleration lane}
    source: {label: Tabla 6.02.106 (3) B, lines: [5649, 5655]}
    unit: m
    symbol: L_C
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [40, 50, 60, 70, 80, 90, 100]
    lines: [5653, 5653]
    tabs: [2, 3, 4, 5, 6, 7, 8]
    rows:
      - [20, 30, 40, 50, 60, 70, 80]
    notes:
      - at: {design_speed: [40, 50, 60]}
        text:
          es: Bajo 70 km/h, los largos son para pistas centrales.
          en: Below 70 km/h, the lengths are for median lanes.
    relations:
      - {name: order, increases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 90}, value: 70}
      - {by: us, inputs: {design_speed: 40}, value: 20}
      - {by: us, inputs: {design_speed: 65}, value: 45, notice: interpolated}
      - {by: us, inputs: {design_speed: 30}, status: out_of_range}

  - id: require_deceleration_taper_length
    kind: requirement
    force: required
    title: {es: Cuña de la pista de deceleración, en: Taper of the deceleration lane}
    source: {label: Tabla 6.02.106 (3) B, lines: [5647, 5655]}
    element: deceleration_lane
    judges: taper_length
    inputs: [design_speed]
    where:
      L_C: taper_length(design_speed)
    min: L_C
    examples:
      - {by: us, inputs: {design_speed: 60, taper_length: 30}, value: {min: 40}}
