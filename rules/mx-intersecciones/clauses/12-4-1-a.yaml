# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4
    kind: section
    title: {es: Elementos para el proyecto, en: Design elements}
    source: {label: "12.4", lines: [653, 2177]}
    text:
      es: Alineamiento, sección y visibilidad, comunes a los cruces a nivel y a desnivel.
      en: Alignment, cross-section and sight distance, common to at-grade and grade-separated junctions.

  - id: s12_4_1
    kind: section
    title: {es: Curvas en intersecciones, en: Curves at intersections}
    source: {label: "12.4.1", lines: [659, 903]}
    text:
      es: Las curvas más cerradas que puede seguir cada vehículo, con isleta o sin ella.
      en: The tightest curves that each vehicle can follow, with or without an island.

  - id: minimum_path_basis
    kind: clause
    force: required
    title: {es: Trayectoria mínima, en: Minimum path}
    source: {label: "12.4.1", lines: [661, 661]}
    text:
      es: >-
        Donde falta espacio, la curva se ajusta a la franja que barren, a {speed}, la rueda delantera de fuera y la trasera de
        dentro del vehículo de proyecto.
      en: >-
        Where space is short, the curve is fitted to the strip swept at {speed} by the design vehicle's outer front and inner rear
        wheels.
    values:
      speed: {value: 15 km/h, title: {es: Velocidad de giro, en: Turning speed}}

  - id: minimum_design_term
    kind: definition
    title: {es: Diseño mínimo, en: Minimum design}
    source: {label: "12.4.1", lines: [661, 679]}
    text:
      es: Orilla interna trazada para ceñirse a la trayectoria mínima de un vehículo de proyecto.
      en: An inner edge drawn to hug the minimum path of a design vehicle.

  - id: s12_4_1_a
    kind: section
    title: {es: Diseño mínimo para vueltas forzadas, en: Minimum design for the sharpest turns}
    source: {label: 12.4.1 A, lines: [681, 739]}
    text:
      es: Orillas internas para girar en ángulo recto, según el vehículo.
      en: Inner edges for a right-angle turn, by vehicle.

  - id: corner_wheel_position
    kind: clause
    force: informative
    title: {es: Posición del vehículo, en: Position of the vehicle}
    source: {label: 12.4.1 A, lines: [681, 681]}
    text:
      es: Se supone que entra y sale por su carril, a {edge_clearance} de la orilla. Los diseños valen para girar a uno u otro lado.
      en: It is taken to enter and leave in its lane, {edge_clearance} from the edge. The designs serve for turns either way.
    values:
      edge_clearance: {value: 0.50 m, title: {es: Separación de la orilla, en: Edge clearance}}

  - id: s12_4_1_a_1
    kind: section
    title: {es: Automóviles, en: Cars}
    source: {label: 12.4.1 A (1), lines: [683, 699]}
    text:
      es: Curvas simples y compuesta para el DE-335.
      en: Simple and compound curves for the DE-335.

  - id: car_simple_curve
    kind: clause
    force: informative
    title: {es: Curva simple para el DE-335, en: Simple curve for the DE-335}
    source: {label: 12.4.1 A (1), lines: [683, 683]}
    also: [{label: Fig. 12.20, lines: [687, 687]}]
    text:
      es: >-
        En un giro de {turn_angle}, el menor radio posible es {tightest_radius}, y la rueda acaba a unos {tightest_clearance} de la
        orilla. Con {radius} quedan {end_clearance} al final y unos {middle_clearance} en el centro.
      en: >-
        In a {turn_angle} turn the smallest possible radius is {tightest_radius}, and the wheel ends up some {tightest_clearance}
        from the edge. With {radius} there is {end_clearance} at the end and some {middle_clearance} in the middle.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      tightest_radius: {value: 7.50 m, title: {es: Radio más cerrado, en: Tightest radius}}
      tightest_clearance: {value: 0.25 m, title: {es: Holgura con ese radio, en: Clearance at that radius}}
      radius: {value: 9.25 m, title: {es: Radio holgado, en: Easier radius}}
      end_clearance: {value: 0.35 m, title: {es: Holgura al final, en: Clearance at the end}}
      middle_clearance: {value: 1.70 m, title: {es: Holgura en el centro, en: Clearance in the middle}}

  - id: car_compound_curve
    kind: clause
    force: informative
    title: {es: Curva compuesta para el DE-335, en: Compound curve for the DE-335}
    source: {label: 12.4.1 A (1), lines: [693, 699]}
    text:
      es: >-
        Para {turn_angle}, arcos extremos de {end_radius} y central de {middle_radius}, desplazado {offset}, siguen mejor al
        vehículo que el arco de {simple_radius}, con algo más de calzada.
      en: >-
        For {turn_angle}, end arcs of {end_radius} and a middle one of {middle_radius}, offset by {offset}, follow the vehicle
        better than the {simple_radius} arc, with slightly more pavement.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      end_radius: {value: 30.00 m, title: {es: Radios extremos, en: End radii}}
      middle_radius: {value: 6.00 m, title: {es: Radio central, en: Middle radius}}
      offset: {value: 0.75 m, title: {es: Desplazamiento, en: Offset}}
      simple_radius: {value: 9.25 m, title: {es: Radio simple comparable, en: Comparable simple radius}}

  - id: s12_4_1_a_2
    kind: section
    title: {es: Camiones unitarios y autobuses, en: Single-unit lorries and buses}
    source: {label: 12.4.1 A (2), lines: [701, 723]}
    text:
      es: Curvas para el DE-610 y efecto del ancho del carril.
      en: Curves for the DE-610, and the effect of lane width.

  - id: truck_simple_curve
    kind: clause
    force: informative
    title: {es: Curva simple para el DE-610, en: Simple curve for the DE-610}
    source: {label: 12.4.1 A (2), lines: [701, 701]}
    also: [{label: Fig. 12.21, lines: [711, 711]}]
    text:
      es: >-
        En un giro de {turn_angle}, {tightest_radius} es el menor radio con que no pisa otro carril, aunque casi roza la orilla;
        {radius} deja algo más de margen.
      en: >-
        In a {turn_angle} turn, {tightest_radius} is the least radius at which it stays out of other lanes, though it nearly touches
        the edge; {radius} leaves a little more room.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      tightest_radius: {value: 15.25 m, title: {es: Radio más cerrado, en: Tightest radius}}
      radius: {value: 16.75 m, title: {es: Radio holgado, en: Easier radius}}

  - id: truck_compound_curve
    kind: clause
    force: recommended
    title: {es: Curva compuesta para el DE-610, en: Compound curve for the DE-610}
    source: {label: 12.4.1 A (2), lines: [703, 705]}
    also: [{label: Fig. 12.21, lines: [717, 717]}]
    text:
      es: Arcos extremos de {end_radius} y central de {middle_radius}, desplazado {offset}, se ciñen mejor a la rueda y ahorran pavimento.
      en: End arcs of {end_radius} and a middle one of {middle_radius}, offset by {offset}, hug the wheel better and save pavement.
    values:
      end_radius: {value: 36.00 m, title: {es: Radios extremos, en: End radii}}
      middle_radius: {value: 12.00 m, title: {es: Radio central, en: Middle radius}}
      offset: {value: 0.60 m, title: {es: Desplazamiento, en: Offset}}

  - id: truck_corner_lane_width
    kind: clause
    force: informative
    title: {es: Carriles estrechos, en: Narrow lanes}
    source: {label: 12.4.1 A (2), lines: [707, 707]}
    also: [{label: 12.4.1 A (2), lines: [723, 723]}]
    text:
      es: >-
        El frente del camión cabe en un carril de {lane_width}. En los de {narrow_lane} o {narrowest_lane} invade el vecino, salvo
        que se agrande el radio.
      en: >-
        The lorry's front stays within a {lane_width} lane. In lanes of {narrow_lane} or {narrowest_lane} it overruns the next,
        unless the radius is enlarged.
    values:
      lane_width: {value: 3.65 m, title: {es: Carril suficiente, en: Lane that is wide enough}}
      narrow_lane: {value: 3.35 m, title: {es: Carril estrecho, en: Narrow lane}}
      narrowest_lane: {value: 3.05 m, title: {es: Carril más estrecho, en: Narrowest lane}}

  - id: s12_4_1_a_3
    kind: section
    title: {es: Semirremolques, en: Semitrailers}
    source: {label: 12.4.1 A (3), lines: [725, 739]}
    text:
      es: Piden curvas de tres centros, mejor asimétricas.
      en: They call for three-centred curves, best asymmetric.

  - id: semitrailer_simple_curve
    kind: clause
    force: permitted
    title: {es: Curva simple para semirremolques, en: Simple curve for semitrailers}
    source: {label: 12.4.1 A (3), lines: [725, 725]}
    text:
      es: >-
        No se aconseja, pero con carriles de {lane_width} el giro en ángulo recto cabe con un radio de unos {de1220_radius} para el
        DE-1220 y {de1525_radius} para el DE-1525.
      en: >-
        It is not advised, but with {lane_width} lanes a right-angle turn fits with a radius of about {de1220_radius} for the
        DE-1220 and {de1525_radius} for the DE-1525.
    values:
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}
      de1220_radius: {value: 23.00 m, title: {es: Radio para el DE-1220, en: DE-1220 radius}}
      de1525_radius: {value: 29.00 m, title: {es: Radio para el DE-1525, en: DE-1525 radius}}

  - id: de1220_compound_curves
    kind: clause
    force: recommended
    title: {es: Curvas compuestas para el DE-1220, en: Compound curves for the DE-1220}
    source: {label: 12.4.1 A (3), lines: [725, 725]}
    also: [{label: Fig. 12.22, lines: [731, 731]}, {label: Fig. 12.22, lines: [737, 737]}]
    text:
      es: >-
        Para un giro de {turn_angle} conviene la curva asimétrica de {r1}, {r2} y {r3}, desplazada {entry_offset} y
        {exit_offset}. La simétrica lleva extremos de {symmetric_end_radius} y centro de {symmetric_middle_radius},
        desplazado {symmetric_offset}, y facilita el giro a los vehículos pequeños.
      en: >-
        For a {turn_angle} turn the asymmetric curve of {r1}, {r2} and {r3}, offset by {entry_offset} and {exit_offset},
        is advised. The symmetric one has ends of {symmetric_end_radius} and a middle of {symmetric_middle_radius},
        offset by {symmetric_offset}, and eases the turn for small vehicles.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      r1: {value: 36.00 m, title: {es: Radio de entrada, en: Entry radius}}
      r2: {value: 12.00 m, title: {es: Radio central, en: Middle radius}}
      r3: {value: 60.00 m, title: {es: Radio de salida, en: Exit radius}}
      entry_offset: {value: 0.60 m, title: {es: Desplazamiento de entrada, en: Entry offset}}
      exit_offset: {value: 1.80 m, title: {es: Desplazamiento de salida, en: Exit offset}}
      symmetric_end_radius: {value: 36.00 m, title: {es: Radios extremos de la simétrica, en: End radii of the symmetric curve}}
      symmetric_middle_radius: {value: 12.00 m, title: {es: Radio central de la simétrica, en: Middle radius of the symmetric curve}}
      symmetric_offset: {value: 1.50 m, title: {es: Desplazamiento de la simétrica, en: Offset of the symmetric curve}}

  - id: de1525_compound_curves
    kind: clause
    force: recommended
    title: {es: Curvas compuestas para el DE-1525, en: Compound curves for the DE-1525}
    source: {label: 12.4.1 A (3), lines: [735, 739]}
    also: [{label: 12.4.1 A (3), lines: [727, 727]}]
    text:
      es: >-
        Para un giro de {turn_angle} conviene la curva asimétrica de {r1}, {r2} y {r3}, desplazada {entry_offset} y
        {exit_offset}. La simétrica lleva extremos de {symmetric_end_radius} y centro de {symmetric_middle_radius},
        desplazado {symmetric_offset}, y sigue su giro más cerrado.
      en: >-
        For a {turn_angle} turn the asymmetric curve of {r1}, {r2} and {r3}, offset by {entry_offset} and {exit_offset},
        is advised. The symmetric one has ends of {symmetric_end_radius} and a middle of {symmetric_middle_radius},
        offset by {symmetric_offset}, and follows its tightest turn.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      r1: {value: 36.00 m, title: {es: Radio de entrada, en: Entry radius}}
      r2: {value: 12.00 m, title: {es: Radio central, en: Middle radius}}
      r3: {value: 60.00 m, title: {es: Radio de salida, en: Exit radius}}
      entry_offset: {value: 0.60 m, title: {es: Desplazamiento de entrada, en: Entry offset}}
      exit_offset: {value: 3.00 m, title: {es: Desplazamiento de salida, en: Exit offset}}
      symmetric_end_radius: {value: 54.00 m, title: {es: Radios extremos de la simétrica, en: End radii of the symmetric curve}}
      symmetric_middle_radius: {value: 18.00 m, title: {es: Radio central de la simétrica, en: Middle radius of the symmetric curve}}
      symmetric_offset: {value: 1.80 m, title: {es: Desplazamiento de la simétrica, en: Offset of the symmetric curve}}

left_out:
  - lines: [721, 721]
    reason: absent_figure
    note: {es: Pie de la Fig. 12.21., en: Caption of Fig. 12.21.}
