# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  has_clothoids: {title: {es: Las curvas del trazado llevan clotoides, en: The alignment's curves have clothoids}, type: boolean}
items:
  - id: require_carriageway_holds_lanes
    kind: requirement
    force: required
    title: {es: Ancho de calzada para sus pistas, en: Carriageway width for its lanes}
    source: {label: Tabla 5.02.202 (4) A, lines: [4337, 4355]}
    text:
      es: La calzada debe dar cabida a todas sus pistas con el ancho mínimo absoluto de una pista normal.
      en: The carriageway must hold all its lanes at the absolute minimum width of a normal lane.
    element: cross_section
    judges: carriageway_width
    inputs:
      lanes: {optional: true}
      design_speed: {optional: true}
      heavy_share: {default: 0}
      has_clothoids: {optional: true}
    when: given(lanes)
    where:
      a: lane_type_min_width(design_speed, heavy_share, has_clothoids, lane_type=normal, level=minimum)
    notices:
      - when: not fallback(a < inf, false)
        code: advice
        text:
          es: No se revisó si las pistas caben en la calzada, pues falta una velocidad de diseño que figure en [[lane_width_table]].
          en: Whether the lanes fit the carriageway was not checked, for want of a design speed that [[lane_width_table]] covers.
    min: fallback(lanes * a, none)
    examples:
      - {by: us, inputs: {lanes: 6, design_speed: 60}, value: {min: 18}}
      - {by: us, inputs: {lanes: 6, design_speed: 60, heavy_share: 15}, value: {min: 19.5}}
      - {by: us, inputs: {lanes: 4, design_speed: 60, has_clothoids: false}, value: {min: 13.0}}
      - {by: us, inputs: {lanes: 6, design_speed: 25}, value: {min: ~}, notice: advice}
