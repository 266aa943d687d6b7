# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: pedestrian_walking_speed
    kind: table
    title: {es: Velocidad media de los peatones, en: Mean walking speed}
    source: {label: "Tabla 2.02.401 (1) A", lines: [885, 897]}
    text:
      es: Valores para terreno llano y poca aglomeración.
      en: Values for level ground and little crowding.
    axes:
      pedestrian_group:
        title: {es: Edad y sexo, en: Age and sex}
        choices:
          younger_men: {es: hombres menores de 55 años, en: men under 55}
          older_men: {es: hombres mayores de 55 años, en: men over 55}
          younger_women: {es: mujeres menores de 50 años, en: women under 50}
          older_women: {es: mujeres mayores de 50 años, en: women over 50}
          women_with_children: {es: mujeres con niños, en: women with children}
          children: {es: niños de 6 a 10 años, en: children aged 6 to 10}
          adolescents: {es: adolescentes, en: adolescents}
    fields:
      speed_kmh: {title: {es: Velocidad en km/h, en: Speed in km/h}, unit: km/h}
      speed_ms: {title: {es: Velocidad en m/s, en: Speed in m/s}, unit: m/s}
    stub: [pedestrian_group]
    columns:
      field: [speed_kmh, speed_ms]
    lines: [889, 895]
    rows:
      - [younger_men, 6.0, 1.7]
      - [older_men, 5.5, 1.5]
      - [younger_women, 5.0, 1.4]
      - [older_women, 4.7, 1.3]
      - [women_with_children, 2.5, 0.7]
      - [children, 4.0, 1.1]
      - [adolescents, 6.5, 1.8]
    notes:
      - text: {es: "Datos del R.R.L., Londres, 1965.", en: "Data from the R.R.L., London, 1965."}
    relations:
      - {name: units, field: speed_ms, equals: speed_kmh}
    examples:
      - {by: us, inputs: {pedestrian_group: children}, value: {speed_kmh: 4.0, speed_ms: 1.1}}
