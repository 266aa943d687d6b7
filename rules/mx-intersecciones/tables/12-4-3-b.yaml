# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: storage_length_table
    kind: table
    title: {es: Longitudes de almacenamiento tabuladas, en: Tabulated storage lengths}
    source: {label: 12.4.3 B, lines: [1442, 1446]}
    unit: m
    axes:
      turning_volume: {read: linear}
    stub: []
    columns:
      turning_volume: [30, 60, 100, 200, 300]
    lines: [1446, 1446]
    tabs: [2, 3, 4, 5, 6]
    rows:
      - [7.50, 15.00, 25.00, 50.00, 75.00]
    relations:
      - {name: law, equals: storage_length(turning_volume)}
    examples:
      - {by: us, inputs: {turning_volume: 100}, value: 25.00}

  - id: storage_length
    kind: formula
    title: {es: Longitud de almacenamiento para la vuelta izquierda, en: Storage length for left turns}
    source: {label: 12.4.3 B, lines: [1440, 1440]}
    text:
      es: >-
        Aloja el doble de los vehículos que llegan, de media, en un minuto de la hora máxima: N/30 vehículos
        ([[storage_basis]]).
      en: >-
        It holds twice the vehicles that arrive, on average, in one minute of the peak hour: N/30 vehicles
        ([[storage_basis]]).
    inputs: {turning_volume: {symbol: N}}
    where:
      t: {formula: storage_basis.blocked_time, unit: min}
      n: {formula: storage_basis.peak_factor * N * t / 60, title: {es: Vehículos en espera, en: Queued vehicles}}
    formula: n * storage_basis.vehicle_space
    unit: m
    examples:
      - {by: source, lines: [1444, 1446], inputs: {turning_volume: 30}, value: 7.50}
      - {by: source, lines: [1444, 1446], inputs: {turning_volume: 300}, value: 75.00}
      - {by: us, inputs: {turning_volume: 450}, value: 112.50}
      - {by: us, inputs: {turning_volume: 0}, value: 0}
