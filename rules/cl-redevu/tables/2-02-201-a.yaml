# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: lighting_accident_change
    kind: table
    title: {es: Variación de los accidentes tras mejorar el alumbrado, en: Change in accidents after better lighting}
    source: {label: "Tabla 2.02.201 A", lines: [744, 753]}
    unit: "%"
    axes:
      period: {title: {es: Período, en: Time of day}, choices: {day: {es: día, en: day}, night: {es: noche, en: night}}}
      severity:
        title: {es: Gravedad, en: Severity}
        choices: {fatal: {es: mortales, en: fatal}, serious: {es: graves, en: serious}, slight: {es: leves, en: slight}}
    stub: [period]
    columns:
      severity: [fatal, serious, slight]
    lines: [750, 751]
    rows:
      - [day, 6.2, 8.9, 15.5]
      - [night, -46.4, -26.8, -15.0]
    notes:
      - text:
          es: Datos de 64 lugares de Gran Bretaña (R.R.L., 1963). Un valor negativo es una baja.
          en: Data from 64 sites in Great Britain (R.R.L., 1963). A negative value is a fall.
    examples:
      - {by: us, inputs: {period: night, severity: fatal}, value: -46.4}
