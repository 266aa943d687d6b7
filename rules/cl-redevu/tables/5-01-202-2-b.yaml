# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: max_superelevation
    kind: table
    title: {es: Peralte máximo según la categoría, en: Maximum superelevation by road class}
    source: {label: Tabla 5.01.202 (2) B, lines: [3492, 3498]}
    fields:
      desirable: {title: {es: Máximo deseable, en: Desirable maximum}, unit: "%"}
      tolerable: {title: {es: Máximo tolerable, en: Tolerable maximum}, unit: "%"}
    axes:
      road_class: {}
    stub: [road_class]
    columns:
      field: [desirable, tolerable]
    lines: [3496, 3498]
    rows:
      - [[local, service], 4, 4]
      - [[collector, trunk], 4, 6]
      - [express, 6, 8]
    examples:
      - {by: us, inputs: {road_class: trunk}, value: {desirable: 4, tolerable: 6}}
      - {by: us, inputs: {road_class: express}, value: {desirable: 6, tolerable: 8}}
