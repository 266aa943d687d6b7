# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: crown_slope
    kind: table
    title: {es: Bombeo de la calzada, en: Crown of the carriageway}
    source: {label: Tabla 5.02.205 A, lines: [4570, 4580]}
    type: range
    unit: "%"
    axes:
      paving: {}
      annual_rainfall: {read: bands, basis: stated, gaps: upper}
    stub: [paving]
    columns:
      annual_rainfall: ["<500", ">500"]
    lines: [4575, 4576]
    rows:
      - [high_type, 2.0, 2.5]
      - [other, 2.5, 2.5..3.0]
    notes:
      - at: {paving: other, annual_rainfall: "<500"}
        text: {es: En el desierto puede bajar a 2 %., en: In the desert it may drop to 2 %.}
      - at: {paving: other, annual_rainfall: ">500"}
        text:
          es: Se elige dentro del rango según la rugosidad, la lluvia y el contraperalte.
          en: The choice within the range depends on roughness, rainfall and adverse crown.
    examples:
      - {by: us, inputs: {paving: other, annual_rainfall: 900}, value: {min: 2.5, max: 3.0}}
      - {by: us, inputs: {paving: high_type, annual_rainfall: 500}, value: {min: 2.5, max: 2.5}, notice: editorial}
