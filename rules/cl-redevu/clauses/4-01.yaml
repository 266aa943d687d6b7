# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  dead_end: {title: {es: Sin salida, en: Dead end}, type: boolean}
elements:
  passage: {es: Pasaje, en: Passage}
items:
  - id: s4
    kind: section
    title: {es: Zonas mixtas, en: Shared areas}
    source: {label: "4", lines: [2817, 3355]}
    text:
      es: >-
        Trata las superficies que peatones y vehículos usan a la vez (pasajes, calles vereda, bandejones) o por turnos (cruces
        y accesos a predios).
      en: >-
        Covers the surfaces that pedestrians and vehicles use together (passages, shared streets, separators) or in turn
        (crossings and property accesses).

  - id: shared_area_definition
    kind: definition
    title: {es: Zona mixta, en: Shared area}
    source: {label: "4", lines: [2819, 2819]}
    text:
      es: Parte de la calle abierta tanto a peatones como a vehículos, al mismo tiempo o en momentos distintos.
      en: A part of the street open to both pedestrians and vehicles, at the same time or at different times.

  - id: s4_01
    kind: section
    title: {es: Pasajes y calles vereda, en: Passages and shared streets}
    source: {label: "4.01", lines: [2821, 3102]}
    text:
      es: Da las medidas de los pasajes y el trazado de las calles donde el peatón usa todo el ancho y el vehículo va muy despacio.
      en: Gives the dimensions of passages and the layout of streets where pedestrians use the whole width and vehicles crawl.

  - id: s4_01_1
    kind: section
    title: {es: Aspectos generales de pasajes y calles vereda, en: Passages and shared streets in general}
    source: {label: "4.01.1", lines: [2823, 2865]}
    text:
      es: >-
        Fija el largo y el ancho de los pasajes, y explica dónde conviene una calle vereda, qué beneficios trae y qué
        maniobras debe admitir.
      en: >-
        Sets the length and width of passages, and explains where a shared street suits, what it brings and which manoeuvres
        it must allow.
    errata:
      - line: 2855
        status: suspected
        printed: "3.01.4"
        evidence:
          es: El tópico citado no menciona las calles que rodean una plaza.
          en: The topic cited says nothing of the streets around a square.

  - id: shared_street_speed
    kind: clause
    force: required
    title: {es: Velocidad compatible con el peatón, en: A speed that suits pedestrians}
    source: {label: "4.01.1", lines: [2825, 2827]}
    text:
      es: >-
        Los vehículos circulan a una velocidad segura para quien camina: a paso de peatón en calles vereda comerciales
        concurridas, y algo más en las residenciales y los pasajes.
      en: >-
        Vehicles move at a speed that is safe for people walking: at walking pace on busy shopping shared streets, and
        somewhat faster on residential ones and in passages.

  - id: passage_definition
    kind: definition
    title: {es: Pasaje, en: Passage}
    source: {label: "4.01.1", lines: [2831, 2839]}
    text:
      es: >-
        Vía peatonal de acceso a predios, con paso ocasional de vehículos y sin separación entre unos y otros; más modesta que
        una calle vereda.
      en: >-
        A pedestrian way that gives access to plots, with occasional vehicles and no separation between the two; more modest
        than a shared street.

  - id: passage_lengths
    kind: clause
    force: required
    title: {es: Largo de los pasajes, en: Length of passages}
    source: {label: "4.01.1", lines: [2831, 2831]}
    text:
      es: Un pasaje que une vías de tránsito permanente no pasa de {through}; si sale a una sola, de {dead_end}.
      en: A passage that links roads with regular traffic is no longer than {through}; if it opens onto only one, {dead_end}.
    values:
      through: {value: 200 m, title: {es: Largo máximo con dos salidas, en: "Maximum length, open at both ends"}}
      dead_end: {value: 100 m, title: {es: Largo máximo con una salida, en: "Maximum length, open at one end"}}

  - id: passage_widths
    kind: clause
    force: required
    title: {es: Ancho de los pasajes, en: Width of passages}
    source: {label: "4.01.1", lines: [2833, 2835]}
    text:
      es: >-
        Hay como mínimo {min_right_of_way} entre líneas oficiales, {min_paved_width} pavimentados y {min_front_garden} de
        antejardín. Este deja de exigirse desde {garden_exempt_width} entre líneas oficiales.
      en: >-
        There is at least {min_right_of_way} between property lines, {min_paved_width} of paving and {min_front_garden} of
        front garden. The garden is waived from {garden_exempt_width} between property lines.
    values:
      min_right_of_way: {value: 8 m, title: {es: Ancho mínimo entre líneas oficiales, en: Minimum right of way}}
      min_paved_width: {value: 3.5 m, title: {es: Ancho pavimentado mínimo, en: Minimum paved width}}
      min_front_garden: {value: 2 m, title: {es: Antejardín mínimo, en: Minimum front garden}}
      garden_exempt_width: {value: 10 m, title: {es: Ancho que exime de antejardín, en: Width that waives the front garden}}

  - id: dead_end_passage
    kind: clause
    force: required
    title: {es: Pasajes sin salida, en: Dead-end passages}
    source: {label: "4.01.1", lines: [2837, 2837]}
    text:
      es: >-
        Terminan en un área con pavimento donde pueda dar la vuelta un automóvil. Si miden menos de {short_length}, bastan
        {min_right_of_way} entre líneas oficiales y {min_paved_width} pavimentados.
      en: >-
        They end in a paved area where a car can turn round. If shorter than {short_length}, {min_right_of_way} between
        property lines and {min_paved_width} of paving suffice.
    values:
      short_length: {value: 50 m, title: {es: Largo bajo el cual es corto, en: Length below which it is short}}
      min_right_of_way: {value: 6 m, title: {es: Ancho mínimo entre líneas oficiales, en: Minimum right of way}}
      min_paved_width: {value: 3 m, title: {es: Ancho pavimentado mínimo, en: Minimum paved width}}

  - id: passage_trees
    kind: clause
    force: recommended
    title: {es: Árboles en los pasajes, en: Trees in passages}
    source: {label: "4.01.1", lines: [2841, 2841]}
    text:
      es: >-
        Son deseables, en una hilera que deje {min_clear_width} libres para los vehículos y al menos {min_spacing} entre
        troncos para estacionar y descargar. No se aconseja plantar más en pasajes de menos de {min_right_of_way}.
      en: >-
        They are desirable, in a row that leaves {min_clear_width} clear for vehicles and at least {min_spacing} between
        trunks for parking and unloading. Further planting is not advised in passages under {min_right_of_way} wide.
    values:
      min_clear_width: {value: 4 m, printed: cuatro, title: {es: Ancho libre mínimo, en: Minimum clear width}}
      min_spacing: {value: 15 m, title: {es: Separación mínima de los árboles, en: Minimum tree spacing}}
      min_right_of_way: {value: 8 m, title: {es: Ancho desde el que se planta, en: Width from which to plant}}

  - id: passage_max_length
    kind: formula
    title: {es: Largo máximo de un pasaje, en: Maximum length of a passage}
    source: {label: "4.01.1", lines: [2831, 2831]}
    inputs: [dead_end]
    formula: passage_lengths.dead_end if dead_end else passage_lengths.through
    unit: m
    examples:
      - {by: us, inputs: {dead_end: true}, value: 100}
      - {by: us, inputs: {dead_end: false}, value: 200}

  - id: passage_min_widths
    kind: formula
    title: {es: Anchos mínimos de un pasaje, en: Minimum widths of a passage}
    source: {label: "4.01.1", lines: [2833, 2837]}
    inputs:
      dead_end: {}
      length: {above: 0, optional: true}
    where:
      short: dead_end and length < dead_end_passage.short_length
    fields:
      right_of_way: {title: {es: Ancho entre líneas oficiales, en: Right of way}, unit: m}
      paved_width: {title: {es: Ancho pavimentado, en: Paved width}, unit: m}
    formula:
      right_of_way: dead_end_passage.min_right_of_way if short else passage_widths.min_right_of_way
      paved_width: dead_end_passage.min_paved_width if short else passage_widths.min_paved_width
    examples:
      - {by: us, inputs: {dead_end: true, length: 49}, value: {right_of_way: 6, paved_width: 3}}
      - {by: us, inputs: {dead_end: true, length: 50}, value: {right_of_way: 8, paved_width: 3.5}}
      - {by: us, inputs: {dead_end: false}, value: {right_of_way: 8, paved_width: 3.5}}

  - id: require_passage_length
    kind: requirement
    force: required
    title: {es: Largo del pasaje, en: Length of the passage}
    source: {label: "4.01.1", lines: [2831, 2831]}
    element: passage
    judges: length
    inputs: [dead_end]
    max: passage_max_length(dead_end)
    examples:
      - {by: us, inputs: {dead_end: true}, value: {max: 100}}

  - id: require_passage_right_of_way
    kind: requirement
    force: required
    title: {es: Ancho del pasaje entre líneas oficiales, en: Right of way of the passage}
    source: {label: "4.01.1", lines: [2833, 2837]}
    element: passage
    judges: right_of_way
    inputs:
      dead_end: {}
      length: {optional: true}
    min: passage_min_widths(dead_end, length).right_of_way if dead_end else passage_widths.min_right_of_way
    examples:
      - {by: us, inputs: {dead_end: true, length: 40}, value: {min: 6}}
      - {by: us, inputs: {dead_end: false}, value: {min: 8}}

  - id: require_passage_paved_width
    kind: requirement
    force: required
    title: {es: Ancho pavimentado del pasaje, en: Paved width of the passage}
    source: {label: "4.01.1", lines: [2833, 2837]}
    element: passage
    judges: carriageway_width
    inputs:
      dead_end: {}
      length: {optional: true}
    min: passage_min_widths(dead_end, length).paved_width if dead_end else passage_widths.min_paved_width
    examples:
      - {by: us, inputs: {dead_end: true, length: 80}, value: {min: 3.5}}

  - id: require_passage_front_garden
    kind: requirement
    force: required
    title: {es: Antejardín del pasaje, en: Front garden of the passage}
    source: {label: "4.01.1", lines: [2833, 2833]}
    element: passage
    judges: front_garden
    inputs:
      front_garden: {title: {es: Ancho del antejardín, en: Depth of the front garden}, unit: m, min: 0}
      right_of_way: {}
    when: right_of_way < passage_widths.garden_exempt_width
    min: passage_widths.min_front_garden
    examples:
      - {by: us, inputs: {right_of_way: 8}, value: {min: 2}}

  - id: require_passage_tree_spacing
    kind: requirement
    force: recommended
    title: {es: Separación de los árboles del pasaje, en: Spacing of the passage's trees}
    source: {label: "4.01.1", lines: [2841, 2841]}
    element: passage
    judges: tree_spacing
    inputs:
      tree_spacing: {title: {es: Separación de los árboles, en: Tree spacing}, unit: m, min: 0}
    min: passage_trees.min_spacing
    examples:
      - {by: us, inputs: {}, value: {min: 15}}

  - id: require_passage_clear_width
    kind: requirement
    force: recommended
    title: {es: Franja libre de un pasaje arbolado, en: Clear strip of a passage with trees}
    source: {label: "4.01.1", lines: [2841, 2841]}
    element: passage
    judges: clear_width
    inputs:
      clear_width: {title: {es: Ancho libre, en: Clear width}, unit: m, min: 0}
    min: passage_trees.min_clear_width
    examples:
      - {by: us, inputs: {}, value: {min: 4}}

  - id: shared_street_definition
    kind: definition
    title: {es: Calle vereda, en: Shared street}
    source: {label: "4.01.1", lines: [2843, 2847]}
    text:
      es: Vía local, más amplia que un pasaje, con un mismo pavimento para todos y donde el vehículo se subordina al peatón.
      en: A local street, wider than a passage, with one surface for all, where vehicles defer to pedestrians.

  - id: shared_street_calming
    kind: clause
    force: required
    title: {es: El trazado impone la velocidad, en: The layout enforces the speed}
    source: {label: "4.01.1", lines: [2845, 2845]}
    text:
      es: >-
        El mayor ancho no debe invitar a correr: el recorrido serpentea entre plantas, estacionamientos y mobiliario, tiene
        lomos, o ambas cosas.
      en: "The extra width must not invite speed: the route winds among planting, parking and furniture, has humps, or both."

  - id: shared_street_suitability
    kind: clause
    force: recommended
    title: {es: Dónde conviene una calle vereda, en: Where a shared street suits}
    source: {label: "4.01.1", lines: [2849, 2853]}
    text:
      es: >-
        Ante todo en calles residenciales, donde mejora el ambiente ([[2.01]]), y también en tramos comerciales cortos cuyo
        tránsito tenga otra ruta razonable, donde rinde como una calle peatonal ([[3.01.2]]).
      en: >-
        Above all on residential streets, where it improves the surroundings ([[2.01]]), and also on short shopping stretches
        whose traffic has a reasonable alternative, where it pays off as a pedestrian street does ([[3.01.2]]).

  - id: shared_street_maneuvers
    kind: clause
    force: required
    title: {es: Maniobras y paso de reserva, en: Manoeuvres and a reserve way}
    source: {label: "4.01.1", lines: [2857, 2863]}
    text:
      es: >-
        La banda peatonal se calcula según [[3.02.101]]. Los vehículos podrán avanzar, cruzarse, entrar a los predios,
        descargar, estacionar y, si no hay salida, dar la vuelta. Junto a uno detenido quedarán {min_clear_width} o más, según
        el flujo.
      en: >-
        The pedestrian strip is sized as in [[3.02.101]]. Vehicles must be able to advance, pass, enter plots, unload, park
        and, at a dead end, turn round. Beside a stopped one there remains {min_clear_width} or more, according to the flow.
    values:
      min_clear_width: {value: 2 m, title: {es: Paso libre mínimo, en: Minimum clear way}}

  - id: s4_01_2
    kind: section
    title: {es: Recomendaciones para calles vereda, en: Advice on shared streets}
    source: {label: "4.01.2", lines: [2867, 2877]}
    text:
      es: Enumera los rasgos que hacen reconocible, lenta y segura una calle vereda.
      en: Lists the features that make a shared street recognisable, slow and safe.

  - id: shared_street_appearance
    kind: clause
    force: required
    title: {es: Aspecto de la calle vereda, en: Look of a shared street}
    source: {label: "4.01.2", lines: [2869, 2870]}
    text:
      es: >-
        Se verá con claridad dónde empieza y acaba, y que es distinta de las calles vecinas. Peatones y vehículos comparten
        una misma superficie.
      en: >-
        It is plain where it starts and ends, and that it differs from the streets around it. Pedestrians and vehicles share
        one surface.

  - id: shared_street_one_way
    kind: clause
    force: recommended
    title: {es: Sentido único en las comerciales, en: One-way working on shopping streets}
    source: {label: "4.01.2", lines: [2871, 2871]}
    text:
      es: En las calles vereda comerciales es preferible el sentido único.
      en: One-way traffic is preferred on shopping shared streets.

  - id: shared_street_parking_and_sight
    kind: clause
    force: required
    title: {es: Estacionamiento y visibilidad, en: Parking and visibility}
    source: {label: "4.01.2", lines: [2872, 2873]}
    text:
      es: >-
        Los estacionamientos se marcan bien y no estorban el paso. Junto a puertas, garajes y estacionamientos se comprueba
        que peatones y conductores se vean.
      en: >-
        Parking places are clearly marked and out of the way. At doors, garages and parking places, pedestrians and drivers
        must be able to see each other.

  - id: shared_street_vulnerable_users
    kind: clause
    force: required
    title: {es: Usuarios vulnerables y alumbrado, en: Vulnerable users and lighting}
    source: {label: "4.01.2", lines: [2874, 2876]}
    text:
      es: >-
        Donde haya niños se restringen al máximo el tránsito y su velocidad. La luz dejará ver lomos, obstáculos y personas, y
        se facilitará el paso a mayores, ciegos y personas con discapacidad.
      en: >-
        Where there are children, traffic and its speed are curbed as far as possible. Lighting shows humps, obstacles and
        people, and provision is made for elderly, blind and disabled people.

  - id: shared_street_winding
    kind: clause
    force: permitted
    title: {es: Trazado sinuoso en calles largas, en: A winding layout on long streets}
    source: {label: "4.01.2", lines: [2877, 2877]}
    text:
      es: Pasados los {length} de largo, cabe un trazado con curvas que mantenga la velocidad bajo {max_speed}.
      en: Beyond {length} in length, a winding layout may be used to hold speeds under {max_speed}.
    values:
      length: {value: 200 m, title: {es: Largo desde el que se considera, en: Length from which it is considered}}
      max_speed: {value: 20 km/h, title: {es: Velocidad máxima, en: Maximum speed}}
