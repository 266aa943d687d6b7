# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: stopping_sight_distance_table
    kind: table
    title: {es: Distancias mínimas de visibilidad de parada en los enlaces, en: Minimum stopping sight distances on turning roadways}
    source: {label: Tabla 12.0, lines: [2093, 2098]}
    also: [{label: Tabla 12-O, lines: [2093, 2098]}]
    unit: m
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [25, 30, 40, 50, 60, 70, 80, 90, 100, 110]
    lines: [2098, 2098]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
    rows:
      - [25, 35, 50, 65, 80, 95, 110, 140, 165, 200]
    relations:
      - {name: design_speed_order, increases_with: design_speed}
    errata:
      - line: 2093
        status: corrected
        printed: TABLA 12.0
        corrected: TABLA 12.O
        evidence:
          es: "Es la letra O y no un cero: la tabla sigue a la 12-N."
          en: "It is the letter O, not a zero: the table follows 12-N."
    examples:
      - {by: us, inputs: {design_speed: 90}, value: 140}

  - id: stopping_sight_distance
    kind: formula
    title: {es: Distancia de visibilidad de parada, en: Stopping sight distance}
    source: {label: Tabla 12.0, lines: [2093, 2098]}
    inputs:
      design_speed: {}
      grade: {default: 0}
    limits:
      - require: grade == 0
        status: not_stated
        because:
          es: El capítulo no dice cómo cambia la distancia de parada en pendiente.
          en: The chapter does not say how a grade changes the stopping distance.
    formula: stopping_sight_distance_table(design_speed)
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 25}, value: 25}
      - {by: us, inputs: {design_speed: 110}, value: 200}
      - {by: us, inputs: {design_speed: 85}, value: 125, notice: interpolated}
      - {by: us, inputs: {design_speed: 60, grade: -3}, status: not_stated}
      - {by: us, inputs: {design_speed: 120}, status: out_of_range}

  - id: require_turning_roadway_sight_distance
    kind: requirement
    force: required
    title: {es: Visibilidad de parada en un enlace, en: Stopping sight distance on a turning roadway}
    source: {label: Tabla 12.0, lines: [2093, 2098]}
    element: turning_roadway
    judges: sight_distance
    inputs:
      design_speed: {}
      grade: {default: 0}
    min: stopping_sight_distance(design_speed, grade)
    examples:
      - {by: us, inputs: {design_speed: 40}, value: {min: 50}}
