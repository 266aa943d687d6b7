# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: exit_nose_taper_rate
    kind: table
    title: {es: Largo de la cuña de la nariz por metro de retranqueo, en: Nose taper length per metre of offset}
    source: {label: Tabla 6.02.108 (2) A, lines: [5793, 5801]}
    symbol: Z
    axes:
      design_speed: {read: linear}
    stub: [design_speed]
    lines: [5796, 5801]
    rows:
      - [50, 7]
      - [60, 9]
      - [70, 10]
      - [80, 11]
      - [90, 13]
      - [100, 14]
    notes:
      - text:
          es: La velocidad es la de la vía principal.
          en: The speed is that of the main road.
    relations:
      - {name: order, increases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 80}, value: 11}

  - id: exit_nose_taper_length
    kind: formula
    title: {es: Largo deseable de la cuña tras una nariz de salida, en: Desirable length of the taper behind an exit nose}
    source: {label: "6.02.108 (2)", lines: [5791, 5801]}
    inputs:
      design_speed: {}
      offset: {symbol: C}
    where:
      Z: exit_nose_taper_rate(design_speed)
    formula: Z * C
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 70, offset: 2.5}, value: 25}

  - id: require_exit_nose_taper_length
    kind: requirement
    force: recommended
    title: {es: Cuña de la nariz de salida, en: Taper of the exit nose}
    source: {label: "6.02.108 (2)", lines: [5791, 5801]}
    element: exit_nose
    judges: taper_length
    inputs: [design_speed, offset]
    desirable_min: exit_nose_taper_length(design_speed, offset)
    examples:
      - {by: us, inputs: {design_speed: 60, offset: 2, taper_length: 15}, value: {desirable_min: 18}}
