# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s1
    kind: section
    title: {es: Objeto, en: Purpose}
    source: {label: "1", lines: [17, 21]}
    text:
      es: >-
        De los cruces dependen en buena medida la seguridad y la fluidez. La circular reúne principios para proyectarlos y
        los aplica a los casos más comunes.
      en: >-
        Safety and flow depend heavily on junctions. The circular gathers principles for designing them and applies those to
        the commonest cases.

  - id: s2
    kind: section
    title: {es: Nomenclatura, en: Terms}
    source: {label: "2", lines: [23, 41]}
    text:
      es: Define los términos que usa la circular.
      en: Defines the terms that the circular uses.

  - id: intersection
    kind: definition
    title: {es: Intersección, en: Intersection}
    source: {label: "2", lines: [27, 27]}
    text:
      es: Lugar de encuentro o cruce de varias carreteras, con toda la superficie por la que los vehículos pueden maniobrar en él.
      en: The place where several roads meet or cross, with all the surface on which vehicles can manoeuvre there.

  - id: leg
    kind: definition
    title: {es: Ramal de una intersección, en: Leg of an intersection}
    source: {label: "2", lines: [29, 29]}
    text:
      es: Cualquiera de los trozos de carretera que llegan al cruce y pertenecen a él.
      en: Any of the pieces of road that come into the junction and belong to it.

  - id: island
    kind: definition
    title: {es: Isleta, en: Island}
    source: {label: "2", lines: [31, 31]}
    text:
      es: Superficie de contorno claro que, entre carriles, encauza a vehículos y peatones.
      en: A clearly outlined surface between lanes that steers vehicles and pedestrians.

  - id: refuge
    kind: definition
    title: {es: Refugio, en: Refuge}
    source: {label: "2", lines: [33, 33]}
    text:
      es: Plataforma más alta que la calzada donde el peatón queda a salvo al cruzar o al tomar el transporte público.
      en: A platform above the carriageway where pedestrians are safe while crossing or boarding public transport.

  - id: channelized_intersection
    kind: definition
    title: {es: Intersección canalizada, en: Channelised intersection}
    source: {label: "2", lines: [35, 35]}
    text:
      es: Aquella cuyas isletas marcan el camino de cada movimiento.
      en: One whose islands mark out the path of each movement.

  - id: weaving_section
    kind: definition
    title: {es: Tramo de trenzado, en: Weaving section}
    source: {label: "2", lines: [37, 37]}
    text:
      es: >-
        Trecho de sentido único, entre una confluencia y una bifurcación, donde se entrecruzan las dos corrientes. Su
        longitud se define en una figura que falta.
      en: >-
        A one-way stretch, between a merge and a fork, where the two streams cross over. Its length is defined in a figure
        that is absent.

  - id: deceleration_lane
    kind: definition
    title: {es: Vía de deceleración, en: Deceleration lane}
    source: {label: "2", lines: [39, 39]}
    text:
      es: Carril añadido para que frene quien abandona una carretera rápida.
      en: An added lane on which those leaving a fast road slow down.

  - id: acceleration_lane
    kind: definition
    title: {es: Vía de aceleración, en: Acceleration lane}
    source: {label: "2", lines: [41, 41]}
    text:
      es: Carril añadido para que quien se incorpora a una carretera rápida se ponga al paso de su tráfico.
      en: An added lane on which those joining a fast road come up to the pace of its traffic.

  - id: s3
    kind: section
    title: {es: Datos básicos, en: Basic data}
    source: {label: "3", lines: [43, 53]}
    text:
      es: La información de la que parte el proyecto.
      en: The information from which the design starts.

  - id: basic_data
    kind: clause
    force: required
    title: {es: Datos de partida, en: Data to start from}
    source: {label: "3", lines: [45, 53]}
    text:
      es: >-
        El proyecto se apoya en el tráfico de cada movimiento, los accidentes si el cruce ya existe, el terreno y su
        entorno, y el coste.
      en: >-
        The design rests on each movement's traffic, the crashes if the junction already exists, the ground and its
        surroundings, and the cost.

  - id: s3_1
    kind: section
    title: {es: Características del tráfico, en: Traffic}
    source: {label: "3.1", lines: [47, 47]}
    text:
      es: Cuántos vehículos por hora hace cada movimiento y de qué clase son.
      en: How many vehicles an hour make each movement, and of what kind.

  - id: s3_2
    kind: section
    title: {es: Análisis de los accidentes, en: Crash analysis}
    source: {label: "3.2", lines: [49, 49]}
    text:
      es: El historial de siniestros, cuando se reforma un cruce.
      en: The crash record, when a junction is being rebuilt.

  - id: s3_3
    kind: section
    title: {es: Características topográficas y locales, en: Topography and site}
    source: {label: "3.3", lines: [51, 51]}
    text:
      es: El relieve y las circunstancias del lugar.
      en: The lie of the land and local circumstances.

  - id: s3_4
    kind: section
    title: {es: Coste de las obras, en: Cost of the works}
    source: {label: "3.4", lines: [53, 53]}
    text:
      es: Lo que cuesta construir la solución.
      en: What the solution costs to build.

left_out:
  - {lines: [3, 15], reason: front_matter, note: {es: Portada., en: Title page.}}
