# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: corner_curve
    kind: table
    title: {es: Trazado mínimo de esquinas sin canalizar, en: Minimum layout of unchannelised corners}
    source: {label: Tabla 6.02.102 (2) A, lines: [5298, 5324]}
    text:
      es: Para giros a 20 km/h o menos. Los ángulos están impresos en grados centesimales.
      en: For turns at 20 km/h or less. The angles are printed in gon.
    axes:
      vehicle: {}
      turn_angle: {as: gon, read: exact}
    fields:
      simple_radius: {title: {es: Radio de la curva sencilla, en: Radius of the simple curve}, unit: m}
      r1: {title: {es: Primer radio de la curva de tres centros, en: First radius of the three-centred curve}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Tercer radio, en: Third radius}, unit: m}
      offset: {title: {es: Retranqueo, en: Offset}, unit: m}
    stub: [vehicle, turn_angle]
    blocks:
      - columns: {field: [simple_radius, r1, r2, r3, offset]}
        lines: [5304, 5318]
        tabs: [1, 2, 3, 4, 4, 4, 5]
        rows:
          - [L, 30, 18.00, ~, ~, ~, ~]
          - [C, 30, 30.00, ~, ~, ~, ~]
          - [VA, 30, 60.00, ~, ~, ~, ~]
          - [L, 50, 15.00, ~, ~, ~, ~]
          - [C, 50, 22.00, ~, ~, ~, ~]
          - [VA, 50, 45.00, 60, 30, 60, 0.90]
          - [L, 65, 12.00, ~, ~, ~, ~]
          - [C, 65, 18.00, ~, ~, ~, ~]
          - [VA, 65, ~, 60, 22.5, 60, 1.05]
          - [L, 85, 10.50, 30, 7.5, 30, 0.60]
          - [C, 85, 16.50, 36, 13.5, 36, 0.60]
          - [VA, 85, ~, 45, 15, 45, 1.65]
          - [L, 100, 9.0, 30, 6, 30, 0.75]
          - [C, 100, 15.00, 36, 12, 36, 0.60]
          - [VA, 100, ~, 45, 15, 45, 1.50]
      - columns: {field: [r1, r2, r3, offset]}
        lines: [5304, 5318]
        tabs: [1, 6, 7, 7, 7, 8]
        rows:
          - [L, 115, 30, 6, 30, 0.75]
          - [C, 115, 30, 10.5, 30, 0.90]
          - [VA, 115, 45, 12, 45, 1.95]
          - [L, 130, 30, 6, 30, 0.60]
          - [C, 130, 30, 9, 30, 1.50]
          - [VA, 130, 30, 10.5, 30, 2.10]
          - [L, 150, 30, 6, 30, 0.45]
          - [C, 150, 30, 9, 30, 1.50]
          - [VA, 150, 36, 9, 36, 2.40]
          - [L, 165, 22.5, 5.4, 22.5, 0.60]
          - [C, 165, 30, 9, 30, 1.50]
          - [VA, 165, 36, 9, 36, 2.25]
          - [L, 200, 15, 4.5, 15, 1.50]
          - [C, 200, 30, 9, 30, 1.50]
          - [VA, 200, 36, 7.5, 36, 3.30]
    notes:
      - at: {vehicle: L}
        text:
          es: Pensado para livianos; un camión ocasional gira con poca holgura.
          en: Meant for light vehicles; an occasional lorry turns with little room to spare.
      - at: {vehicle: C}
        text:
          es: Sirve a camiones; un articulado ocasional invade un poco las pistas vecinas de las dos vías.
          en: Suits lorries; an occasional articulated vehicle strays slightly into the next lane of both roads.
      - at: {vehicle: VA}
        text:
          es: Un articulado completa el giro dentro de sus pistas.
          en: An articulated vehicle completes the turn within its own lanes.
      - at: {}
        text:
          es: Solo para esquinas sin canalizar y giros a {unchannelized_corner_basis.max_speed} o menos.
          en: Only for unchannelised corners and turns at {unchannelized_corner_basis.max_speed} or less.
    relations:
      - {name: reprint, sibling: es-oc132/corner_curve}
      - {name: symmetry, field: r3, equals: r1}
      - {name: order, field: simple_radius, decreases_with: turn_angle}
    errata:
      - line: 5308
        status: suspected
        at: {vehicle: C, turn_angle: 50, field: simple_radius}
        printed: 22.00
        corrected: 22.50
        explains: [reprint]
        evidence:
          es: La tabla española de la que procede da 22,50 m. Puede ser un redondeo deliberado.
          en: The Spanish table that it comes from gives 22.50 m. The rounding may be deliberate.
      - line: 5309
        status: suspected
        at: {vehicle: VA, turn_angle: 130, field: [r1, r3]}
        printed: 30
        corrected: 36
        explains: [reprint]
        evidence:
          es: >-
            Para ángulos mayores los radios extremos del articulado son de 36 m. La Orden Circular 132/1962 da 30-10,5-36 en su
            tabla 3.1 y 36-10,5-36, con igual retranqueo, en la 3.2.1.
          en: >-
            At larger angles the articulated vehicle's outer radii are 36 m. Orden Circular 132/1962 gives 30-10.5-36 in its table
            3.1 and 36-10.5-36, with the same offset, in table 3.2.1.
    examples:
      - {by: us, inputs: {vehicle: C, turn_angle: 90}, value: {simple_radius: 15, r1: 36, r2: 12, r3: 36, offset: 0.60}}
      - {by: us, inputs: {vehicle: L, turn_angle: 30 gon}, value: {simple_radius: 18, r1: null, offset: null}}
      - {by: us, inputs: {vehicle: VA, turn_angle: 103.5}, value: {simple_radius: null, r1: 45, r2: 12, r3: 45, offset: 1.95}}
      - {by: us, inputs: {vehicle: C, turn_angle: 45}, value: {simple_radius: 22}, notice: erratum}
      - {by: us, inputs: {vehicle: L, turn_angle: 100}, status: not_tabulated}
      - {by: us, inputs: {vehicle: L, turn_angle: 20}, status: out_of_range}

  - id: require_corner_radius
    kind: requirement
    force: required
    title: {es: Radio de la esquina sin canalizar, en: Radius of an unchannelised corner}
    source: {label: Tabla 6.02.102 (2) A, lines: [5292, 5318]}
    also: [{label: 6.02.102 (1), lines: [5286, 5288]}]
    element: corner
    judges: radius
    inputs:
      vehicle: {}
      radius: {optional: true}
      turn_angle: {}
      slow_corner:
        title: {es: Motivo de una esquina para velocidad muy baja, en: Reason for a very low speed corner}
        optional: true
        choices:
          deterrent: {es: dificultar un giro indebido, en: to hinder a wrong turn}
          local_streets: {es: calles locales casi sin vehículos pesados, en: local streets with hardly any heavy vehicles}
    limits:
      - require: >-
          not given(slow_corner) or slow_corner == deterrent or vehicle == L or (given(radius) and radius <
          slow_corner_radii.local_radius.min)
        status: not_stated
        because:
          es: >-
            Los radios de calles locales valen donde casi no pasan camiones ni articulados, no en una esquina proyectada
            para ellos.
          en: >-
            The radii for local streets hold where hardly any lorries or articulated vehicles pass, not at a corner designed
            for them.
    min: >-
      corner_curve(vehicle, turn_angle).simple_radius if not given(slow_corner) else slow_corner_radii.deterrent_radius if
      slow_corner == deterrent else slow_corner_radii.local_radius.min
    examples:
      - {by: us, inputs: {vehicle: C, turn_angle: 90}, value: {min: 15}}
      - {by: us, inputs: {vehicle: VA, turn_angle: 90}, status: not_tabulated}
      - {by: us, inputs: {vehicle: L, turn_angle: 90, slow_corner: local_streets}, value: {min: 1.5}}
      - {by: us, inputs: {vehicle: L, turn_angle: 90, slow_corner: deterrent}, value: {min: 1}}
      - {by: us, inputs: {vehicle: VA, turn_angle: 90, slow_corner: local_streets}, status: not_stated}

  - id: require_corner_middle_radius
    kind: requirement
    force: required
    title: {es: Radio central de una esquina de tres centros, en: Middle radius of a three-centred corner}
    source: {label: Tabla 6.02.102 (2) A, lines: [5292, 5318]}
    element: corner
    judges: middle_radius
    inputs:
      middle_radius: {title: {es: Radio del arco central, en: Radius of the middle arc}, unit: m, above: 0}
      vehicle: {}
      turn_angle: {}
    min: corner_curve(vehicle, turn_angle).r2
    examples:
      - {by: us, inputs: {vehicle: VA, turn_angle: 90, middle_radius: 15}, value: {min: 15}}
