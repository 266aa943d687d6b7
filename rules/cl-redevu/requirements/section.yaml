# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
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
    when: given(lanes)
    min: fallback(lanes * lane_min_width(design_speed, heavy_share, level=minimum), none)
    examples:
      - {by: us, inputs: {lanes: 6, design_speed: 60}, value: {min: 18}}
      - {by: us, inputs: {lanes: 6, design_speed: 60, heavy_share: 15}, value: {min: 19.5}}
