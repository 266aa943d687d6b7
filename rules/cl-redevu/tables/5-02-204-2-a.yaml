# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: parking_curb_rounding
    kind: table
    title: {es: Redondeo de la solera al extremo de una banda de estacionamiento, en: Kerb rounding at the end of a parking lane}
    source: {label: Tabla 5.02.204 (2) A, lines: [4485, 4490]}
    fields:
      radius: {title: {es: Radio, en: Radius}, unit: m}
      tangent: {title: {es: Longitud de la tangente, en: Tangent length}, unit: m}
    axes:
      parking_angle: {read: exact}
    stub: [field]
    columns:
      parking_angle: [0, 35, 50, 70, 90]
    lines: [4489, 4490]
    rows:
      - [radius, 1.00, 3.00, 2.00, 1.50, 1.00]
      - [tangent, 1.00, 0.95, 0.93, 1.05, 1.00]
    relations:
      - {name: geometry, field: tangent, when: parking_angle > 0, equals: radius * tan(parking_angle * pi / 360)}
    examples:
      - {by: us, inputs: {parking_angle: 50}, value: {radius: 2.00, tangent: 0.93}}
