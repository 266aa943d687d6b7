# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  land_use:
    title: {es: Tipo de área, en: Kind of area}
    choices:
      commercial: {es: comercial, en: commercial, aliases: [comerciales]}
      mixed: {es: mixta, en: mixed, aliases: [mixtas]}
      residential: {es: residencial, en: residential, aliases: [residenciales]}
items:
  - id: pedestrian_lighting_table
    kind: table
    title: {es: Iluminancia horizontal media en zonas peatonales, en: Mean horizontal illuminance in pedestrian areas}
    source: {label: "Tabla 3.02.102 (3) A", lines: [2496, 2509]}
    force: informative
    axes:
      land_use: {}
      height: {title: {es: Altura de la luz, en: Mounting height}, read: bands, ties: larger}
    fields:
      minimum: {title: {es: Mínimo para caminar con seguridad, en: Minimum for safe walking}, unit: lux}
      special_security: {title: {es: Para reconocer a alguien de lejos, en: For recognising someone from afar}, unit: lux}
    stub: [land_use]
    columns:
      field: [minimum, special_security, special_security]
      height: [~, 3..5, 5..10]
    lines: [2505, 2507]
    rows:
      - [commercial, 10, 22, 43]
      - [mixed, 6, 11, 22]
      - [residential, 2, 4, 9]
    relations:
      - {name: order, field: special_security, increases_with: height}
    notes:
      - text:
          es: Valores orientativos, que el manual toma de ANSI/IES RP-8 (1977).
          en: Indicative values, which the manual takes from ANSI/IES RP-8 (1977).
    examples:
      - {by: us, inputs: {land_use: commercial, height: 4}, value: {minimum: 10, special_security: 22}}
      - {by: us, inputs: {land_use: residential, height: 5}, value: {special_security: 9}}
      - {by: us, inputs: {land_use: mixed, height: 12}, status: out_of_range}

  - id: footway_illuminance
    kind: formula
    title: {es: Iluminancia media de una vereda, en: Mean illuminance of a footway}
    source: {label: "3.02.102 (3)", lines: [2496, 2509]}
    inputs:
      land_use: {}
      special_security: {title: {es: Se pide seguridad especial, en: Special security is wanted}, type: boolean, default: false}
      height: {title: {es: Altura de la luz, en: Mounting height}, optional: true}
    formula: >-
      pedestrian_lighting_table(land_use, height).special_security if special_security
      else pedestrian_lighting_table(land_use).minimum
    unit: lux
    examples:
      - {by: us, inputs: {land_use: mixed}, value: 6}
      - {by: us, inputs: {land_use: mixed, special_security: true, height: 8}, value: 22}

  - id: require_footway_illuminance
    kind: requirement
    force: recommended
    title: {es: Iluminancia de la vereda, en: Illuminance of the footway}
    source: {label: "3.02.102 (3)", lines: [2496, 2509]}
    element: footway
    judges: illuminance
    inputs:
      illuminance: {title: {es: Iluminancia media, en: Mean illuminance}, unit: lux, min: 0}
      land_use: {}
      special_security: {title: {es: Se pide seguridad especial, en: Special security is wanted}, type: boolean, default: false}
      mounting_height: {title: {es: Altura de la luz, en: Mounting height}, unit: m, above: 0, optional: true}
    desirable_min: >-
      pedestrian_lighting_table(land_use, height=mounting_height).special_security if special_security
      else pedestrian_lighting_table(land_use).minimum
    examples:
      - {by: us, inputs: {land_use: commercial}, value: {desirable_min: 10}}
      - {by: us, inputs: {land_use: commercial, special_security: true, mounting_height: 8}, value: {desirable_min: 43}}
