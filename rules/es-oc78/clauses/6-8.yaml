# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6
    kind: section
    title: {es: Clasificación, en: Classification}
    source: {label: "6", lines: [159, 181]}
    text:
      es: Los cruces se clasifican por su forma y por su funcionamiento.
      en: Junctions are classed by their shape and by how they work.

  - id: s6_1
    kind: section
    title: {es: Clasificación geométrica, en: Classes by shape}
    source: {label: "6.1", lines: [161, 173]}
    text:
      es: El número de ramales y el menor ángulo entre ellos dan el nombre al cruce.
      en: The number of legs and the smallest angle between them give the junction its name.

  - id: intersection_type
    kind: decision
    title: {es: Tipo geométrico de una intersección, en: Geometric type of an intersection}
    source: {label: "6.1", lines: [161, 173]}
    inputs:
      legs: {}
      min_angle: {optional: true}
    choices:
      Y: {es: en Y, en: Y junction}
      T: {es: en T, en: T junction}
      cross: {es: en cruz, en: crossroads}
      X: {es: en X, en: X junction}
      star: {es: en estrella, en: star junction}
    notices:
      - when: given(min_angle) and legs * min_angle > 360
        code: advice
        text:
          es: Tantos ramales no caben tan separados. Compruebe que el ángulo dado es el menor entre dos contiguos.
          en: So many legs cannot all be this far apart. Check that the angle given is the smallest between two neighbours.
    derived:
      - numbers: [360]
        reason: {es: Los ángulos entre ramales suman una vuelta., en: The angles between the legs add up to a full turn.}
    cases:
      - {when: legs >= star_type.legs, then: star}
      - {when: legs == three_leg_types.legs and min_angle < three_leg_types.angle, then: Y}
      - {when: legs == three_leg_types.legs and min_angle > three_leg_types.angle, then: T}
      - {when: legs == four_leg_types.legs and min_angle > four_leg_types.angle, then: cross}
      - {when: legs == four_leg_types.legs and min_angle < four_leg_types.angle, then: X}
      - refuse: not_stated
        because:
          es: La circular clasifica los ángulos mayores y menores que {three_leg_types.angle}, pero no ese ángulo exacto.
          en: The circular classes angles above and below {three_leg_types.angle}, but not that exact angle.
    errata:
      - line: 166
        status: suspected
        printed: superior a 60 grados
        evidence:
          es: Un cruce de tres ramales a 60° justos no es Y ni T, aunque 4.3 lo acepta.
          en: A three-leg junction at exactly 60° is neither Y nor T, though 4.3 accepts it.
      - line: 171
        status: suspected
        printed: inferior a 60 grados
        evidence:
          es: Un cruce de cuatro ramales a 60° justos no es cruz ni X.
          en: A four-leg junction at exactly 60° is neither a crossroads nor an X.
    examples:
      - {by: us, inputs: {legs: 3, min_angle: 59}, value: Y}
      - {by: us, inputs: {legs: 3, min_angle: 90}, value: T}
      - {by: us, inputs: {legs: 4, min_angle: 61}, value: cross}
      - {by: us, inputs: {legs: 4, min_angle: 30}, value: X}
      - {by: us, inputs: {legs: 5, min_angle: 60}, value: star}
      - {by: us, inputs: {legs: 6}, value: star}
      - {by: us, inputs: {legs: 4, min_angle: 130}, value: cross, notice: advice}
      - {by: us, inputs: {legs: 3, min_angle: 60}, status: not_stated}
      - {by: us, inputs: {legs: 3}, status: invalid_input}

  - id: s6_1_1
    kind: section
    title: {es: Intersecciones de tres ramales, en: Three-leg intersections}
    source: {label: "6.1.1", lines: [163, 166]}
    text:
      es: Son en Y o en T.
      en: They are Y or T junctions.

  - id: three_leg_types
    kind: clause
    force: informative
    title: {es: Intersecciones en Y y en T, en: Y and T junctions}
    source: {label: "6.1.1", lines: [163, 166]}
    text:
      es: Con {legs} ramales, el cruce es una Y si su menor ángulo no llega a {angle}, y una T si lo rebasa.
      en: With {legs} legs, the junction is a Y if its smallest angle is under {angle}, and a T if it is over.
    values:
      legs: {value: 3, title: {es: Ramales, en: Legs}}
      angle: {value: 60 deg, title: {es: Ángulo límite, en: Dividing angle}}

  - id: s6_1_2
    kind: section
    title: {es: Intersecciones de cuatro ramales, en: Four-leg intersections}
    source: {label: "6.1.2", lines: [168, 171]}
    text:
      es: Son en cruz o en X.
      en: They are crossroads or X junctions.

  - id: four_leg_types
    kind: clause
    force: informative
    title: {es: Intersecciones en cruz y en X, en: Crossroads and X junctions}
    source: {label: "6.1.2", lines: [168, 171]}
    text:
      es: Con {legs} ramales, el cruce es una X si algún ángulo no llega a {angle}, y una cruz si todos lo rebasan.
      en: With {legs} legs, the junction is an X if any angle is under {angle}, and a crossroads if all are over.
    values:
      legs: {value: 4, title: {es: Ramales, en: Legs}}
      angle: {value: 60 deg, title: {es: Ángulo límite, en: Dividing angle}}

  - id: s6_1_3
    kind: section
    title: {es: Intersecciones de cinco o más ramales, en: Intersections of five or more legs}
    source: {label: "6.1.3", lines: [173, 173]}
    text:
      es: Son en estrella.
      en: They are star junctions.

  - id: star_type
    kind: clause
    force: informative
    title: {es: Intersección en estrella, en: Star junction}
    source: {label: "6.1.3", lines: [173, 173]}
    text:
      es: Desde {legs} ramales el cruce es una estrella, sean cuales sean sus ángulos.
      en: From {legs} legs up the junction is a star, whatever its angles.
    values:
      legs: {value: 5, title: {es: Ramales, en: Legs}}

  - id: s6_2
    kind: section
    title: {es: Clasificación funcional, en: Classes by operation}
    source: {label: "6.2", lines: [175, 181]}
    text:
      es: Las corrientes se mezclan sin parar o se turnan.
      en: Streams either mingle without stopping or take turns.

  - id: intersection_flow_type
    kind: decision
    title: {es: Tipo funcional de una intersección, en: Functional type of an intersection}
    source: {label: "6.2", lines: [175, 181]}
    inputs:
      priority_control:
        title: {es: Unas corrientes ceden el paso a otras, en: Some streams give way to others}
        type: boolean
      angle: {title: {es: Mayor ángulo entre trayectorias, en: Widest angle between paths}, max: 180, optional: true}
    choices:
      continuous: {es: de movimientos continuos, en: continuous flow}
      intermittent: {es: de movimientos intermitentes, en: intermittent flow}
    cases:
      - {when: priority_control, then: intermittent}
      - {when: angle < continuous_flow_layout.angle, then: continuous}
      - refuse: not_stated
        because:
          es: >-
            La circular no clasifica un cruce sin prioridades cuyas trayectorias se encuentran a
            {continuous_flow_layout.angle} o más.
          en: The circular does not class a junction with no priorities whose paths meet at {continuous_flow_layout.angle} or more.
    examples:
      - {by: us, inputs: {priority_control: true}, value: intermittent}
      - {by: us, inputs: {priority_control: false, angle: 30}, value: continuous}
      - {by: us, inputs: {priority_control: false, angle: 45}, status: not_stated}

  - id: s6_2_1
    kind: section
    title: {es: De movimientos continuos, en: Continuous flow}
    source: {label: "6.2.1", lines: [177, 179]}
    text:
      es: Cruces como las glorietas, de accidentes leves pero poca capacidad.
      en: Junctions such as roundabouts, with slight crashes but little capacity.

  - id: continuous_flow_intersection
    kind: definition
    title: {es: Intersección de movimientos continuos, en: Continuous-flow intersection}
    source: {label: "6.2.1", lines: [177, 179]}
    text:
      es: Aquella en que las corrientes se separan, se juntan y se cruzan muy sesgadas y a velocidad moderada.
      en: One in which streams part, join and cross at a slant and at moderate speed.

  - id: continuous_flow_layout
    kind: clause
    force: required
    title: {es: Zona de maniobra con movimientos continuos, en: Manoeuvring area under continuous flow}
    source: {label: "6.2.1", lines: [177, 177]}
    text:
      es: >-
        Las trayectorias suelen encontrarse a menos de {angle}. Hace falta una zona amplia, mejor de sentido único, donde
        acompasar la marcha y cambiar de carril.
      en: Paths usually meet at under {angle}. A roomy area is needed, best one-way, in which to match speeds and change lanes.
    values:
      angle: {value: 45 deg, title: {es: Ángulo entre trayectorias, en: Angle between paths}}

  - id: s6_2_2
    kind: section
    title: {es: De movimientos intermitentes, en: Intermittent flow}
    source: {label: "6.2.2", lines: [181, 181]}
    text:
      es: Cruces en que unos esperan a que pasen otros.
      en: Junctions where some wait for others to pass.

  - id: intermittent_flow_intersection
    kind: definition
    title: {es: Intersección de movimientos intermitentes, en: Intermittent-flow intersection}
    source: {label: "6.2.2", lines: [181, 181]}
    text:
      es: Aquella en que unas corrientes ceden el paso a otras, por la regla de la derecha, por señales o por semáforos.
      en: One in which some streams give way to others, by priority to the right, by signs or by signals.

  - id: s7
    kind: section
    title: {es: Capacidad, en: Capacity}
    source: {label: "7", lines: [183, 198]}
    text:
      es: El tráfico de la secundaria resta capacidad a la principal, hasta hacer necesarios más carriles.
      en: Minor-road traffic eats into the main road's capacity, until more lanes are needed.

  - id: extra_lanes
    kind: clause
    force: required
    title: {es: Vías adicionales, en: Extra lanes}
    source: {label: "7", lines: [185, 185]}
    text:
      es: >-
        Alcanzadas las intensidades de [[minor_road_capacity]], se añaden carriles para que la principal conserve su
        capacidad. Véase [[extra_lanes_needed]].
      en: >-
        Once the volumes of [[minor_road_capacity]] are reached, lanes are added so that the main road keeps its capacity.
        See [[extra_lanes_needed]].

  - id: signalized_lane_capacity
    kind: clause
    force: informative
    title: {es: Capacidad de un carril con semáforos, en: Capacity of a lane under signals}
    source: {label: "7", lines: [198, 198]}
    text:
      es: Con semáforos, cada carril suele dar paso a {per_lane}.
      en: Under signals, each lane usually passes {per_lane}.
    values:
      per_lane: {value: 250..600 veh/h, title: {es: Capacidad por carril, en: Capacity of a lane}}

  - id: signalized_capacity
    kind: formula
    title: {es: Capacidad habitual de un acceso con semáforos, en: Usual capacity of an approach under signals}
    source: {label: "7", lines: [198, 198]}
    inputs: [lanes]
    type: range
    unit: veh/h
    formula:
      min: lanes * signalized_lane_capacity.per_lane.min
      max: lanes * signalized_lane_capacity.per_lane.max
    examples:
      - {by: us, inputs: {lanes: 2}, value: {min: 500, max: 1200}}

  - id: s8
    kind: section
    title: {es: Trazado, en: Layout}
    source: {label: "8", lines: [200, 204]}
    text:
      es: Orden de trabajo para dibujar la planta, y límites de la rasante.
      en: The order of work for drawing the plan, and limits on the grade.

  - id: drawing_procedure
    kind: clause
    force: recommended
    title: {es: Cómo dibujar la planta, en: How to draw the plan}
    source: {label: "8", lines: [202, 202]}
    text:
      es: >-
        Sobre un plano a 1:{usual_scale} (a veces 1:{large_scale} o 1:{small_scale}) se dibujan los movimientos, de más a
        menos importante y con radios acordes a su velocidad. Siguen los ejes y los bordes, con sus sobreanchos. Lo que
        queda sin pisar son las isletas.
      en: >-
        On a plan at 1:{usual_scale} (at times 1:{large_scale} or 1:{small_scale}) the movements are drawn, the main ones
        first, with radii to suit their speed. Centre lines and edges follow, with their widening. What is left untravelled
        becomes the islands.
    values:
      usual_scale: {value: 500, title: {es: Escala habitual, en: Usual scale}}
      large_scale: {value: 250, title: {es: Escala de detalle, en: Detailed scale}}
      small_scale: {value: 1000, title: {es: Escala de conjunto, en: Overview scale}}
    errata:
      - line: 202
        status: corrected
        printed: sobrecanchos
        corrected: sobreanchos
        evidence:
          es: Sobra una letra; lo que se tiene en cuenta al trazar los bordes es el sobreancho.
          en: There is a stray letter; what the edges allow for is the widening.

  - id: intersection_grades
    kind: clause
    force: required
    title: {es: Rasante en la intersección, en: Grade at the intersection}
    source: {label: "8", lines: [204, 204]}
    text:
      es: La rasante nunca supera el {maximum} y, si se puede, tampoco el {desirable}. Manda el perfil de la carretera principal.
      en: The grade never exceeds {maximum} nor, if it can be helped, {desirable}. The main road's profile governs.
    values:
      desirable: {value: 3 %, title: {es: Inclinación máxima deseable, en: Desirable maximum grade}}
      maximum: {value: 6 %, title: {es: Inclinación máxima, en: Maximum grade}}

  - id: intersection_max_grade
    kind: formula
    title: {es: Inclinación máxima de la rasante en una intersección, en: Maximum grade at an intersection}
    source: {label: "8", lines: [204, 204]}
    inputs: [level]
    formula: intersection_grades.desirable if level == desirable else intersection_grades.maximum
    unit: "%"
    examples:
      - {by: us, inputs: {}, value: 6}
      - {by: us, inputs: {level: desirable}, value: 3}

  - id: require_intersection_grade
    kind: requirement
    force: required
    title: {es: Rasante de la intersección, en: Grade of the intersection}
    source: {label: "8", lines: [204, 204]}
    element: intersection
    judges: grade
    absolute: true
    max: intersection_max_grade(level=minimum)
    desirable_max: intersection_max_grade(level=desirable)
    examples:
      - {by: us, inputs: {}, value: {max: 6, desirable_max: 3}}
