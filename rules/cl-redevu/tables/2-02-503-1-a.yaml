# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: rolling_friction
    kind: table
    title: {es: Coeficiente de roce rodante en pavimento húmedo, en: Braking friction on wet pavement}
    source: {label: "Tabla 2.02.503 (1) A", lines: [1499, 1503]}
    also:
      - {label: "2.02.503 (1)", lines: [1497, 1497]}
    unit: ratio
    symbol: r
    axes:
      design_speed: {read: linear, basis: stated}
    columns:
      design_speed: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
    lines: [1503, 1503]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
    rows:
      - [0.50, 0.45, 0.41, 0.38, 0.365, 0.35, 0.34, 0.335, 0.33, 0.32]
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 50}, value: 0.365}
      - {by: us, inputs: {design_speed: 65}, value: 0.345, notice: interpolated}
      - {by: us, inputs: {design_speed: 105}, status: out_of_range}

  - id: stopping_sight_distance
    kind: formula
    title: {es: Distancia de visibilidad de parada, en: Stopping sight distance}
    source: {label: "2.02.503 (1)", lines: [1487, 1497]}
    text:
      es: >-
        Suma lo recorrido mientras el conductor reacciona y lo recorrido al frenar en pavimento húmedo. La pendiente es
        positiva en subida. Se responde, sin redondear, para las velocidades y pendientes que el manual dice tabular.
      en: >-
        The distance covered while the driver reacts plus the distance to brake on a wet pavement. Grade is positive uphill.
        It is given, unrounded, for the speeds and grades that the manual says it tabulates.
    inputs:
      design_speed: {symbol: V, min: 10, max: 100}
      grade: {symbol: i, as: ratio, default: 0, min: -12, max: 12}
    where:
      t_p: reaction_time
      r: rolling_friction(V)
    formula: V * t_p / 3.6 + V^2 / (254 * (r + i))
    symbol: D_p
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 65.495}
      - {by: us, inputs: {design_speed: 65, grade: -4}, value: 81.621, notice: interpolated}
      - {by: us, inputs: {design_speed: 10, grade: 12}, value: 4.802}
      - {by: source, lines: [2048, 2048], inputs: {design_speed: 100, grade: -12}, value: 239}
      - {by: us, inputs: {design_speed: 9}, status: out_of_range}
      - {by: us, inputs: {design_speed: 101}, status: out_of_range}
      - {by: us, inputs: {design_speed: 60, grade: -12.5}, status: out_of_range}

  - id: reaction_time
    kind: parameter
    title: {es: Tiempo de percepción y reacción de diseño, en: Design perception and reaction time}
    source: {label: "2.02.401 (3) d)", lines: [987, 987]}
    force: required
    value: 1.5 s
