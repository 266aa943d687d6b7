# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: crossroad_max_grade_break
    kind: table
    title:
      es: Quiebre máximo entre la calzada principal y la rasante de la secundaria
      en: Largest break between the main carriageway and the minor road's profile
    source: {label: Tabla 6.02.203 A, lines: [6521, 6529]}
    text:
      es: >-
        Diferencia algebraica entre la pendiente transversal de la vía principal y la longitudinal de la secundaria, según la
        velocidad de esta.
      en: The algebraic difference between the main road's cross slope and the minor road's grade, by the minor road's speed.
    unit: "%"
    axes:
      design_speed: {read: bands, gaps: upper}
    stub: [design_speed]
    lines: [6525, 6527]
    rows:
      - [25..35, 4]
      - [40..50, 2]
      - [">50", 1]
    notes:
      - text:
          es: En los empalmes rige la [[Tabla 6.02.202 (2) A]].
          en: At three-leg junctions, [[Tabla 6.02.202 (2) A]] applies.
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 50}, value: 2}
      - {by: us, inputs: {design_speed: 60}, value: 1}

  - id: require_crossroad_grade_break
    kind: requirement
    force: required
    title: {es: Quiebre de la rasante de la vía secundaria, en: Break in the minor road's profile}
    source: {label: "6.02.203", lines: [6519, 6529]}
    element: intersection
    judges: grade_break
    inputs:
      legs: {}
      minor_road_speed: {title: {es: Velocidad de diseño de la vía secundaria, en: Design speed of the minor road}, unit: km/h, above: 0}
      grade_break:
        title:
          es: Quiebre entre la calzada principal y la rasante secundaria
          en: Break between the main carriageway and the minor road's profile
        unit: "%"
    absolute: true
    max: >-
      max_crossover_difference(design_speed=minor_road_speed).max if legs == 3 else
      crossroad_max_grade_break(design_speed=minor_road_speed)
    derived:
      - {numbers: [3], reason: {es: "Ramas de un empalme, según [[6.01.401]].", en: "The legs of an empalme, by [[6.01.401]]."}}
    examples:
      - {by: us, inputs: {legs: 4, minor_road_speed: 40, grade_break: 3}, value: {max: 2}}
      - {by: us, inputs: {legs: 3, minor_road_speed: 40, grade_break: 3}, value: {max: 6}}
