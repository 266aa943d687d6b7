# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  two_stage_crossing: {es: Cruce en dos etapas, en: Two-stage crossing}
quantities:
  vehicle:
    title: {es: Vehículo que se refugia, en: Vehicle to be sheltered}
    choices:
      L: {es: automóvil, en: car, aliases: [liviano, ligero]}
      C: {es: camión, en: lorry, aliases: [truck]}
      bus: {es: bus, en: bus}
      VA: {es: vehículo articulado, en: articulated vehicle, aliases: [articulado, articulated]}
      articulated_bus: {es: bus articulado, en: articulated bus}
items:
  - id: s6_02_110_6
    kind: section
    title: {es: Medianas ensanchadas para cruces por etapas, en: Widened medians for staged crossings}
    source: {label: "6.02.110 (6)", lines: [6269, 6276]}
    text:
      es: La mediana puede refugiar a un vehículo que cruza una calzada a la vez.
      en: The median can shelter a vehicle that crosses one carriageway at a time.

  - id: crossing_median_min_width
    kind: table
    title: {es: Ancho de mediana para cruzar en dos etapas, en: Median width for a two-stage crossing}
    source: {label: "6.02.110 (6)", lines: [6269, 6276]}
    force: required
    unit: m
    axes:
      vehicle: {}
    stub: [vehicle]
    rows:
      - [L, 5.80]
      - [C, 9.10]
      - [bus, 12.2]
      - [VA, 16.70]
      - [articulated_bus, 18]
    notes:
      - at: {vehicle: [C, bus]}
        text:
          es: El manual da dos anchos en una fila, para camión o bus; se leen en ese orden.
          en: The manual gives two widths on one row, for lorry or bus; they are read in that order.
      - at: {vehicle: articulated_bus}
        text:
          es: Excepción para los buses del Transantiago.
          en: An exception for Transantiago buses.
    errata:
      - line: 6272
        status: suspected
        at: {vehicle: [C, bus]}
        evidence:
          es: La [[Tabla 2.02.402 A]] admite camiones de 11,0 m y buses de 13,2 m, que no cabrían.
          en: "[[Tabla 2.02.402 A]] allows lorries of 11.0 m and buses of 13.2 m, which would not fit."
      - line: 6273
        status: suspected
        at: {vehicle: VA}
        printed: 16.70
        evidence:
          es: La [[Tabla 2.02.402 A]] admite tractocamiones con semirremolque de 18,6 m, que no cabrían.
          en: "[[Tabla 2.02.402 A]] allows tractors with semi-trailers of 18.6 m, which would not fit."
    examples:
      - {by: us, inputs: {vehicle: L}, value: 5.80}
      - {by: us, inputs: {vehicle: VA}, value: 16.70, notice: erratum}

  - id: require_median_crossing_width
    kind: requirement
    force: required
    title: {es: Ancho de la mediana en un cruce por etapas, en: Median width at a two-stage crossing}
    source: {label: "6.02.110 (6)", lines: [6269, 6276]}
    element: two_stage_crossing
    judges: median_width
    inputs: [vehicle]
    min: crossing_median_min_width(vehicle)
    examples:
      - {by: us, inputs: {vehicle: L}, value: {min: 5.80}}

  - id: s6_02_110_7
    kind: section
    title: {es: Giros en U en torno a la mediana, en: U-turns round the median}
    source: {label: "6.02.110 (7)", lines: [6278, 6301]}
    text:
      es: Se desaconsejan, pero en algunos lugares son el mal menor.
      en: They are discouraged, but in some places they are the lesser evil.

  - id: u_turn_acceptable_sites
    kind: clause
    force: permitted
    title: {es: Dónde se acepta un giro en U, en: Where a U-turn is accepted}
    source: {label: "6.02.110 (7)", lines: [6296, 6301]}
    text:
      es: >-
        Como excepción, se acepta en vías expresas de control parcial, en puntos estudiados, para servir al entorno; a {distance}
        de un cruce o enlace importante, para retornos y giros menores; y justo antes de una intersección importante, para
        despejarla.
      en: >-
        As an exception, it is accepted on express roads with partial access control, at studied points, to serve the frontage;
        {distance} from a major crossing or interchange, for returns and minor turns; and just before a major intersection, to
        relieve it.
    also: [{label: 6.02.110 (7), lines: [6278, 6278]}]
    values:
      distance: {value: 400..600 m, title: {es: Distancia al cruce, en: Distance from the crossing}}

  - id: u_turn_on_motorways
    kind: clause
    force: required
    title: {es: Aberturas en autopistas, en: Openings on motorways}
    source: {label: "6.02.110 (7)", lines: [6298, 6298]}
    text:
      es: >-
        Con control total de accesos, las aberturas son solo para conservación, policía y vehículos averiados. Van a intervalos
        regulares, con un cierre que el público no pueda quitar.
      en: >-
        Under full access control, openings are only for maintenance, police and broken-down vehicles. They come at regular
        intervals, with a closure that the public cannot remove.

  - id: s6_02_110_8
    kind: section
    title: {es: Ancho de la mediana y maniobra del giro en U, en: Median width and U-turn manoeuvre}
    source: {label: "6.02.110 (8)", lines: [6303, 6316]}
    also: [{label: Fig. 6.02.110 (8) A, lines: [6324, 6344]}]
    text:
      es: Cuanto más ancha es la mediana, menos pistas estorba quien gira.
      en: The wider the median, the fewer lanes a turning vehicle disturbs.

  - id: u_turn_median_rule
    kind: clause
    force: required
    title: {es: Mediana para girar en U, en: Median for U-turns}
    source: {label: "6.02.110 (8)", lines: [6303, 6305]}
    text:
      es: La mediana será tan ancha como se pueda, y no menos de lo que la [[Fig. 6.02.110 (8) A]] pide para la maniobra.
      en: The median is as wide as it can be, and no less than [[Fig. 6.02.110 (8) A]] asks for the manoeuvre.

  - id: u_turn_narrow_median
    kind: clause
    force: permitted
    title: {es: Giros en U con mediana estrecha, en: U-turns with a narrow median}
    source: {label: "6.02.110 (8)", lines: [6316, 6316]}
    text:
      es: Si el giro importa y la mediana no alcanza, caben trazados de excepción.
      en: Where the turn matters and the median is too narrow, exceptional layouts may be used.
    errata:
      - line: 6316
        status: missing
        printed: figura 6.02.110 (8) B
        evidence: {es: Falta la figura con esos trazados., en: The figure with those layouts is absent.}

  - id: s6_02_110_9
    kind: section
    title: {es: Aplicación a las islas divisorias, en: Application to divisional islands}
    source: {label: "6.02.110 (9)", lines: [6318, 6320]}
    text:
      es: Una isla que separa sentidos equivale a un trozo de mediana.
      en: An island between opposing flows amounts to a piece of median.

  - id: divisional_island_openings
    kind: clause
    force: recommended
    title: {es: Islas divisorias, en: Divisional islands}
    source: {label: "6.02.110 (9)", lines: [6320, 6320]}
    text:
      es: En vías importantes, las islas divisorias se abren y rematan igual que las medianas.
      en: On major roads, divisional islands are opened and ended just as medians are.
