# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  larger_radius: {title: {es: Radio mayor, en: Larger radius}, unit: m, above: 0}
  smaller_radius: {title: {es: Radio menor, en: Smaller radius}, unit: m, above: 0}
items:
  - id: s5_01_204
    kind: section
    title: {es: Alineaciones compuestas, en: Compound alignments}
    source: {label: "5.01.204", lines: [3816, 3909]}
    text:
      es: Ordena las combinaciones de rectas, arcos y clotoides en recomendables, límite y desaconsejadas.
      en: Sorts the combinations of tangents, arcs and clothoids into recommended, borderline and discouraged.

  - id: s5_01_204_1
    kind: section
    title: {es: Configuraciones recomendables, en: Recommended layouts}
    source: {label: "5.01.204 (1)", lines: [3818, 3838]}
    text:
      es: Combinaciones que aprovechan la clotoide sin inconvenientes.
      en: Combinations that get the benefits of clothoids with no drawback.

  - id: s5_01_204_1_a
    kind: section
    title: {es: Curva circular con clotoide de enlace, en: Arc with transition clothoids}
    source: {label: "5.01.204 (1) a)", lines: [3820, 3832]}
    text:
      es: Las clotoides sustituyen parte del arco y lo desplazan hacia adentro sin cambiarle el radio.
      en: The clothoids replace part of the arc and move it inwards without changing its radius.

  - id: clothoid_shift
    kind: definition
    title: {es: Retranqueo, en: Shift}
    source: {label: "5.01.204 (1) a)", lines: [3820, 3820]}
    text:
      es: >-
        Distancia ΔR que el arco se aparta de la recta, en perpendicular, al intercalar la clotoide. Su centro se corre una
        distancia d por la bisectriz.
      en: >-
        The distance ΔR by which the arc moves away from the tangent, at right angles, when a clothoid is inserted. Its centre moves
        a distance d along the bisector.

  - id: transition_layout_symbols
    kind: definition
    title: {es: Elementos del conjunto clotoide y arco, en: Parts of a clothoid and arc layout}
    source: {label: "5.01.204 (1) a)", lines: [3822, 3832]}
    text:
      es: >-
        Con origen en el inicio O de la clotoide, Xp e Yp ubican su empalme P con el arco, y Xc e Yc el centro de este. τp es lo
        girado hasta P; ω, la deflexión total; OV, la distancia de O al vértice; Dc, el arco que queda.
      en: >-
        From the clothoid's origin O, Xp and Yp locate the point P where it meets the arc, and Xc and Yc the arc's centre. τp is the
        turn up to P; ω the whole deflection; OV the distance from O to the point of intersection; Dc the arc that remains.

  - id: s5_01_204_1_b
    kind: section
    title: {es: Curva en S, en: Reverse curve}
    source: {label: "5.01.204 (1) b)", lines: [3834, 3834]}
    text:
      es: Curvas opuestas unidas por sus clotoides.
      en: Curves of opposite hand joined by their clothoids.

  - id: reverse_clothoid_overlap
    kind: clause
    force: permitted
    title: {es: Recta o solape entre clotoides, en: Tangent or overlap between clothoids}
    source: {label: "5.01.204 (1) b)", lines: [3834, 3834]}
    text:
      es: Entre las clotoides puede quedar una recta, o pueden solaparse hasta {share} de la suma de sus parámetros.
      en: The clothoids may have a tangent between them, or overlap by up to {share} of the sum of their parameters.
    values:
      share: {value: 0.025 ratio, title: {es: Solape por metro de parámetro, en: Overlap per metre of parameter}}

  - id: reverse_clothoid_max_overlap
    kind: formula
    title: {es: Solape máximo de las clotoides de una curva en S, en: Maximum overlap of the clothoids of a reverse curve}
    source: {label: "5.01.204 (1) b)", lines: [3834, 3834]}
    inputs:
      first_parameter:
        title: {es: Parámetro de la primera clotoide, en: Parameter of the first clothoid}
        unit: m
        symbol: A_1
        above: 0
      second_parameter:
        title: {es: Parámetro de la segunda clotoide, en: Parameter of the second clothoid}
        unit: m
        symbol: A_2
        above: 0
    formula: reverse_clothoid_overlap.share * (A_1 + A_2)
    unit: m
    examples:
      - {by: us, inputs: {first_parameter: 70, second_parameter: 90}, value: 4.0}

  - id: s5_01_204_1_c
    kind: section
    title: {es: Ovoide, en: Egg curve}
    source: {label: "5.01.204 (1) c)", lines: [3836, 3836]}
    text:
      es: Una clotoide une arcos del mismo sentido cuando un círculo queda dentro del otro sin compartir centro.
      en: One clothoid joins arcs of the same hand when one circle lies within the other and their centres differ.
    errata:
      - line: 3836
        status: suspected
        printed: inferior al otro
        corrected: interior al otro
        evidence:
          es: La letra siguiente trata los círculos secantes o exteriores, de modo que esta trata el interior.
          en: The next item deals with circles that cross or lie apart, so this one is about a circle inside the other.

  - id: s5_01_204_1_d
    kind: section
    title: {es: Ovoide doble, en: Double egg curve}
    source: {label: "5.01.204 (1) d)", lines: [3838, 3838]}
    text:
      es: Recurre a un círculo auxiliar cuando el ovoide simple no es posible.
      en: Uses an auxiliary circle where a single egg curve cannot be drawn.

  - id: double_egg_curve
    kind: clause
    force: permitted
    title: {es: Círculo auxiliar, en: Auxiliary circle}
    source: {label: "5.01.204 (1) d)", lines: [3838, 3838]}
    text:
      es: >-
        Arcos del mismo sentido cuyos círculos se cruzan o están separados pueden unirse por otro que envuelva a ambos, con centro
        propio.
      en: >-
        Arcs of the same hand whose circles cross or lie apart may be joined through another that encloses both and has its own
        centre.

  - id: s5_01_204_2
    kind: section
    title: {es: Configuraciones límite, en: Borderline layouts}
    source: {label: "5.01.204 (2)", lines: [3840, 3856]}
    text:
      es: Soluciones sin clotoide, admisibles cuando hace falta.
      en: Solutions with no clothoid, acceptable when needed.

  - id: s5_01_204_2_a
    kind: section
    title: {es: Curva circular sin clotoide, en: Arc with no clothoid}
    source: {label: "5.01.204 (2) a)", lines: [3852, 3852]}
    text:
      es: A baja velocidad se puede pasar directamente de la recta al arco.
      en: At low speed the tangent may run straight into the arc.
    errata:
      - line: 3864
        status: missing
        printed: I. Curva Circular Amplia sin Curvas de Enlace
        evidence:
          es: >-
            De la figura I de la lámina 5.01.204 (2) A solo queda el título; si eximía de clotoide a los radios grandes, ese límite
            no consta.
          en: >-
            Only the title of drawing I in figure 5.01.204 (2) A remains; if it exempted large radii from clothoids, that limit is
            not on record.

  - id: clothoid_omission
    kind: clause
    force: permitted
    title: {es: Omisión de la clotoide, en: Leaving out the clothoid}
    source: {label: "5.01.204 (2) a)", lines: [3852, 3852]}
    text:
      es: Hasta {max_speed} de velocidad de diseño se puede prescindir de la clotoide, aunque sigue siendo mejor ponerla.
      en: Up to a design speed of {max_speed} the clothoid may be left out, though it is still better to have one.
    values:
      max_speed: {value: 50 km/h, title: {es: Velocidad máxima sin clotoide, en: Highest speed with no clothoid}}

  - id: clothoid_required
    kind: formula
    title: {es: Si la curva necesita clotoides, en: Whether a curve needs clothoids}
    source: {label: "5.01.204 (2) a)", lines: [3852, 3852]}
    inputs: [design_speed]
    notices:
      - when: design_speed == clothoid_omission.max_speed
        text:
          es: A esta velocidad sí se exigen si las pistas tienen el ancho mínimo absoluto ([[5.02.202 (4)]]).
          en: At this speed they are needed if the lanes have the absolute minimum width ([[5.02.202 (4)]]).
      - when: design_speed > clothoid_omission.max_speed
        code: erratum
        text:
          es: Falta la figura de la curva amplia sin clotoide ([[5.01.204 (2) a)]]); no consta si eximía a los radios grandes.
          en: The drawing of a wide curve with no clothoid is absent ([[5.01.204 (2) a)]]); it may have exempted large radii.
    formula: design_speed > clothoid_omission.max_speed
    type: boolean
    examples:
      - {by: us, inputs: {design_speed: 50}, value: false}
      - {by: us, inputs: {design_speed: 55}, value: true, notice: erratum}

  - id: s5_01_204_2_b
    kind: section
    title: {es: Reemplazo de la clotoide por un círculo, en: An arc in place of the clothoid}
    source: {label: "5.01.204 (2) b)", lines: [3854, 3854]}
    text:
      es: Un arco de radio intermedio puede hacer de transición en casos muy especiales.
      en: An arc of intermediate radius may serve as the transition in very special cases.

  - id: transition_arc
    kind: clause
    force: permitted
    title: {es: Arco de transición, en: Transition arc}
    source: {label: "5.01.204 (2) b)", lines: [3854, 3854]}
    also: [{label: Fig. 5.01.204 (2) A, lines: [3868, 3875]}]
    text:
      es: >-
        El arco intermedio tiene más de {min_radius} de radio, no baja de [[adverse_crown_table]] y no llega a {max_ratio} veces el
        radio principal. Su largo permite cambiar de peralte dentro de [[max_edge_slope]].
      en: >-
        The intermediate arc has a radius over {min_radius}, no less than [[adverse_crown_table]] and under {max_ratio} times the
        main radius. It is long enough to change superelevation within [[max_edge_slope]].
    values:
      min_radius: {value: 250 m, title: {es: Radio que debe superarse, en: Radius to be exceeded}}
      max_ratio: {value: 2, title: {es: Razón de radios que no debe alcanzarse, en: Ratio of radii not to be reached}}

  - id: transition_arc_allowed
    kind: formula
    title: {es: Si un arco puede reemplazar a la clotoide, en: Whether an arc may replace the clothoid}
    source: {label: "5.01.204 (2) b)", lines: [3854, 3854]}
    also: [{label: Fig. 5.01.204 (2) A, lines: [3868, 3875]}]
    inputs:
      design_speed: {}
      larger_radius: {symbol: R_3}
      smaller_radius: {symbol: R}
    limits:
      - require: R_3 >= R
        status: invalid_input
        because: {es: Los radios están intercambiados., en: The radii are the wrong way round.}
    formula: R_3 > transition_arc.min_radius and R_3 >= adverse_crown_table(design_speed) and R_3 / R < transition_arc.max_ratio
    type: boolean
    examples:
      - {by: us, inputs: {design_speed: 60, larger_radius: 380, smaller_radius: 200}, value: true}
      - {by: us, inputs: {design_speed: 60, larger_radius: 300, smaller_radius: 200}, value: false}

  - id: s5_01_204_2_c
    kind: section
    title: {es: Curvas circulares contiguas, en: Adjoining arcs}
    source: {label: "5.01.204 (2) c)", lines: [3856, 3856]}
    text:
      es: Arcos del mismo sentido que se tocan sin transición.
      en: Arcs of the same hand that meet with no transition.

  - id: adjoining_arcs
    kind: clause
    force: required
    title: {es: Radios de arcos contiguos, en: Radii of adjoining arcs}
    source: {label: "5.01.204 (2) c)", lines: [3856, 3856]}
    also: [{label: Fig. 5.01.204 (2) A, lines: [3877, 3886]}]
    text:
      es: El radio mayor supera {min_larger_radius} y no llega a {max_ratio} veces el menor.
      en: The larger radius is over {min_larger_radius} and under {max_ratio} times the smaller.
    values:
      min_larger_radius: {value: 250 m, title: {es: Radio que debe superar el mayor, en: Radius that the larger must exceed}}
      max_ratio: {value: 2, title: {es: Razón de radios que no debe alcanzarse, en: Ratio of radii not to be reached}}
    notes:
      - text:
          es: Falta el dibujo. Tomamos R3 por el radio mayor, pues de otro modo la razón no limitaría nada.
          en: The drawing is absent. We take R3 as the larger radius, since otherwise the ratio would limit nothing.

  - id: adjoining_arcs_allowed
    kind: formula
    title: {es: Si dos arcos pueden ir contiguos, en: Whether two arcs may adjoin}
    source: {label: "5.01.204 (2) c)", lines: [3856, 3856]}
    also: [{label: Fig. 5.01.204 (2) A, lines: [3877, 3886]}]
    inputs:
      larger_radius: {symbol: R_3}
      smaller_radius: {symbol: R}
    limits:
      - require: R_3 >= R
        status: invalid_input
        because: {es: Los radios están intercambiados., en: The radii are the wrong way round.}
    formula: R_3 > adjoining_arcs.min_larger_radius and R_3 / R < adjoining_arcs.max_ratio
    type: boolean
    examples:
      - {by: us, inputs: {larger_radius: 300, smaller_radius: 200}, value: true}
      - {by: us, inputs: {larger_radius: 400, smaller_radius: 200}, value: false}
      - {by: us, inputs: {larger_radius: 250, smaller_radius: 200}, value: false}

  - id: s5_01_204_3
    kind: section
    title: {es: Configuraciones no recomendables, en: Discouraged layouts}
    source: {label: "5.01.204 (3)", lines: [3858, 3909]}
    text:
      es: Trazados que el conductor lee mal y que provocan maniobras erráticas.
      en: Layouts that drivers misread and that cause erratic steering.

  - id: discouraged_alignments
    kind: clause
    force: recommended
    title: {es: Trazados que se evitan, en: Layouts to avoid}
    source: {label: "5.01.204 (3)", lines: [3858, 3862]}
    also: [{label: "5.01.204 (3) c)", lines: [3909, 3909]}]
    text:
      es: Se evitan las clotoides de vértice, los falsos ovoides y las transiciones hechas de varias clotoides seguidas.
      en: Vertex clothoids, false egg curves and transitions made of several clothoids in a row are avoided.

  - id: s5_01_204_3_a
    kind: section
    title: {es: Clotoides de vértice, en: Vertex clothoids}
    source: {label: "5.01.204 (3) a)", lines: [3860, 3860]}
    text:
      es: Las clotoides se tocan sin arco entre ellas y no se ve dónde empezar a enderezar el volante.
      en: The clothoids meet with no arc between them, and it is unclear where to start unwinding the wheel.

  - id: vertex_clothoid
    kind: clause
    force: permitted
    title: {es: Clotoide de vértice inevitable, en: Unavoidable vertex clothoid}
    source: {label: Fig. 5.01.204 (3) A, lines: [3888, 3894]}
    text:
      es: Cuando no hay alternativa, los parámetros son casi iguales y el radio común alcanza {radius_factor} veces el mínimo.
      en: >-
        Where there is no alternative, the parameters are nearly equal and the shared radius reaches {radius_factor} times the
        minimum.
    values:
      radius_factor: {value: 1.4, title: {es: Factor sobre el radio mínimo, en: Factor on the minimum radius}}

  - id: vertex_clothoid_min_radius
    kind: formula
    title: {es: Radio mínimo de una clotoide de vértice, en: Minimum radius of a vertex clothoid}
    source: {label: Fig. 5.01.204 (3) A, lines: [3888, 3894]}
    inputs: [design_speed, max_superelevation]
    formula: vertex_clothoid.radius_factor * min_radius(design_speed, max_superelevation)
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, max_superelevation: 4}, value: 189}

  - id: s5_01_204_3_b
    kind: section
    title: {es: Falso ovoide, en: False egg curve}
    source: {label: "5.01.204 (3) b)", lines: [3862, 3862]}
    text:
      es: El tramo casi recto entre curvas del mismo sentido lleva a girar antes de tiempo.
      en: The nearly straight stretch between curves of the same hand leads drivers to turn too early.

  - id: s5_01_204_3_c
    kind: section
    title: {es: Curva de enlace con clotoides sucesivas, en: Transition of successive clothoids}
    source: {label: "5.01.204 (3) c)", lines: [3909, 3909]}
    text:
      es: La curvatura crece a ritmos distintos, sin ventaja frente a una sola clotoide.
      en: Curvature grows at different rates, with no gain over a single clothoid.
left_out:
  - lines: [3843, 3850]
    reason: absent_figure
    note: {es: Dibujos de las configuraciones recomendables., en: Drawings of the recommended layouts.}
  - lines: [3898, 3907]
    reason: absent_figure
    note: {es: Dibujos de las configuraciones desaconsejadas., en: Drawings of the discouraged layouts.}
