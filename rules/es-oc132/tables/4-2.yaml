# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  extent:
    title: {es: Longitud del ramal, en: Length of the roadway}
    choices:
      short: {es: "corta, dentro de una intersección canalizada", en: "short, within a channelised intersection", aliases: [corta]}
      long: {es: media o grande, en: medium or long, aliases: [media, grande, larga, medium]}
items:
  - id: turning_roadway_clearance
    kind: table
    title: {es: Ancho de arcén o distancia libre hasta los obstáculos, en: Shoulder width or clear distance to obstacles}
    source: {label: Tabla 4.2, lines: [266, 275]}
    axes:
      extent: {}
      level: {}
    fields:
      left: {title: {es: A la izquierda, en: On the left}, unit: m, type: range}
      right: {title: {es: A la derecha, en: On the right}, unit: m, type: range}
    stub: [extent, level]
    columns:
      field: [left, right]
    blocks:
      # One printed cell spans both sides.
      - lines: [270, 270]
        tabs: [1, 2, 3, 3]
        rows:
          - [short, minimum,   0.50,       0.50]
      - lines: [271, 273]
        rows:
          - [short, desirable, 1.50,       1.50]
          - [long,  minimum,   1.00,       1.50]
          - [long,  desirable, 1.50..2.50, 2.50..3.00]
    notes:
      - at: {extent: short, level: minimum}
        text:
          es: Es la separación entre el pavimento y los postes o vallas, si los hay.
          en: This is the gap from the pavement to any posts or fences.
      - at: {}
        text:
          es: >-
            La distancia de visibilidad puede pedir más: véase [[clearance_for_sight]].
          en: >-
            Sight distance may call for more: see [[clearance_for_sight]].
    examples:
      - {by: us, inputs: {extent: short}, value: {left: {min: 0.50, max: 0.50}, right: {min: 0.50, max: 0.50}}}
      - {by: us, inputs: {extent: long, level: desirable}, value: {left: {min: 1.50, max: 2.50}, right: {min: 2.50, max: 3.00}}}
      - {by: us, inputs: {extent: long}, value: {right: {min: 1.50, max: 1.50}}, notice: note}

  - id: require_turning_roadway_left_clearance
    kind: requirement
    force: recommended
    title: {es: Franja libre a la izquierda del ramal, en: Clear strip on the left of the roadway}
    source: {label: Tabla 4.2, lines: [266, 275]}
    element: turning_roadway
    judges: left_clearance
    inputs:
      left_clearance: {title: {es: Distancia libre a la izquierda, en: Clear distance on the left}, unit: m, min: 0}
      extent: {}
    min: turning_roadway_clearance(extent, level=minimum).left.min
    desirable_min: turning_roadway_clearance(extent, level=desirable).left.min
    examples:
      - {by: us, inputs: {extent: long}, value: {min: 1.00, desirable_min: 1.50}}

  - id: require_turning_roadway_right_clearance
    kind: requirement
    force: recommended
    title: {es: Franja libre a la derecha del ramal, en: Clear strip on the right of the roadway}
    source: {label: Tabla 4.2, lines: [266, 275]}
    element: turning_roadway
    judges: right_clearance
    inputs:
      right_clearance: {title: {es: Distancia libre a la derecha, en: Clear distance on the right}, unit: m, min: 0}
      extent: {}
    min: turning_roadway_clearance(extent, level=minimum).right.min
    desirable_min: turning_roadway_clearance(extent, level=desirable).right.min
    examples:
      - {by: us, inputs: {extent: long}, value: {min: 1.50, desirable_min: 2.50}}
