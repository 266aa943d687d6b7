# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s1
    kind: section
    title: {es: Objeto, en: Purpose}
    source: {label: "1", lines: [7, 9]}
    text:
      es: >-
        Completa la Orden Circular 78/1960 con el detalle geométrico de las intersecciones a nivel. Buena parte sirve
        también para los enlaces.
      en: Adds the geometric detail of at-grade intersections to Orden Circular 78/1960. Much of it also serves for interchanges.

  - id: s2
    kind: section
    title: {es: Vehículo tipo, en: Design vehicle}
    source: {label: "2", lines: [11, 29]}
    text:
      es: >-
        Distingue vehículos ligeros, camiones y articulados, y orienta sobre cuál tomar según la importancia del cruce y el
        tráfico que gira.
      en: >-
        Tells light vehicles, lorries and articulated vehicles apart, and advises which to design for by the junction's
        importance and its turning traffic.

  - id: design_vehicle_length
    kind: table
    title: {es: Vehículos tipo y su longitud total, en: Design vehicles and their overall length}
    source: {label: "2", lines: [15, 19]}
    text:
      es: De los tres vehículos tipo, la circular solo acota el articulado.
      en: Of the three design vehicles, the circular gives a dimension only for the articulated one.
    unit: m
    axes:
      vehicle: {}
    stub: [vehicle]
    lines: [17, 19]
    tabs: [2, 1]
    rows:
      - [L,  ~]
      - [C,  ~]
      - [VA, 16]
    examples:
      - {by: us, inputs: {vehicle: VA}, value: 16}
      - {by: us, inputs: {vehicle: C}, status: not_tabulated}

  - id: design_vehicle_judgment
    kind: clause
    force: informative
    title: {es: Quién elige el vehículo tipo, en: Who chooses the design vehicle}
    source: {label: "2", lines: [21, 21]}
    text:
      es: >-
        Las pautas que siguen son generales. Decide el proyectista, a la vista de cuánto tráfico gira y, sobre todo, de
        cuánto es pesado.
      en: >-
        The guidance that follows is general. The designer decides, in view of how much traffic turns and, above all, how
        much of it is heavy.

  - id: light_vehicle_layout
    kind: clause
    force: permitted
    title: {es: Trazado para vehículos ligeros (L), en: Layout for light vehicles (L)}
    source: {label: "2", lines: [23, 25]}
    text:
      es: >-
        Basta el vehículo ligero en un cruce menor sin apenas sitio, donde una carretera local llega a una principal y casi
        nadie gira, o entre dos locales poco transitadas.
      en: >-
        The light vehicle is enough at a minor junction with hardly any room, where a local road meets a main one and almost
        nobody turns, or between two quiet local roads.

  - id: truck_layout
    kind: clause
    force: recommended
    title: {es: Trazado para camiones (C), en: Layout for lorries (C)}
    source: {label: "2", lines: [25, 27]}
    text:
      es: El camión es el vehículo tipo habitual entre carreteras importantes fuera de poblado, y se prefiere al ligero allí donde quepa.
      en: The lorry is the usual design vehicle between major roads outside towns, and is preferred to the light vehicle wherever it fits.

  - id: truck_main_turns
    kind: clause
    force: recommended
    title: {es: Giros principales con camiones, en: Main turns used by lorries}
    source: {label: "2", lines: [27, 27]}
    text:
      es: >-
        Si es viable, y más cuando abundan los camiones, los giros principales tendrán radios por encima del mínimo, vías de
        cambio de velocidad o las dos mejoras.
      en: Where feasible, and the more so when lorries are many, the main turns get radii above the minimum, speed-change lanes, or both.

  - id: articulated_layout
    kind: clause
    force: required
    title: {es: Trazado para vehículos articulados (VA), en: Layout for articulated vehicles (VA)}
    source: {label: "2", lines: [29, 29]}
    text:
      es: Se proyecta para el articulado cuando estos vehículos, o los camiones con remolque, son parte notable del tráfico.
      en: The design is for the articulated vehicle when these, or lorries with trailers, are a sizeable part of the traffic.

  - id: design_vehicle
    kind: decision
    title: {es: Vehículo tipo que corresponde, en: Design vehicle to use}
    source: {label: "2", lines: [21, 29]}
    inputs:
      setting:
        title: {es: Clase de intersección, en: Kind of intersection}
        choices:
          minor_confined: {es: poco importante y con muy poco espacio, en: "minor, with very little room"}
          local_with_main:
            es: de carretera local con principal, con giros muy raros
            en: local road with a main road, very few turns
          quiet_local: {es: de dos carreteras locales con poco tráfico, en: two quiet local roads}
          major_rural: {es: de carreteras importantes en zona no urbana, en: major roads outside towns}
          other: {es: otra, en: other}
      many_articulated:
        title: {es: Abundan los articulados o con remolque, en: Many articulated vehicles or trailers}
        type: boolean
        default: false
    choices:
      L: {es: vehículo ligero, en: light vehicle}
      C: {es: camión, en: lorry}
      VA: {es: vehículo articulado, en: articulated vehicle}
    cases:
      - {when: many_articulated, then: VA}
      - when: setting in (minor_confined, local_with_main, quiet_local)
        then: L
        notice:
          code: advice
          text: {es: "Si cabe, es mejor proyectar para el camión.", en: "If it fits, designing for the lorry is better."}
      - {when: setting == major_rural, then: C}
      - then: C
        notice:
          code: advice
          text:
            es: La circular no nombra este caso, pero prefiere el camión allí donde quepa.
            en: The circular does not name this case, but prefers the lorry wherever it fits.
    examples:
      - {by: us, inputs: {setting: quiet_local}, value: L, notice: advice}
      - {by: us, inputs: {setting: major_rural}, value: C}
      - {by: us, inputs: {setting: quiet_local, many_articulated: true}, value: VA}

left_out:
  - {lines: [3, 5], reason: front_matter, note: {es: Número y fecha de la circular., en: The circular's number and date.}}
