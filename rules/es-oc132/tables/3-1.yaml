# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: corner_curve
    kind: table
    title: {es: Curvas mínimas del borde en intersecciones sin canalizar, en: Minimum edge curves at unchannelised intersections}
    source: {label: Tabla 3.1, lines: [39, 58]}
    text:
      es: Da el radio de la curva sencilla y los radios y el retranqueo de la de tres centros. Su uso se explica en [[corner_curve_use]].
      en: >-
        Gives the radius of the simple curve, and the radii and offset of the three-centred one. [[corner_curve_use]] says
        when they apply.
    axes:
      vehicle: {}
      turn_angle: {as: gon, read: exact}
    fields:
      simple_radius: {title: {es: Radio de la curva sencilla, en: Simple curve radius}, unit: m}
      r1: {title: {es: "Tres centros: radio de entrada", en: "Three centres: entry radius"}, unit: m}
      r2: {title: {es: "Tres centros: radio central", en: "Three centres: middle radius"}, unit: m}
      r3: {title: {es: "Tres centros: radio de salida", en: "Three centres: exit radius"}, unit: m}
      offset: {title: {es: Retranqueo, en: Offset}, unit: m}
    stub: [vehicle, turn_angle]
    blocks:
      - columns:
          field: [simple_radius, r1, r2, r3, offset]
        lines: [44, 58]
        tabs: [1, 2, 3, 4, 4, 4, 5]
        rows:
          - [L,  30,  18,    ~,  ~,    ~,  ~]
          - [C,  30,  30,    ~,  ~,    ~,  ~]
          - [VA, 30,  60,    ~,  ~,    ~,  ~]
          - [L,  50,  15,    ~,  ~,    ~,  ~]
          - [C,  50,  22.50, ~,  ~,    ~,  ~]
          - [VA, 50,  45,    60, 30,   60, 0.90]
          - [L,  65,  12,    ~,  ~,    ~,  ~]
          - [C,  65,  18,    ~,  ~,    ~,  ~]
          - [VA, 65,  ~,     60, 22.5, 60, 1.05]
          - [L,  85,  10.5,  30, 7.5,  30, 0.60]
          - [C,  85,  16.5,  36, 13.5, 36, 0.60]
          - [VA, 85,  ~,     45, 15,   45, 1.65]
          - [L,  100, 9,     30, 6,    30, 0.75]
          - [C,  100, 15,    36, 12,   36, 0.60]
          - [VA, 100, ~,     45, 15,   45, 1.50]
      # The right half of the printed table has no simple curve.
      - columns:
          field: [r1, r2, r3, offset]
        lines: [44, 58]
        tabs: [1, 6, 7, 7, 7, 8]
        rows:
          - [L,  115, 30,  6,    30,   0.75]
          - [C,  115, 30,  10.5, 30,   0.90]
          - [VA, 115, 45,  12,   45,   1.95]
          - [L,  130, 30,  6,    30,   0.60]
          - [C,  130, 30,  9,    30,   1.50]
          - [VA, 130, 30,  10.5, 36,   2.10]
          - [L,  150, 30,  6,    30,   0.45]
          - [C,  150, 30,  9,    30,   1.50]
          - [VA, 150, 36,  9,    36,   2.40]
          - [L,  165, 225, 5.4,  22.5, 0.60]
          - [C,  165, 30,  9,    30,   1.50]
          - [VA, 165, 36,  9,    36,   2.25]
          - [L,  200, 15,  4.5,  15,   1.50]
          - [C,  200, 30,  9,    30,   1.50]
          - [VA, 200, 36,  7.5,  36,   3.30]
    notes:
      - at: {}
        text:
          es: Junto a un bordillo elevado hacen falta radios algo mayores ([[larger_radii_with_curbs]]).
          en: Beside a raised kerb somewhat larger radii are needed ([[larger_radii_with_curbs]]).
      - at: {}
        text:
          es: >-
            Son mínimos para girar a menos de {corner_curve_use.speed}, donde falta espacio o el cruce es muy poco
            importante.
          en: These are minima for turning below {corner_curve_use.speed}, where room is short or the junction is very minor.
      - at: {vehicle: [C, VA], turn_angle: [115, 130, 150, 165, 200]}
        text:
          es: Un giro tan cerrado deja mucho pavimento y es mejor canalizarlo ([[islands_on_sharp_turns]]).
          en: So sharp a turn leaves much pavement and is better channelised ([[islands_on_sharp_turns]]).
    errata:
      - line: 49
        status: suspected
        at: {vehicle: VA, turn_angle: 130, field: r1}
        printed: 30
        corrected: 36
        explains: [symmetry]
        evidence:
          es: >-
            Es la única terna asimétrica de la tabla. La Tabla 3.2.1 trae 36-10,5-36 con igual retranqueo, pero la
            reimpresión chilena trae 30-10,5-30: no se sabe cuál de los dos extremos falla.
          en: >-
            It is the table's only asymmetric triple. Tabla 3.2.1 has 36-10.5-36 with the same offset, but the Chilean
            reprint has 30-10.5-30, so either end could be the wrong one.
      - line: 53
        status: corrected
        at: {vehicle: L, turn_angle: 165, field: r1}
        printed: 225
        corrected: 22.5
        evidence:
          es: >-
            Se perdió la coma decimal: la curva es simétrica, su otro extremo mide 22,5 m y las filas vecinas dan 30 y 15 m.
          en: >-
            The decimal comma was lost: the curve is symmetric, its other end is 22.5 m, and the neighbouring rows give 30
            and 15 m.
    relations:
      - {name: symmetry, field: r1, equals: r3}
      - {name: simple_radius_order, field: simple_radius, decreases_with: turn_angle}
      - {name: middle_radius_order, field: r2, decreases_with: turn_angle}
    examples:
      - {by: us, inputs: {vehicle: C, turn_angle: 90}, value: {simple_radius: 15, r1: 36, r2: 12, r3: 36, offset: 0.60}}
      - {by: us, inputs: {vehicle: L, turn_angle: 30 gon}, value: {simple_radius: 18, r1: null, offset: null}}
      - {by: us, inputs: {vehicle: VA, turn_angle: 103.5}, value: {simple_radius: null, r1: 45, r2: 12, r3: 45, offset: 1.95}}
      - {by: us, inputs: {vehicle: L, turn_angle: 165 gon}, value: {r1: 22.5, r2: 5.4, r3: 22.5}, notice: erratum}
      - {by: us, inputs: {vehicle: L, turn_angle: 165 gon}, as_printed: true, value: {r1: 225}}
      - {by: us, inputs: {vehicle: VA, turn_angle: 130 gon}, value: {r1: 30, r2: 10.5, r3: 36}, notice: erratum}
      - {by: us, inputs: {vehicle: VA, turn_angle: 100}, status: not_tabulated}
      - {by: us, inputs: {vehicle: C, turn_angle: 20}, status: out_of_range}
      - {by: us, inputs: {vehicle: C, turn_angle: 150 gon}, value: {r2: 9}, notice: note}

  - id: require_corner_radius
    kind: requirement
    force: required
    title: {es: Radio de una esquina de curva sencilla, en: Radius of a corner with a simple curve}
    source: {label: Tabla 3.1, lines: [39, 58]}
    element: corner
    judges: radius
    inputs:
      vehicle: {}
      turn_angle: {}
      curbs: {optional: true}
    notices:
      - when: given(curbs) and curbs > 0
        code: advice
        text:
          es: "Con bordillo elevado este mínimo no basta: véase [[larger_radii_with_curbs]]."
          en: "Beside a raised kerb this minimum is not enough: see [[larger_radii_with_curbs]]."
    min: corner_curve(vehicle, turn_angle).simple_radius
    examples:
      - {by: us, inputs: {vehicle: C, turn_angle: 90}, value: {min: 15}}
      - {by: us, inputs: {vehicle: C, turn_angle: 90, curbs: 1}, value: {min: 15}, notice: advice}

  - id: require_curbed_corner_radius
    kind: requirement
    force: required
    title: {es: Radio de una esquina con bordillo elevado, en: Radius of a corner with a raised kerb}
    source: {label: "3.1", lines: [37, 37]}
    element: corner
    judges: radius
    inputs:
      vehicle: {}
      turn_angle: {}
      curbs: {optional: true}
    when: given(curbs) and curbs > 0
    min: corner_curve(vehicle, turn_angle).simple_radius
    strict: true
    examples:
      - {by: us, inputs: {vehicle: C, turn_angle: 90, curbs: 1}, value: {min: 15}}
      - {by: us, inputs: {vehicle: C, turn_angle: 90}, value: {min: ~}}

  - id: require_corner_middle_radius
    kind: requirement
    force: required
    title: {es: Radio central de una esquina de tres centros, en: Middle radius of a three-centred corner}
    source: {label: Tabla 3.1, lines: [39, 58]}
    element: corner
    judges: middle_radius
    inputs:
      middle_radius: {title: {es: Radio del arco central, en: Radius of the middle arc}, unit: m, above: 0}
      vehicle: {}
      turn_angle: {}
      curbs: {optional: true}
    notices:
      - when: given(curbs) and curbs > 0
        code: advice
        text:
          es: "Con bordillo elevado este mínimo no basta: véase [[larger_radii_with_curbs]]."
          en: "Beside a raised kerb this minimum is not enough: see [[larger_radii_with_curbs]]."
    min: corner_curve(vehicle, turn_angle).r2
    examples:
      - {by: us, inputs: {vehicle: VA, turn_angle: 90}, value: {min: 15}}

  - id: require_curbed_corner_middle_radius
    kind: requirement
    force: required
    title: {es: Radio central de una esquina con bordillo elevado, en: Middle radius of a corner with a raised kerb}
    source: {label: "3.1", lines: [37, 37]}
    element: corner
    judges: middle_radius
    inputs:
      middle_radius: {title: {es: Radio del arco central, en: Radius of the middle arc}, unit: m, above: 0}
      vehicle: {}
      turn_angle: {}
      curbs: {optional: true}
    when: given(curbs) and curbs > 0
    min: corner_curve(vehicle, turn_angle).r2
    strict: true
    examples:
      - {by: us, inputs: {vehicle: VA, turn_angle: 90, curbs: 1}, value: {min: 15}}
      - {by: us, inputs: {vehicle: VA, turn_angle: 90}, value: {min: ~}}
