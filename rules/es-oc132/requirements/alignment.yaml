# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  on_turning_roadway:
    title: {es: En un ramal de giro, en: On a turning roadway}
    type: boolean
    default: false
items:
  - id: require_ramp_curve_radius
    kind: requirement
    force: required
    title: {es: Radio de un arco del ramal, en: Radius of an arc on a turning roadway}
    source: {label: "Tabla 3.3", lines: [125, 133]}
    text:
      es: Vale solo en los ramales de giro de una intersección (on_turning_roadway), no en carretera abierta.
      en: It holds only on the turning roadways of an intersection (on_turning_roadway), not on the open road.
    element: horizontal_curve
    judges: radius
    inputs:
      on_turning_roadway: {}
      design_speed: {optional: true}
    when: on_turning_roadway
    min: turning_min_radius(design_speed)
    examples:
      - {by: us, inputs: {on_turning_roadway: true, design_speed: 40}, value: {min: 45}}
      - {by: us, inputs: {design_speed: 40}, value: {min: ~}}

  - id: require_ramp_spiral_length
    kind: requirement
    force: recommended
    title: {es: Longitud de una transición del ramal, en: Length of a spiral on a turning roadway}
    source: {label: "Tabla 3.4.1", lines: [147, 151]}
    text:
      es: Vale solo en los ramales de giro de una intersección (on_turning_roadway), no en carretera abierta.
      en: It holds only on the turning roadways of an intersection (on_turning_roadway), not on the open road.
    element: spiral
    judges: length
    inputs:
      on_turning_roadway: {}
      design_speed: {optional: true}
      radius: {optional: true}
    when: on_turning_roadway
    min: >-
      transition_min_length(design_speed) if not given(radius) or radius <= transition_length_table(design_speed).min_radius else none
    desirable_min: transition_min_length(design_speed)
    examples:
      - {by: us, inputs: {on_turning_roadway: true, design_speed: 40}, value: {min: 28}}
