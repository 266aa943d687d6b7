# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  obstacle:
    title: {es: Lo que bordea la pista, en: What borders the lane}
    choices:
      property_line: {es: línea de propiedad, en: property line}
      solid: {es: sólido, en: solid, aliases: [mobiliario, furniture]}
      soft: {es: blando, en: soft, aliases: [seto, césped, hedge, grass]}
items:
  - id: shared_street_clearance
    kind: table
    title: {es: Huelga lateral de la pista en una calle vereda, en: Side clearance of the lane in a shared street}
    source: {label: "Tabla 4.01.5 A", lines: [2936, 2941]}
    unit: m
    axes:
      obstacle: {}
      level: {}
    stub: [level]
    columns:
      obstacle: [property_line, solid, soft]
    lines: [2940, 2941]
    rows:
      - [minimum, 1.0, 0.5, 0.0]
      - [desirable, 2.0, 1.0, 0.5]
    examples:
      - {by: us, inputs: {obstacle: property_line}, value: 1.0}
      - {by: us, inputs: {obstacle: soft}, value: 0.0}
      - {by: us, inputs: {obstacle: solid, level: desirable}, value: 1.0}

  - id: shared_street_width
    kind: formula
    title: {es: Ancho de una calle vereda sinuosa, en: Width of a winding shared street}
    source: {label: "4.01.5", lines: [2945, 2945]}
    inputs:
      band_width:
        title: {es: Ancho de la franja en que oscila la pista, en: Width of the band in which the lane swings}
        symbol: B
        unit: m
        above: 0
      obstacle: {}
      opposite_obstacle:
        title: {es: Lo que bordea el otro lado, en: What borders the other side}
        choices:
          property_line: {es: línea de propiedad, en: property line}
          solid: {es: sólido, en: solid, aliases: [mobiliario, furniture]}
          soft: {es: blando, en: soft, aliases: [seto, césped, hedge, grass]}
      level: {}
    where:
      h_1: shared_street_clearance(obstacle, level)
      h_2: shared_street_clearance(obstacle=opposite_obstacle, level=level)
    formula: B + h_1 + h_2
    unit: m
    examples:
      - {by: us, inputs: {band_width: 10, obstacle: property_line, opposite_obstacle: solid}, value: 11.5}
      - {by: us, inputs: {band_width: 10, obstacle: property_line, opposite_obstacle: soft, level: desirable}, value: 12.5}

  - id: require_shared_street_clearance
    kind: requirement
    force: required
    title: {es: Huelga lateral de la pista, en: Side clearance of the lane}
    source: {label: "4.01.5", lines: [2934, 2941]}
    element: shared_street
    judges: lateral_clearance
    inputs: [obstacle]
    min: shared_street_clearance(obstacle, level=minimum)
    desirable_min: shared_street_clearance(obstacle, level=desirable)
    examples:
      - {by: us, inputs: {obstacle: solid}, value: {min: 0.5, desirable_min: 1.0}}
