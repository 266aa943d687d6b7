# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6_02_2
    kind: section
    title: {es: Altimetría de las intersecciones, en: Levels at intersections}
    source: {label: "6.02.2", lines: [6437, 6529]}
    text:
      es: Cómo conciliar las rasantes y pendientes transversales de vías y ramales.
      en: How to reconcile the profiles and cross slopes of roads and turning roadways.

  - id: s6_02_201
    kind: section
    title: {es: Aspectos generales, en: General matters}
    source: {label: "6.02.201", lines: [6439, 6453]}
    text:
      es: Drenaje, continuidad de perfiles y peralte compiten entre sí, tanto más cuanto menor es la intersección.
      en: Drainage, continuous profiles and superelevation compete, all the more as the intersection gets smaller.
    errata:
      - line: 6447
        status: suspected
        printed: 100°
        corrected: 100 g
        evidence:
          es: Habla de los cruces en ángulo recto de [[6.02.203]], y el ángulo recto mide 100 g.
          en: It speaks of the right-angled crossings of [[6.02.203]], and a right angle is 100 gon.

  - id: intersection_drainage_first
    kind: clause
    force: required
    title: {es: El drenaje manda, en: Drainage governs}
    source: {label: "6.02.201", lines: [6439, 6443]}
    text:
      es: >-
        El agua ha de escurrir desde todo punto de la plataforma. Si hace falta, ceden a ello la continuidad de los perfiles y el
        peralte de los giros.
      en: >-
        Water has to run off from every point of the platform. If need be, the continuity of profiles and the superelevation of
        turns give way to that.

  - id: require_intersection_grade
    kind: requirement
    force: required
    title: {es: Pendiente de llegada a la intersección, en: Grade of the approach to the intersection}
    source: {label: "5.01.302 (1)", lines: [4099, 4099]}
    text:
      es: La pendiente es la del acceso, positiva si sube hacia la intersección.
      en: The grade is that of the approach, positive if it climbs towards the intersection.
    element: intersection
    judges: grade
    inputs:
      grade: {}
      road_class: {}
      design_speed: {}
      stop_control:
        title: {es: El acceso tiene semáforo o carece de preferencia, en: The approach has signals or lacks priority}
        type: boolean
        default: true
      independent_carriageway:
        title: {es: Calzada unidireccional independiente, en: Independent one-way carriageway}
        type: boolean
        default: false
    where:
      descending: grade < 0
    absolute: true
    max: allowed_grade(road_class, design_speed, descending, independent_carriageway, stop_control)
    desirable_max: controlled_downgrade.max_grade if stop_control and descending else none
    examples:
      - {by: us, inputs: {road_class: trunk, design_speed: 60, grade: -5}, value: {max: 7.5, desirable_max: 4}}
      - {by: us, inputs: {road_class: trunk, design_speed: 60, grade: 6, independent_carriageway: true}, value: {max: 5.5}}

  - id: s6_02_202
    kind: section
    title: {es: Desarrollo de peraltes en terminales de giro, en: Developing superelevation at turning terminals}
    source: {label: "6.02.202", lines: [6461, 6503]}
    text:
      es: Cómo pasar de la inclinación de la calzada al peralte del ramal sin aristas bruscas.
      en: How to pass from the carriageway's cross slope to the ramp's superelevation without sharp breaks.

  - id: s6_02_202_1
    kind: section
    title: {es: Aspectos generales, en: General matters}
    source: {label: "6.02.202 (1)", lines: [6463, 6477]}
    text:
      es: >-
        El peralte se gana en la cuña y la punta, y se completa tras la nariz. Lo facilitan las salidas largas y las vías que
        curvan hacia el mismo lado.
      en: >-
        Superelevation is gained over the taper and the gore, and completed past the nose. Long exits, and roads that curve the
        same way, make it easier.
    errata:
      - line: 6469
        status: missing
        printed: lámina 6.02.202 (1) A
        evidence: {es: Falta la lámina que sitúa los puntos a hasta f., en: The plate that locates points a to f is absent.}

  - id: terminal_through_lanes_fixed
    kind: clause
    force: required
    title: {es: La calzada de paso no cambia, en: The through lanes stay as they are}
    source: {label: "6.02.202 (1)", lines: [6465, 6465]}
    text:
      es: Las cotas de las pistas de paso son un dato. El borde del ensanche sube o baja respecto de ellas poco a poco.
      en: The levels of the through lanes are a given. The edge of the widening rises or falls from them little by little.

  - id: terminal_superelevation_method
    kind: clause
    force: recommended
    title: {es: Desarrollo del peralte en una salida, en: Developing superelevation at an exit}
    source: {label: "6.02.202 (1)", lines: [6469, 6471]}
    text:
      es: >-
        La cuña conserva la inclinación de la pista vecina hasta medir {wedge_width}. Luego se inclina cada vez más, ayudada por
        la punta, y tras la nariz llega cuanto antes al peralte pleno.
      en: >-
        The taper keeps the next lane's cross slope until it is {wedge_width} wide. It then tilts more and more, helped by the
        gore, and past the nose reaches full superelevation as soon as it can.
    values:
      wedge_width: {value: 0.25..1.00 m, title: {es: Ancho desde el que se inclina la cuña, en: Width from which the taper tilts}}

  - id: terminal_on_reverse_curve
    kind: clause
    force: recommended
    title: {es: "Vía que curva al lado contrario, y entradas", en: "Road that curves the other way, and entrances"}
    source: {label: "6.02.202 (1)", lines: [6473, 6477]}
    text:
      es: >-
        Si la vía curva al revés que el ramal, la cuña parte con el peralte de aquella y queda horizontal al alcanzar el ancho del
        ramal; el peralte propio se da en la punta y después. Las entradas siguen iguales esquemas, con la nariz cerca de ese
        punto.
      en: >-
        If the road curves away from the ramp, the taper starts at the road's superelevation and is level on reaching the ramp's
        width; the ramp's own is applied over the gore and beyond. Entrances follow the same patterns, with the nose near that
        point.

  - id: s6_02_202_2
    kind: section
    title: {es: Aristas entre calzada y superficies anexas, en: Crossover lines between the carriageway and adjoining surfaces}
    source: {label: "6.02.202 (2)", lines: [6479, 6495]}
    text:
      es: Limita el cambio de pendiente transversal entre pavimentos vecinos.
      en: Limits the change of cross slope between neighbouring pavements.

  - id: crossover_algebraic_difference
    kind: definition
    title: {es: Diferencia algebraica en una arista, en: Algebraic difference at a crossover line}
    source: {label: "6.02.202 (2)", lines: [6479, 6479]}
    text:
      es: >-
        Suma de las pendientes transversales de dos pavimentos vecinos si caen hacia lados opuestos, o su resta si caen hacia el
        mismo. No se refiere al bombeo.
      en: >-
        The sum of the cross slopes of two neighbouring pavements if they fall opposite ways, or their difference if they fall the
        same way. It does not refer to the crown.

  - id: crossover_difference
    kind: formula
    title: {es: Diferencia algebraica entre dos pendientes transversales, en: Algebraic difference between two cross slopes}
    source: {label: "6.02.202 (2)", lines: [6479, 6479]}
    text:
      es: El peralte es el del ramal. Las dos pendientes llevan el mismo signo si vierten hacia el mismo lado.
      en: The superelevation is the turning roadway's. The two slopes have the same sign if they fall the same way.
    inputs: [superelevation, main_cross_slope]
    formula: abs(superelevation - main_cross_slope)
    unit: "%"
    examples:
      - {by: us, inputs: {superelevation: 5, main_cross_slope: 2}, value: 3}
      - {by: us, inputs: {superelevation: 5, main_cross_slope: -2}, value: 7}

  - id: crossover_desirable_difference
    kind: clause
    force: recommended
    title: {es: Diferencia deseable en la arista, en: Desirable difference at the crossover line}
    source: {label: "6.02.202 (2)", lines: [6487, 6487]}
    text:
      es: >-
        Lo deseable es un {difference}. A baja velocidad y con pocos pesados puede llegarse a los máximos de la
        [[Tabla 6.02.202 (2) A]].
      en: "{difference} is desirable. At low speeds and with few heavy vehicles it may rise to the maxima of [[Tabla 6.02.202 (2) A]]."
    values:
      difference: {value: 4 %, title: {es: Diferencia deseable, en: Desirable difference}}

  - id: s6_02_202_3
    kind: section
    title: {es: Transición de peraltes, en: Superelevation run-off}
    source: {label: "6.02.202 (3)", lines: [6497, 6503]}
    text:
      es: Procedimiento para repartir el peralte a lo largo de la cuña y el ramal.
      en: A procedure for spreading the superelevation along the taper and the ramp.

  - id: terminal_runoff_rule
    kind: clause
    force: required
    title: {es: Transición gradual, en: Gradual run-off}
    source: {label: "6.02.202 (3)", lines: [6497, 6497]}
    text:
      es: El peralte de cuñas y ramales cambia con suavidad, según [[5.01.205]].
      en: The superelevation of tapers and ramps changes smoothly, by [[5.01.205]].
    errata:
      - line: 6497
        status: corrected
        printed: 5.02.205
        corrected: 5.01.205
        evidence:
          es: Las transiciones de peralte están en 5.01.205, que se cita pocas líneas después.
          en: Superelevation run-off is in 5.01.205, which is cited a few lines later.

  - id: terminal_runoff_procedure
    kind: clause
    force: permitted
    title: {es: Procedimiento para la transición, en: Procedure for the run-off}
    source: {label: "6.02.202 (3)", lines: [6499, 6503]}
    text:
      es: >-
        Se toma de [[5.01.202 (5)]] el peralte del ramal, de hasta un {max_superelevation}, y de la [[Tabla 5.01.205 (1) A]] la
        pendiente relativa de borde. Esta se verifica con una arista razonable donde el ramal logra su ancho. No hace falta el
        peralte pleno antes de la curva más cerrada.
      en: >-
        Take the ramp's superelevation, up to {max_superelevation}, from [[5.01.202 (5)]], and the relative edge gradient from
        [[Tabla 5.01.205 (1) A]]. Check the latter with a reasonable crossover where the ramp reaches its width. Full
        superelevation is not needed before the sharpest curve.
    values:
      max_superelevation: {value: 8 %, title: {es: Peralte máximo del ramal, en: Largest superelevation of the ramp}}

  - id: turning_roadway_min_superelevation
    kind: formula
    title: {es: Menor peralte que pide un ramal, en: Least superelevation that a turning roadway needs}
    source: {label: "6.02.202 (3)", lines: [6501, 6501]}
    also: [{label: Tabla 5.01.202 (3) A, lines: [3524, 3546]}]
    text:
      es: De las familias de [[5.01.202 (5)]] se toma la de menor peralte máximo que admita el radio.
      en: Of the families of [[5.01.202 (5)]], the one with the lowest maximum superelevation that admits the radius is taken.
    inputs: [radius, design_speed]
    where:
      p_4: superelevation(radius, design_speed, max_superelevation=4)
      p_6: superelevation(radius, design_speed, max_superelevation=6)
      p_8: superelevation(radius, design_speed, max_superelevation=8)
    formula: fallback(p_4, fallback(p_6, p_8))
    unit: "%"
    examples:
      - {by: source, lines: [3598, 3598], inputs: {design_speed: 30, radius: 29.5}, value: 3.0}
      - {by: source, lines: [3624, 3624], inputs: {design_speed: 30, radius: 19.7}, value: 8.0}
      - {by: us, inputs: {design_speed: 30, radius: 15}, status: out_of_range}

  - id: require_turning_roadway_superelevation
    kind: requirement
    force: required
    title: {es: Peralte del ramal, en: Superelevation of the turning roadway}
    source: {label: "6.02.202 (3)", lines: [6501, 6501]}
    also: [{label: 6.02.202 (1), lines: [6463, 6463]}, {label: "5.01.202 (2)", lines: [3449, 3449]}]
    text:
      es: >-
        Quedar bajo el peralte de la curva es solo una advertencia, pues el manual reconoce que en los terminales rara vez se
        logra. Deja de cumplir si además hace falta más fricción que la máxima.
      en: >-
        Falling short of the curve's superelevation is only an advisory, since the manual accepts that terminals seldom
        achieve it. It fails if more than the maximum side friction is then needed.
    element: turning_roadway
    judges: superelevation
    inputs: [radius, design_speed, superelevation]
    where:
      p_max: terminal_runoff_procedure.max_superelevation
      p_curve: turning_roadway_min_superelevation(radius, design_speed)
      p_friction: {formula: design_speed^2 / (127 * radius) - side_friction(design_speed), as: ratio, unit: "%"}
    min: min(p_curve, p_friction) if p_friction > superelevation else none
    max: p_max
    desirable_min: none if superelevation > p_max else p_curve
    examples:
      - {by: us, inputs: {design_speed: 30, radius: 29.5, superelevation: 2}, value: {max: 8, desirable_min: 3.0}}
      - {by: us, inputs: {design_speed: 40, radius: 45, superelevation: 2}, value: {min: 5.0}}

  - id: s6_02_203
    kind: section
    title: {es: Elevación de intersecciones en plataforma única, en: Levels of single-platform intersections}
    source: {label: "6.02.203", lines: [6505, 6529]}
    text:
      es: En el cruce urbano corriente, la vía principal conserva sus perfiles y la secundaria se acomoda, sin perjudicar el drenaje.
      en: At the ordinary urban crossing, the main road keeps its profiles and the minor road adapts, without harming drainage.
    errata:
      - line: 6515
        status: missing
        printed: lámina 6.02.203 A
        evidence:
          es: Falta la lámina con los puntos y superficies que el texto nombra.
          en: The plate with the points and surfaces that the text names is absent.

  - id: platform_drainage_slope
    kind: clause
    force: recommended
    title: {es: Pendiente de drenaje de la plataforma, en: Drainage slope of the platform}
    source: {label: "6.02.203", lines: [6505, 6505]}
    text:
      es: >-
        La línea de máxima pendiente debería rondar el {desirable_slope}. Puede bajar al {min_slope} si el agua recorre solo
        {short_run}.
      en: The line of steepest slope should be about {desirable_slope}. It may drop to {min_slope} if the water runs only {short_run}.
    values:
      desirable_slope: {value: 2 %, title: {es: Pendiente aconsejada, en: Advised slope}}
      min_slope: {value: 1 %, title: {es: Pendiente mínima, en: Least slope}}
      short_run: {value: 5..10 m, title: {es: Recorrido breve, en: Short run}}

  - id: require_platform_drainage_slope
    kind: requirement
    force: recommended
    title: {es: Línea de máxima pendiente de la plataforma, en: Steepest slope of the platform}
    source: {label: "6.02.203", lines: [6505, 6505]}
    element: intersection
    judges: drainage_slope
    inputs:
      drainage_slope: {title: {es: Inclinación de la línea de máxima pendiente, en: Slope along the line of steepest fall}, unit: "%"}
      drainage_length: {title: {es: Recorrido del agua, en: Length of the water's run}, unit: m, min: 0, optional: true}
    absolute: true
    min: platform_drainage_slope.min_slope
    desirable_min: >-
      none if given(drainage_length) and drainage_length <= platform_drainage_slope.short_run.max else
      platform_drainage_slope.desirable_slope
    examples:
      - {by: us, inputs: {drainage_slope: 1.5}, value: {min: 1, desirable_min: 2}}

  - id: platform_priority_road
    kind: clause
    force: required
    title: {es: Vía prioritaria, en: Priority road}
    source: {label: "6.02.203", lines: [6507, 6513]}
    text:
      es: La vía de más categoría y flujo mantiene sus perfiles. La sección de la otra llega siguiendo la rasante del borde de aquella.
      en: The road of higher class and flow keeps its profiles. The other's cross-section arrives along the grade of the first one's edge.

  - id: platform_on_grade
    kind: clause
    force: recommended
    title: {es: Cruce en pendiente, en: Crossing on a grade}
    source: {label: "6.02.203", lines: [6515, 6515]}
    text:
      es: >-
        Si el borde de la vía principal y la calle transversal tienen más del {grade} de pendiente, conviene llevar esta a una
        sola agua, igual a ese borde, en el largo que da [[5.01.205]].
      en: >-
        If the main road's edge and the cross street are both steeper than {grade}, the street should be warped to a single cross
        fall that matches that edge, over the length given by [[5.01.205]].
    values:
      grade: {value: 1.0 %, title: {es: Pendiente desde la que conviene, en: Grade above which it is advised}}

  - id: platform_on_flat_ground
    kind: clause
    force: required
    title: {es: Cruce en terreno llano, en: Crossing on flat ground}
    source: {label: "6.02.203", lines: [6517, 6517]}
    text:
      es: >-
        Si así no drenaría, el eje de la vía secundaria llega a la cota del borde principal y sus costados se ajustan con dos
        superficies regladas de {length}.
      en: >-
        If that would not drain, the minor road's centre line meets the main road's edge level and its sides are fitted with two
        ruled surfaces {length} long.
    values:
      length: {value: 5..8 m, title: {es: Largo de las superficies regladas, en: Length of the ruled surfaces}}

  - id: minor_road_crown_treatment
    kind: decision
    title: {es: Cómo llega el bombeo de la vía secundaria a la principal, en: How the minor road's crown meets the main road}
    source: {label: "6.02.203", lines: [6515, 6517]}
    inputs:
      edge_grade: {title: {es: Pendiente del borde de la vía principal, en: Grade of the main road's edge}, unit: "%", min: -100, max: 100}
      minor_road_grade: {title: {es: Pendiente de la vía secundaria, en: Grade of the minor road}, unit: "%", min: -100, max: 100}
    choices:
      single_fall: {es: a una sola agua, en: warped to a single cross fall}
      ruled_surfaces: {es: con dos superficies regladas, en: with two ruled surfaces}
    where:
      threshold: platform_on_grade.grade
    cases:
      - {when: "min(abs(edge_grade), abs(minor_road_grade)) > threshold", then: single_fall}
      - when: max(abs(edge_grade), abs(minor_road_grade)) <= threshold
        then: ruled_surfaces
        notice:
          code: editorial
          text:
            es: El manual no define la zona plana; se toma por tal aquella en que ninguna pendiente supera el {platform_on_grade.grade}.
            en: The manual does not define flat ground; it is taken to mean that neither grade exceeds {platform_on_grade.grade}.
      - refuse: not_stated
        because:
          es: Si solo una pendiente supera el {platform_on_grade.grade}, decide el drenaje del lugar.
          en: Where only one grade exceeds {platform_on_grade.grade}, the site's drainage decides.
    examples:
      - {by: us, inputs: {edge_grade: -2, minor_road_grade: 1.5}, value: single_fall}
      - {by: us, inputs: {edge_grade: 1, minor_road_grade: 0.5}, value: ruled_surfaces, notice: editorial}
      - {by: us, inputs: {edge_grade: 2, minor_road_grade: 1}, status: not_stated}

  - id: platform_profile_continuity
    kind: clause
    force: recommended
    title: {es: Continuidad de la rasante secundaria, en: Continuity of the minor road's profile}
    source: {label: "6.02.203", lines: [6519, 6519]}
    text:
      es: >-
        La rasante secundaria debería prolongar la pendiente transversal de la principal. Si no puede, se admite un quiebre dentro
        de la [[Tabla 6.02.203 A]].
      en: >-
        The minor road's profile should carry on the main road's cross slope. If it cannot, a break within [[Tabla 6.02.203 A]] is
        allowed.
