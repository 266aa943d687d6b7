# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: superelevation_change_rate
    kind: table
    title: {es: Cambio de la sobreelevación a lo largo de un enlace, en: Change of superelevation along a turning roadway}
    source: {label: Tabla 12-M, lines: [2036, 2042]}
    axes:
      design_speed: {read: linear}
    fields:
      per_station: {title: {es: Por estación de 20 m, en: Per 20 m station}, unit: "%", as: ratio}
      per_quarter_station: {title: {es: Por cada 5 m, en: Per 5 m}, unit: "%", as: ratio}
    stub: [field]
    columns:
      design_speed: [25, 30, 40, 50, ">=60"]
    lines: [2041, 2042]
    rows:
      - [per_station,         0.053, 0.053, 0.046, 0.039, 0.032]
      - [per_quarter_station, 0.013, 0.013, 0.011, 0.010, 0.008]
    notes:
      - at: {}
        text:
          es: >-
            Puede variar hasta un {superelevation_change_latitude.latitude}: a menos en coronas anchas y a más en las
            angostas.
          en: >-
            It may vary by up to {superelevation_change_latitude.latitude}: down on wide roadways and up on narrow ones.
    relations:
      - {name: quarter, field: per_quarter_station, equals: per_station / 4}
      - {name: per_station_order, field: per_station, decreases_with: design_speed}
    examples:
      - {by: source, lines: [2079, 2079], inputs: {design_speed: 50}, value: {per_quarter_station: 1.0}}
      - {by: us, inputs: {design_speed: 70}, value: {per_station: 3.2}}

  - id: superelevation_runoff_min_length
    kind: formula
    title: {es: Longitud mínima para un cambio de sobreelevación, en: Minimum length for a change of superelevation}
    source: {label: Tabla 12-M, lines: [2036, 2042]}
    text:
      es: Una sobreelevación es positiva si favorece la curva; el bombeo adverso es negativo.
      en: A cross slope is positive if it favours the curve; an adverse crown is negative.
    inputs:
      design_speed: {}
      start_superelevation: {symbol: s_1}
      end_superelevation: {symbol: s_2}
    formula: 20 * abs(s_2 - s_1) / superelevation_change_rate(design_speed).per_station
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 40, start_superelevation: 2, end_superelevation: 8.9}, value: 30.0}
      - {by: us, inputs: {design_speed: 60, start_superelevation: 6, end_superelevation: -2}, value: 50.0}
      - {by: us, inputs: {design_speed: 30, start_superelevation: 0, end_superelevation: 5.3}, value: 20.0, notice: note}
