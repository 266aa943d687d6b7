# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: adverse_crown_table
    kind: table
    title: {es: "Radio límite en contraperalte, vías no expresas", en: "Limiting radius with adverse crown, other than express roads"}
    source: {label: Tabla 5.01.202 (4) A, lines: [3550, 3556]}
    unit: m
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80]
    lines: [3554, 3554]
    tabs: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
    rows:
      - [30, 50, 75, 110, 160, 220, 290, 370, 470, 600, 750, 850]
    notes:
      - text:
          es: Se obtuvo con 2,5 % de contraperalte y sirve también con 2 %.
          en: Worked out for an adverse crown of 2.5 %, and good for 2 % too.
    relations:
      - name: law
        equals: adverse_crown_computed_radius(design_speed, road_class=trunk)
        tolerance: 3 %
        reason: {es: Radios redondeados a mano., en: Radii rounded by hand.}
      - {name: order, increases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 370}
