# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: acceleration_lane_table
    kind: table
    title: {es: Longitud de las pistas de aceleración en horizontal, en: Length of acceleration lanes on the level}
    source: {label: Tabla 6.02.106 (2) A, lines: [5560, 5568]}
    axes:
      design_speed: {read: linear}
      ramp_speed: {read: linear}
    fields:
      taper: {title: {es: Largo de la cuña, en: Taper length}, symbol: L_C, unit: m}
      length: {title: {es: "Longitud total, con la cuña", en: "Total length, taper included"}, symbol: L_T, unit: m}
    stub: [design_speed]
    columns:
      field: [taper, length, length, length, length, length, length, length, length]
      ramp_speed: [~, 0, 30, 40, 50, 60, 70, 80, 90]
    lines: [5565, 5568]
    rows:
      - [70, 50, 100, 75, 50, ~, ~, ~, ~, ~]
      - [80, 50, 150, 120, 100, 80, ~, ~, ~, ~]
      - [90, 75, 240, 200, 180, 140, 100, ~, ~, ~]
      - [100, 75, 300, 275, 250, 220, 170, 140, ~, ~]
    relations:
      - {name: faster_road, field: length, increases_with: design_speed}
      - {name: faster_ramp, field: length, decreases_with: ramp_speed}
      - {name: taper, field: taper, equals: acceleration_taper_length(design_speed)}
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30}, value: {taper: 50, length: 120}}

  - id: acceleration_lane_length
    kind: formula
    title: {es: Longitud total de una pista de aceleración, en: Total length of an acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5554, 5592]}
    inputs:
      design_speed: {symbol: V}
      ramp_speed: {symbol: V_r}
      grade: {symbol: i, default: 0, min: -6, max: 6}
    where:
      level_length: acceleration_lane_table(design_speed, ramp_speed).length
      factor: acceleration_grade_factor(design_speed, ramp_speed, grade)
      corrected: {title: {es: Longitud corregida por pendiente, en: Length corrected for grade}, unit: m, formula: level_length * factor}
      L_C: acceleration_taper_length(design_speed)
      cap: acceleration_lane_cap.max_length
    notices:
      - when: corrected > cap
        text:
          es: Rige el tope de {acceleration_lane_cap.max_length}.
          en: The cap of {acceleration_lane_cap.max_length} governs.
    formula: max(L_C, min(corrected, cap))
    symbol: L_T
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 90, ramp_speed: 40}, value: 180}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, grade: 3.5}, value: 156}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, grade: 4.5}, value: 192, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -4.5}, value: 112.5, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, grade: -5}, value: 120}
      - {by: us, inputs: {design_speed: 70, ramp_speed: 0, grade: -6}, value: 50}
      - {by: us, inputs: {design_speed: 100, ramp_speed: 0, grade: 6}, value: 300}
      - {by: us, inputs: {design_speed: 85, ramp_speed: 30}, value: 160, notice: interpolated}
      - {by: us, inputs: {design_speed: 70, ramp_speed: 50}, status: not_tabulated}
      - {by: us, inputs: {design_speed: 60, ramp_speed: 30}, status: out_of_range}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, grade: -7}, status: out_of_range}
      - {by: us, inputs: {design_speed: 70, ramp_speed: 50, grade: 7}, status: out_of_range}

  - id: acceleration_zone_length
    kind: formula
    title: {es: "Longitud de la zona de aceleración, sin la cuña", en: "Length of the acceleration zone, without the taper"}
    source: {label: "6.02.106 (2)", lines: [5554, 5592]}
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    where:
      L_T: acceleration_lane_length(design_speed, ramp_speed, grade)
      L_C: acceleration_taper_length(design_speed)
    formula: L_T - L_C
    symbol: L_A
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 90, ramp_speed: 40}, value: 105}

  - id: acceleration_taper_length
    kind: decision
    title: {es: Largo de la cuña de una pista de aceleración, en: Taper length of an acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5558, 5558]}
    also: [{label: Tabla 6.02.106 (2) A, lines: [5564, 5568]}]
    inputs:
      design_speed: {min: 70, max: 100}
    cases:
      - {when: design_speed <= acceleration_taper.speed, then: acceleration_taper.short_taper}
      - {when: design_speed > acceleration_taper.speed, then: acceleration_taper.long_taper}
    symbol: L_C
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 80}, value: 50}
      - {by: us, inputs: {design_speed: 85}, value: 75}

  - id: require_acceleration_lane_length
    kind: requirement
    force: required
    title: {es: Longitud de la pista de aceleración, en: Length of the acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5554, 5592]}
    element: acceleration_lane
    judges: length
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    min: acceleration_lane_length(design_speed, ramp_speed, grade)
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, length: 90}, value: {min: 120}}

  - id: require_acceleration_taper_length
    kind: requirement
    force: required
    title: {es: Cuña de la pista de aceleración, en: Taper of the acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5558, 5558]}
    element: acceleration_lane
    judges: taper_length
    inputs: [design_speed]
    min: acceleration_taper_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 90, taper_length: 60}, value: {min: 75}}
