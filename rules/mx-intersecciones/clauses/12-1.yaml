# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12
    kind: section
    title: {es: Intersecciones, en: Intersections}
    source: {label: "12", lines: [3, 2177]}
    text:
      es: >-
        Cómo concebir y dimensionar un cruce de caminos: datos de partida, maniobras y conflictos, y los elementos del trazado. La
        copia se corta al tratar la visibilidad.
      en: >-
        How to conceive and dimension a road junction: starting data, manoeuvres and conflicts, and the elements of the layout. The
        copy breaks off while dealing with sight distance.

  - id: s12_introduction
    kind: section
    title: {es: Introducción, en: Introduction}
    source: {label: Introducción, lines: [5, 7]}
    text:
      es: Todo cruce crea conflictos entre vehículos y pide un acondicionamiento que gane a la vez fluidez y seguridad.
      en: Every crossing sets vehicles in conflict and needs a treatment that improves flow and safety together.

  - id: s12_definitions
    kind: section
    title: {es: Definiciones y clasificación, en: Definitions and classification}
    source: {label: Definiciones y clasificación, lines: [9, 19]}
    text:
      es: Distingue los entronques de los pasos y nombra las partes de una intersección.
      en: Tells junctions from crossings without interchange, and names the parts of an intersection.

  - id: intersection_term
    kind: definition
    title: {es: Intersección, en: Intersection}
    source: {label: Definiciones y clasificación, lines: [11, 13]}
    text:
      es: Área común a varias vías terrestres que se juntan o se atraviesan. Puede ser un entronque o un paso.
      en: The area shared by land routes that join or cross. It is either a junction or a crossing.

  - id: junction_term
    kind: definition
    title: {es: Entronque, en: Junction}
    source: {label: Definiciones y clasificación, lines: [15, 15]}
    text:
      es: Intersección de caminos en la que el tránsito puede pasar de uno a otro.
      en: An intersection of roads at which traffic can pass from one to another.

  - id: crossing_term
    kind: definition
    title: {es: Paso, en: Crossing}
    source: {label: Definiciones y clasificación, lines: [17, 17]}
    text:
      es: Intersección en la que las corrientes no llegan a mezclarse. Como el entronque, puede tener varios niveles.
      en: An intersection at which the streams never mix. Like a junction, it may have several levels.

  - id: leg_term
    kind: definition
    title: {es: Rama, en: Leg}
    source: {label: Definiciones y clasificación, lines: [19, 19]}
    text:
      es: Cada una de las vías que entran en la intersección o parten de ella.
      en: Each of the roads that enter or leave the intersection.

  - id: turning_roadway_term
    kind: definition
    title: {es: Enlace, en: Turning roadway}
    source: {label: Definiciones y clasificación, lines: [19, 19]}
    text:
      es: Vía que comunica una rama con otra.
      en: A roadway that connects one leg with another.

  - id: ramp_term
    kind: definition
    title: {es: Rampa, en: Ramp}
    source: {label: Definiciones y clasificación, lines: [19, 19]}
    text:
      es: Enlace entre vías situadas a distinta altura.
      en: A turning roadway between roads at different levels.

  - id: s12_1
    kind: section
    title: {es: Concepto de la intersección, en: Concept of the intersection}
    source: {label: "12.1", lines: [21, 276]}
    text:
      es: >-
        Antes de dibujar hay que entender la función del cruce, con datos actuales y pronósticos; los datos pobres llevan a rehacer
        la obra.
      en: The junction's purpose must be understood before drawing, from current data and forecasts; poor data leads to rebuilding.

  - id: intersection_accident_share
    kind: clause
    force: informative
    title: {es: Peso de las intersecciones en los accidentes, en: Share of accidents at intersections}
    source: {label: "12.1", lines: [35, 35]}
    text:
      es: >-
        En otros países concentran {fatal_share} de los accidentes mortales, lo que justifica cuidar su trazado, su control y su
        alumbrado.
      en: >-
        In other countries they account for {fatal_share} of fatal accidents, which warrants care over their layout, control and
        lighting.
    values:
      fatal_share: {value: 15..20 %, title: {es: Parte de los accidentes mortales, en: Share of fatal accidents}}

  - id: intersection_priorities
    kind: clause
    force: required
    title: {es: Orden de atención, en: Order of attention}
    source: {label: "12.1", lines: [37, 37]}
    text:
      es: Las intersecciones se atienden por orden, según índices de riesgo y de demanda.
      en: Intersections are dealt with in order, by indices of risk and demand.

  - id: qualified_data_collection
    kind: clause
    force: required
    title: {es: Quién toma los datos, en: Who gathers the data}
    source: {label: "12.1", lines: [41, 41]}
    text:
      es: Solo personal preparado recoge los datos de campo y los procesa.
      en: Only trained staff gather and process the field data.

  - id: s12_1_1
    kind: section
    title: {es: Datos básicos para el proyecto, en: Basic design data}
    source: {label: "12.1.1", lines: [43, 228]}
    text:
      es: El sitio, el tránsito y el vehículo para el que se proyecta.
      en: The site, the traffic and the vehicle to design for.

  - id: s12_1_1_a
    kind: section
    title: {es: Características físicas, en: Physical features}
    source: {label: 12.1.1 A, lines: [45, 59]}
    text:
      es: Qué debe mostrar el plano del lugar.
      en: What the site plan must show.

  - id: site_plan
    kind: clause
    force: required
    title: {es: Plano del lugar, en: Site plan}
    source: {label: 12.1.1 A, lines: [49, 55]}
    text:
      es: >-
        Se parte de un plano al día, a escala de uno a {small_scale} o de uno a {large_scale}. Recoge relieve, cultivos, derecho de
        vía, predios, usos del suelo, cimentación y cuencas, además de los caminos que concurren y las obras y desarrollos previstos
        alrededor.
      en: >-
        Design starts from an up-to-date plan, at one to {small_scale} or one to {large_scale}. It shows relief, crops, right of
        way, properties, land use, foundation conditions and catchments, as well as the roads that meet and the works and
        development planned nearby.
    values:
      small_scale: {value: 1000, printed: "1 ,000", title: {es: Escala menor, en: Small scale}}
      large_scale: {value: 500, title: {es: Escala mayor, en: Large scale}}

  - id: site_photographs
    kind: clause
    force: permitted
    title: {es: Fotografías, en: Photographs}
    source: {label: 12.1.1 A, lines: [57, 57]}
    text:
      es: El plano puede acompañarse de fotos aéreas y de vistas de los accesos.
      en: Aerial photographs and views of the approaches may go with the plan.

  - id: site_controls_inventory
    kind: clause
    force: required
    title: {es: Controles y objetos fijos, en: Controls and fixed objects}
    source: {label: 12.1.1 A, lines: [59, 59]}
    text:
      es: Se anotan los dispositivos de control existentes y los obstáculos de las márgenes.
      en: Existing control devices and roadside obstacles are recorded.
