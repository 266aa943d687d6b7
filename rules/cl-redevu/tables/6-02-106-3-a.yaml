# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: deceleration_max_exit_angle
    kind: table
    title: {es: Ángulo máximo de salida de una pista de deceleración directa, en: Largest exit angle of a direct deceleration lane}
    source: {label: Tabla 6.02.106 (3) A, lines: [5639, 5643]}
    unit: deg
    as: gon
    symbol: theta
    axes:
      design_speed: {read: step_up}
    stub: []
    columns:
      design_speed: ["<60", 60, 70, 80, 90, 100]
    lines: [5643, 5643]
    tabs: [2, 3, 4, 5, 6, 7]
    rows:
      - [12.0, 10.0, 9.0, 6.0, 5.5, 5.0]
    notes:
      - text:
          es: Entre dos velocidades se toma la mayor, que da el ángulo menor.
          en: Between two speeds the higher is taken, which gives the smaller angle.
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 50}, value: 10.80}
      - {by: us, inputs: {design_speed: 60}, value: 9.00}
      - {by: us, inputs: {design_speed: 75}, value: 5.40}

  - id: require_deceleration_exit_angle
    kind: requirement
    force: required
    title: {es: Ángulo de salida de la pista de deceleración, en: Exit angle of the deceleration lane}
    source: {label: "6.02.106 (3) a", lines: [5637, 5643]}
    element: deceleration_lane
    judges: angle
    inputs:
      design_speed: {}
      minimum_layout:
        title: {es: El ramal tiene un trazado de mínimos absolutos, en: The ramp has an absolute-minimum layout}
        type: boolean
        default: false
    when: not minimum_layout
    max: deceleration_max_exit_angle(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 100, angle: 4}, value: {max: 4.50}}
