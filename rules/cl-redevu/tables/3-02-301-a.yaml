# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: pedestrian_crossing_effort
    kind: table
    title: {es: Esfuerzo de cruzar a nivel y a desnivel, en: "Effort of crossing at grade, below and above"}
    source: {label: "Tabla 3.02.301 A", lines: [2708, 2717]}
    force: informative
    axes:
      crossing_level:
        title: {es: Tipo de paso, en: Kind of crossing}
        choices:
          at_grade: {es: a nivel, en: at grade}
          underpass: {es: inferior, en: underpass}
          overpass: {es: superior, en: overpass}
    fields:
      length: {title: {es: Largo del recorrido, en: Distance walked}, unit: m}
      duration: {title: {es: Duración, en: Time taken}, unit: s}
      energy: {title: {es: Energía gastada, en: Energy spent}, unit: "[kcal]"}
    stub: [crossing_level]
    columns:
      field: [length, duration, energy]
    lines: [2715, 2717]
    rows:
      - [at_grade, 25, 20, 1.2]
      - [underpass, 55, 55, 7.0]
      - [overpass, 65, 70, 11.0]
    notes:
      - text:
          es: Son promedios para atravesar una calzada de cuatro pistas.
          en: These are averages for getting across a four-lane carriageway.
    examples:
      - {by: us, inputs: {crossing_level: overpass}, value: {length: 65, duration: 70, energy: 11.0}}
