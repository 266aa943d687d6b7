# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_3
    kind: section
    title: {es: Áreas de maniobra, en: Manoeuvre areas}
    source: {label: "12.3", lines: [392, 651]}
    text:
      es: "El proyecto arranca de las áreas donde se maniobra: sus tipos, la velocidad relativa en ellas y cómo separarlas y ordenarlas."
      en: >-
        Design starts from the areas where manoeuvres happen: their kinds, the relative speed in them, and how to separate and
        arrange them.

  - id: maneuver_area_term
    kind: definition
    title: {es: Área de maniobra, en: Manoeuvre area}
    source: {label: "12.3", lines: [394, 394]}
    text:
      es: El área donde podría haber colisión, más el tramo de los accesos en que la maniobra ya afecta a la marcha.
      en: The area where a collision could occur, plus the stretch of the approaches in which the manoeuvre already affects driving.

  - id: simple_maneuver_area_term
    kind: definition
    title: {es: Área de maniobra simple, en: Simple manoeuvre area}
    source: {label: "12.3", lines: [396, 396]}
    text:
      es: Aquella en que solo se encuentra un par de vías, cada una de carril y sentido únicos.
      en: One where just a pair of single-lane, one-way roadways meet.

  - id: multiple_maneuver_area_term
    kind: definition
    title: {es: Área de maniobra múltiple, en: Multiple manoeuvre area}
    source: {label: "12.3", lines: [396, 396]}
    text:
      es: Aquella en que se encuentra más de un par de vías de carril y sentido únicos.
      en: One where more than a pair of single-lane, one-way roadways meet.

  - id: compound_maneuver_area_term
    kind: definition
    title: {es: Área de maniobra compuesta, en: Compound manoeuvre area}
    source: {label: "12.3", lines: [396, 398]}
    text:
      es: Aquella en que se maniobra sobre varios carriles paralelos.
      en: One where manoeuvres take place over several parallel lanes.

  - id: avoid_multiple_maneuver_areas
    kind: clause
    force: recommended
    title: {es: Evitar las áreas múltiples, en: Avoid multiple areas}
    source: {label: "12.3", lines: [400, 402]}
    text:
      es: Confunden al conductor, y es mejor partirlas en áreas simples independientes. Se toleran las divergencias múltiples.
      en: They confuse drivers and are better split into independent simple areas. Multiple diverges are tolerated.

  - id: relative_speed
    kind: formula
    title: {es: Velocidad relativa de dos vehículos, en: Relative speed of two vehicles}
    source: {label: "12.3", lines: [404, 418]}
    text:
      es: Cuanto menor es, más continua resulta la circulación.
      en: The lower it is, the more smoothly traffic flows.
    inputs:
      speed_a: {symbol: V_A}
      speed_b: {symbol: V_B}
      angle: {symbol: alpha, as: rad}
    formula: sqrt(abs(V_A^2 + V_B^2 - 2 * V_A * V_B * cos(alpha)))
    symbol: V_R
    unit: km/h
    examples:
      - {by: us, inputs: {speed_a: 60, speed_b: 80, angle: 90}, value: 100.00}
      - {by: us, inputs: {speed_a: 50, speed_b: 50, angle: 0}, value: 0.00}
      - {by: us, inputs: {speed_a: 50, speed_b: 50, angle: 60}, value: 50.00}
      - {by: us, inputs: {speed_a: 50, speed_b: 30, angle: 180}, value: 80.00}

  - id: s12_3_1
    kind: section
    title: {es: Áreas de maniobra simples, en: Simple manoeuvre areas}
    source: {label: "12.3.1", lines: [484, 508]}
    text:
      es: Divergencias y convergencias buscan una velocidad relativa baja; los cruces rápidos, el ángulo recto.
      en: Diverges and merges aim at a low relative speed; fast crossings, at a right angle.

  - id: diverge_design
    kind: clause
    force: required
    title: {es: Divergencias, en: Diverges}
    source: {label: "12.3.1", lines: [486, 486]}
    text:
      es: Se proyectan con velocidad relativa baja. Si el trazado no lo permite, se añade un carril de desceleración.
      en: They are designed for a low relative speed. If the alignment does not allow it, a deceleration lane is added.

  - id: merge_design
    kind: clause
    force: recommended
    title: {es: Convergencias, en: Merges}
    source: {label: "12.3.1", lines: [488, 497]}
    text:
      es: >-
        El enlace no debe agrandar la diferencia de velocidades. Una buena visibilidad o un carril de aceleración dan más tiempo de
        maniobra.
      en: The roadway should not widen the difference in speed. Good visibility or an acceleration lane gives more manoeuvre time.

  - id: maneuver_time_term
    kind: definition
    title: {es: Tiempo de maniobra, en: Manoeuvre time}
    source: {label: "12.3.1", lines: [493, 493]}
    text:
      es: Lo que tarda un conductor en elegir un hueco en la otra corriente y ocuparlo sin frenarla.
      en: The time a driver takes to pick a gap in the other stream and fill it without slowing that stream.

  - id: crossing_angle
    kind: clause
    force: recommended
    title: {es: Ángulo de cruce, en: Crossing angle}
    source: {label: "12.3.1", lines: [499, 508]}
    text:
      es: >-
        Cualquier ángulo es posible, pero con velocidad relativa alta se busca uno próximo a {preferred_angle}, que mejora la
        visibilidad y el control.
      en: Any angle is possible, but at high relative speed one near {preferred_angle} is sought, for better visibility and control.
    values:
      preferred_angle: {value: 90 deg, title: {es: Ángulo preferible, en: Preferred angle}}

  - id: s12_3_2
    kind: section
    title: {es: Entrecruzamientos, en: Weaving}
    source: {label: "12.3.2", lines: [510, 551]}
    text:
      es: Qué son y de qué depende su calidad; el cálculo queda para un capítulo que la copia no trae.
      en: What weaving is and what its quality depends on; the calculation is left to a chapter that the copy lacks.
    errata:
      - line: 551
        status: missing
        printed: Capítulo VII
        evidence:
          es: El método de cálculo está en otro capítulo, ausente de la copia.
          en: The method of calculation is in another chapter, absent from the copy.

  - id: weaving_term
    kind: definition
    title: {es: Entrecruzamiento, en: Weaving}
    source: {label: "12.3.2", lines: [512, 512]}
    text:
      es: Cruce de corrientes del mismo sentido que primero se juntan y luego se separan.
      en: The crossing of streams in the same direction, which first merge and then part.

  - id: weaving_section_term
    kind: definition
    title: {es: Zona de entrecruzamiento, en: Weaving section}
    source: {label: "12.3.2", lines: [512, 512]}
    text:
      es: Tramo de sentido único, con su largo y su ancho, que va de una convergencia a una divergencia.
      en: A one-way stretch, with its length and width, that runs from a merge to a diverge.

  - id: weaving_design
    kind: clause
    force: required
    title: {es: Proyecto de un entrecruzamiento, en: Design of a weaving section}
    source: {label: "12.3.2", lines: [514, 518]}
    also: [{label: "12.3.2", lines: [549, 549]}]
    text:
      es: >-
        Ha de funcionar con velocidad relativa baja. Su longitud da el tiempo de maniobra, y depende de la velocidad de proyecto y
        de los volúmenes de servicio, cruzados y exteriores.
      en: >-
        It must work at a low relative speed. Its length provides the manoeuvre time, and depends on the design speed and on the
        service, weaving and outer volumes.

  - id: s12_3_3
    kind: section
    title: {es: Áreas de maniobra compuestas, en: Compound manoeuvre areas}
    source: {label: "12.3.3", lines: [553, 572]}
    text:
      es: Los carriles paralelos añaden poca capacidad y nuevos conflictos de cruce.
      en: Parallel lanes add little capacity and new crossing conflicts.

  - id: avoid_compound_maneuver_areas
    kind: clause
    force: required
    title: {es: Áreas compuestas con velocidad relativa baja, en: Compound areas at low relative speed}
    source: {label: "12.3.3", lines: [559, 559]}
    text:
      es: Las convergencias, divergencias y entrecruzamientos pensados para una velocidad relativa baja no se hacen compuestos.
      en: Merges, diverges and weaving sections meant for a low relative speed are not made compound.

  - id: high_relative_speed_control
    kind: clause
    force: required
    title: {es: Control con velocidad relativa alta, en: Control at high relative speed}
    source: {label: "12.3.3", lines: [570, 570]}
    text:
      es: Siempre hace falta un control que dé el paso por turnos; con él, un área compuesta gana capacidad.
      en: A control that gives the streams their turns is always needed; with it, a compound area gains capacity.

  - id: s12_3_4
    kind: section
    title: {es: Separación de las áreas de maniobra, en: Separation of manoeuvre areas}
    source: {label: "12.3.4", lines: [574, 605]}
    text:
      es: Los conflictos se presentan de uno en uno, separados en el espacio o en el tiempo.
      en: Conflicts are met one at a time, separated in space or in time.

  - id: maneuver_area_separation
    kind: clause
    force: required
    title: {es: Un conflicto cada vez, en: One conflict at a time}
    source: {label: "12.3.4", lines: [576, 576]}
    text:
      es: Entre áreas sucesivas queda sitio para que el conductor adapte su marcha a la siguiente.
      en: Successive areas are far enough apart for the driver to adjust to the next.

  - id: s12_3_4_a
    kind: section
    title: {es: Separación en espacio, en: Separation in space}
    source: {label: 12.3.4 A, lines: [580, 599]}
    text:
      es: Isletas, fajas y carriles auxiliares reparten los movimientos y reducen demoras y accidentes.
      en: Islands, medians and auxiliary lanes spread the movements and reduce delays and accidents.

  - id: s12_3_4_b
    kind: section
    title: {es: Separación en tiempo, en: Separation in time}
    source: {label: 12.3.4 B, lines: [601, 605]}
    text:
      es: Los refugios dejan esperar a conductores y peatones entre una maniobra y otra.
      en: Refuges let drivers and pedestrians wait between one manoeuvre and the next.

  - id: separation_by_case
    kind: clause
    force: required
    title: {es: Análisis de cada caso, en: Analysis of each case}
    source: {label: 12.3.4 B, lines: [603, 605]}
    text:
      es: La separación se estudia en cada sitio, según la reacción del conductor, los cambios de velocidad y las colas.
      en: Separation is studied site by site, from driver reaction, speed changes and queues.

  - id: s12_3_5
    kind: section
    title: {es: Geometría de los cruces y vueltas, en: Geometry of crossings and turns}
    source: {label: "12.3.5", lines: [607, 641]}
    text:
      es: Se cruza a nivel, entrecruzándose o a desnivel; se gira de forma directa, semidirecta o indirecta.
      en: Streams cross at grade, by weaving or at different levels; turns are direct, semi-direct or indirect.

  - id: direct_turn_term
    kind: definition
    title: {es: Vuelta directa, en: Direct turn}
    source: {label: "12.3.5", lines: [641, 641]}
    text:
      es: La que sigue el camino más corto, con una divergencia y una convergencia y sin cruce.
      en: One that takes the shortest path, with a diverge and a merge and no crossing.

  - id: indirect_turn_use
    kind: clause
    force: permitted
    title: {es: Vueltas semidirectas e indirectas, en: Semi-direct and indirect turns}
    source: {label: "12.3.5", lines: [641, 641]}
    text:
      es: Alargan el recorrido, pero valen si no cabe la directa o si abaratan el control de los cruces.
      en: They lengthen the trip, but serve where the direct turn does not fit or where they make crossings cheaper to control.

  - id: s12_3_6
    kind: section
    title: {es: Disposición de las áreas de maniobra, en: Arrangement of manoeuvre areas}
    source: {label: "12.3.6", lines: [643, 651]}
    text:
      es: >-
        Los cruces de las corrientes principales deciden la forma. La vuelta derecha apenas estorba; la izquierda directa causa
        accidentes y colas, y puede hacerse indirecta.
      en: >-
        The crossings of the main streams decide the form. Right turns hardly interfere; direct left turns cause accidents and
        queues, and can be made indirect.
left_out:
  - {lines: [520, 520], reason: history, note: {es: Cita bibliográfica., en: Bibliographic reference.}}
