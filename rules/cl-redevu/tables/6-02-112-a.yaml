# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  cycle_volume: {title: {es: Volumen de biciclos, en: Cycle volume}, unit: veh/h, min: 0}
  two_way: {title: {es: Bidireccional, en: Two-way}, type: boolean}
  structure:
    title: {es: Tipo de paso, en: Kind of structure}
    choices:
      overpass: {es: paso superior, en: overpass, aliases: [superior]}
      underpass: {es: paso inferior, en: underpass, aliases: [inferior]}
elements:
  cycle_grade_separation: {es: Paso a desnivel para biciclos, en: Cycle overpass or underpass}
items:
  - id: cycle_grade_separation_width
    kind: table
    title: {es: Ancho de los pasos a desnivel para biciclos, en: Width of cycle overpasses and underpasses}
    source: {label: Tabla 6.02.112 A, lines: [6397, 6407]}
    unit: m
    axes:
      cycle_volume: {read: linear}
      two_way: {}
      structure: {}
    stub: [cycle_volume]
    columns:
      two_way: [false, false, true, true]
      structure: [overpass, underpass, overpass, underpass]
    lines: [6402, 6405]
    rows:
      - [2000, 3.0, 3.0, 3.0, 3.5]
      - [2500, 3.0, 3.5, 3.5, 4.0]
      - [3000, 3.5, 4.0, 4.0, 4.0]
      - [4000, 4.5, 4.5, 4.5, 4.5]
    notes:
      - text:
          es: En un paso bidireccional se suman los dos sentidos.
          en: On a two-way structure the volume is that of both directions.
    relations:
      - {name: order, increases_with: cycle_volume}
    examples:
      - {by: us, inputs: {cycle_volume: 2500, two_way: true, structure: underpass}, value: 4.0}

  - id: require_cycle_grade_separation_width
    kind: requirement
    force: required
    title: {es: Ancho del paso a desnivel para biciclos, en: Width of the cycle overpass or underpass}
    source: {label: "6.02.112 (1)", lines: [6393, 6405]}
    element: cycle_grade_separation
    judges: width
    inputs: [cycle_volume, two_way, structure]
    where:
      volume:
        title: {es: Volumen con que se entra a la tabla, en: Volume at which the table is read}
        unit: veh/h
        formula: max(cycle_volume, 2000)
    notices:
      - when: cycle_volume < volume
        code: editorial
        text:
          es: El volumen es menor que el primero de la tabla; se exige el ancho de esa fila.
          en: The volume is below the table's first; that row's width is required.
    min: cycle_grade_separation_width(two_way, structure, cycle_volume=volume)
    examples:
      - {by: us, inputs: {cycle_volume: 500, two_way: true, structure: underpass, width: 3}, value: {min: 3.5}}

  - id: require_cycle_underpass_height
    kind: requirement
    force: required
    title: {es: Gálibo del paso inferior para biciclos, en: Headroom of the cycle underpass}
    source: {label: "6.02.112 (1)", lines: [6393, 6393]}
    element: cycle_grade_separation
    judges: height
    inputs: [structure]
    when: structure == underpass
    min: cycle_underpass_size.headroom.min
    examples:
      - {by: us, inputs: {structure: underpass, height: 2.4}, value: {min: 2.5}}
