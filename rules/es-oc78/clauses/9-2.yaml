# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s9_2
    kind: section
    title: {es: Intersecciones canalizadas, en: Channelised intersections}
    source: {label: "9.2", lines: [212, 262]}
    text:
      es: Soluciones con isletas para cruces en T, en Y, en cruz, en X, en estrella y giratorios.
      en: Layouts with islands for T, Y, cross, X and star junctions and for roundabouts.

  - id: s9_2_1
    kind: section
    title: {es: Intersección en T, en: T junction}
    source: {label: "9.2.1", lines: [214, 222]}
    text:
      es: La solución depende de si una carretera domina a la otra.
      en: The layout depends on whether one road outranks the other.

  - id: t_conflict_points
    kind: clause
    force: informative
    title: {es: Conflictos de una T, en: Conflicts at a T}
    source: {label: "9.2.1", lines: [214, 214]}
    text:
      es: Una T tiene normalmente {points} puntos de conflicto.
      en: A T normally has {points} conflict points.
    values:
      points: {value: 3, title: {es: Puntos de conflicto, en: Conflict points}}

  - id: s9_2_1_1
    kind: section
    title: {es: T de una secundaria con una principal, en: T of a minor road with a main road}
    source: {label: "9.2.1.1", lines: [216, 218]}
    text:
      es: Una isleta de separación en la secundaria y, con muchos giros, vías propias para ellos.
      en: A divisional island on the minor road and, with many turns, roadways of their own.

  - id: t_basic_island
    kind: clause
    force: recommended
    title: {es: Isleta de una T sencilla, en: Island of a simple T}
    source: {label: "9.2.1.1", lines: [216, 216]}
    text:
      es: >-
        Un único triángulo central es muy peligroso: hace dudar a quien gira a la izquierda y da choques muy oblicuos. Suele
        bastar una isleta de separación en la secundaria, que endereza los cruces y ayuda al peatón y a la visibilidad.
      en: >-
        A lone central triangle is very dangerous: left-turners hesitate, and crashes come at very acute angles. A
        divisional island on the minor road is usually enough; it squares up the crossings and helps pedestrians and
        visibility.

  - id: t_turning_roadways
    kind: clause
    force: recommended
    title: {es: T con muchos giros, en: T with many turns}
    source: {label: "9.2.1.1", lines: [218, 218]}
    text:
      es: >-
        Si giran muchos vehículos, conviene añadir vías de giro a la derecha, tras isletas triangulares, y un carril en la
        principal para girar a la izquierda. El esquema sirve con unos {main_volume} en la principal.
      en: >-
        If many vehicles turn, it is advisable to add right-turn roadways, behind triangular islands, and a lane on the main
        road for turning left. The layout serves with about {main_volume} on the main road.
    values:
      main_volume: {value: 500 veh/h, title: {es: IHP de la carretera principal, en: Design hour volume of the main road}}

  - id: t_island_size
    kind: clause
    force: required
    title: {es: Isletas de los giros a la derecha de una T, en: Islands of the right turns at a T}
    source: {label: "9.2.1.1", lines: [218, 218]}
    text:
      es: En una T, el triángulo que aparta un giro a la derecha mide al menos {side} de lado.
      en: At a T, the triangle that sets off a right turn has sides of at least {side}.
    values:
      side: {value: 4 m, title: {es: Lado mínimo de la isleta, en: Least side of the island}}

  - id: s9_2_1_2
    kind: section
    title: {es: T de dos carreteras de importancia parecida, en: T of two roads of like importance}
    source: {label: "9.2.1.2", lines: [220, 222]}
    text:
      es: Isletas en todos los ramales, y esquemas más elaborados cuando el tráfico crece.
      en: Islands on every leg, and more elaborate layouts as traffic grows.

  - id: t_equal_roads
    kind: clause
    force: recommended
    title: {es: Isletas en todos los ramales, en: Islands on every leg}
    source: {label: "9.2.1.2", lines: [220, 220]}
    text:
      es: Suele ir bien una isleta de separación en cada ramal. Los cruces quedan a escuadra, a costa de reunirse en un mismo punto.
      en: A divisional island on each leg usually works well. Crossings become square, at the cost of gathering at one point.

  - id: t_heavy_traffic
    kind: clause
    force: required
    title: {es: T con tráfico muy intenso, en: T with very heavy traffic}
    source: {label: "9.2.1.2", lines: [222, 222]}
    text:
      es: >-
        La figura 7 sirve para carreteras de dos carriles casi saturadas, y las 8 y 9, si una tiene cuatro con mediana. La 9
        exige {median_width} de mediana y admite unos {capacity}; con más tráfico se ponen semáforos.
      en: >-
        Figure 7 is for two-lane roads near saturation, and 8 and 9 for when one has four lanes and a median. Figure 9 needs
        a median of {median_width} and takes about {capacity}; with more traffic, signals are installed.
    values:
      median_width: {value: 12 m, title: {es: Ancho mínimo de la mediana, en: Least median width}}
      capacity: {value: 1000 veh/h, title: {es: Capacidad sin semáforos, en: Capacity without signals}}
    errata:
      - line: 353
        status: suspected
        printed: ANCHURA SUPERIOR
        evidence:
          es: El pie de la figura 9 pide más de 12 m de mediana; el texto se conforma con 12 m. Se sigue el texto.
          en: The caption of figure 9 asks for a median over 12 m; the text is content with 12 m. The text is followed.

  - id: wide_median_t_needs_signals
    kind: formula
    title: {es: Si una T con mediana ancha necesita semáforos, en: Whether a T with a wide median needs signals}
    source: {label: "9.2.1.2", lines: [222, 222]}
    inputs:
      median_width: {}
      volume: {title: {es: Intensidad de la intersección, en: Volume at the intersection}, unit: veh/h, min: 0}
    limits:
      - require: median_width >= t_heavy_traffic.median_width
        because:
          es: Esta solución exige una mediana de {t_heavy_traffic.median_width}.
          en: This layout needs a median of {t_heavy_traffic.median_width}.
    type: boolean
    formula: volume > t_heavy_traffic.capacity
    examples:
      - {by: us, inputs: {median_width: 12, volume: 1200}, value: true}
      - {by: us, inputs: {median_width: 15, volume: 800}, value: false}
      - {by: us, inputs: {median_width: 8, volume: 800}, status: out_of_range}

  - id: s9_2_2
    kind: section
    title: {es: Intersección en Y, en: Y junction}
    source: {label: "9.2.2", lines: [224, 236]}
    text:
      es: Se corrige el sesgo para que los cruces queden a escuadra.
      en: The skew is corrected so that crossings are square.

  - id: y_into_t
    kind: clause
    force: recommended
    title: {es: Convertir la Y en T, en: Turning the Y into a T}
    source: {label: "9.2.2", lines: [226, 228]}
    text:
      es: >-
        Aquí importa más que nunca [[s4_3]]: conviene desviar la secundaria hasta formar una T.
      en: >-
        Here [[s4_3]] matters most: the minor road is best realigned to form a T.

  - id: s9_2_2_1
    kind: section
    title: {es: Y de una secundaria con una principal, en: Y of a minor road with a main road}
    source: {label: "9.2.2.1", lines: [230, 234]}
    text:
      es: Soluciones con la principal en curva, frecuentes al construir variantes, y con la principal en recta.
      en: Layouts with the main road on a bend, common when bypasses are built, and with the main road straight.

  - id: no_tangent_minor_road
    kind: clause
    force: required
    title: {es: La secundaria no sale tangente, en: The minor road is not tangent}
    source: {label: "9.2.2.1", lines: [230, 230]}
    text:
      es: Se prohíbe que la secundaria prolongue la tangente de una curva de la principal, porque engaña al conductor.
      en: The minor road may not run on along the tangent of a bend in the main road, since that misleads drivers.

  - id: y_layouts
    kind: clause
    force: informative
    title: {es: Esquemas de una Y con carretera principal, en: Layouts of a Y with a main road}
    source: {label: "9.2.2.1", lines: [232, 234]}
    text:
      es: >-
        Con la principal en curva, como suele ocurrir al sacar una variante de un pueblo, se remite a la figura 11; en
        recta, a la 12 o la 13, según el lado de la secundaria. Las tres faltan.
      en: >-
        With the main road on a bend, as often happens where a bypass leaves a town, the reader is sent to figure 11; on a
        tangent, to 12 or 13, by the side of the minor road. All three are absent.

  - id: s9_2_2_2
    kind: section
    title: {es: Y de dos carreteras de importancia parecida, en: Y of two roads of like importance}
    source: {label: "9.2.2.2", lines: [236, 236]}
    text:
      es: Hay un esquema posible, que ocupa mucho terreno.
      en: There is a possible layout, which takes much land.

  - id: s9_2_3
    kind: section
    title: {es: Intersección en cruz, en: Crossroads}
    source: {label: "9.2.3", lines: [238, 244]}
    text:
      es: La canalización crece con el tráfico que pasa de una carretera a otra.
      en: Channelising grows with the traffic that passes from one road to the other.

  - id: cross_basic_islands
    kind: clause
    force: recommended
    title: {es: Cruz sencilla, en: Simple crossroads}
    source: {label: "9.2.3", lines: [240, 240]}
    text:
      es: >-
        Con una secundaria tranquila bastan {islands} isletas de separación. Si el intercambio es apreciable, pueden
        convenir vías de deceleración para dejar la principal hacia la izquierda.
      en: >-
        With a quiet minor road, {islands} divisional islands are enough. If much traffic changes road, deceleration lanes
        for turning left off the main road may help.
    values:
      islands: {value: 2, title: {es: Isletas de separación, en: Divisional islands}}

  - id: cross_right_turn_roadways
    kind: clause
    force: recommended
    title: {es: Vías de giro a la derecha en una cruz, en: Right-turn roadways at a crossroads}
    source: {label: "9.2.3", lines: [242, 242]}
    text:
      es: >-
        Dar vía propia a los giros a la derecha conviene sobre todo en ciudad y con más de {turning_volume} girando. Se gana
        fluidez, aunque puede complicarse el paso a pie.
      en: >-
        Separate right-turn roadways are most useful in towns and with more than {turning_volume} turning. They ease flow,
        though they can complicate crossing on foot.
    values:
      turning_volume: {value: 25 veh/h, title: {es: IHP del giro, en: Design hour volume of the turn}}

  - id: cross_wide_medians
    kind: clause
    force: informative
    title: {es: Cruz con medianas anchas, en: Crossroads with wide medians}
    source: {label: "9.2.3", lines: [244, 244]}
    text:
      es: >-
        Medianas de más de {median_width} en ambas carreteras permiten distanciar los conflictos y esperar entre ellos, con
        más seguridad y capacidad.
      en: >-
        Medians over {median_width} on both roads let conflicts be set apart with space to wait between them, for more
        safety and capacity.
    values:
      median_width: {value: 12 m, title: {es: Ancho de la mediana, en: Median width}}

  - id: s9_2_4
    kind: section
    title: {es: Intersección en X, en: X junction}
    source: {label: "9.2.4", lines: [246, 248]}
    text:
      es: Se desvía la carretera menor para deshacer el sesgo.
      en: The lesser road is realigned to undo the skew.

  - id: x_realignment
    kind: clause
    force: recommended
    title: {es: Convertir la X en cruz o en dos T, en: Turning the X into a crossroads or two Ts}
    source: {label: "9.2.4", lines: [248, 248]}
    text:
      es: >-
        Conviene desviar la carretera menor hasta que la X quede en una cruz o en dos T. De los esquemas de la figura 19
        funcionan bien el A y el B. El C se desaconseja, porque obliga a girar a la izquierda desde la principal; es mejor
        el D, donde quien hace ese giro espera en la secundaria.
      en: >-
        The lesser road is best realigned so that the X becomes a crossroads or two Ts. Of the layouts in figure 19, A and B
        work well. C is discouraged, since it forces left turns off the main road; D is better, as those turning left wait
        on the minor road.

  - id: s9_2_5
    kind: section
    title: {es: Intersección en estrella, en: Star junction}
    source: {label: "9.2.5", lines: [250, 254]}
    text:
      es: Se reduce el número de ramales o se recurre a una glorieta.
      en: The number of legs is cut, or a roundabout is used.

  - id: star_reduction
    kind: clause
    force: required
    title: {es: Reducir los ramales de una estrella, en: Cutting a star's legs}
    source: {label: "9.2.5", lines: [252, 252]}
    text:
      es: >-
        Si se puede, la estrella se deja en {max_legs} ramales o menos, por ejemplo uniendo algunos antes de llegar o
        dándoles sentido único.
      en: >-
        If it can be, the star is brought down to {max_legs} legs or fewer, for instance by joining some beforehand or
        making them one-way.
    values:
      max_legs: {value: 4, title: {es: Ramales como máximo, en: Most legs}}

  - id: star_as_roundabout
    kind: clause
    force: permitted
    title: {es: Estrella resuelta con glorieta, en: A star as a roundabout}
    source: {label: "9.2.5", lines: [254, 254]}
    text:
      es: Con terreno de sobra y poco tráfico se admite una glorieta.
      en: With land to spare and little traffic, a roundabout is accepted.

  - id: s9_2_6
    kind: section
    title: {es: Intersección giratoria, en: Roundabout}
    source: {label: "9.2.6", lines: [256, 262]}
    text:
      es: Cuándo cabe una glorieta y qué limita su capacidad.
      en: When a roundabout fits, and what limits its capacity.

  - id: roundabout_use
    kind: clause
    force: permitted
    title: {es: Cuándo cabe una glorieta, en: When a roundabout fits}
    source: {label: "9.2.6", lines: [258, 258]}
    text:
      es: >-
        La glorieta es una opción con más de {legs_above} ramales de tráfico parecido y moderado y bastantes giros a la
        izquierda. En ciudad rara vez se recorre a más de {urban_speed}.
      en: >-
        A roundabout is an option with more than {legs_above} legs of like, moderate traffic and a fair number of left
        turns. In towns it is seldom driven above {urban_speed}.
    values:
      legs_above: {value: 4, title: {es: Ramales que hay que superar, en: Legs to be exceeded}}
      urban_speed: {value: 40 km/h, title: {es: Velocidad en zona urbana, en: Speed in urban areas}}

  - id: roundabout_weaving
    kind: clause
    force: required
    title: {es: El trenzado fija el tamaño de la glorieta, en: Weaving sets the roundabout's size}
    source: {label: "9.2.6", lines: [260, 260]}
    text:
      es: >-
        En el anillo solo se entra, se sale y se trenza, y la capacidad la marca el trenzado. Las longitudes que pide
        [[weaving_capacity]] fijan el radio central.
      en: >-
        Traffic on the ring only joins, leaves and weaves, and weaving sets the capacity. The lengths that
        [[weaving_capacity]] requires fix the central radius.
    errata:
      - line: 260
        status: corrected
        printed: terminan el radio
        corrected: determinan el radio
        evidence:
          es: Falta la primera sílaba; la frase no tiene sentido sin ella.
          en: The first syllable is missing; the sentence makes no sense without it.

  - id: roundabout_lane_limit
    kind: clause
    force: required
    title: {es: Dónde no cabe una glorieta, en: Where a roundabout does not fit}
    source: {label: "9.2.6", lines: [262, 262]}
    text:
      es: >-
        La glorieta se descarta si una de las carreteras tiene {lanes} carriles o más: ningún radio le daría capacidad bastante.
      en: >-
        A roundabout is ruled out if one of the roads has {lanes} lanes or more: no radius would give it enough capacity.
    values:
      lanes: {value: 4, title: {es: Carriles que la descartan, en: Lanes that rule it out}}

  - id: roundabout_suitable
    kind: decision
    title: {es: Si puede adoptarse una glorieta, en: Whether a roundabout may be adopted}
    source: {label: "9.2.6", lines: [254, 262]}
    inputs:
      legs: {}
      lanes: {title: {es: Carriles de la carretera más ancha, en: Lanes of the widest road}}
    type: boolean
    cases:
      - {when: lanes >= roundabout_lane_limit.lanes, then: false}
      - when: legs > roundabout_use.legs_above
        then: true
        notice:
          code: advice
          text:
            es: Siempre que los ramales lleven tráfico parecido y moderado, y abunden los giros a la izquierda.
            en: Provided the legs carry like, moderate traffic and left turns are many.
      - refuse: not_stated
        because:
          es: La circular solo trata la glorieta con más de {roundabout_use.legs_above} ramales.
          en: The circular deals with the roundabout only for more than {roundabout_use.legs_above} legs.
    examples:
      - {by: us, inputs: {legs: 5, lanes: 2}, value: true, notice: advice}
      - {by: us, inputs: {legs: 5, lanes: 4}, value: false}
      - {by: us, inputs: {legs: 4, lanes: 2}, status: not_stated}
