# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: max_crossover_difference
    kind: table
    title: {es: Diferencia algebraica máxima en la arista de un terminal, en: Largest algebraic difference at a terminal's crossover line}
    source: {label: Tabla 6.02.202 (2) A, lines: [6489, 6495]}
    type: range
    unit: "%"
    axes:
      design_speed: {read: bands, gaps: upper}
    stub: [design_speed]
    lines: [6493, 6495]
    rows:
      - [25..35, 5..8]
      - [40..50, 5..6]
      - [55..70, 4..5]
    notes:
      - text:
          es: La velocidad es la del ramal. Entre dos tramos se toma el más rápido, que es el más exigente.
          en: The speed is the ramp's. Between two bands the faster one is taken, which is the stricter.
      - at: {}
        text:
          es: >-
            Lo deseable es el {crossover_desirable_difference.difference}; más, solo con velocidad baja y poco tráfico
            pesado.
          en: >-
            The desirable figure is {crossover_desirable_difference.difference}; more only at low speed and with little
            heavy traffic.
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 25}, value: {min: 5, max: 8}}
      - {by: us, inputs: {design_speed: 45}, value: {min: 5, max: 6}}
      - {by: us, inputs: {design_speed: 52}, value: {min: 4, max: 5}, notice: editorial}
      - {by: us, inputs: {design_speed: 75}, status: out_of_range}
      - {by: us, inputs: {design_speed: 25}, value: {min: 5, max: 8}, notice: note}

  - id: require_crossover_difference
    kind: requirement
    force: required
    title: {es: Arista entre la calzada y el ramal, en: Crossover line between carriageway and ramp}
    source: {label: "6.02.202 (2)", lines: [6487, 6495]}
    element: turning_roadway
    judges: crossover_difference
    inputs:
      design_speed: {}
      crossover_difference:
        title: {es: Diferencia algebraica de pendientes transversales, en: Algebraic difference in cross slope}
        unit: "%"
    absolute: true
    max: max_crossover_difference(design_speed).max
    desirable_max: crossover_desirable_difference.difference
    examples:
      - {by: us, inputs: {design_speed: 40, crossover_difference: 5}, value: {max: 6, desirable_max: 4}}
