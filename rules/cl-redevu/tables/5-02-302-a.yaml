# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: parking_aisle_width
    kind: table
    title: {es: Ancho del pasillo de un estacionamiento, en: Width of a parking aisle}
    source: {label: Tabla 5.02.302 A, lines: [4634, 4640]}
    text:
      es: Pasillo de un sentido que deja entrar de una vez entre dos autos en ángulo, o con la maniobra usual en paralelo.
      en: A one-way aisle that lets a car turn in at one go between two angled cars, or park in parallel in the usual way.
    unit: m
    axes:
      parking_angle: {read: exact}
    stub: []
    columns:
      parking_angle: [0, 35, 50, 70, 90]
    lines: [4640, 4640]
    tabs: [2, 3, 4, 5, 6]
    rows:
      - [3.4, 3.6, 4.4, 5.8, 7.3]
    relations:
      - {name: order, increases_with: parking_angle}
    examples:
      - {by: us, inputs: {parking_angle: 90}, value: 7.3}
