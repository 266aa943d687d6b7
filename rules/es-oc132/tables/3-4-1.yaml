# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: transition_length_table
    kind: table
    title: {es: Longitudes mínimas recomendables de las curvas de transición, en: Recommended minimum lengths of transition curves}
    source: {label: Tabla 3.4.1, lines: [147, 151]}
    axes:
      design_speed: {read: linear}
    fields:
      min_radius: {title: {es: Radio mínimo, en: Minimum radius}, unit: m}
      min_length: {title: {es: Longitud mínima de la transición, en: Minimum transition length}, unit: m}
    stub: [field]
    columns:
      design_speed: [30, 35, 40, 45, 50, 55, 60]
    lines: [150, 151]
    rows:
      - [min_radius, 25, 35, 45, 60, 75, 90, 120]
      - [min_length, 20, 24, 28, 32, 36, 40, 45]
    relations:
      - {name: same_radii, field: min_radius, sibling: es-oc132/turning_radius_table}
      - {name: length_order, field: min_length, increases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 50}, value: {min_radius: 75, min_length: 36}}

  - id: transition_min_length
    kind: formula
    title: {es: Longitud mínima de la curva de transición, en: Minimum length of the transition curve}
    source: {label: Tabla 3.4.1, lines: [147, 151]}
    text:
      es: Vale para el radio mínimo de cada velocidad; con uno mayor puede acortarse ([[shorter_transitions]]).
      en: It holds for the minimum radius at each speed; a larger radius allows a shorter one ([[shorter_transitions]]).
    inputs: [design_speed]
    formula: transition_length_table(design_speed).min_length
    symbol: L
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 30}, value: 20}
      - {by: us, inputs: {design_speed: 60}, value: 45}
      - {by: us, inputs: {design_speed: 57}, value: 42.0, notice: interpolated}
      - {by: us, inputs: {design_speed: 25}, status: out_of_range}
      - {by: us, inputs: {design_speed: 65}, status: out_of_range}

  - id: require_turning_roadway_transition_length
    kind: requirement
    force: recommended
    title: {es: Longitud de la transición del ramal, en: Transition length of the turning roadway}
    source: {label: Tabla 3.4.1, lines: [145, 151]}
    text:
      es: >-
        La longitud tabulada es el mínimo. Si el radio supera al de la tabla queda en deseable, pues la circular deja
        acortarla sin decir cuánto.
      en: >-
        The tabulated length is the minimum. When the radius exceeds the table's it is only desirable, since the circular
        lets it be shortened without saying how far.
    element: turning_roadway
    judges: transition_length
    inputs:
      design_speed: {}
      radius: {optional: true}
    min: none if given(radius) and radius > transition_length_table(design_speed).min_radius else transition_min_length(design_speed)
    desirable_min: transition_min_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 40, radius: 45}, value: {min: 28}}
      - {by: us, inputs: {design_speed: 40, radius: 90}, value: {min: null, desirable_min: 28}}
