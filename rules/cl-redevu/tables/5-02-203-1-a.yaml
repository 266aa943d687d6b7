# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: parking_lane_min_width
    kind: table
    title: {es: Ancho mínimo de la banda de estacionamiento, en: Minimum width of a parking lane}
    source: {label: Tabla 5.02.203 (1) A, lines: [4404, 4410]}
    unit: m
    axes:
      parking_angle: {read: exact}
    stub: []
    columns:
      parking_angle: [0, 35, 50, 70, 90]
    lines: [4408, 4408]
    tabs: [2, 3, 4, 5, 6]
    rows:
      - [2.00 *, 5.00, 5.50, 5.50, 5.00]
    notes:
      - {mark: "*", text: {es: Es un mínimo absoluto., en: This is an absolute minimum.}}
    examples:
      - {by: us, inputs: {parking_angle: 0}, value: 2.00}
      - {by: us, inputs: {parking_angle: 45}, status: not_tabulated}
