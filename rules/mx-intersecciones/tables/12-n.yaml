# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: max_crossover_difference
    kind: table
    title: {es: Diferencia algebraica máxima de pendientes en el lomo, en: Maximum algebraic difference of cross slopes at the crown line}
    source: {label: Tabla 12-N, lines: [2067, 2075]}
    type: range
    unit: "%"
    as: ratio
    axes:
      design_speed: {read: bands, gaps: upper}
    stub: [design_speed]
    lines: [2073, 2075]
    rows:
      - [25..30, 0.05..0.08]
      - [40..50, 0.05..0.06]
      - [">=60", 0.04..0.05]
    relations:
      - {name: design_speed_order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 50}, value: {min: 5, max: 6}}
      - {by: us, inputs: {design_speed: 35}, value: {min: 5, max: 6}, notice: editorial}
      - {by: us, inputs: {design_speed: 55}, value: {min: 4, max: 5}, notice: editorial}
      - {by: us, inputs: {design_speed: 100}, value: {min: 4, max: 5}}
      - {by: us, inputs: {design_speed: 20}, status: out_of_range}

  - id: require_turning_roadway_crossover
    kind: requirement
    force: required
    title: {es: Quiebre transversal en el extremo de un enlace, en: Cross-slope break at a turning roadway terminal}
    source: {label: Tabla 12-N, lines: [2067, 2075]}
    element: turning_roadway
    judges: crossover_difference
    inputs:
      design_speed: {}
      crossover_difference:
        title: {es: Diferencia algebraica de pendientes transversales, en: Algebraic difference of cross slopes}
        unit: "%"
        min: 0
        max: 100
    max: max_crossover_difference(design_speed).max
    desirable_max: crown_line_difference.desirable_difference.max
    examples:
      - {by: us, inputs: {design_speed: 30}, value: {max: 8, desirable_max: 5}}
