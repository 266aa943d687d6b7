# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: shoulder_width_table
    kind: table
    title: {es: Anchos de berma y de sobreancho de compactación, en: Widths of shoulders and compaction margin}
    source: {label: Tabla 5.02.502 A, lines: [4748, 4757]}
    text:
      es: Cada rango va del mínimo absoluto al recomendable.
      en: Each range runs from the absolute minimum to the recommended one.
    fields:
      outer: {title: {es: Berma exterior, en: Outer shoulder}, unit: m, type: range}
      inner: {title: {es: Berma interior, en: Inner shoulder}, unit: m, type: range}
      compaction_margin: {title: {es: Sobreancho de compactación, en: Compaction margin}, unit: m}
    axes:
      express_type: {}
    stub: [express_type]
    columns:
      field: [outer, inner, compaction_margin]
    lines: [4752, 4753]
    rows:
      - [motorway, 2.0..2.5, 0.6..1.0, 0.5]
      - [expressway, 1.5..2.5, 0.0..1.0, ~]
    notes:
      - at: {express_type: expressway, field: inner}
        text: {es: Se suprime si el borde interior tiene solera., en: It is dropped if the inner edge has a kerb.}
      - at: {field: compaction_margin}
        text: {es: Puede faltar sobre puentes y muros de contención., en: It may be absent on bridges and retaining walls.}
    errata:
      - line: 4753
        status: suspected
        at: {express_type: expressway, field: compaction_margin}
        evidence:
          es: La celda está vacía; es posible que el 0,5 de arriba abarcara ambas filas.
          en: The cell is empty; the 0.5 above may have spanned both rows.
    examples:
      - {by: us, inputs: {express_type: motorway}, value: {compaction_margin: 0.5}}
