# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  rough_paving: {title: {es: Pavimento rugoso, en: Rough paving}, type: boolean}
  motorcycles: {title: {es: Pasan muchas motos, en: Many motorcycles pass}, type: boolean, default: false}
elements:
  shared_street: {es: Calle vereda, en: Shared street}
items:
  - id: s4_01_5
    kind: section
    title: {es: Planta de las bandas continuas, en: Continuous strips in plan}
    source: {label: "4.01.5", lines: [2926, 3084]}
    text:
      es: Dimensiona la pista para el camión de mudanzas, sus huelgas, el módulo en S con que serpentea y los lugares de cruce.
      en: Sizes the lane for the removal van, its clearances, the S-module by which it winds and the passing places.
    errata:
      - line: 2945
        status: missing
        printed: En dicha lámina aparece una expresión
        evidence:
          es: Falta la lámina 4.01.5 A, con la expresión del ancho B y las coordenadas de los puntos del módulo.
          en: Plate 4.01.5 A, with the expression for the width B and the coordinates of the module's points, is absent.
      - line: 2977
        status: missing
        printed: lámina 4.01.5 B
        evidence:
          es: Falta la lámina con un ejemplo de calle vereda y el detalle de un lomo.
          en: The plate with an example of a shared street and the detail of a hump is absent.

  - id: shared_street_governing_strip
    kind: clause
    force: required
    title: {es: La banda la fija el camión, en: The van sets the strip}
    source: {label: "4.01.5", lines: [2928, 2932]}
    text:
      es: >-
        La banda se diseña para el camión de mudanzas y se le añaden las de árboles, alumbrado y demás. Con [[2.02.502 (1)]]
        solo se comprueba que, al pasar un vehículo por lo más angosto, los peatones quepan a {max_density}.
      en: >-
        The strip is designed for the removal van, and those for trees, lighting and the rest are added. [[2.02.502 (1)]] only
        checks that, as a vehicle passes the narrowest point, pedestrians fit at {max_density}.
    values:
      max_density: {value: "1..1.5 [ped/m2]", title: {es: Densidad máxima, en: Maximum density}}

  - id: shared_street_turning_lane
    kind: clause
    force: required
    title: {es: Ancho de la pista en curva, en: Lane width on a curve}
    source: {label: "4.01.5", lines: [2934, 2934]}
    text:
      es: >-
        Con {inner_radius} de radio interior y un giro de hasta {max_turn}, la pista mide {width}. Con más radio basta menos,
        redondeado hacia arriba a múltiplos de {rounding}. Siempre se suman las huelgas de [[shared_street_clearance]].
      en: >-
        With an inner radius of {inner_radius} and a turn of up to {max_turn}, the lane is {width} wide. A larger radius needs
        less, rounded up to a multiple of {rounding}. The clearances of [[shared_street_clearance]] are always added.
    values:
      width: {value: 5 m, title: {es: Ancho, en: Width}}
      max_turn: {value: 100 deg, title: {es: Giro máximo, en: Greatest turn}}
      inner_radius: {value: 6 m, title: {es: Radio interior, en: Inner radius}}
      rounding: {value: 0.5 m, printed: medio metro, title: {es: Paso de redondeo, en: Rounding step}}
    errata:
      - line: 2934
        status: suspected
        at: {field: max_turn}
        printed: 100
        evidence:
          es: >-
            Puede tratarse de 100 gon, un ángulo recto: es el giro que describe [[4.01.3]], y este mismo tópico imprime más
            abajo ° por g.
          en: >-
            It may be 100 gon, a right angle: that is the turn described in [[4.01.3]], and further on this same topic prints
            ° for g.

  - id: shared_street_lane_width
    kind: formula
    title: {es: Ancho de la pista en curva de una calle vereda, en: Lane width on a curve of a shared street}
    source: {label: "4.01.5", lines: [2934, 2934]}
    also: [{label: "4.01.5", lines: [2955, 2955]}]
    inputs:
      inner_radius: {title: {es: Radio interior, en: Inner radius}, symbol: r, unit: m, min: 6, max: 20}
      turn_angle: {optional: true}
    where:
      a: {formula: s_module_outer_radius(r) - r, unit: m, title: {es: Ancho barrido, en: Swept width}}
      step: shared_street_turning_lane.rounding
      rounded: {formula: ceil(a / step) * step, unit: m, title: {es: Ancho redondeado, en: Rounded width}}
    formula: min(shared_street_turning_lane.width, rounded)
    unit: m
    limits:
      - require: not given(turn_angle) or turn_angle <= shared_street_turning_lane.max_turn
        because:
          es: El ancho vale para giros de hasta {shared_street_turning_lane.max_turn}; los mayores figuran en láminas que faltan.
          en: The width holds for turns of up to {shared_street_turning_lane.max_turn}; larger ones are on plates that are absent.
    notices:
      - when: r > shared_street_turning_lane.inner_radius
        code: editorial
        text:
          es: Falta la Tabla 4.01.4 A; se usa la recta con que el manual la envuelve por el lado seguro.
          en: Tabla 4.01.4 A is absent; the straight line by which the manual bounds it on the safe side is used.
    examples:
      - {by: source, lines: [2934, 2934], inputs: {inner_radius: 6}, value: 5.0}
      - {by: us, inputs: {inner_radius: 12}, value: 5.0}
      - {by: us, inputs: {inner_radius: 16}, value: 4.5, notice: editorial}
      - {by: us, inputs: {inner_radius: 5}, status: out_of_range}
      - {by: us, inputs: {inner_radius: 6, turn_angle: 95}, value: 5.0, notice: erratum}
      - {by: us, inputs: {inner_radius: 6, turn_angle: 120}, status: out_of_range}

  - id: require_shared_street_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de la pista en curva, en: Width of the lane on a curve}
    source: {label: "4.01.5", lines: [2934, 2934]}
    element: shared_street
    judges: lane_width
    inputs:
      inner_radius: {title: {es: Radio interior, en: Inner radius}, unit: m, above: 0}
      turn_angle: {optional: true}
    min: shared_street_lane_width(inner_radius, turn_angle) if given(turn_angle) else shared_street_lane_width(inner_radius)
    examples:
      - {by: us, inputs: {inner_radius: 20}, value: {min: 4.5}}

  - id: require_shared_street_clear_width
    kind: requirement
    force: required
    title: {es: Paso libre junto a un vehículo detenido, en: Clear way past a stopped vehicle}
    source: {label: "4.01.1", lines: [2857, 2861]}
    element: shared_street
    judges: clear_width
    inputs:
      clear_width: {title: {es: Ancho libre, en: Clear width}, unit: m, min: 0}
    min: shared_street_maneuvers.min_clear_width
    examples:
      - {by: us, inputs: {}, value: {min: 2}}

  - id: s_module_definition
    kind: definition
    title: {es: Módulo en S, en: S-module}
    source: {label: "4.01.5", lines: [2943, 2945]}
    text:
      es: >-
        Par de arcos de anillo opuestos, de iguales radios y ángulo, con una recta entre ellos. Repetido, hace oscilar la
        pista dentro de una franja de ancho B.
      en: >-
        A pair of opposite ring arcs, of equal radii and angle, with a straight between them. Repeated, it swings the lane
        within a band of width B.

  - id: shared_street_other_maneuvers
    kind: clause
    force: required
    title: {es: Otras maniobras, en: Other manoeuvres}
    source: {label: "4.01.5", lines: [2967, 2971]}
    text:
      es: >-
        Se deja sitio para entrar a los predios, adelantar, estacionar (mejor en las rectas) y dar la vuelta si no hay salida.
        En las curvas solo se cruzan autos pequeños, despacio y quizá pisando las huelgas.
      en: >-
        Room is left to enter plots, overtake, park (best on the straights) and turn round at a dead end. On the curves only
        small cars can pass each other, slowly and perhaps using the clearances.

  - id: shared_street_narrowing
    kind: clause
    force: recommended
    title: {es: Angostamiento de las rectas, en: Narrowing the straights}
    source: {label: "4.01.5", lines: [2973, 2973]}
    text:
      es: En una recta de más de {min_length} que no se use para maniobrar, conviene angostar la pista a {width}.
      en: On a straight longer than {min_length} that is not used for manoeuvring, the lane should narrow to {width}.
    values:
      min_length: {value: 15 m, title: {es: Largo desde el que se angosta, en: Length from which it narrows}}
      width: {value: 2.75 m, title: {es: Ancho, en: Width}}

  - id: shared_street_overtaking
    kind: clause
    force: required
    title: {es: Rectas de adelantamiento, en: Overtaking straights}
    source: {label: "4.01.5", lines: [2973, 2973]}
    text:
      es: Para adelantar, la recta se ensancha a {width} a lo largo de {length}.
      en: For overtaking, the straight widens to {width} over {length}.
    values:
      width: {value: 5.5 m, title: {es: Ancho, en: Width}}
      length: {value: 22 m, title: {es: Largo del ensanche, en: Length of the widening}}

  - id: shared_street_straight_width
    kind: decision
    title: {es: Ancho de la pista en una recta de calle vereda, en: Lane width on a straight of a shared street}
    source: {label: "4.01.5", lines: [2973, 2973]}
    inputs:
      length: {}
      overtaking: {title: {es: Sirve para adelantar, en: Used for overtaking}, type: boolean, default: false}
    cases:
      - {when: overtaking and length >= shared_street_overtaking.length, then: shared_street_overtaking.width}
      - when: overtaking
        refuse: out_of_range
        because:
          es: Adelantar exige una recta de {shared_street_overtaking.length}.
          en: Overtaking needs a straight of {shared_street_overtaking.length}.
      - {when: length > shared_street_narrowing.min_length, then: shared_street_narrowing.width}
      - refuse: not_stated
        because:
          es: Una recta tan corta no se angosta; véase [[shared_street_lane_width]].
          en: So short a straight is not narrowed; see [[shared_street_lane_width]].
    unit: m
    examples:
      - {by: us, inputs: {length: 16}, value: 2.75}
      - {by: us, inputs: {length: 22, overtaking: true}, value: 5.5}
      - {by: us, inputs: {length: 20, overtaking: true}, status: out_of_range}
      - {by: us, inputs: {length: 15}, status: not_stated}

  - id: require_shared_street_overtaking_width
    kind: requirement
    force: required
    title: {es: Ancho de la recta de adelantamiento, en: Width of the overtaking straight}
    source: {label: "4.01.5", lines: [2973, 2973]}
    element: shared_street
    judges: overtaking_width
    inputs:
      overtaking_width: {title: {es: Ancho para adelantar, en: Width for overtaking}, unit: m, min: 0}
    min: shared_street_overtaking.width
    examples:
      - {by: us, inputs: {}, value: {min: 5.5}}

  - id: require_shared_street_overtaking_length
    kind: requirement
    force: required
    title: {es: Largo de la recta de adelantamiento, en: Length of the overtaking straight}
    source: {label: "4.01.5", lines: [2973, 2973]}
    element: shared_street
    judges: overtaking_length
    inputs:
      overtaking_length: {title: {es: Largo para adelantar, en: Length for overtaking}, unit: m, min: 0}
    min: shared_street_overtaking.length
    examples:
      - {by: us, inputs: {}, value: {min: 22}}

  - id: shared_street_passing_places
    kind: clause
    force: required
    title: {es: Lugares de cruce, en: Passing places}
    source: {label: "4.01.5", lines: [2975, 2975]}
    text:
      es: En cada {max_spacing} habrá al menos un lugar de {width} de ancho para cruzarse y, si se puede, {desirable_count}.
      en: In every {max_spacing} there is at least one place {width} wide for passing and, if possible, {desirable_count}.
    values:
      width: {value: 5.5 m, title: {es: Ancho, en: Width}}
      max_spacing: {value: 180 m, title: {es: Separación máxima, en: Maximum spacing}}
      desirable_count: {value: 2, printed: dos, title: {es: Cantidad deseable, en: Desirable number}}

  - id: require_shared_street_passing_spacing
    kind: requirement
    force: required
    title: {es: Separación de los lugares de cruce, en: Spacing of the passing places}
    source: {label: "4.01.5", lines: [2975, 2975]}
    element: shared_street
    judges: passing_spacing
    inputs:
      passing_spacing: {title: {es: Separación de los lugares de cruce, en: Spacing of passing places}, unit: m, min: 0}
    max: shared_street_passing_places.max_spacing
    desirable_max: shared_street_passing_places.max_spacing / shared_street_passing_places.desirable_count
    examples:
      - {by: us, inputs: {}, value: {max: 180, desirable_max: 90}}

  - id: require_shared_street_passing_width
    kind: requirement
    force: required
    title: {es: Ancho de los lugares de cruce, en: Width of the passing places}
    source: {label: "4.01.5", lines: [2975, 2975]}
    element: shared_street
    judges: passing_width
    inputs:
      passing_width: {title: {es: Ancho del lugar de cruce, en: Width of the passing place}, unit: m, min: 0}
    min: shared_street_passing_places.width
    examples:
      - {by: us, inputs: {}, value: {min: 5.5}}

  - id: shared_street_parking_design
    kind: clause
    force: required
    title: {es: Diseño de los estacionamientos, en: Design of parking}
    source: {label: "4.01.5", lines: [3084, 3084]}
    text: {es: "Los estacionamientos siguen [[5.02.3]].", en: "Parking follows [[5.02.3]]."}

  - id: s4_01_6
    kind: section
    title: {es: Perfil longitudinal de las calles vereda, en: Profile of shared streets}
    source: {label: "4.01.6", lines: [3086, 3092]}
    text:
      es: Admite los valores límite del alineamiento vertical, sugiere reductores de velocidad y antepone el drenaje.
      en: Allows the limiting values of vertical alignment, suggests speed humps and puts drainage first.

  - id: shared_street_profile_limits
    kind: clause
    force: permitted
    title: {es: Pendientes y acuerdos, en: Grades and vertical curves}
    source: {label: "4.01.6", lines: [3088, 3088]}
    text:
      es: Se puede llegar a las pendientes máximas y a los acuerdos mínimos de [[5.01.3]].
      en: The steepest grades and the smallest vertical curves of [[5.01.3]] may be used.

  - id: shared_street_humps
    kind: clause
    force: recommended
    title: {es: Reductores de velocidad, en: Speed humps}
    source: {label: "4.01.6", lines: [3090, 3090]}
    text:
      es: >-
        Se sugieren, conforme al Decreto 228 de 1996 de Transportes, en rectas de más de {straight_length}, o de
        {motorcycle_straight_length} si pasan muchas motos. Con motos van también en las curvas de radio interior mayor que
        {motorcycle_curve_radius}, cuidando el drenaje.
      en: >-
        They are suggested, to Transport Decree 228 of 1996, on straights longer than {straight_length}, or
        {motorcycle_straight_length} if many motorcycles pass. With motorcycles they also go on curves of inner radius over
        {motorcycle_curve_radius}, with care for drainage.
    values:
      straight_length: {value: 60 m, title: {es: Recta máxima sin reductor, en: Longest straight without a hump}}
      motorcycle_straight_length: {value: 30 m, title: {es: Recta máxima con motos, en: Longest straight with motorcycles}}
      motorcycle_curve_radius:
        value: 15 m
        title: {es: "Radio máximo sin reductor, con motos", en: "Largest radius without a hump, with motorcycles"}

  - id: shared_street_max_straight
    kind: formula
    title: {es: Recta más larga sin reductor de velocidad, en: Longest straight without a speed hump}
    source: {label: "4.01.6", lines: [3090, 3090]}
    inputs: [motorcycles]
    formula: shared_street_humps.motorcycle_straight_length if motorcycles else shared_street_humps.straight_length
    unit: m
    examples:
      - {by: us, inputs: {}, value: 60}
      - {by: us, inputs: {motorcycles: true}, value: 30}

  - id: shared_street_curve_needs_hump
    kind: formula
    title: {es: Necesidad de reductor en una curva, en: Whether a curve needs a speed hump}
    source: {label: "4.01.6", lines: [3090, 3090]}
    inputs:
      inner_radius: {title: {es: Radio interior, en: Inner radius}, unit: m, above: 0}
      motorcycles: {}
    type: boolean
    formula: motorcycles and inner_radius > shared_street_humps.motorcycle_curve_radius
    examples:
      - {by: us, inputs: {inner_radius: 16, motorcycles: true}, value: true}
      - {by: us, inputs: {inner_radius: 15, motorcycles: true}, value: false}
      - {by: us, inputs: {inner_radius: 16}, value: false}

  - id: require_shared_street_straight_length
    kind: requirement
    force: recommended
    title: {es: Recta sin reductor de velocidad, en: Straight without a speed hump}
    source: {label: "4.01.6", lines: [3090, 3090]}
    element: shared_street
    judges: straight_length
    inputs:
      straight_length: {title: {es: Recta más larga sin reductor, en: Longest straight without a hump}, unit: m, min: 0}
      motorcycles: {}
    desirable_max: shared_street_max_straight(motorcycles)
    examples:
      - {by: us, inputs: {motorcycles: true}, value: {desirable_max: 30}}

  - id: shared_street_profile_drainage
    kind: clause
    force: required
    title: {es: El drenaje manda, en: Drainage governs}
    source: {label: "4.01.6", lines: [3092, 3092]}
    text:
      es: La rasante se estudia junto con los perfiles transversales, ante todo para que la superficie desagüe bien.
      en: The profile is studied together with the cross-sections, first of all so that the surface drains well.

  - id: s4_01_7
    kind: section
    title: {es: Secciones transversales de las calles vereda, en: Cross-sections of shared streets}
    source: {label: "4.01.7", lines: [3094, 3102]}
    text:
      es: Da las pendientes transversales que llevan el agua a los sumideros.
      en: Gives the crossfalls that carry water to the gullies.

  - id: shared_street_crossfall
    kind: clause
    force: required
    title: {es: Pendiente transversal mínima, en: Minimum crossfall}
    source: {label: "4.01.7", lines: [3096, 3098]}
    text:
      es: >-
        El agua correrá sin trabas hasta los sumideros. La pendiente transversal mínima es de {smooth} en pavimento liso y de
        {rough} en rugoso: más alta con más lluvia o más ancho, y la menor si la calle ya tiene buena pendiente.
      en: >-
        Water must run freely to the gullies. The minimum crossfall is {smooth} on smooth paving and {rough} on rough: higher
        with more rain or more width, and the lowest if the street already has a good grade.
    values:
      smooth: {value: 2..2.5 %, title: {es: En pavimento liso, en: On smooth paving}}
      rough: {value: 2.5..3.5 %, title: {es: En pavimento rugoso, en: On rough paving}}

  - id: shared_street_section_shapes
    kind: clause
    force: permitted
    title: {es: Formas de la sección, en: Shapes of the section}
    source: {label: "4.01.7", lines: [3098, 3102]}
    text:
      es: >-
        Puede caer hacia ambos lados, hacia uno solo o de forma irregular, mientras respete esas pendientes y los sumideros
        estén bien situados.
      en: It may fall to both sides, to one, or irregularly, as long as those crossfalls are met and the gullies are well placed.

  - id: shared_street_min_crossfall
    kind: formula
    title: {es: Pendiente transversal mínima de una calle vereda, en: Minimum crossfall of a shared street}
    source: {label: "4.01.7", lines: [3096, 3098]}
    inputs: [rough_paving]
    type: range
    formula:
      min: shared_street_crossfall.rough.min if rough_paving else shared_street_crossfall.smooth.min
      max: shared_street_crossfall.rough.max if rough_paving else shared_street_crossfall.smooth.max
    unit: "%"
    examples:
      - {by: us, inputs: {rough_paving: false}, value: {min: 2, max: 2.5}}
      - {by: us, inputs: {rough_paving: true}, value: {min: 2.5, max: 3.5}}

  - id: require_shared_street_cross_slope
    kind: requirement
    force: required
    title: {es: Pendiente transversal de la calle vereda, en: Crossfall of the shared street}
    source: {label: "4.01.7", lines: [3098, 3098]}
    element: shared_street
    judges: cross_slope
    inputs:
      cross_slope: {title: {es: Pendiente transversal, en: Crossfall}, unit: "%", min: -100, max: 100}
      rough_paving: {}
    absolute: true
    min: shared_street_min_crossfall(rough_paving).min
    examples:
      - {by: us, inputs: {rough_paving: true}, value: {min: 2.5}}

left_out:
  - lines: [2949, 2949]
    reason: absent_figure
    note:
      es: Puntos numerados y ejes de la lámina 4.01.5 A, que falta.
      en: Numbered points and axes of plate 4.01.5 A, which is absent.
