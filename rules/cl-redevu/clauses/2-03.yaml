# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  road: {es: "Vía, en todo su largo", en: "Road, along its length"}
quantities:
  one_way_pair:
    title: {es: Es una de las dos vías de un par de sentido único, en: Is one road of a one-way pair}
    type: boolean
    default: false
  dead_end_length: {title: {es: Largo de la vía sin salida, en: Length of the dead end}, unit: m, above: 0, optional: true}
items:
  - id: s2_03
    kind: section
    title: {es: Clasificación de las vías urbanas, en: Classification of urban roads}
    source: {label: "2.03", lines: [2087, 2270]}
    text:
      es: Las categorías de la ordenanza, de la vía expresa a la local, con su función, su velocidad y sus anchos mínimos.
      en: The ordinance's classes, from express road to local street, with their function, speed and minimum widths.

  - id: s2_03_1
    kind: section
    title: {es: Esquema general de la clasificación, en: Outline of the classification}
    source: {label: "2.03.1", lines: [2089, 2107]}
    also: [{label: "Tabla 2.03.1A", lines: [2201, 2232]}, {label: "Tabla 2.03.1B", lines: [2236, 2268]}]
    text:
      es: Cada calle es única, pero clasificarlas ordena el diseño. Una vía antigua puede no calzar bien en ninguna categoría.
      en: Every street is unique, but classifying them brings order to design. An old road may not fit any class well.

  - id: existing_road_class
    kind: clause
    force: required
    title: {es: Vías existentes, en: Existing roads}
    source: {label: "2.03.1", lines: [2101, 2103]}
    text:
      es: Al asignar una categoría a una calle que aún no la cumple, se prevé cómo irá adquiriendo sus rasgos.
      en: >-
        When a street is given a class that it does not yet meet, provision is made for it to take on that class's features
        over time.

  - id: planned_road_class
    kind: clause
    force: required
    title: {es: Vías nuevas, en: New roads}
    source: {label: "2.03.1", lines: [2105, 2105]}
    text:
      es: Una vía nueva se proyecta según la categoría que le da el plan regulador.
      en: A new road is designed to the class that the zoning plan gives it.

  - id: ordinance_road_classes
    kind: clause
    force: informative
    title: {es: Clasificación adoptada, en: The classification adopted}
    source: {label: "2.03.1", lines: [2107, 2107]}
    text:
      es: Se usa la de la Ordenanza General de Urbanismo y Construcciones, que es obligatoria en los planes territoriales.
      en: That of the Ordenanza General de Urbanismo y Construcciones is used, which is compulsory in land-use plans.

  - id: s2_03_2
    kind: section
    title: {es: Detalle de las categorías vehiculares, en: The vehicle road classes in detail}
    source: {label: "2.03.2", lines: [2109, 2270]}
    text:
      es: >-
        Criterios de las vías expresas, troncales, colectoras, de servicio y locales, y dos tablas de resumen. El texto
        numera las categorías en una lista; aquí llevan los números del índice.
      en: >-
        The criteria of express, trunk, collector, service and local roads, and two summary tables. The text numbers the
        classes in a list; here they carry their numbers from the contents.

  - id: road_class_design_speed
    kind: decision
    title: {es: Velocidad de diseño según la categoría, en: Design speed by road class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class]
    type: range
    unit: km/h
    cases:
      - {when: road_class == express, then: express_speed.design_speed}
      - {when: road_class == trunk, then: trunk_speed.design_speed}
      - {when: road_class == collector, then: collector_speed.design_speed}
      - {when: road_class == service, then: service_speed.design_speed}
      - when: road_class == local
        then: local_speed.design_speed
        notice:
          code: note
          text:
            es: Según la Tabla 2.03.1A, las velocidades bajo el máximo de este intervalo son propias de calles-vereda.
            en: By Tabla 2.03.1A, speeds below the top of this range belong to shared streets.
    examples:
      - {by: us, inputs: {road_class: trunk}, value: {min: 50, max: 80}}
      - {by: us, inputs: {road_class: local}, value: {min: 20, max: 30}}

  - id: road_class_right_of_way
    kind: decision
    title: {es: Ancho mínimo entre líneas oficiales, en: Minimum right of way}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class, one_way_pair, dead_end_length]
    unit: m
    limits:
      - require: not (one_way_pair and road_class == express)
        status: not_stated
        because:
          es: Una vía expresa tiene un solo cauce; no puede formar un par.
          en: An express road is a single corridor; it cannot form a pair.
    notices:
      - when: road_class == local and given(dead_end_length) and dead_end_length > local_dead_end.max_length
        text:
          es: Una vía sin salida tan larga pide además un tramo inicial más ancho; véase [[local_long_dead_end]].
          en: A dead end this long also needs a wider first stretch; see [[local_long_dead_end]].
    cases:
      - {when: road_class == express, then: express_right_of_way.min_width}
      - {when: road_class == trunk and one_way_pair, then: trunk_pair.right_of_way}
      - {when: road_class == trunk, then: trunk_right_of_way.min_width}
      - {when: road_class == collector and one_way_pair, then: collector_pair.right_of_way}
      - {when: road_class == collector, then: collector_right_of_way.min_width}
      - {when: road_class == service, then: service_right_of_way.min_width}
      - when: given(dead_end_length) and dead_end_length < local_short_dead_end.length
        then: local_right_of_way.min_width - local_short_dead_end.reduction
      - {when: road_class == local, then: local_right_of_way.min_width}
    examples:
      - {by: us, inputs: {road_class: express}, value: 50}
      - {by: us, inputs: {road_class: trunk}, value: 30}
      - {by: us, inputs: {road_class: trunk, one_way_pair: true}, value: 20}
      - {by: us, inputs: {road_class: collector, one_way_pair: true}, value: 15}
      - {by: us, inputs: {road_class: local, dead_end_length: 49}, value: 10}
      - {by: us, inputs: {road_class: local, dead_end_length: 50}, value: 11}
      - {by: us, inputs: {road_class: local, dead_end_length: 120}, value: 11, notice: note}
      - {by: us, inputs: {road_class: express, one_way_pair: true}, status: not_stated}

  - id: road_class_carriageway_width
    kind: decision
    title: {es: Ancho mínimo del conjunto de las calzadas, en: Minimum width of all carriageways together}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class, one_way_pair, dead_end_length]
    unit: m
    limits:
      - require: not (one_way_pair and road_class == express)
        status: not_stated
        because:
          es: Una vía expresa tiene un solo cauce; no puede formar un par.
          en: An express road is a single corridor; it cannot form a pair.
    notices:
      - when: road_class == local and given(dead_end_length) and dead_end_length > local_dead_end.max_length
        text:
          es: Una vía sin salida tan larga pide además un tramo inicial más ancho; véase [[local_long_dead_end]].
          en: A dead end this long also needs a wider first stretch; see [[local_long_dead_end]].
    cases:
      - {when: road_class == express, then: express_carriageway.min_width}
      - {when: road_class == trunk and one_way_pair, then: trunk_pair.carriageway_width}
      - {when: road_class == trunk, then: trunk_carriageway.min_width}
      - {when: road_class == collector and one_way_pair, then: collector_pair.carriageway_width}
      - {when: road_class == collector, then: collector_carriageway.min_width}
      - {when: road_class == service, then: service_carriageway.min_width}
      - when: given(dead_end_length) and dead_end_length < local_short_dead_end.length
        then: local_carriageway.min_width - local_short_dead_end.reduction
      - {when: road_class == local, then: local_carriageway.min_width}
    examples:
      - {by: us, inputs: {road_class: express}, value: 21}
      - {by: us, inputs: {road_class: collector}, value: 14}
      - {by: us, inputs: {road_class: trunk, one_way_pair: true}, value: 7}
      - {by: us, inputs: {road_class: local, dead_end_length: 40}, value: 6}

  - id: road_class_sidewalk_width
    kind: decision
    title: {es: Ancho mínimo de cada acera, en: Minimum width of each sidewalk}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class]
    unit: m
    cases:
      - when: road_class == express
        then: express_frontage_roads.sidewalk_width
        notice:
          code: note
          text:
            es: En una vía expresa, la acera va por fuera de las caleteras.
            en: On an express road, the sidewalk runs outside the frontage roads.
      - {when: road_class == trunk, then: trunk_sidewalks.min_width}
      - {when: road_class == collector, then: collector_sidewalks.min_width}
      - {when: road_class == service, then: service_sidewalks.min_width}
      - {when: road_class == local, then: local_sidewalks.min_width}
    examples:
      - {by: us, inputs: {road_class: express}, value: 4, notice: note}
      - {by: us, inputs: {road_class: trunk}, value: 3.5}
      - {by: us, inputs: {road_class: service}, value: 2.5}

  - id: road_class_continuity
    kind: decision
    title: {es: Continuidad funcional que conviene superar, en: Functional continuity that should be exceeded}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class]
    unit: km
    cases:
      - {when: road_class == express, then: express_continuity.length}
      - {when: road_class == trunk, then: trunk_continuity.length}
      - {when: road_class == collector, then: collector_continuity.length}
      - {when: road_class == service, then: service_continuity.length}
      - {refuse: not_stated, because: {es: A una vía local no se le pide continuidad., en: No continuity is asked of a local street.}}
    examples:
      - {by: us, inputs: {road_class: trunk}, value: 6}
      - {by: us, inputs: {road_class: collector}, value: 3, notice: erratum}
      - {by: us, inputs: {road_class: local}, status: not_stated}

  - id: road_class_junction_spacing
    kind: decision
    title: {es: Distancia mínima entre cruces, en: Minimum spacing of junctions}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class]
    unit: m
    cases:
      - {when: road_class == express, then: express_junction_spacing.min_spacing}
      - when: road_class == trunk
        refuse: not_stated
        because:
          es: En una troncal solo se pide que la separación no perjudique la circulación.
          en: On a trunk road the spacing need only do no harm to the flow.
      - then: 0
        notice:
          code: note
          text: {es: Esta categoría no limita la distancia entre cruces., en: This class sets no limit on the spacing of junctions.}
    derived:
      - numbers: [0]
        reason: {es: Donde no hay limitación el mínimo es nulo., en: Where there is no limit the minimum is nil.}
    examples:
      - {by: us, inputs: {road_class: express}, value: 1000}
      - {by: us, inputs: {road_class: trunk}, status: not_stated}
      - {by: us, inputs: {road_class: local}, value: 0, notice: note}

  - id: road_class_parking
    kind: decision
    title: {es: Estacionamiento según la categoría, en: Parking by road class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class]
    choices:
      forbidden: {es: prohibido estacionar y detenerse en la calzada, en: no parking or stopping on the carriageway}
      may_be_forbidden: {es: puede prohibirse, en: may be forbidden}
      in_parking_strip: {es: permitido en una banda propia, en: allowed in a strip of its own}
      on_carriageway: {es: permitido en la calzada, en: allowed on the carriageway}
    cases:
      - {when: "road_class in (express, trunk)", then: forbidden}
      - {when: road_class == collector, then: may_be_forbidden}
      - when: road_class == service
        then: in_parking_strip
        notice:
          code: erratum
          text:
            es: Así lo dice el texto; la Tabla 2.03.1A solo admite el estacionamiento como excepción.
            en: So says the text; Tabla 2.03.1A admits parking only as an exception.
      - {when: road_class == local, then: on_carriageway}
    examples:
      - {by: us, inputs: {road_class: trunk}, value: forbidden}
      - {by: us, inputs: {road_class: service}, value: in_parking_strip, notice: erratum}

  - id: road_class_allows_cycleway
    kind: decision
    title: {es: Si la categoría admite ciclovías, en: Whether the class admits cycleways}
    source: {label: "2.03.2", lines: [2111, 2199]}
    inputs: [road_class]
    type: boolean
    cases:
      - {when: "road_class in (trunk, collector, service)", then: true}
      - {when: road_class == express, then: false}
      - when: road_class == local
        then: false
        notice:
          code: erratum
          text:
            es: Las excluye 2.03.205 m), pero 2.03.201 m) dice que las vías locales pueden tenerlas.
            en: 2.03.205 m) rules them out, but 2.03.201 m) says that local roads may have them.
    examples:
      - {by: us, inputs: {road_class: collector}, value: true}
      - {by: us, inputs: {road_class: express}, value: false}
      - {by: us, inputs: {road_class: local}, value: false, notice: erratum}

  - id: require_class_right_of_way
    kind: requirement
    force: required
    title: {es: Ancho entre líneas oficiales de la categoría, en: Right of way for the class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    element: cross_section
    judges: right_of_way
    inputs: [road_class, one_way_pair, dead_end_length]
    min: road_class_right_of_way(road_class, one_way_pair, dead_end_length) if given(dead_end_length) else road_class_right_of_way(road_class, one_way_pair)
    examples:
      - {by: us, inputs: {road_class: collector}, value: {min: 20}}
      - {by: us, inputs: {road_class: local, dead_end_length: 40}, value: {min: 10}}

  - id: require_class_carriageway_width
    kind: requirement
    force: required
    title: {es: Ancho de calzadas de la categoría, en: Carriageway width for the class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    element: cross_section
    judges: carriageway_width
    inputs: [road_class, one_way_pair, dead_end_length]
    min: road_class_carriageway_width(road_class, one_way_pair, dead_end_length) if given(dead_end_length) else road_class_carriageway_width(road_class, one_way_pair)
    examples:
      - {by: us, inputs: {road_class: trunk}, value: {min: 14}}
      - {by: us, inputs: {road_class: collector, one_way_pair: true}, value: {min: 7}}

  - id: require_class_sidewalk_width
    kind: requirement
    force: required
    title: {es: Ancho de acera de la categoría, en: Sidewalk width for the class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    element: cross_section
    judges: sidewalk_width
    inputs: [road_class]
    min: road_class_sidewalk_width(road_class)
    examples:
      - {by: us, inputs: {road_class: collector}, value: {min: 3}}

  - id: require_class_design_speed
    kind: requirement
    force: required
    title: {es: Velocidad de diseño de la categoría, en: Design speed for the class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    element: cross_section
    judges: design_speed
    inputs: [road_class]
    min: road_class_design_speed(road_class).min
    max: road_class_design_speed(road_class).max
    examples:
      - {by: us, inputs: {road_class: service}, value: {min: 30, max: 40}}

  - id: require_class_continuity
    kind: requirement
    force: recommended
    title: {es: Continuidad funcional de la categoría, en: Functional continuity for the class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    element: road
    judges: continuity
    inputs:
      continuity: {title: {es: Largo con continuidad funcional, en: Length with functional continuity}, unit: m, min: 0}
      road_class: {}
    when: road_class != local
    desirable_min: road_class_continuity(road_class)
    strict: true
    examples:
      - {by: us, inputs: {road_class: trunk}, value: {desirable_min: 6000}}

  - id: require_class_junction_spacing
    kind: requirement
    force: required
    title: {es: Distancia entre cruces de la categoría, en: Junction spacing for the class}
    source: {label: "2.03.2", lines: [2111, 2199]}
    element: road
    judges: junction_spacing
    inputs:
      junction_spacing: {title: {es: Menor distancia entre cruces, en: Shortest spacing of junctions}, unit: m, min: 0}
      road_class: {}
    min: road_class_junction_spacing(road_class)
    examples:
      - {by: us, inputs: {road_class: express}, value: {min: 1000}}
