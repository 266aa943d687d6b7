# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_1_1_c
    kind: section
    title: {es: Vehículos de proyecto, en: Design vehicles}
    source: {label: 12.1.1 C, lines: [144, 228]}
    text:
      es: Los vehículos tipo, cuyas medidas da la [[Tabla 5-E]], y cuándo elegir cada uno.
      en: The standard vehicles, whose dimensions are in [[Tabla 5-E]], and when to choose each.
    errata:
      - line: 207
        status: missing
        printed: En las Figuras siguientes
        evidence:
          es: De las trayectorias de los cinco vehículos solo quedan los pies de figura.
          en: Of the five vehicles' swept paths only the captions survive.
      - line: 210
        status: suspected
        printed: FIGURA 4.
        evidence:
          es: Las cinco figuras seguidas van numeradas 4, 4, 1-19, 4.1 y 1.
          en: The five consecutive figures are numbered 4, 4, 1-19, 4.1 and 1.
      - line: 213
        status: suspected
        printed: FIGURA 4.
        evidence:
          es: Las cinco figuras seguidas van numeradas 4, 4, 1-19, 4.1 y 1.
          en: The five consecutive figures are numbered 4, 4, 1-19, 4.1 and 1.
      - line: 216
        status: suspected
        printed: FIGURA 1-19
        evidence:
          es: Las cinco figuras seguidas van numeradas 4, 4, 1-19, 4.1 y 1.
          en: The five consecutive figures are numbered 4, 4, 1-19, 4.1 and 1.
      - line: 219
        status: suspected
        printed: FIGURA 4.1
        evidence:
          es: Las cinco figuras seguidas van numeradas 4, 4, 1-19, 4.1 y 1.
          en: The five consecutive figures are numbered 4, 4, 1-19, 4.1 and 1.
      - line: 222
        status: suspected
        printed: FIGURA 1
        evidence:
          es: Las cinco figuras seguidas van numeradas 4, 4, 1-19, 4.1 y 1.
          en: The five consecutive figures are numbered 4, 4, 1-19, 4.1 and 1.

  - id: design_vehicle_choice
    kind: clause
    force: required
    title: {es: Elección del vehículo, en: Choice of vehicle}
    source: {label: 12.1.1 C, lines: [146, 146]}
    text:
      es: Todo proyecto empieza por elegir el vehículo que usará el cruce.
      en: Every design begins by choosing the vehicle that will use the junction.

  - id: recommended_design_vehicle
    kind: decision
    title: {es: Vehículo de proyecto aconsejado, en: Advised design vehicle}
    source: {label: 12.1.1 C, lines: [160, 166]}
    also: [{label: 12.1.1 C c, lines: [226, 228]}]
    inputs:
      many_articulated: {title: {es: Hay una proporción considerable de articulados, en: Articulated vehicles are a sizeable share}, type: boolean}
      car_suffices:
        title:
          es: Cruce menor, estrecho, con pocos giros o casi solo de automóviles
          en: Junction that is minor, cramped, sees few turns or almost only cars
        type: boolean
        default: false
    choices:
      car: {es: DE-335, en: DE-335}
      truck: {es: DE-610, en: DE-610}
      articulated: {es: DE-1220 o DE-1525, en: DE-1220 or DE-1525}
    cases:
      - {when: many_articulated, then: articulated}
      - when: car_suffices
        then: car
        notice: {code: advice, text: {es: "Si hay sitio y recursos, es mejor el DE-610.", en: "Given room and funds, the DE-610 is better."}}
      - {then: truck}
    examples:
      - {by: us, inputs: {many_articulated: false}, value: truck}
      - {by: us, inputs: {many_articulated: false, car_suffices: true}, value: car, notice: advice}
      - {by: us, inputs: {many_articulated: true}, value: articulated}

  - id: design_vehicle_group
    kind: table
    title: {es: Grupo de cada vehículo de proyecto, en: Group of each design vehicle}
    source: {label: 12.1.1 C, lines: [146, 152]}
    type: choice
    choices:
      car: {es: vehículo ligero, en: light vehicle}
      truck: {es: camión, en: lorry}
      articulated: {es: vehículo articulado, en: articulated vehicle}
    axes:
      vehicle: {}
    stub: [vehicle]
    lines: [148, 152]
    tabs: [2, 1]
    rows:
      - [DE-335,  car]
      - [DE-450,  truck]
      - [DE-610,  truck]
      - [DE-1220, articulated]
      - [DE-1525, articulated]
    examples:
      - {by: us, inputs: {vehicle: DE-610}, value: truck}

  - id: national_heavy_share
    kind: clause
    force: informative
    title: {es: Vehículos pesados en México, en: Heavy vehicles in Mexico}
    source: {label: 12.1.1 C, lines: [154, 154]}
    text:
      es: Los pesados, sobre todo camiones de {usual_axles} ejes, son el {heavy_share} del tránsito del país.
      en: Heavy vehicles, mostly lorries with {usual_axles} axles, make up {heavy_share} of the country's traffic.
    values:
      heavy_share: {value: 42 %, title: {es: Proporción de pesados, en: Share of heavy vehicles}}
      usual_axles: {value: 2, title: {es: Ejes del camión más común, en: Axles of the commonest lorry}}

  - id: s12_1_1_c_a
    kind: section
    title: {es: Vehículo DE-335, en: Vehicle DE-335}
    source: {label: 12.1.1 C a, lines: [158, 162]}
    text:
      es: El automóvil, para cruces menores o sin espacio.
      en: The car, for minor or cramped junctions.

  - id: car_design_use
    kind: clause
    force: permitted
    title: {es: Cuándo basta el DE-335, en: When the DE-335 will do}
    source: {label: 12.1.1 C a, lines: [160, 162]}
    text:
      es: >-
        Se admite en cruces menores muy estrechos, en arterias urbanas caras de ampliar, donde un camino secundario cruza uno
        principal o casi nadie gira, entre caminos secundarios poco transitados y donde dominan los automóviles. Si hay sitio y
        recursos, es mejor el DE-610.
      en: >-
        It is allowed at cramped minor junctions, on urban arterials costly to widen, where a minor road crosses a main one or
        hardly anyone turns, between quiet minor roads, and where cars dominate. Given room and funds, the DE-610 is better.

  - id: s12_1_1_c_b
    kind: section
    title: {es: Vehículo DE-610, en: Vehicle DE-610}
    source: {label: 12.1.1 C b, lines: [164, 224]}
    text:
      es: El camión unitario, opción habitual fuera de poblado.
      en: The single-unit lorry, the usual choice outside towns.

  - id: truck_design_use
    kind: clause
    force: recommended
    title: {es: Cuándo usar el DE-610, en: When to use the DE-610}
    source: {label: 12.1.1 C b, lines: [166, 166]}
    text:
      es: Es el vehículo de los cruces rurales, salvo que baste el automóvil o domine otro tipo.
      en: It is the vehicle for rural junctions, unless the car will do or another type dominates.

  - id: transit_design_vehicle
    kind: clause
    force: permitted
    title: {es: Transporte público, en: Public transport}
    source: {label: 12.1.1 C b, lines: [224, 224]}
    text:
      es: Las trayectorias del DE-610 sirven también en los cruces urbanos por los que pasa o pasará el transporte público.
      en: The DE-610's paths also serve at urban junctions that public transport uses or will use.

  - id: s12_1_1_c_c
    kind: section
    title: {es: Vehículos DE-1220 y DE-1525, en: Vehicles DE-1220 and DE-1525}
    source: {label: 12.1.1 C c, lines: [226, 228]}
    text:
      es: >-
        Los dos semirremolques, que solo se eligen donde abundan los articulados.
      en: >-
        The two semitrailers, chosen only where articulated vehicles abound.

  - id: semitrailer_design_use
    kind: clause
    force: required
    title: {es: Cuándo usar un semirremolque, en: When to use a semitrailer}
    source: {label: 12.1.1 C c, lines: [228, 228]}
    text:
      es: Se reservan para los cruces con una proporción alta de articulados.
      en: They are kept for junctions with a high share of articulated vehicles.

left_out:
  - lines: [207, 207]
    reason: absent_figure
    note: {es: Presenta las figuras de las trayectorias., en: It introduces the figures of the swept paths.}
