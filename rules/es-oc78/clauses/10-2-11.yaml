# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  major_road:
    title: {es: Separa sentidos en una carretera rápida y muy transitada, en: "Divides a fast, busy road"}
    type: boolean
    default: false
  right_turn_at_t:
    title: {es: Aparta un giro a la derecha en una T, en: Sets off a right turn at a T}
    type: boolean
    default: false
items:
  - id: s10_2
    kind: section
    title: {es: Trazado de isletas y refugios, en: Layout of islands and refuges}
    source: {label: "10.2", lines: [280, 302]}
    text:
      es: Tamaño, ensayo, retranqueo y acabado de las isletas.
      en: Size, trials, setback and finish of islands.

  - id: s10_2_1
    kind: section
    title: {es: Condiciones generales, en: General conditions}
    source: {label: "10.2.1", lines: [282, 282]}
    text:
      es: Lo que cumple toda isleta o refugio.
      en: What every island or refuge meets.

  - id: island_general_conditions
    kind: clause
    force: required
    title: {es: Paso libre y señalización, en: "Room to pass, and signing"}
    source: {label: "10.2.1", lines: [282, 282]}
    text:
      es: >-
        Isletas y refugios siguen los principios de [[s4]] y dejan pasar al vehículo más pesado. Llevan señales, balizas y,
        si se puede, alumbrado.
      en: >-
        Islands and refuges follow the principles of [[s4]] and let the heaviest vehicle through. They have signs, markers
        and, if possible, lighting.

  - id: s10_2_2
    kind: section
    title: {es: Dimensiones de las isletas, en: Size of islands}
    source: {label: "10.2.2", lines: [284, 288]}
    text:
      es: Una isleta ha de ser bastante grande para que se repare en ella.
      en: An island must be large enough to be noticed.

  - id: island_size
    kind: clause
    force: required
    title: {es: Tamaño mínimo de las isletas, en: Minimum size of islands}
    source: {label: "10.2.2", lines: [284, 286]}
    text:
      es: >-
        Toda isleta ocupa al menos {min_area}, y mejor {desirable_area}. Ningún lado de una triangular baja de
        {triangle_side}. Una alargada tiene al menos {width} de ancho ({extreme_width} en último extremo) y, ya redondeada,
        un largo mínimo de {length}.
      en: >-
        Every island covers at least {min_area}, and better {desirable_area}. No side of a triangular one is under
        {triangle_side}. An elongated one is at least {width} wide ({extreme_width} as a last resort) and, once rounded, has
        a minimum length of {length}.
    values:
      min_area: {value: 5 m2, title: {es: Superficie mínima, en: Minimum area}}
      desirable_area: {value: 7 m2, title: {es: Superficie preferible, en: Preferred area}}
      triangle_side: {value: 3 m, title: {es: Lado menor de una isleta triangular, en: Shortest side of a triangular island}}
      width: {value: 1 m, title: {es: Ancho mínimo de una isleta alargada, en: Minimum width of an elongated island}}
      length: {value: 3.50..6 m, title: {es: Longitud mínima de una isleta alargada, en: Minimum length of an elongated island}}
      extreme_width: {value: 0.60 m, title: {es: Ancho en casos extremos, en: Width in extreme cases}}

  - id: fast_road_divider_length
    kind: clause
    force: required
    title: {es: Isleta de separación en carreteras rápidas, en: Divisional island on fast roads}
    source: {label: "10.2.2", lines: [288, 288]}
    text:
      es: Donde hay mucho tráfico y velocidad alta, la isleta de separación mide {min_length} o, mejor, más.
      en: Where traffic is heavy and speed high, the divisional island is {min_length} long or, better, longer.
    values:
      min_length: {value: 30 m, title: {es: Longitud mínima, en: Minimum length}}

  - id: island_min_area
    kind: formula
    title: {es: Superficie mínima de una isleta, en: Minimum area of an island}
    source: {label: "10.2.2", lines: [286, 286]}
    inputs: [level]
    formula: island_size.desirable_area if level == desirable else island_size.min_area
    unit: m2
    examples:
      - {by: us, inputs: {}, value: 5}
      - {by: us, inputs: {level: desirable}, value: 7}

  - id: island_min_length
    kind: decision
    title: {es: Longitud o lado mínimo de una isleta, en: Minimum length or side of an island}
    source: {label: "10.2.2", lines: [286, 288]}
    text:
      es: En una isleta triangular es su lado menor; [[t_island_size]] pide más a las que apartan los giros de una T.
      en: For a triangular island it is the shortest side; [[t_island_size]] asks more of those that set off the turns at a T.
    inputs: [shape, level, major_road, right_turn_at_t]
    unit: m
    notices:
      - when: shape == triangular and major_road
        code: advice
        text:
          es: >-
            Este es el lado menor. Si separa sentidos, la isleta ha de medir además {fast_road_divider_length.min_length} de
            largo.
          en: >-
            This is the shortest side. If it divides the two directions, the island must also be
            {fast_road_divider_length.min_length} long.
    cases:
      - {when: shape == triangular and right_turn_at_t, then: t_island_size.side}
      - {when: shape == triangular, then: island_size.triangle_side}
      - {when: major_road, then: fast_road_divider_length.min_length}
      - {when: level == desirable, then: island_size.length.max}
      - {then: island_size.length.min}
    examples:
      - {by: us, inputs: {shape: triangular}, value: 3}
      - {by: us, inputs: {shape: triangular, right_turn_at_t: true}, value: 4}
      - {by: us, inputs: {shape: elongated}, value: 3.50}
      - {by: us, inputs: {shape: elongated, level: desirable}, value: 6}
      - {by: us, inputs: {shape: elongated, major_road: true}, value: 30}
      - {by: us, inputs: {shape: triangular, major_road: true}, value: 3, notice: advice}

  - id: island_min_width
    kind: decision
    title: {es: Ancho mínimo de una isleta alargada, en: Minimum width of an elongated island}
    source: {label: "10.2.2", lines: [286, 286]}
    inputs: [level]
    unit: m
    cases:
      - {when: level == desirable, then: island_size.width}
      - then: island_size.extreme_width
        notice:
          code: advice
          text:
            es: Solo en casos extremos; el mínimo normal es de {island_size.width}.
            en: Only in extreme cases; the normal minimum is {island_size.width}.
    examples:
      - {by: us, inputs: {}, value: 0.60, notice: advice}
      - {by: us, inputs: {level: desirable}, value: 1}

  - id: require_island_area
    kind: requirement
    force: required
    title: {es: Superficie de la isleta, en: Area of the island}
    source: {label: "10.2.2", lines: [286, 286]}
    element: island
    judges: area
    min: island_min_area(level=minimum)
    desirable_min: island_min_area(level=desirable)
    examples:
      - {by: us, inputs: {}, value: {min: 5, desirable_min: 7}}

  - id: require_island_length
    kind: requirement
    force: required
    title: {es: "Longitud de la isleta, o su lado menor si es triangular", en: "Length of the island, or its shortest side if triangular"}
    source: {label: "10.2.2", lines: [286, 288]}
    element: island
    judges: length
    inputs: [shape, major_road, right_turn_at_t]
    min: island_min_length(shape, major_road, right_turn_at_t, level=minimum)
    desirable_min: island_min_length(shape, major_road, right_turn_at_t, level=desirable)
    examples:
      - {by: us, inputs: {shape: elongated}, value: {min: 3.50, desirable_min: 6}}
      - {by: us, inputs: {shape: triangular}, value: {min: 3}}
      - {by: us, inputs: {shape: triangular, right_turn_at_t: true}, value: {min: 4}}

  - id: require_island_width
    kind: requirement
    force: required
    title: {es: Ancho de la isleta alargada, en: Width of the elongated island}
    source: {label: "10.2.2", lines: [286, 286]}
    element: island
    judges: width
    inputs: [shape]
    when: shape == elongated
    min: island_min_width(level=minimum)
    desirable_min: island_min_width(level=desirable)
    examples:
      - {by: us, inputs: {shape: elongated}, value: {min: 0.60, desirable_min: 1}}

  - id: s10_2_3
    kind: section
    title: {es: Ensayos in situ, en: Trials on site}
    source: {label: "10.2.3", lines: [290, 290]}
    text:
      es: La canalización puede probarse antes de construirla.
      en: A layout can be tried before it is built.

  - id: site_trials
    kind: clause
    force: permitted
    title: {es: Canalización de prueba, en: Trial layouts}
    source: {label: "10.2.3", lines: [290, 290]}
    text:
      es: >-
        Para una prueba breve sirven la tiza, la pintura o piezas de goma o madera. Unas isletas de ladrillo balizadas
        aguantan semanas y dejan observar a usuarios ya habituados.
      en: >-
        Chalk, paint, or rubber or wooden pieces do for a brief trial. Brick islands with markers last for weeks and let
        users be watched once they are used to them.

  - id: s10_2_4
    kind: section
    title: {es: Ejecución de las isletas y refugios definitivos, en: Building permanent islands and refuges}
    source: {label: "10.2.4", lines: [292, 296]}
    text:
      es: La isleta real se retranquea y redondea respecto de la teórica, y se anuncia con tiempo.
      en: The real island is set back and rounded from the theoretical one, and announced in good time.

  - id: island_setback
    kind: clause
    force: required
    title: {es: Retranqueo de la isleta, en: Setback of the island}
    source: {label: "10.2.4", lines: [292, 292]}
    text:
      es: >-
        El borde real queda al menos {min_offset} por dentro del teórico, sobre todo por donde llega el tráfico, para que no
        intimide como un muro. Las esquinas que nadie rodea se redondean por estética.
      en: >-
        The real edge lies at least {min_offset} inside the theoretical one, above all where traffic arrives, so that it
        does not loom like a wall. Corners that nobody drives round are rounded for looks.
    values:
      min_offset: {value: 0.30 m, title: {es: Retranqueo mínimo, en: Minimum setback}}

  - id: require_island_offset
    kind: requirement
    force: required
    title: {es: Retranqueo del borde de la isleta, en: Setback of the island's edge}
    source: {label: "10.2.4", lines: [292, 292]}
    element: island
    judges: offset
    min: island_setback.min_offset
    examples:
      - {by: us, inputs: {}, value: {min: 0.30}}

  - id: divider_ends
    kind: clause
    force: required
    title: {es: Puntas de las isletas de separación, en: Ends of divisional islands}
    source: {label: "10.2.4", lines: [294, 294]}
    text:
      es: Las puntas se redondean, y lo que sobra de la isleta teórica se marca como aviso.
      en: The ends are rounded, and what remains of the theoretical island is marked as a warning.

  - id: island_approach_warning
    kind: clause
    force: required
    title: {es: Aviso de la isleta en carreteras rápidas, en: Warning of the island on fast roads}
    source: {label: "10.2.4", lines: [296, 296]}
    text:
      es: >-
        Donde se circula deprisa, la isleta se anuncia con claridad, por ejemplo con resaltes de hormigón que crecen desde
        la línea pintada. Ese tramo se alarga con la velocidad, hasta {max_length}.
      en: >-
        Where traffic is fast, the island is plainly announced, for instance by concrete ribs that grow out of the painted
        line. That stretch lengthens with speed, up to {max_length}.
    values:
      max_length: {value: 100 m, title: {es: Longitud que puede alcanzar la transición, en: Length that the transition may reach}}

  - id: s10_2_5
    kind: section
    title: {es: Bordillos y revestimientos, en: Kerbs and surfacing}
    source: {label: "10.2.5", lines: [298, 302]}
    text:
      es: Con qué se bordea, se cubre y se desagua una isleta.
      en: How an island is edged, covered and drained.

  - id: curb_by_area
    kind: clause
    force: recommended
    title: {es: Bordillo según la zona, en: Kerb by area}
    source: {label: "10.2.5", lines: [298, 298]}
    text:
      es: En ciudad vale el bordillo corriente; fuera de ella es mejor el montable, que [[es-oc132/rural_curbs]] hace obligatorio.
      en: The ordinary kerb will do in towns; outside them the mountable one is better, and [[es-oc132/rural_curbs]] makes it compulsory.

  - id: curb_profile
    kind: decision
    title: {es: Clase de bordillo de una isleta, en: Kind of kerb for an island}
    source: {label: "10.2.5", lines: [298, 298]}
    inputs:
      urban: {title: {es: Zona urbana, en: Urban area}, type: boolean}
    choices:
      ordinary: {es: puede ser ordinario, en: may be ordinary}
      mountable: {es: preferiblemente montable, en: preferably mountable}
    cases:
      - {when: urban, then: ordinary}
      - {then: mountable}
    examples:
      - {by: us, inputs: {urban: true}, value: ordinary}
      - {by: us, inputs: {urban: false}, value: mountable}

  - id: curb_at_crossings
    kind: clause
    force: required
    title: {es: Bordillo en los pasos de peatones, en: Kerb at pedestrian crossings}
    source: {label: "10.2.5", lines: [298, 298]}
    text:
      es: En un paso de peatones el bordillo continúa, rebajado unos {lowering}.
      en: At a pedestrian crossing the kerb carries on, lowered by about {lowering}.
    values:
      lowering: {value: 3..4 cm, title: {es: Rebaje, en: Lowering}}

  - id: island_surfacing
    kind: clause
    force: required
    title: {es: Acabado y plantación de las isletas, en: Surfacing and planting of islands}
    source: {label: "10.2.5", lines: [300, 300]}
    text:
      es: >-
        Una isleta estrecha se reviste de modo que destaque de la calzada; una grande puede llevar césped o tierra de color
        vivo. Las plantas no taparán la vista ni pasarán de {max_plant_height}.
      en: >-
        A narrow island is surfaced to stand out from the carriageway; a large one may have grass or brightly coloured
        earth. Plants must not block the view or exceed {max_plant_height}.
    values:
      max_plant_height: {value: 50 cm, title: {es: Altura máxima de las plantas, en: Greatest height of plants}}

  - id: require_island_plant_height
    kind: requirement
    force: required
    title: {es: Altura de las plantas de la isleta, en: Height of the island's plants}
    source: {label: "10.2.5", lines: [300, 300]}
    element: island
    judges: plant_height
    inputs:
      plant_height: {title: {es: Altura de las plantas, en: Height of plants}, unit: m, min: 0}
    max: island_surfacing.max_plant_height
    examples:
      - {by: us, inputs: {}, value: {max: 0.50}}

  - id: island_drainage
    kind: clause
    force: required
    title: {es: Drenaje de las isletas grandes, en: Drainage of large islands}
    source: {label: "10.2.5", lines: [302, 302]}
    text:
      es: Una isleta grande se drena para que el agua no se filtre al firme.
      en: A large island is drained so that water does not seep into the pavement.

  - id: s11
    kind: section
    title: {es: Bibliografía, en: Bibliography}
    source: {label: "11", lines: [304, 318]}
    text:
      es: Las normas y manuales suizos, franceses y estadounidenses en que se basa la circular.
      en: The Swiss, French and American standards and manuals on which the circular draws.

left_out:
  - {lines: [308, 318], reason: history, note: {es: Referencias bibliográficas., en: Bibliographic references.}}
  - {lines: [320, 324], reason: front_matter, note: {es: "Fecha, firma y destinatario.", en: "Date, signature and addressee."}}
  - {lines: [327, 397], reason: absent_figure, note: {es: Pies de las figuras 1 a 22., en: Captions of figures 1 to 22.}}
