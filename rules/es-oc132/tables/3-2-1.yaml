# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: channelized_turn_curve
    kind: table
    title: {es: Ramales mínimos en intersecciones canalizadas, en: Minimum turning roadways at channelised intersections}
    source: {label: Tabla 3.2.1, lines: [68, 81]}
    text:
      es: Da la curva de tres centros, el ancho del ramal y la isleta que queda. Su uso se explica en [[channelized_turn_use]].
      en: Gives the three-centred curve, the roadway's width and the island that is left. [[channelized_turn_use]] says when they apply.
    axes:
      vehicle: {}
      turn_angle:
        as: gon
        read: exact
        beyond:
          es: Los giros más abiertos piden radios tan grandes que no se tabulan como mínimos.
          en: Flatter turns need radii too large to be tabulated as minima.
    fields:
      r1: {title: {es: Radio de entrada, en: Entry radius}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Radio de salida, en: Exit radius}, unit: m}
      offset: {title: {es: Retranqueo, en: Offset}, unit: m}
      width: {title: {es: Ancho de la vía, en: Roadway width}, unit: m}
      island_area: {title: {es: Superficie aproximada de la isleta, en: Approximate island area}, unit: m2}
    stub: [vehicle, turn_angle]
    columns:
      field: [r1, r2, r3, offset, width, island_area]
    blocks:
      - lines: [73, 81]
        tabs: [1, 2, 3, 3, 3, 4, 5, 6]
        rows:
          - [L,  85,  45, 22.5, 45, 1.05, 4.20, 5.5]
          - [C,  85,  45, 22.5, 45, 1.50, 4.80, 4.5]
          - [VA, 85,  54, 27,   54, 1.05, 5.40, 4.5]
          - [L,  100, 45, 15,   45, 0.90, 4.20, 4.5]
          - [C,  100, 45, 15,   45, 1.50, 4.80, 10.0]
          - [VA, 100, 54, 19.5, 54, 1.35, 5.40, 19.5]
          - [L,  115, 36, 12,   36, 0.60, 4.50, 6.5]
          - [C,  115, 36, 12,   36, 1.35, 6.00, 5.5]
          - [VA, 115, 45, 12,   45, 2.25, 7.80, 4.5]
      - lines: [73, 81]
        tabs: [1, 7, 8, 8, 8, 9, 10, 11]
        rows:
          - [L,  130, 30, 9,    30, 0.75, 4.80, 11.0]
          - [C,  130, 30, 9,    30, 1.50, 7.20, 6.5]
          - [VA, 130, 36, 10.5, 36, 2.10, 8.40, 14.0]
          - [L,  150, 30, 9,    30, 0.75, 4.80, 43.0]
          - [C,  150, 30, 9,    30, 1.50, 7.80, 34.5]
          - [VA, 150, 36, 9,    36, 2.40, 8.40, 46.5]
          - [L,  165, 30, 9,    30, 0.75, 4.80, 130.0]
          - [C,  165, 30, 9,    30, 1.50, 8.40, 116.0]
          - [VA, 165, 36, 9,    36, 2.25, 9.60, 139.0]
    errata:
      - line: 70
        status: layout
        evidence:
          es: >-
            Los rótulos están corridos: el de la isleta cae sobre la segunda columna de ángulos, y el del ángulo, sobre los
            radios.
          en: >-
            The headings have slid: the island's stands over the second column of angles, and the angle's over the radii.
      - line: 71
        status: layout
        evidence:
          es: >-
            Ancho y retranqueo figuran al revés. Tras los radios viene el retranqueo (0,60 a 2,40 m, como en la Tabla 3.1) y
            después el ancho (4,20 a 9,60 m).
          en: >-
            Width and offset are headed the wrong way round. After the radii comes the offset (0.60 to 2.40 m, as in Tabla
            3.1) and then the width (4.20 to 9.60 m).
      - line: 72
        status: layout
        evidence:
          es: >-
            La fila de unidades está corrida: pone gonios al tipo de vehículo y metros cuadrados al segundo ángulo.
          en: >-
            The row of units has slid: it gives gon to the vehicle type and square metres to the second angle.
      - line: 74
        status: suspected
        at: {vehicle: [C, VA], turn_angle: 85, field: island_area}
        printed: 4.5
        evidence:
          es: La isleta no llega a los 5 m² que exige la Orden Circular 78/1960 en 10.2.2.
          en: The island falls short of the 5 m² that Orden Circular 78/1960 demands in 10.2.2.
      - line: 76
        status: suspected
        at: {vehicle: L, turn_angle: 100, field: island_area}
        printed: 4.5
        evidence:
          es: La isleta no llega a los 5 m² que exige la Orden Circular 78/1960 en 10.2.2.
          en: The island falls short of the 5 m² that Orden Circular 78/1960 demands in 10.2.2.
      - line: 81
        status: suspected
        at: {vehicle: VA, turn_angle: 115, field: island_area}
        printed: 4.5
        evidence:
          es: La isleta no llega a los 5 m² que exige la Orden Circular 78/1960 en 10.2.2.
          en: The island falls short of the 5 m² that Orden Circular 78/1960 demands in 10.2.2.
    relations:
      - {name: symmetry, field: r1, equals: r3}
      - {name: middle_radius_order, field: r2, decreases_with: turn_angle}
      - {name: width_order, field: width, increases_with: turn_angle}
    examples:
      - {by: us, inputs: {vehicle: C, turn_angle: 90}, value: {r1: 45, r2: 15, r3: 45, offset: 1.50, width: 4.80, island_area: 10.0}}
      - {by: us, inputs: {vehicle: VA, turn_angle: 165 gon}, value: {r1: 36, r2: 9, offset: 2.25, width: 9.60, island_area: 139.0}}
      - {by: us, inputs: {vehicle: L, turn_angle: 65 gon}, status: out_of_range}
