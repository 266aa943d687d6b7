# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: express_adverse_crown_table
    kind: table
    title: {es: "Radio límite en contraperalte, vías expresas", en: "Limiting radius with adverse crown, express roads"}
    source: {label: Tabla 5.01.202 (4) B, lines: [3560, 3566]}
    unit: m
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [80, 85, 90, 95, 100]
    lines: [3564, 3564]
    tabs: [2, 3, 4, 5, 6]
    rows:
      - [1100, 1400, 1600, 1800, 2000]
    notes:
      - text:
          es: Se obtuvo con 2,5 % de contraperalte y sirve también con 2 %.
          en: Worked out for an adverse crown of 2.5 %, and good for 2 % too.
    relations:
      - name: law
        equals: adverse_crown_computed_radius(design_speed, road_class=express)
        tolerance: 2 %
        reason: {es: Radios redondeados a la centena., en: Radii rounded to the hundred.}
      - {name: order, increases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 100}, value: 2000}
