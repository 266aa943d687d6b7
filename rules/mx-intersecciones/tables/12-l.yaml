# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_superelevation
    kind: table
    title: {es: Sobreelevación de las curvas de los enlaces, en: Superelevation of turning roadway curves}
    source: {label: Tabla 12-L, lines: [2014, 2030]}
    type: range
    unit: "%"
    as: ratio
    axes:
      radius: {read: linear}
      design_speed: {read: linear}
    stub: [radius]
    columns:
      design_speed: [25, 30, 40, 50, 60, 70]
    lines: [2016, 2026]
    tabs: [1, 3, 4, 5, 6, 7, 8]
    rows:
      - [15,  0.02..0.12, ~,          ~,          ~,          ~,          ~]
      - [25,  0.02..0.07, 0.02..0.12, ~,          ~,          ~,          ~]
      - [45,  0.02..0.05, 0.02..0.08, 0.04..0.12, ~,          ~,          ~]
      - [70,  0.02..0.04, 0.02..0.06, 0.03..0.08, 0.06..0.12, ~,          ~]
      - [95,  0.02..0.03, 0.02..0.04, 0.03..0.06, 0.05..0.09, 0.08..0.12, ~]
      - [130, 0.02..0.03, 0.02..0.03, 0.03..0.05, 0.04..0.07, 0.06..0.09, 0.09..0.10]
      - [180, 0.02,       0.02..0.03, 0.02..0.04, 0.03..0.05, 0.05..0.07, 0.07..0.09]
      - [300, 0.02,       0.02..0.03, 0.02..0.03, 0.03..0.04, 0.04..0.05, 0.05..0.06]
      - [450, 0.02,       0.02,       0.02,       0.02..0.03, 0.03..0.04, 0.04..0.05]
      - [600, 0.02,       0.02,       0.02,       0.02,       0.02..0.03, 0.03..0.04]
      - [900, 0.02,       0.02,       0.02,       0.02,       0.02,       0.02..0.03]
    notes:
      - {text: {es: Es preferible la mitad o el tercio más alto de cada rango., en: The top half or third of each range is preferred.}}
      - at: {radius: [15, 25, 45, 70, 95, 130, 180]}
        text:
          es: >-
            En enlaces de un sentido el máximo usual es de {ramp_max_superelevation.usual}. El
            {ramp_max_superelevation.mild_climate} pide clima favorable, y con nevadas o heladas el tope es el
            {ramp_max_superelevation.icy_climate}.
          en: >-
            On one-way roadways the usual maximum is {ramp_max_superelevation.usual}. {ramp_max_superelevation.mild_climate}
            needs a mild climate, and with snow or ice the cap is {ramp_max_superelevation.icy_climate}.
    relations:
      - {name: radius_order, decreases_with: radius}
      - {name: design_speed_order, increases_with: design_speed}
    errata:
      - line: 2018
        status: suspected
        at: {radius: 45, design_speed: 40}
        printed: 0.04..0.12
        evidence:
          es: >-
            Admite un radio de 45 m, menor que el mínimo de 47 m de la Tabla 12.E; con el extremo bajo del rango se supera la
            fricción de esa tabla.
          en: >-
            It admits a 45 m radius, below the 47 m minimum of Tabla 12.E; at the low end of the range that table's friction is
            exceeded.
      - line: 2019
        status: suspected
        at: {radius: 70, design_speed: 50}
        printed: 0.06..0.12
        evidence:
          es: >-
            Admite un radio de 70 m, menor que el mínimo de 75 m de la Tabla 12.E; con el extremo bajo del rango se supera la
            fricción de esa tabla.
          en: >-
            It admits a 70 m radius, below the 75 m minimum of Tabla 12.E; at the low end of the range that table's friction is
            exceeded.
      - line: 2020
        status: suspected
        at: {radius: 95, design_speed: 60}
        printed: 0.08..0.12
        evidence:
          es: >-
            Admite un radio de 95 m, menor que el mínimo de 113 m de la Tabla 12.E; con el extremo bajo del rango se supera la
            fricción de esa tabla.
          en: >-
            It admits a 95 m radius, below the 113 m minimum of Tabla 12.E; at the low end of the range that table's friction is
            exceeded.
      - line: 2021
        status: suspected
        at: {radius: 130, design_speed: 70}
        printed: 0.09..0.10
        evidence:
          es: Las demás columnas empiezan con un rango que llega a 0.12, y la Tabla 12.E pide 154 m para 0.10.
          en: Every other column starts with a range up to 0.12, and Tabla 12.E needs 154 m at 0.10.
    examples:
      - {by: us, inputs: {radius: 95, design_speed: 50}, value: {min: 5, max: 9}}
      - {by: us, inputs: {radius: 75, design_speed: 50}, value: {min: 5.8, max: 11.4}, notice: interpolated}
      - {by: us, inputs: {radius: 900, design_speed: 25}, value: {min: 2, max: 2}}
      - {by: us, inputs: {radius: 45, design_speed: 50}, status: not_tabulated}
      - {by: us, inputs: {radius: 1000, design_speed: 50}, status: out_of_range}
      - {by: us, inputs: {radius: 25, design_speed: 30}, value: {min: 2, max: 12}, notice: note}

  - id: superelevation_table_degree
    kind: table
    title: {es: Grado de curvatura de cada radio de la tabla, en: Degree of curve of each radius in the table}
    source: {label: Tabla 12-L, lines: [2014, 2026]}
    unit: deg
    axes:
      radius: {read: exact}
    stub: [radius]
    lines: [2016, 2026]
    rows:
      - [15,  76.4]
      - [25,  45.8]
      - [45,  25.5]
      - [70,  16.4]
      - [95,  12.1]
      - [130, 8.8]
      - [180, 6.4]
      - [300, 3.8]
      - [450, 2.5]
      - [600, 1.9]
      - [900, 1.3]
    relations:
      - {name: law, equals: degree_of_curve(radius)}
    examples:
      - {by: us, inputs: {radius: 70}, value: 16.4}

  - id: require_turning_roadway_superelevation
    kind: requirement
    force: required
    title: {es: Sobreelevación de un enlace, en: Superelevation of a turning roadway}
    source: {label: Tabla 12-L, lines: [2014, 2030]}
    also: [{label: 12.4.8 A, lines: [2004, 2004]}]
    element: turning_roadway
    judges: superelevation
    inputs:
      radius: {}
      design_speed: {}
      snow_or_ice: {}
    where:
      low: turning_superelevation(radius, design_speed).min
      high: turning_superelevation(radius, design_speed).max
      top: {formula: "min(high, ramp_max_superelevation.icy_climate) if snow_or_ice else high", unit: "%"}
    min: low
    max: top
    desirable_min: min((low + high) / 2, top)
    examples:
      - {by: us, inputs: {radius: 95, design_speed: 50}, value: {min: 5, max: 9, desirable_min: 7}}
      - {by: us, inputs: {radius: 95, design_speed: 50, snow_or_ice: true}, value: {max: 8}}

  - id: require_turning_roadway_superelevation_bounds
    kind: requirement
    force: required
    title: {es: Topes de la sobreelevación con cualquier radio, en: Bounds on superelevation at any radius}
    source: {label: "12.4.8 A", lines: [2004, 2010]}
    element: turning_roadway
    judges: superelevation
    inputs: [snow_or_ice]
    min: superelevation_range_choice.drainage_minimum
    max: ramp_max_superelevation.icy_climate if snow_or_ice else ramp_max_superelevation.mild_climate
    examples:
      - {by: us, inputs: {}, value: {min: 2, max: 12}}
      - {by: us, inputs: {snow_or_ice: true}, value: {min: 2, max: 8}}
