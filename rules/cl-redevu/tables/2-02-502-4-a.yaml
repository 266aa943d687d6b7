# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  express_terminal: {es: Empalme de un ramal con una vía expresa, en: Ramp terminal on an express road}
quantities:
  terminal: {title: {es: Tipo de empalme, en: Kind of terminal}, choices: {entry: {es: entrada, en: entry}, exit: {es: salida, en: exit}}}
  setting: {title: {es: Entorno, en: Setting}, default: urban, choices: {urban: {es: urbano, en: urban}, rural: {es: rural, en: rural}}}
items:
  - id: outer_lane_max_volume
    kind: table
    title: {es: Volumen máximo de la pista exterior antes de un empalme, en: Highest outer lane volume before a terminal}
    source: {label: "Tabla 2.02.502 (4) A", lines: [1346, 1357]}
    text:
      es: Volúmenes que la experiencia da por aceptables en vías expresas.
      en: Volumes that experience shows to be acceptable on express roads.
    unit: veh/h
    axes:
      terminal: {}
      setting: {}
    stub: [terminal, setting]
    lines: [1352, 1355]
    rows:
      - [entry, urban, 1500]
      - [entry, rural, 1200]
      - [exit, urban, 1600]
      - [exit, rural, 1300]
    notes:
      - at: {setting: rural}
        text:
          es: En la ciudad, el valor rural sirve como máximo deseable.
          en: In town, the rural value serves as the desirable maximum.
    examples:
      - {by: us, inputs: {terminal: entry}, value: 1500}
      - {by: us, inputs: {terminal: exit, setting: rural}, value: 1300}

  - id: require_outer_lane_volume
    kind: requirement
    force: recommended
    title: {es: Volumen de la pista exterior en un empalme, en: Outer lane volume at a terminal}
    source: {label: "Tabla 2.02.502 (4) A", lines: [1346, 1357]}
    element: express_terminal
    judges: outer_lane_volume
    inputs:
      outer_lane_volume: {title: {es: Volumen de la pista exterior, en: Volume of the outer lane}, unit: veh/h, min: 0}
      terminal: {}
      setting: {}
    max: outer_lane_max_volume(terminal, setting)
    desirable_max: outer_lane_max_volume(terminal, setting=rural)
    examples:
      - {by: us, inputs: {terminal: exit}, value: {max: 1600, desirable_max: 1300}}
