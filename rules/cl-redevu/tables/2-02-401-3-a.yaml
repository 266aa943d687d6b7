# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: driver_vision
    kind: table
    title: {es: Visión del conductor según la velocidad, en: Driver's vision by speed}
    source: {label: "Tabla 2.02.401 (3) A", lines: [952, 963]}
    axes:
      speed: {read: linear, basis: editorial}
    fields:
      visual_field: {title: {es: Campo visual, en: Field of vision}, unit: deg}
      focus_distance: {title: {es: Distancia al punto de atención, en: Distance to the point of focus}, unit: m}
      nearest_distance: {title: {es: Distancia al punto discernible más cercano, en: Distance to the nearest point discerned}, unit: m}
      object_size: {title: {es: Objeto discernible en el punto de atención, en: Object discerned at the point of focus}, unit: cm}
    stub: [speed]
    columns:
      field: [visual_field, focus_distance, nearest_distance, object_size]
    lines: [956, 960]
    rows:
      - [40, 100, 200, 15, 5.8]
      - [50, 90, 250, 20, 7.3]
      - [60, 80, 300, 24, 8.7]
      - [70, 70, 350, 27, 10.2]
      - [80, 55, 400, 30, 11.6]
    notes:
      - text:
          es: Datos de AASHTO (1973) y del Manual de Carreteras (1981).
          en: Data from AASHTO (1973) and the Manual de Carreteras (1981).
    relations:
      - {name: one_minute_of_arc, field: object_size, equals: 100 * focus_distance * tan(pi / (180 * 60))}
      - {name: narrowing, field: visual_field, decreases_with: speed}
      - {name: focus, field: focus_distance, increases_with: speed}
      - {name: nearest, field: nearest_distance, increases_with: speed}
    examples:
      - {by: us, inputs: {speed: 60}, value: {visual_field: 80, focus_distance: 300, nearest_distance: 24, object_size: 8.7}}
      - {by: us, inputs: {speed: 90}, status: out_of_range}
