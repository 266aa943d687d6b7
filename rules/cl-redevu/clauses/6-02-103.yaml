# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6_02_103
    kind: section
    title: {es: Curvas de transición, en: Transition curves}
    source: {label: "6.02.103", lines: [5389, 5406]}
    text:
      es: La curvatura de un ramal se alcanza con clotoides o con arcos intermedios.
      en: A turning roadway's curvature is reached through clothoids or intermediate arcs.

  - id: s6_02_103_1
    kind: section
    title: {es: Clotoides, en: Clothoids}
    source: {label: "6.02.103 (1)", lines: [5391, 5393]}
    text:
      es: Sus ventajas se notan más en las intersecciones.
      en: Their advantages show most at intersections.

  - id: intersection_clothoids
    kind: clause
    force: recommended
    title: {es: Clotoides en los ramales, en: Clothoids on turning roadways}
    source: {label: "6.02.103 (1)", lines: [5391, 5393]}
    text:
      es: Conviene que los ramales lleven clotoides, con el parámetro que [[5.01.202 (5)]] asocia a cada radio.
      en: Turning roadways should have clothoids, with the parameter that [[5.01.202 (5)]] pairs with each radius.
    errata:
      - line: 5393
        status: corrected
        printed: 5.01.202 (3)
        corrected: 5.01.202 (5)
        evidence: {es: Solo las tablas de 5.01.202 (5) traen el parámetro A., en: Only the tables of 5.01.202 (5) hold the parameter A.}

  - id: require_turning_roadway_transition_length
    kind: requirement
    force: recommended
    title: {es: Longitud de la clotoide del ramal, en: Length of the turning roadway's clothoid}
    source: {label: "6.02.103 (1)", lines: [5391, 5393]}
    also: [{label: "5.01.203", lines: [3746, 3746]}]
    text:
      es: La clotoide es solo aconsejada, pero si la hay ha de tener el parámetro mínimo.
      en: A clothoid is only advised, but where there is one it has to reach the minimum parameter.
    element: turning_roadway
    judges: transition_length
    inputs:
      design_speed: {}
      radius: {symbol: R, infinite: false}
      transition_length: {}
      superelevation: {optional: true}
    where:
      p: superelevation if given(superelevation) else turning_roadway_min_superelevation(radius, design_speed)
      A: clothoid_min_parameter(design_speed, radius, superelevation=p)
      L: {title: {es: Longitud de la clotoide mínima, en: Length of the minimum clothoid}, unit: m, formula: A^2 / R}
    min: L if transition_length > 0 else none
    desirable_min: L
    examples:
      - by: us
        inputs: {design_speed: 30, radius: 22.1, superelevation: 4, transition_length: 20}
        value: {min: 24.1}
        tolerance: 0.1

  - id: s6_02_103_2
    kind: section
    title: {es: Curvas circulares compuestas, en: Compound circular curves}
    source: {label: "6.02.103 (2)", lines: [5395, 5406]}
    text:
      es: Un arco de radio intermedio puede hacer de transición si su radio y su largo son adecuados.
      en: An arc of intermediate radius can act as a transition if its radius and length are suitable.

  - id: compound_arc_radius_ratio
    kind: clause
    force: required
    title: {es: Razón entre radios sucesivos, en: Ratio of successive radii}
    source: {label: "6.02.103 (2)", lines: [5395, 5397]}
    text:
      es: En una curva compuesta, un radio es a lo sumo {max_ratio} veces el contiguo, y mejor {desirable_ratio} veces.
      en: In a compound curve, a radius is at most {max_ratio} times the next, and better {desirable_ratio} times.
    values:
      max_ratio: {value: 2, title: {es: Razón máxima, en: Largest ratio}}
      desirable_ratio: {value: 1.5, title: {es: Razón preferible, en: Preferred ratio}}

  - id: compound_arc_length_rule
    kind: clause
    force: required
    title: {es: Largo de los arcos de transición, en: Length of transition arcs}
    source: {label: "6.02.103 (2)", lines: [5399, 5399]}
    text:
      es: Cada arco ha de dar tiempo para ajustar la velocidad, con los largos de la [[Tabla 6.02.103 (2) A]].
      en: Each arc has to leave time to adjust speed, with the lengths of [[Tabla 6.02.103 (2) A]].

  - id: s6_02_104
    kind: section
    title: {es: Ancho de pavimento en ramales, en: Pavement width of turning roadways}
    source: {label: "6.02.104", lines: [5408, 5482]}
    text:
      es: El ancho depende del radio, de si se puede adelantar, de la composición del tránsito y de lo que bordea el pavimento.
      en: Width depends on the radius, on whether passing is possible, on the traffic mix and on what borders the pavement.

  - id: turning_operation_cases
    kind: definition
    title: {es: "Casos de operación I, II y III", en: "Operation cases I, II and III"}
    source: {label: "6.02.104", lines: [5412, 5418]}
    text:
      es: >-
        I: pista unidireccional donde no se puede pasar a un vehículo detenido. II: pista unidireccional donde sí se puede. III:
        dos pistas, de igual o distinto sentido.
      en: >-
        I: a one-way lane where a stopped vehicle cannot be passed. II: a one-way lane where it can. III: two lanes, in the same
        or opposite directions.

  - id: turning_case_one_use
    kind: clause
    force: required
    title: {es: Uso del caso I, en: Use of case I}
    source: {label: "6.02.104", lines: [5422, 5422]}
    text:
      es: >-
        Es solo para ramales cortos, secundarios y de poco flujo. Un costado, al menos, ha de poder pisarse en emergencias: berma
        transitable o solera montable.
      en: >-
        It is only for short, minor roadways with little traffic. At least one side must be usable in an emergency: a drivable
        shoulder or a mountable kerb.

  - id: turning_case_two_three_use
    kind: clause
    force: recommended
    title: {es: Uso de los casos II y III, en: Use of cases II and III}
    source: {label: "6.02.104", lines: [5424, 5426]}
    text:
      es: >-
        El caso II, donde se adelanta despacio y con poca holgura, sirve hasta cerca de la capacidad de una pista. El III queda
        para flujos mayores o de doble sentido.
      en: >-
        Case II, where passing is slow and tight, serves up to about the capacity of one lane. Case III is kept for larger or
        two-way flows.

  - id: turning_roadway_operation
    kind: decision
    title: {es: Caso de operación que corresponde a un ramal, en: Operation case that suits a turning roadway}
    source: {label: "6.02.104", lines: [5422, 5426]}
    inputs:
      two_way: {title: {es: Bidireccional, en: Two-way}, type: boolean, default: false}
      over_lane_capacity:
        title: {es: El flujo supera la capacidad de una pista, en: The flow exceeds the capacity of one lane}
        type: boolean
      short_minor:
        title: {es: "El ramal es corto, secundario y de poco flujo", en: "The roadway is short, minor and lightly used"}
        type: boolean
        default: false
    choices:
      one_lane: {es: caso I, en: case I}
      one_lane_passing: {es: caso II, en: case II}
      two_lanes: {es: caso III, en: case III}
    cases:
      - {when: two_way or over_lane_capacity, then: two_lanes}
      - when: short_minor
        then: one_lane
        notice:
          text:
            es: Un costado ha de tener berma transitable o solera montable.
            en: One side must have a drivable shoulder or a mountable kerb.
      - {then: one_lane_passing}
    examples:
      - {by: us, inputs: {over_lane_capacity: false}, value: one_lane_passing}
      - {by: us, inputs: {over_lane_capacity: false, short_minor: true}, value: one_lane, notice: note}
      - {by: us, inputs: {over_lane_capacity: false, short_minor: true, two_way: true}, value: two_lanes}

  - id: turning_traffic_cases
    kind: clause
    force: informative
    title: {es: "Condiciones de tránsito A, B y C", en: "Traffic conditions A, B and C"}
    source: {label: "6.02.104", lines: [5428, 5434]}
    text:
      es: >-
        A: livianos, con algún camión o bus. B: camiones y buses sobre el {mixed_share} y hasta el {heavy_share}, con muy pocos
        articulados. C: camiones y buses sobre el {heavy_share}, o articulados habituales.
      en: >-
        A: light vehicles, with the odd lorry or bus. B: lorries and buses above {mixed_share} and up to {heavy_share}, with very
        few articulated vehicles. C: lorries and buses above {heavy_share}, or regular articulated traffic.
    values:
      mixed_share: {value: 5 %, title: {es: Umbral de la condición B, en: Threshold of condition B}}
      heavy_share: {value: 25 %, title: {es: Umbral de la condición C, en: Threshold of condition C}}

  - id: traffic_mix
    kind: decision
    title: {es: Condición de tránsito de un ramal, en: Traffic condition of a turning roadway}
    source: {label: "6.02.104", lines: [5428, 5434]}
    inputs:
      heavy_share: {}
      regular_articulated:
        title: {es: Circulan articulados habitualmente, en: Articulated vehicles use it regularly}
        type: boolean
        default: false
    choices:
      light: {es: condición A, en: condition A}
      mixed: {es: condición B, en: condition B}
      heavy: {es: condición C, en: condition C}
    cases:
      - {when: regular_articulated or heavy_share > turning_traffic_cases.heavy_share, then: heavy}
      - {when: heavy_share > turning_traffic_cases.mixed_share, then: mixed}
      - {when: heavy_share <= turning_traffic_cases.mixed_share, then: light}
    examples:
      - {by: us, inputs: {heavy_share: 5}, value: light}
      - {by: us, inputs: {heavy_share: 25}, value: mixed}
      - {by: us, inputs: {heavy_share: 10, regular_articulated: true}, value: heavy}

  - id: turning_roadway_width_rule
    kind: clause
    force: required
    title: {es: Ancho que se adopta, en: Width to adopt}
    source: {label: "6.02.104", lines: [5436, 5438]}
    text:
      es: >-
        El ancho sale de la [[Tabla 6.02.104 A]], según operación, tránsito y radio, y se ajusta por soleras y bermas
        ([[turning_roadway_width]]).
      en: >-
        The width comes from [[Tabla 6.02.104 A]], by operation, traffic and radius, and is adjusted for kerbs and shoulders
        ([[turning_roadway_width]]).

  - id: s6_02_105
    kind: section
    title: {es: Terminales simples, en: Simple terminals}
    source: {label: "6.02.105", lines: [5486, 5510]}
    text:
      es: Entradas y salidas sin pista de cambio de velocidad, que son las habituales en la ciudad, y sus trazados posibles.
      en: Entries and exits with no speed-change lane, the usual kind in towns, and their possible layouts.

  - id: ramp_terminal
    kind: definition
    title: {es: Terminal, en: Terminal}
    source: {label: "6.02.105", lines: [5486, 5490]}
    text:
      es: >-
        Zona donde un ramal de giro a la derecha deja la calzada (de salida) o se une a ella (de entrada). Es simple si carece de
        pista de cambio de velocidad.
      en: >-
        The area where a right-turn roadway leaves the carriageway (exit) or joins it (entrance). It is simple if it has no
        speed-change lane.

  - id: simple_terminal_preference
    kind: clause
    force: recommended
    title: {es: Preferencia por el terminal simple, en: Preference for the simple terminal}
    source: {label: "6.02.105", lines: [5492, 5492]}
    text:
      es: >-
        Fuera de las vías expresas, una entrada con PARE o CEDA EL PASO es mejor que una pista de aceleración, que allí trae más
        riesgo que provecho.
      en: >-
        Except on express roads, an acceleration lane brings more risk than benefit, and an entry with a stop or give-way sign
        is better.

  - id: simple_terminal_layouts
    kind: clause
    force: informative
    title: {es: Trazados de un terminal simple, en: Layouts of a simple terminal}
    source: {label: "6.02.105", lines: [5494, 5502]}
    also: [{label: Fig. 6.02.105 A, lines: [5519, 5520]}, {label: Fig. 6.02.105 B, lines: [5523, 5524]}]
    text:
      es: >-
        Para giros a {low_speed} y {high_speed} se comparan: I, el arco mínimo solo, con su radio redondeado a múltiplos de
        {rounding}; II, con la clotoide mínima; III, con una mayor; IV, con un arco previo del doble de radio; y V, con dos arcos
        previos, de 4 y 2 veces ese radio. Los arcos previos tienen los largos de la [[Tabla 6.02.103 (2) A]].
      en: >-
        For turns at {low_speed} and {high_speed} it compares: I, the minimum arc alone, its radius rounded to a multiple of
        {rounding}; II, with the minimum clothoid; III, with a larger one; IV, with a leading arc of twice the radius; and V, with
        two leading arcs, of 4 and 2 times that radius. Leading arcs have the lengths of [[Tabla 6.02.103 (2) A]].
    values:
      low_speed: {value: 30 km/h, title: {es: Velocidad de la lámina A, en: Speed of plate A}}
      high_speed: {value: 40 km/h, title: {es: Velocidad de la lámina B, en: Speed of plate B}}
      rounding: {value: 5 m, title: {es: Redondeo del radio, en: Rounding of the radius}}
    errata:
      - line: 5494
        status: missing
        printed: láminas 6.02.105 A y B
        evidence: {es: Faltan las láminas con los trazados y sus cotas., en: The plates with the layouts and their dimensions are absent.}
      - line: 5498
        status: suspected
        printed: 6.02.108
        corrected: 6.02.202
        evidence:
          es: La transición del peralte se trata en 6.02.202; 6.02.108 trata de las puntas.
          en: Superelevation run-off is the subject of 6.02.202; 6.02.108 deals with gores.

  - id: simple_terminal_arcs
    kind: formula
    title: {es: Arcos de transición de un terminal simple, en: Transition arcs of a simple terminal}
    source: {label: "6.02.105", lines: [5500, 5502]}
    text:
      es: El trazado V lleva los dos arcos antes de la curva final; el IV, solo el segundo.
      en: Layout V has both arcs before the final curve; layout IV, only the second.
    inputs:
      radius: {title: {es: Radio de la curva final, en: Radius of the final curve}, symbol: R_3, infinite: false}
      level: {}
    where:
      R_1: {formula: 4 * R_3, unit: m}
      R_2: {formula: 2 * R_3, unit: m}
    fields:
      r1: {title: {es: Radio del primer arco, en: Radius of the first arc}, unit: m}
      l1: {title: {es: Largo del primer arco, en: Length of the first arc}, unit: m}
      r2: {title: {es: Radio del segundo arco, en: Radius of the second arc}, unit: m}
      l2: {title: {es: Largo del segundo arco, en: Length of the second arc}, unit: m}
    formula:
      r1: R_1
      l1: compound_arc_min_length(level, radius=R_1)
      r2: R_2
      l2: compound_arc_min_length(level, radius=R_2)
    examples:
      - {by: us, inputs: {radius: 30}, value: {r1: 120, l1: 36, r2: 60, l2: 18}}
      - {by: us, inputs: {radius: 45, level: desirable}, value: {r1: 180, l1: 60, r2: 90, l2: 42}}

  - id: simple_terminal_ranking
    kind: clause
    force: recommended
    title: {es: Trazados preferibles, en: Preferred layouts}
    source: {label: "6.02.105", lines: [5504, 5504]}
    text:
      es: >-
        Más retranqueo da una transición más suave y más sitio para el peralte. Se prefieren los trazados III y V, se evitan el II
        y el IV, y el I es un último recurso.
      en: >-
        A larger offset gives a smoother transition and more room for superelevation. Layouts III and V are preferred, II and IV
        are avoided, and I is a last resort.

  - id: terminal_includes_gore
    kind: clause
    force: required
    title: {es: El terminal incluye su punta, en: A terminal includes its gore}
    source: {label: "6.02.105", lines: [5506, 5510]}
    text:
      es: Además del eje del ramal hay que definir la punta ([[6.02.108]]). En las entradas, la nariz lleva poco o ningún retranqueo.
      en: Besides the roadway's axis, the gore has to be defined ([[6.02.108]]). At entrances the nose has little or no offset.
