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
    source: {label: "Tabla 12.E", lines: [1508, 1523]}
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
      - {by: us, inputs: {on_turning_roadway: true, design_speed: 40}, value: {min: 47}}
      - {by: us, inputs: {design_speed: 40}, value: {min: ~}}

  - id: require_ramp_spiral_length
    kind: requirement
    force: recommended
    title: {es: Longitud de una espiral del ramal, en: Length of a spiral on a turning roadway}
    source: {label: "Tabla 12.F", lines: [1532, 1543]}
    text:
      es: Vale solo en los ramales de giro de una intersección (on_turning_roadway), no en carretera abierta.
      en: It holds only on the turning roadways of an intersection (on_turning_roadway), not on the open road.
    element: spiral
    judges: length
    inputs:
      on_turning_roadway: {}
      design_speed: {optional: true}
    when: on_turning_roadway
    min: transition_min_length(design_speed)
    examples:
      - {by: us, inputs: {on_turning_roadway: true, design_speed: 40}, value: {min: 25}}

  - id: require_ramp_radius_ratio
    kind: requirement
    force: required
    title: {es: Razón entre los radios de arcos contiguos del ramal, en: Ratio of the radii of adjoining arcs on a turning roadway}
    source: {label: "12.4.5 B", lines: [1551, 1551]}
    text:
      es: Vale solo en los ramales de giro de una intersección (on_turning_roadway), no en carretera abierta.
      en: It holds only on the turning roadways of an intersection (on_turning_roadway), not on the open road.
    element: horizontal_curve
    judges: radius_ratio
    inputs:
      on_turning_roadway: {}
      minimum_design:
        title: {es: Diseño mínimo ajustado a la trayectoria del vehículo, en: Minimum design fitted to the vehicle's path}
        type: boolean
        optional: true
    when: on_turning_roadway and not (given(minimum_design) and minimum_design)
    max: compound_radius_ratio.max_ratio
    desirable_max: compound_radius_ratio.desirable_ratio
    examples:
      - {by: us, inputs: {on_turning_roadway: true}, value: {max: 2}}
      - {by: us, inputs: {on_turning_roadway: true, minimum_design: true}, value: {max: ~}}

  - id: require_ramp_vertical_curve_length
    kind: requirement
    force: required
    title: {es: Longitud de una curva vertical del ramal, en: Length of a vertical curve on a turning roadway}
    source: {label: 12.4.9 A (2), lines: [2100, 2100]}
    text:
      es: Vale solo en los ramales de giro de una intersección (on_turning_roadway), no en carretera abierta.
      en: It holds only on the turning roadways of an intersection (on_turning_roadway), not on the open road.
    element: vertical_curve
    judges: length
    inputs:
      on_turning_roadway: {}
      design_speed: {optional: true}
    when: on_turning_roadway
    limits:
      - require: length < vertical_curve_min_length(design_speed)
        status: not_stated
        because:
          es: La curva cumple el mínimo por velocidad, pero el que pide la visibilidad estaba en la Fig. 12.52, que falta.
          en: The curve meets the floor set by speed, but the length that sight needs was in Fig. 12.52, which is absent.
    min: vertical_curve_min_length(design_speed)
    examples:
      - {by: us, inputs: {on_turning_roadway: true, design_speed: 50, length: 20}, value: {min: 30}}
      - {by: us, inputs: {on_turning_roadway: true, design_speed: 50, length: 40}, status: not_stated}
