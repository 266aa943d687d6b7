# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: bus_lane_warrant
    kind: table
    title: {es: Buses por hora que justifican una pista solobús, en: Buses an hour that warrant a bus lane}
    source: {label: Tabla 5.02.202 (2) A, lines: [4292, 4305]}
    unit: veh/h
    axes:
      lanes: {read: exact, title: {es: Pistas en el mismo sentido, en: Lanes in the same direction}}
      congestion:
        title: {es: Estado de la calzada, en: State of the carriageway}
        choices: {congested: {es: congestionada, en: congested}, uncongested: {es: no congestionada, en: uncongested}}
      passengers_per_bus: {title: {es: "Viajeros por bus, en promedio", en: Mean passengers on a bus}, min: 0, read: linear}
    stub: [lanes]
    columns:
      congestion: [congested, congested, congested, uncongested, uncongested]
      passengers_per_bus: [50, 70, 90, 30, 50]
    lines: [4298, 4301]
    rows:
      - [2, 60, 45, 35, 45, 30]
      - [3, 45, 30, 25, 40, 25]
      - [4, 40, 30, 25, 35, 25]
      - [5, 40, 30, 25, 30, 25]
    notes:
      - text:
          es: Experiencia francesa, que el manual toma de Frebault (I.R.T.).
          en: French experience, which the manual takes from Frebault (I.R.T.).
    relations:
      - {name: order, decreases_with: passengers_per_bus}
      - {name: lane_order, decreases_with: lanes}
    examples:
      - {by: us, inputs: {lanes: 3, congestion: congested, passengers_per_bus: 70}, value: 30}
