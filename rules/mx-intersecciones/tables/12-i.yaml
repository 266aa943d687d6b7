# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: taper_length_table
    kind: table
    title: {es: Transición de los carriles de cambio de velocidad, en: Taper of speed-change lanes}
    source: {label: Tabla 12-I, lines: [1818, 1823]}
    axes:
      design_speed: {read: linear}
    fields:
      running_speed: {title: {es: Velocidad de marcha, en: Running speed}, unit: km/h}
      calculated_length: {title: {es: Transición calculada, en: Calculated taper}, unit: m}
      taper: {title: {es: Transición recomendada, en: Recommended taper}, unit: m}
    stub: [field]
    columns:
      design_speed: [50, 60, 70, 80, 90, 100, 110]
    lines: [1819, 1821]
    rows:
      - [running_speed,     46,   55,   63,   71,   79,   86,   92]
      - [calculated_length, 44.8, 53.5, 61.3, 69.1, 76.9, 83.7, 89.5]
      - [taper,             45,   54,   61,   69,   77,   84,   90]
    relations:
      - {name: law, field: calculated_length, equals: 0.278 * running_speed * lane_change_time.design_time}
      - {name: rounding, field: taper, equals: calculated_length}
    examples:
      - {by: us, inputs: {design_speed: 90}, value: {running_speed: 79, calculated_length: 76.9, taper: 77}}

  - id: taper_length
    kind: formula
    title: {es: Longitud de la transición de un carril de cambio de velocidad, en: Taper length of a speed-change lane}
    source: {label: Tabla 12-I, lines: [1818, 1823]}
    inputs: [design_speed]
    formula: taper_length_table(design_speed).taper
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 50}, value: 45}
      - {by: us, inputs: {design_speed: 110}, value: 90}
      - {by: us, inputs: {design_speed: 75}, value: 65, notice: interpolated}
      - {by: us, inputs: {design_speed: 40}, status: out_of_range}

  - id: require_deceleration_lane_taper
    kind: requirement
    force: recommended
    title: {es: Transición de un carril de desceleración, en: Taper of a deceleration lane}
    source: {label: Tabla 12-I, lines: [1818, 1823]}
    element: deceleration_lane
    judges: taper_length
    inputs: [design_speed]
    min: taper_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 80}, value: {min: 69}}

  - id: require_acceleration_lane_taper
    kind: requirement
    force: recommended
    title: {es: Transición de un carril de aceleración, en: Taper of an acceleration lane}
    source: {label: Tabla 12-I, lines: [1818, 1823]}
    element: acceleration_lane
    judges: taper_length
    inputs: [design_speed]
    min: taper_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 80}, value: {min: 69}}
