# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: day_night_fatalities
    kind: table
    title: {es: Muertes en el tránsito de día y de noche, en: Road deaths by day and by night}
    source: {label: "Tabla 2.02.201 B", lines: [755, 763]}
    axes:
      period: {title: {es: Período, en: Time of day}, choices: {day: {es: día, en: day}, night: {es: noche, en: night}}}
    fields:
      share: {title: {es: Parte de las muertes, en: Share of deaths}, unit: "%"}
      rate: {title: {es: Muertes por cien millones de vehículos-kilómetro, en: Deaths per hundred million vehicle-kilometres}}
    stub: [period]
    columns:
      field: [share, rate]
    lines: [760, 761]
    rows:
      - [day, 42, 1.2]
      - [night, 58, 4.4]
    notes:
      - text:
          es: Zonas urbanas de Estados Unidos (National Safety Council, 1964).
          en: Urban areas of the United States (National Safety Council, 1964).
    examples:
      - {by: us, inputs: {period: night}, value: {share: 58, rate: 4.4}}
