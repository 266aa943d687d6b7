# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s2
    kind: section
    title: {es: Introducción al problema del diseño vial urbano, en: Introduction to urban road design}
    source: {label: "2", lines: [586, 2270]}
    text:
      es: >-
        Sitúa el diseño en la vida de la ciudad, da los datos básicos de usuarios, vehículos, capacidad y visibilidad, y
        clasifica las vías.
      en: >-
        It places design within the life of a town, gives the basic data on users, vehicles, capacity and sight, and
        classifies roads.

  - id: s2_01
    kind: section
    title:
      es: Diseño y transporte urbano en un marco histórico y socioeconómico
      en: Urban design and transport in their historical and social setting
    source: {label: "2.01", lines: [600, 670]}
    text:
      es: >-
        El automóvil extendió las ciudades y las grandes obras no lograron saciar su demanda. El transporte es un medio:
        cada calle debe equilibrar el desplazamiento con lo que necesitan quienes viven, compran o trabajan junto a ella.
      en: >-
        The car spread towns out, and great works failed to satisfy its demand. Transport is a means: every street must
        balance movement against the needs of those who live, shop or work beside it.

  - id: public_platform
    kind: definition
    title: {es: Plataforma pública, en: Public land}
    source: {label: "2.01", lines: [636, 636]}
    text:
      es: El suelo urbano del Estado, hasta su deslinde con los predios privados.
      en: The urban land that the State owns, up to its boundary with private plots.

  - id: road_platform
    kind: definition
    title: {es: Plataforma vial o vía pública, en: Public way}
    source: {label: "2.01", lines: [648, 648]}
    text:
      es: Lo que queda de la plataforma pública al descontar parques, áreas de servicios y edificios del Estado.
      en: What remains of public land once parks, service areas and State buildings are taken out.

  - id: integrated_transport_planning
    kind: clause
    force: recommended
    title: {es: Planificación integral, en: Integrated planning}
    source: {label: "2.01", lines: [644, 646]}
    text:
      es: >-
        La geometría debe derivar de una política que atienda al conjunto de las necesidades de la comunidad, y la
        experiencia extranjera debe asimilarse con juicio.
      en: >-
        Geometry should follow from a policy that serves the community's needs as a whole, and foreign experience should be
        taken in with judgement.

  - id: street_suits_frontage
    kind: clause
    force: recommended
    title: {es: La calle y sus márgenes, en: A street and its frontage}
    source: {label: "2.01", lines: [652, 660]}
    text:
      es: >-
        La calle ha de responder a su entorno: lenta y arbolada entre viviendas, útil a las cosechas en el campo, con
        veredas anchas y estacionamiento junto al comercio, y expedita entre industrias.
      en: >-
        A street should suit its surroundings: slow and tree-lined among homes, useful for the harvest on farmland, with
        wide footways and parking by shops, and free-flowing in industrial areas.

  - id: interdisciplinary_design
    kind: clause
    force: recommended
    title: {es: Trabajo interdisciplinario, en: Work across disciplines}
    source: {label: "2.01", lines: [670, 670]}
    text:
      es: Conviene que urbanistas e ingenieros busquen juntos el compromiso que dé el mayor bienestar común.
      en: Planners and engineers should work together towards the compromise that does the most common good.

  - id: s2_02
    kind: section
    title: {es: Factores que intervienen en el diseño vial urbano, en: Factors in urban road design}
    source: {label: "2.02", lines: [672, 2085]}
    text:
      es: >-
        Repasa los factores reguladores, sociales, geográficos, funcionales y económicos, y fija conceptos y valores que
        usan los demás capítulos. De ellos sale la clasificación de [[2.03]].
      en: >-
        It reviews regulatory, social, geographical, functional and economic factors, and sets concepts and values that the
        other chapters use. The classification in [[2.03]] follows from them.

  - id: unquantified_factors
    kind: clause
    force: required
    title: {es: Factores que no se pueden medir, en: Factors that cannot be measured}
    source: {label: "2.02", lines: [690, 694]}
    text:
      es: El proyectista respeta las normas de su medio social y responde también de los efectos que no caben en una cifra.
      en: Designers respect the norms of their social setting, and answer also for effects that no figure can capture.

  - id: s2_02_1
    kind: section
    title: {es: Factores reguladores, en: Regulatory factors}
    source: {label: "2.02.1", lines: [700, 720]}
    text:
      es: Las políticas, los planes y las leyes que enmarcan un proyecto.
      en: The policies, plans and laws that frame a project.

  - id: s2_02_101
    kind: section
    title: {es: Políticas generales, en: General policy}
    source: {label: "2.02.101", lines: [702, 710]}
    text:
      es: >-
        De la política de transporte y de los planes urbanos vienen la jerarquía de una vía, la prioridad de los buses y las
        previsiones de crecimiento.
      en: A road's rank, bus priority and growth forecasts come from transport policy and town plans.

  - id: transport_policy_coherence
    kind: clause
    force: required
    title: {es: Coherencia con políticas y estudios, en: Consistency with policy and studies}
    source: {label: "2.02.101", lines: [702, 710]}
    text:
      es: >-
        Cada decisión debe concordar con la política de transporte urbano, que el proyectista ha de conocer, y apoyarse en
        estudios socioeconómicos.
      en: Every decision must agree with urban transport policy, which the designer has to know, and rest on socio-economic studies.

  - id: s2_02_102
    kind: section
    title: {es: La legislación, en: Legislation}
    source: {label: "2.02.102", lines: [712, 720]}
    text:
      es: Una obra afecta a predios, servicios y actividades, mientras se construye y después, y eso tiene consecuencias legales.
      en: Works affect land, utilities and activities, during construction and afterwards, and that has legal consequences.

  - id: knowledge_of_the_law
    kind: clause
    force: required
    title: {es: Conocimiento de la ley, en: Knowing the law}
    source: {label: "2.02.102", lines: [718, 720]}
    text:
      es: El proyectista conoce la legislación de su campo o pide asesoría, y cuida el interés general aunque la ley tenga vacíos.
      en: Designers know the law of their field or take advice, and look after the general interest even where the law has gaps.

  - id: s2_02_2
    kind: section
    title: {es: Factores sociales, en: Social factors}
    source: {label: "2.02.2", lines: [722, 828]}
    text:
      es: Seguridad, continuidad del entorno y cuidado del ambiente.
      en: Safety, continuity of the surroundings and care for the environment.

  - id: s2_02_201
    kind: section
    title: {es: La seguridad ciudadana, en: Public safety}
    source: {label: "2.02.201", lines: [724, 769]}
    text:
      es: >-
        Un mal diseño facilita el error humano. Trazar, señalizar e iluminar bien cuesta poco frente a los accidentes que
        evita, como ilustran la [[Tabla 2.02.201 A]] y la [[Tabla 2.02.201 B]].
      en: >-
        Poor design invites human error. Good layout, signing and lighting cost little beside the accidents that they
        prevent, as [[Tabla 2.02.201 A]] and [[Tabla 2.02.201 B]] illustrate.

  - id: safety_comes_first
    kind: clause
    force: required
    title: {es: La seguridad ante todo, en: Safety first}
    source: {label: "2.02.201", lines: [724, 724]}
    text:
      es: Ninguna otra consideración justifica sacrificar la seguridad de quien usa la vía.
      en: No other consideration justifies giving up the safety of those who use the road.

  - id: low_cost_safety_measures
    kind: clause
    force: recommended
    title: {es: Medidas de bajo costo, en: Low-cost measures}
    source: {label: "2.02.201", lines: [740, 740]}
    text:
      es: Donde se concentran accidentes, conviene que el diseño incluya correcciones baratas.
      en: Where accidents cluster, the design should include inexpensive remedies.

  - id: signing_lighting_protection
    kind: clause
    force: required
    title: {es: "Señalización, iluminación y protección", en: "Signing, lighting and protection"}
    source: {label: "2.02.201", lines: [769, 769]}
    text:
      es: Ningún proyecto puede omitir las señales, el alumbrado y las defensas que le correspondan.
      en: No project may leave out the signs, lighting and protection that it needs.

  - id: s2_02_202
    kind: section
    title: {es: La continuidad ambiental y el uso del suelo, en: Continuity of the surroundings and land use}
    source: {label: "2.02.202", lines: [771, 781]}
    text:
      es: >-
        Una vía puede partir un barrio, tapar vistas e invadir la privacidad, y con ello hacer prosperar o morir las
        actividades vecinas.
      en: A road can split a neighbourhood, block views and intrude on privacy, and so make nearby activities thrive or die.

  - id: s2_02_203
    kind: section
    title: {es: Preservación ambiental, en: Protecting the environment}
    source: {label: "2.02.203", lines: [783, 828]}
    text:
      es: La fealdad, el ruido y el aire sucio dañan a la población y cuentan como factores del diseño.
      en: Ugliness, noise and dirty air harm people, and count as design factors.

  - id: s2_02_203_1
    kind: section
    title: {es: Higiene visual, en: Visual quality}
    source: {label: "2.02.203 (1)", lines: [789, 793]}
    text:
      es: El espacio cedido al automóvil ha afeado las ciudades; se sugieren paliativos.
      en: The space given over to cars has made towns uglier; remedies are suggested.

  - id: visual_quality_measures
    kind: clause
    force: recommended
    title: {es: Medidas contra el deterioro visual, en: Measures against visual blight}
    source: {label: "2.02.203 (1)", lines: [793, 793]}
    text:
      es: >-
        Se sugiere dejar sitio para plantas que disimulen los vehículos, alternar por días el estacionamiento donde haya
        autos las {parked_period} y eso permita barrer, y armonizar señales y mobiliario con el lugar.
      en: >-
        It is suggested to leave room for planting that screens vehicles, to alternate parking by day where cars stand
        {parked_period} a day and this allows sweeping, and to fit signs and furniture to the place.
    values:
      parked_period: {value: 24 h, title: {es: Estacionamiento continuo, en: Continuous parking}}

  - id: s2_02_203_2
    kind: section
    title: {es: Higiene acústica, en: Noise}
    source: {label: "2.02.203 (2)", lines: [795, 822]}
    text:
      es: >-
        El tránsito es la mayor fuente de ruido urbano. La reacción de los vecinos depende de cuánto se supere el ruido de
        fondo normal.
      en: >-
        Traffic is the chief source of urban noise. How neighbours react depends on how far the normal background level is
        exceeded.

  - id: noise_barriers
    kind: clause
    force: recommended
    title: {es: Barreras contra el ruido, en: Noise barriers}
    source: {label: "2.02.203 (2)", lines: [816, 820]}
    text:
      es: >-
        Sirve una barrera maciza que oculte la fuente. Por eso es mejor deprimir una vía que elevarla, y un muro que un
        talud sin muro encima; la vegetación ayuda algo.
      en: >-
        A solid barrier that hides the source works. A sunken road is thus better than a raised one, and a wall better than
        a slope with no wall on top; planting helps a little.

  - id: noise_flow_reduction
    kind: clause
    force: permitted
    title: {es: Reducción del tránsito por ruido, en: Cutting traffic for noise}
    source: {label: "2.02.203 (2)", lines: [822, 822]}
    text:
      es: >-
        En casos muy fundados cabe reducir el tránsito. Un flujo continuo también hace menos ruido, pero pide niveles de
        servicio que rara vez se logran.
      en: >-
        In well-founded cases traffic may be cut. Steady flow is also quieter, but needs levels of service that are seldom
        reached.

  - id: s2_02_203_3
    kind: section
    title: {es: Higiene atmosférica, en: Air quality}
    source: {label: "2.02.203 (3)", lines: [824, 828]}
    text:
      es: La contaminación del aire compete a la autoridad ambiental; el diseño aporta fluidez.
      en: Air pollution is for the environmental authority; design contributes free flow.

  - id: air_quality_flow
    kind: clause
    force: required
    title: {es: Fluidez del tránsito, en: Free flow of traffic}
    source: {label: "2.02.203 (3)", lines: [828, 828]}
    text:
      es: Al proyectista le toca cuidar que el tránsito fluya.
      en: It falls to the designer to see that traffic flows.

  - id: s2_02_3
    kind: section
    title: {es: Factores geográficos, en: Geographical factors}
    source: {label: "2.02.3", lines: [830, 842]}
    text:
      es: Relieve, suelos, aguas y clima condicionan el trazado, aunque casi siempre pesa más lo ya construido.
      en: Relief, soils, water and climate shape a layout, though what is already built nearly always weighs more.

  - id: steep_town_allowances
    kind: clause
    force: permitted
    title: {es: Trazados que no se pueden cambiar, en: Layouts that cannot be changed}
    source: {label: "2.02.3", lines: [834, 836]}
    text:
      es: >-
        Donde el trazado viene impuesto, como en los cerros, se admiten velocidades de diseño mínimas y visibilidades muy
        cortas, junto con las prohibiciones que reduzcan el riesgo.
      en: >-
        Where the layout is forced, as on hillsides, the lowest design speeds and very short sight distances are allowed,
        together with whatever bans reduce the risk.

  - id: drainage_specialist
    kind: clause
    force: required
    title: {es: Aguas de la ciudad, en: The town's drainage}
    source: {label: "2.02.3", lines: [838, 838]}
    text:
      es: El drenaje de la obra se ajusta al de la ciudad, normalmente con ayuda de un especialista.
      en: The drainage of the works fits that of the town, normally with a specialist's help.

  - id: soil_studies
    kind: clause
    force: required
    title: {es: Estudios de suelos, en: Soil studies}
    source: {label: "2.02.3", lines: [840, 840]}
    text:
      es: Los pasos inferiores y las estructuras elevadas exigen un estudio de mecánica de suelos con asesoría especializada.
      en: Underpasses and raised structures call for a soil mechanics study with specialist advice.

  - id: s2_02_6
    kind: section
    title: {es: Factores económicos, en: Economic factors}
    source: {label: "2.02.6", lines: [2083, 2085]}
    text:
      es: >-
        Costos y beneficios deciden si un proyecto es viable y permiten comparar alternativas. El método está en el manual
        de evaluación social conocido como MESPIVU.
      en: >-
        Costs and benefits decide whether a project is viable and allow options to be compared. The method is in the social
        appraisal manual known as MESPIVU.
