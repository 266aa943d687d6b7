# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6_01_4
    kind: section
    title: {es: Tipos de intersecciones, en: Types of intersection}
    source: {label: "6.01.4", lines: [5114, 5164]}
    text:
      es: Clasifica las intersecciones por su número de ramas y trata aparte las giratorias.
      en: Classifies intersections by their number of legs and treats roundabouts apart.

  - id: s6_01_401
    kind: section
    title: {es: Empalmes, en: Three-leg junctions}
    source: {label: "6.01.401", lines: [5118, 5120]}
    text:
      es: Uniones en T o en Y, cuyas ramas suelen diferir en importancia.
      en: T and Y junctions, whose legs often differ in importance.
    errata:
      - line: 5120
        status: missing
        printed: lámina 6.01.401 A
        evidence: {es: Faltan los dibujos de empalmes en T y en Y., en: The drawings of T and Y junctions are absent.}

  - id: three_leg_junction
    kind: definition
    title: {es: Empalme, en: Three-leg junction}
    source: {label: "6.01.401", lines: [5118, 5118]}
    text:
      es: Intersección de tres ramas, con forma de T o de Y.
      en: An intersection of three legs, shaped like a T or a Y.

  - id: three_leg_movements
    kind: clause
    force: informative
    title: {es: Movimientos en un empalme, en: Movements at a three-leg junction}
    source: {label: "6.01.401", lines: [5118, 5118]}
    text:
      es: >-
        Sin contar giros en U, hay {all_two_way} movimientos si toda rama es bidireccional, {one_one_way} si una es unidireccional
        y {all_one_way} si lo son todas.
      en: >-
        Leaving U-turns aside, there are {all_two_way} movements if every leg is two-way, {one_one_way} if one leg is one-way and
        {all_one_way} if all are.
    values:
      all_two_way: {value: 6, printed: seis, title: {es: Todas las ramas bidireccionales, en: All legs two-way}}
      one_one_way: {value: 4, printed: cuatro, title: {es: Una rama unidireccional, en: One leg one-way}}
      all_one_way: {value: 2, printed: dos, title: {es: Todas las ramas unidireccionales, en: All legs one-way}}

  - id: s6_01_402
    kind: section
    title: {es: Cruces, en: Crossroads}
    source: {label: "6.01.402", lines: [5122, 5124]}
    text:
      es: Intersecciones en cruz o en equis, y maneras de enderezar las oblicuas.
      en: Square and X-shaped intersections, and ways to straighten the oblique ones.

  - id: four_leg_crossing
    kind: definition
    title: {es: Cruce, en: Crossroads}
    source: {label: "6.01.402", lines: [5122, 5122]}
    text:
      es: Intersección de cuatro ramas, con forma de cruz o de equis.
      en: An intersection of four legs, shaped like a cross or an X.

  - id: four_leg_movements
    kind: clause
    force: informative
    title: {es: Movimientos en un cruce, en: Movements at a crossroads}
    source: {label: "6.01.402", lines: [5122, 5122]}
    text:
      es: >-
        Sin contar giros en U, hay hasta {all_two_way} movimientos si toda rama es bidireccional, {two_one_way} si dos son
        unidireccionales y {all_one_way} si lo son todas.
      en: >-
        Leaving U-turns aside, there are up to {all_two_way} movements if every leg is two-way, {two_one_way} if two legs are
        one-way and {all_one_way} if all are.
    values:
      all_two_way: {value: 12, printed: doce, title: {es: Todas las ramas bidireccionales, en: All legs two-way}}
      two_one_way: {value: 7, printed: siete, title: {es: Dos ramas unidireccionales, en: Two legs one-way}}
      all_one_way: {value: 4, printed: cuatro, title: {es: Todas las ramas unidireccionales, en: All legs one-way}}

  - id: intersection_movements
    kind: decision
    title: {es: "Movimientos posibles, sin giros en U", en: "Possible movements, without U-turns"}
    source: {label: "6.01.401", lines: [5118, 5122]}
    inputs:
      legs: {}
      one_way_legs: {title: {es: Ramas de sentido único, en: One-way legs}, type: integer, min: 0, default: 0}
    limits:
      - require: one_way_legs <= legs
        because: {es: No puede haber más ramas de sentido único que ramas., en: There cannot be more one-way legs than legs.}
    cases:
      - {when: legs == 3 and one_way_legs == 0, then: three_leg_movements.all_two_way}
      - {when: legs == 3 and one_way_legs == 1, then: three_leg_movements.one_one_way}
      - {when: legs == 3 and one_way_legs == 3, then: three_leg_movements.all_one_way}
      - {when: legs == 4 and one_way_legs == 0, then: four_leg_movements.all_two_way}
      - {when: legs == 4 and one_way_legs == 2, then: four_leg_movements.two_one_way}
      - {when: legs == 4 and one_way_legs == 4, then: four_leg_movements.all_one_way}
    examples:
      - {by: us, inputs: {legs: 4, one_way_legs: 2}, value: 7}
      - {by: us, inputs: {legs: 5}, status: not_stated}

  - id: skewed_crossing_realignment
    kind: clause
    force: recommended
    title: {es: Rectificación de cruces oblicuos, en: Realigning oblique crossings}
    source: {label: "6.01.402", lines: [5124, 5124]}
    text:
      es: >-
        Si hay sitio para rehacer un cruce en equis, se prefieren los esquemas V y VI de la lámina. Entre los de dos empalmes es
        mejor el VIII, donde quien sigue por la vía secundaria espera en ella, y no en la principal, para girar a la izquierda.
      en: >-
        Where there is room to rebuild an X crossing, layouts V and VI of the plate are preferred. Of the staggered ones VIII is
        better: drivers continuing along the minor road wait on it, not on the main road, to turn left.
    errata:
      - line: 5124
        status: missing
        printed: lámina 6.01.402 A
        evidence:
          es: Falta la lámina con los esquemas que el texto compara.
          en: The plate with the layouts that the text compares is absent.

  - id: s6_01_403
    kind: section
    title: {es: Encuentros, en: Multi-leg intersections}
    source: {label: "6.01.403", lines: [5126, 5126]}
    text:
      es: Intersecciones con muchas ramas, difíciles de resolver.
      en: Intersections with many legs, which are hard to resolve.

  - id: multi_leg_intersection
    kind: definition
    title: {es: Encuentro, en: Multi-leg intersection}
    source: {label: "6.01.403", lines: [5126, 5126]}
    text:
      es: Intersección con más de 4 ramas.
      en: An intersection with more than 4 legs.

  - id: intersection_class
    kind: decision
    title: {es: Tipo de intersección según sus ramas, en: Type of intersection by its legs}
    source: {label: "6.01.4", lines: [5116, 5126]}
    inputs: [legs]
    choices:
      junction: {es: empalme, en: three-leg junction}
      crossroads: {es: cruce, en: crossroads}
      multi_leg: {es: encuentro, en: multi-leg intersection}
    cases:
      - {when: legs == 3, then: junction}
      - {when: legs == 4, then: crossroads}
      - {when: legs > 4, then: multi_leg}
    examples:
      - {by: us, inputs: {legs: 3}, value: junction}
      - {by: us, inputs: {legs: 5}, value: multi_leg}

  - id: multi_leg_treatment
    kind: clause
    force: recommended
    title: {es: Tratamiento de los encuentros, en: Treating multi-leg intersections}
    source: {label: "6.01.403", lines: [5126, 5126]}
    text:
      es: >-
        Lo mejor es unir una rama a otra antes de la intersección. Si no se puede, quedan la solución giratoria, los sentidos
        únicos o un trazado complejo.
      en: >-
        It is best to merge one leg into another before the intersection. Failing that, there remain a roundabout, one-way legs or
        a complex layout.

  - id: s6_01_404
    kind: section
    title: {es: Intersecciones giratorias, en: Rotary intersections}
    source: {label: "6.01.404", lines: [5145, 5164]}
    text:
      es: Rotondas y minirrotondas, con sus ventajas y sus límites.
      en: Roundabouts and mini-roundabouts, with their merits and limits.

  - id: s6_01_404_1
    kind: section
    title: {es: Rotondas, en: Roundabouts}
    source: {label: "6.01.404 (1)", lines: [5147, 5160]}
    text:
      es: "Rara vez son la mejor opción: ocupan mucho, alargan los recorridos y perjudican al peatón."
      en: "They are seldom the best option: they take much land, lengthen journeys and hinder pedestrians."

  - id: roundabout_definition
    kind: definition
    title: {es: Rotonda, en: Roundabout}
    source: {label: "6.01.404 (1)", lines: [5147, 5147]}
    text:
      es: >-
        Calzada anular, sin semáforos, en la que desembocan las ramas. Los flujos se trenzan en ella, y tiene prioridad quien ya
        circula.
      en: A ring roadway without signals into which the legs lead. Flows weave along it, and circulating traffic has priority.

  - id: roundabout_conditions
    kind: clause
    force: recommended
    title: {es: Cuándo conviene una rotonda, en: When a roundabout suits}
    source: {label: "6.01.404 (1)", lines: [5149, 5158]}
    text:
      es: >-
        Puede convenir si coinciden buena parte de estos rasgos: {min_legs} o más ramas con flujos parejos, más giros que pasadas
        directas, terreno amplio, llano y barato, pocos peatones y largo bastante para trenzar entre ramas.
      en: >-
        It may suit where most of these hold together: {min_legs} or more legs with even flows, more turning than through traffic,
        ample, flat and cheap land, few pedestrians, and enough weaving length between legs.
    values:
      min_legs: {value: 5, printed: cinco, title: {es: Número de ramas, en: Number of legs}}

  - id: roundabout_left_turn_advantage
    kind: clause
    force: informative
    title: {es: Ventaja con muchos giros a la izquierda, en: Advantage with many left turns}
    source: {label: "6.01.404 (1)", lines: [5160, 5160]}
    text:
      es: >-
        A igual superficie, una rotonda rinde más que un cruce recto semaforizado de flujos equilibrados cuando gira a la
        izquierda al menos el {left_turn_share}.
      en: >-
        On the same area, a roundabout carries more than a square signalised crossing with balanced flows once at least
        {left_turn_share} of the traffic turns left.
    values:
      left_turn_share: {value: 35 %, title: {es: Proporción de giros a la izquierda, en: Share of left turns}}

  - id: s6_01_404_2
    kind: section
    title: {es: Minirrotondas, en: Mini-roundabouts}
    source: {label: "6.01.404 (2)", lines: [5162, 5164]}
    text:
      es: Rotondas de isla muy pequeña, ilustradas con ensayos británicos.
      en: Roundabouts with a very small island, illustrated by British trials.

  - id: mini_roundabout_definition
    kind: definition
    title: {es: Minirrotonda, en: Mini-roundabout}
    source: {label: "6.01.404 (2)", lines: [5162, 5162]}
    text:
      es: Rotonda de isla central muy pequeña, a veces solo pintada. Quien entra cede el paso al que viene por su izquierda.
      en: A roundabout whose central island is very small, at times only painted. Entering drivers give way to traffic from their left.

  - id: mini_roundabout_island
    kind: clause
    force: informative
    title: {es: Isla de una minirrotonda, en: Island of a mini-roundabout}
    source: {label: "6.01.404 (2)", lines: [5162, 5162]}
    text:
      es: La isla central mide menos de {island_size}; el manual no dice si de diámetro o de radio.
      en: The central island measures less than {island_size}; the manual does not say whether as diameter or radius.
    values:
      island_size: {value: 4 m, printed: cuatro metros, title: {es: Tamaño que la isla no alcanza, en: Size that the island stays below}}

  - id: s6_01_5
    kind: section
    title: {es: Influencia de la forma y la superficie en la capacidad, en: How shape and area affect capacity}
    source: {label: "6.01.5", lines: [5166, 5216]}
    text:
      es: La capacidad depende menos de cuánto pavimento hay que de cómo se reparte.
      en: Capacity depends less on how much pavement there is than on how it is laid out.

  - id: s6_01_501
    kind: section
    title: {es: Superficie y capacidad, en: Area and capacity}
    source: {label: "6.01.501", lines: [5168, 5168]}
    text:
      es: Ampliar los radios de las esquinas rinde poco, porque el área ganada apenas se usa, y llega un punto en que no rinde nada.
      en: Enlarging corner radii gains little, because the added area is barely used, and past some point it gains nothing.

  - id: corner_radius_and_capacity
    kind: clause
    force: informative
    title: {es: Radio que duplica la capacidad, en: Radius that doubles capacity}
    source: {label: "6.01.501", lines: [5168, 5168]}
    text:
      es: Un cruce de calzadas de {carriageway_width} necesita esquinas de más de {radius} de radio para duplicar su capacidad.
      en: A crossing of {carriageway_width} carriageways needs corner radii above {radius} to double its capacity.
    values:
      carriageway_width: {value: 6 m, title: {es: Ancho de las calzadas, en: Carriageway width}}
      radius: {value: 40 m, title: {es: Radio de las esquinas, en: Corner radius}}

  - id: s6_01_502
    kind: section
    title: {es: Forma y capacidad, en: Shape and capacity}
    source: {label: "6.01.502", lines: [5170, 5170]}
    text:
      es: Con igual superficie, contornos distintos dan capacidades distintas.
      en: On the same area, different outlines give different capacities.
    errata:
      - line: 5215
        status: corrected
        printed: Fig. 6.01.501 B
        corrected: Fig. 6.01.502 A
        evidence:
          es: El texto cita la figura de forma y capacidad como 6.01.502 A.
          en: The text cites the figure on shape and capacity as 6.01.502 A.

  - id: flared_approaches
    kind: clause
    force: recommended
    title: {es: Accesos abocinados, en: Flared approaches}
    source: {label: "6.01.502", lines: [5170, 5170]}
    text:
      es: >-
        Comparadas varias formas de {area} entre calzadas de {carriageway_width}, la mejor abre los accesos de golpe justo antes
        del cruce.
      en: >-
        Of several shapes of {area} between {carriageway_width} carriageways, the best flares the approaches sharply just before
        the crossing.
    values:
      carriageway_width: {value: 10 m, title: {es: Ancho de las calzadas, en: Carriageway width}}
      area: {value: 1500 m2, title: {es: Superficie del cruce, en: Area of the crossing}}

left_out:
  - lines: [5174, 5206]
    reason: illustration
    note:
      es: Rótulos de dos figuras ausentes sobre ensayos de minirrotondas en Peterborough y Cardiff.
      en: Labels of two absent figures on mini-roundabout trials at Peterborough and Cardiff.
