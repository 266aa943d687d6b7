# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  favorable_crown: {title: {es: Bombeo que ya vierte hacia el interior, en: Crown that already falls inwards}, unit: "%", min: 0, max: 8}
items:
  - id: curve_superelevation
    kind: formula
    title: {es: Peralte de una curva según su categoría, en: Superelevation of a curve by road class}
    source: {label: "5.01.202 (5)", lines: [3568, 3574]}
    text:
      es: Aplica [[superelevation]] con el peralte máximo deseable de la categoría o, si el radio no lo permite, con el tolerable.
      en: Applies [[superelevation]] with the class's desirable maximum or, if the radius is too tight for it, the tolerable one.
    inputs: [radius, design_speed, road_class]
    formula: >-
      fallback(superelevation(radius, design_speed, max_superelevation=max_superelevation(road_class).desirable),
      superelevation(radius, design_speed, max_superelevation=max_superelevation(road_class).tolerable))
    unit: "%"
    examples:
      - {by: us, inputs: {radius: 135, design_speed: 60, road_class: trunk}, value: 4.0}
      - {by: us, inputs: {radius: 2000, design_speed: 60, road_class: trunk}, value: 2}
      - {by: us, inputs: {radius: 100, design_speed: 60, road_class: trunk}, status: out_of_range}

  - id: require_curve_radius
    kind: requirement
    force: required
    title: {es: Radio de una curva circular, en: Radius of a circular curve}
    source: {label: Tabla 5.01.202 (3) A, lines: [3524, 3546]}
    text:
      es: El mínimo es el del peralte tolerable de la categoría; el deseable, el de su peralte deseable.
      en: The minimum is that for the class's tolerable superelevation; the desirable value, that for its desirable one.
    element: horizontal_curve
    judges: radius
    inputs: [design_speed, road_class]
    min: road_min_radius(design_speed, road_class, level=minimum)
    desirable_min: road_min_radius(design_speed, road_class, level=desirable)
    examples:
      - {by: us, inputs: {design_speed: 60, road_class: trunk}, value: {min: 125, desirable_min: 135}}
      - {by: us, inputs: {design_speed: 80, road_class: express}, value: {min: 230, desirable_min: 250}}
      - {by: us, inputs: {design_speed: 30, road_class: local}, value: {min: 22, desirable_min: 22}}

  - id: require_curve_superelevation
    kind: requirement
    force: required
    title: {es: Peralte de una curva circular, en: Superelevation of a circular curve}
    source: {label: "5.01.202 (2) b)", lines: [3474, 3498]}
    text:
      es: >-
        Una curva lleva el peralte que pide su radio, sin pasar del máximo de su categoría. Si es lo bastante amplia puede
        conservar el bombeo; el contraperalte se escribe con signo negativo.
      en: >-
        A curve has the superelevation that its radius calls for, up to its class's maximum. One that is wide enough may keep
        the crown; adverse crown is written with a minus sign.
    element: horizontal_curve
    judges: superelevation
    inputs: [radius, design_speed, road_class]
    where:
      keeps_crown: fallback(radius >= adverse_crown_min_radius(design_speed, road_class), false)
    min: -adverse_crown_limit.adverse_slope if keeps_crown else curve_superelevation(radius, design_speed, road_class)
    max: max_superelevation(road_class).tolerable
    desirable_min: superelevation_law.min_superelevation if keeps_crown and road_class == express else none
    desirable_max: max_superelevation(road_class).desirable
    examples:
      - {by: us, inputs: {radius: 135, design_speed: 60, road_class: trunk}, value: {min: 4.0, max: 6, desirable_max: 4}}
      - {by: us, inputs: {radius: 370, design_speed: 60, road_class: trunk}, value: {min: -2.5, desirable_min: ~}}

  - id: require_curve_cross_slope
    kind: requirement
    force: required
    title: {es: Inclinación transversal mínima de una curva, en: Least cross slope on a curve}
    source: {label: "5.01.202 (2) b)", lines: [3476, 3476]}
    text:
      es: La curva que conserva el bombeo necesita para drenar al menos {least_cross_slope.minimum}, hacia uno u otro lado.
      en: A curve that keeps the crown still needs at least {least_cross_slope.minimum}, to either side, in order to drain.
    element: horizontal_curve
    judges: superelevation
    absolute: true
    inputs: [radius, design_speed, road_class]
    when: fallback(radius >= adverse_crown_min_radius(design_speed, road_class), false)
    min: least_cross_slope.minimum
    examples:
      - {by: us, inputs: {radius: 370, design_speed: 60, road_class: trunk}, value: {min: 2}}

  - id: require_curve_length
    kind: requirement
    force: recommended
    title: {es: Desarrollo de una curva circular, en: Length of a circular curve}
    source: {label: "5.01.202 (6)", lines: [3576, 3578]}
    element: horizontal_curve
    judges: length
    inputs:
      design_speed: {}
      turn_angle: {optional: true}
      radius: {optional: true}
    where:
      arc_angle: {formula: length / radius, as: rad, unit: deg, title: {es: Ángulo del arco, en: Angle of the arc}}
    notices:
      - when: not given(turn_angle) and arc_angle <= short_curves.small_deflection
        code: default
        text:
          es: No se indicó turn_angle (Ángulo de giro); se toma el del arco solo, sin clotoides.
          en: turn_angle (Turn angle) was not given; that of the arc alone, with no spirals, is used.
    desirable_min: curve_min_length(design_speed, turn_angle=turn_angle if given(turn_angle) else arc_angle)
    examples:
      - {by: us, inputs: {design_speed: 60, turn_angle: 30}, value: {min: ~, desirable_min: 50}}
      - {by: us, inputs: {design_speed: 70, length: 100, radius: 200}, value: {desirable_min: 65}}

  - id: require_superelevated_length
    kind: requirement
    force: required
    title: {es: Desarrollo con peralte pleno, en: Length at full superelevation}
    source: {label: "5.01.205 (3) a)", lines: [3975, 3975]}
    text:
      es: El arco de una curva peraltada no puede ser más corto que el tramo en que debe mantenerse su peralte.
      en: The arc of a superelevated curve cannot be shorter than the stretch over which its superelevation must be held.
    element: horizontal_curve
    judges: length
    inputs:
      design_speed: {}
      superelevation: {optional: true}
    when: given(superelevation) and superelevation > 0
    min: full_superelevation_min_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 60, superelevation: 4}, value: {min: 15}}

  - id: require_curve_lateral_clearance
    kind: requirement
    force: required
    title: {es: Despeje lateral en una curva, en: Lateral clearance on a curve}
    source: {label: "2.02.503 (2)", lines: [1511, 1528]}
    element: horizontal_curve
    judges: lateral_clearance
    inputs:
      design_speed: {}
      radius: {}
      grade: {default: 0}
    notices:
      - when: grade > 0
        code: advice
        text:
          es: La pendiente se tomó como subida. Si también se circula en bajada, revise con el signo negativo, que pide más despeje.
          en: The grade was taken as uphill. If traffic also runs downhill, check with the minus sign, which asks more clearance.
    min: lateral_clearance(design_speed, radius, grade)
    examples:
      - {by: us, inputs: {design_speed: 50, radius: 5000}, value: {min: 0}}
      - {by: us, inputs: {design_speed: 50, radius: 5000, grade: 4}, value: {min: 0}, notice: advice}

  - id: require_curve_transition
    kind: requirement
    force: required
    title: {es: Clotoide de una curva circular, en: Spiral of a circular curve}
    source: {label: "5.01.204 (2) a), b)", lines: [3852, 3854]}
    text:
      es: >-
        Por encima de {clothoid_omission.max_speed}, una curva necesita clotoide, salvo que sea el arco de enlace admisible de
        otra más cerrada.
      en: >-
        Above {clothoid_omission.max_speed} a curve needs a spiral, unless it is itself an allowed transition arc into a
        sharper one.
    element: horizontal_curve
    judges: transition_length
    strict: true
    inputs:
      design_speed: {}
      radius: {optional: true}
      inner_arc_radius: {optional: true}
    where:
      transition_arc: >-
        given(inner_arc_radius) and
        fallback(transition_arc_allowed(design_speed, larger_radius=radius, smaller_radius=inner_arc_radius), false)
    when: clothoid_required(design_speed) and not transition_arc
    min: 0
    derived:
      - numbers: [0]
        reason:
          es: Una longitud nula es la falta de clotoide.
          en: A length of nil is the lack of a spiral.
    examples:
      - {by: us, inputs: {design_speed: 55}, value: {min: 0}}
      - {by: us, inputs: {design_speed: 50}, value: {min: ~}}
      - {by: us, inputs: {design_speed: 60, radius: 400, inner_arc_radius: 250}, value: {min: ~}}

  - id: require_curve_without_transition
    kind: requirement
    force: required
    title: {es: Curva circular sin clotoide, en: Circular curve with no spiral}
    source: {label: "5.01.204 (2) a)", lines: [3852, 3852]}
    element: horizontal_curve
    judges: transition_length
    inputs:
      design_speed: {}
      lane_width: {optional: true}
      lane_type: {}
    when: >-
      transition_length == 0 and not clothoid_required(design_speed) and
      not (given(lane_width) and lane_width_needs_clothoids(design_speed, lane_width, lane_type))
    notices:
      - when: "true"
        code: advice
        text:
          es: Hasta {clothoid_omission.max_speed} puede omitirse la clotoide, aunque es mejor ponerla.
          en: Up to {clothoid_omission.max_speed} the spiral may be left out, though it is better to have one.
    min: 0
    derived:
      - numbers: [0]
        reason:
          es: Una longitud nula es la falta de clotoide.
          en: A length of nil is the lack of a spiral.
    examples:
      - {by: us, inputs: {design_speed: 50, transition_length: 0}, value: {min: 0}, notice: advice}
      - {by: us, inputs: {design_speed: 50, transition_length: 0, lane_width: 3.00}, value: {min: ~}}

  - id: require_narrow_lane_transition
    kind: requirement
    force: required
    title: {es: Clotoide de una curva con pistas angostas, en: Spiral of a curve with narrow lanes}
    source: {label: Tabla 5.02.202 (4) A, lines: [4353, 4353]}
    text:
      es: Si el ancho de las pistas exige clotoides ([[lane_width_needs_clothoids]]), no se pueden omitir ni cambiar por un arco.
      en: Where the lanes' width calls for spirals ([[lane_width_needs_clothoids]]), they cannot be left out or replaced by an arc.
    element: horizontal_curve
    judges: transition_length
    strict: true
    inputs:
      design_speed: {}
      lane_width: {optional: true}
      lane_type: {}
    when: given(lane_width) and transition_length == 0 and lane_width_needs_clothoids(design_speed, lane_width, lane_type)
    notices:
      - when: "true"
        code: advice
        text:
          es: Desde {narrow_lanes_need_clothoids.from_speed}, una curva sin clotoide necesita pistas del ancho recomendable.
          en: From {narrow_lanes_need_clothoids.from_speed}, a curve with no spiral needs lanes of the recommended width.
    min: 0
    derived:
      - numbers: [0]
        reason:
          es: Una longitud nula es la falta de clotoide.
          en: A length of nil is the lack of a spiral.
    examples:
      - {by: us, inputs: {design_speed: 50, transition_length: 0, lane_width: 3.00}, value: {min: 0}}
      - {by: us, inputs: {design_speed: 50, transition_length: 0, lane_width: 3.25}, value: {min: ~}}
      - {by: us, inputs: {design_speed: 40, transition_length: 0, lane_width: 2.75}, value: {min: ~}}

  - id: require_curve_transition_length
    kind: requirement
    force: required
    title: {es: Longitud de la clotoide de una curva, en: Length of a curve's spiral}
    source: {label: "5.01.203 (3)", lines: [3758, 3814]}
    text:
      es: Es la longitud que corresponde al menor parámetro admisible.
      en: This is the length that goes with the least parameter allowed.
    element: horizontal_curve
    judges: transition_length
    inputs:
      design_speed: {}
      radius: {optional: true, infinite: false}
      road_class: {optional: true}
      superelevation: {optional: true}
      lane_width: {optional: true}
      rotated_lanes: {}
      inner_arc_radius: {optional: true}
      favorable_crown: {optional: true}
      lane_type: {}
    when: >-
      transition_length > 0 or (not given(inner_arc_radius) and (clothoid_required(design_speed) or
      (given(lane_width) and lane_width_needs_clothoids(design_speed, lane_width, lane_type))))
    where:
      A_dynamic: require_spiral_jerk(design_speed, radius, road_class, superelevation).min
      A_runoff: require_spiral_runoff(design_speed, radius, road_class, superelevation, lane_width, rotated_lanes, favorable_crown).min
      A: max(A_dynamic, A_runoff)
    min: clothoid_length(parameter=A, radius=radius)
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 135, superelevation: 4, transition_length: 40}, value: {min: 34.7}}

  - id: require_adjoining_radius_ratio
    kind: requirement
    force: required
    title: {es: Razón entre los radios de arcos contiguos, en: Ratio of the radii of adjoining arcs}
    source: {label: "5.01.204 (2) c)", lines: [3856, 3856]}
    element: horizontal_curve
    judges: radius_ratio
    strict: true
    max: adjoining_arcs.max_ratio
    examples:
      - {by: us, inputs: {}, value: {max: 2}}

  - id: require_adjoining_larger_radius
    kind: requirement
    force: required
    title: {es: Radio mayor de dos arcos contiguos, en: Larger radius of two adjoining arcs}
    source: {label: "5.01.204 (2) c)", lines: [3856, 3856]}
    element: horizontal_curve
    judges: larger_radius
    strict: true
    min: adjoining_arcs.min_larger_radius
    examples:
      - {by: us, inputs: {}, value: {min: 250}}

  - id: spiral_superelevation
    kind: formula
    title: {es: Peralte con que se revisa una clotoide, en: Superelevation with which a spiral is checked}
    source: {label: "5.01.203 (3)", lines: [3802, 3802]}
    text:
      es: El del proyecto o, si no se da, el de [[curve_superelevation]]; en un radio bajo el mínimo, el máximo tolerable.
      en: The design's own or, if none is given, that of [[curve_superelevation]]; on a radius under the minimum, the tolerable maximum.
    inputs:
      radius: {}
      design_speed: {}
      road_class: {optional: true}
      superelevation: {optional: true}
    notices:
      - when: not given(superelevation)
        code: default
        text:
          es: No se indicó superelevation (Peralte); se toma el que el manual asigna al radio.
          en: superelevation (Superelevation) was not given; the one that the manual assigns to the radius is used.
    formula: >-
      superelevation if given(superelevation) else
      fallback(curve_superelevation(radius, design_speed, road_class), max_superelevation(road_class).tolerable)
    unit: "%"
    examples:
      - {by: us, inputs: {radius: 100, design_speed: 60, road_class: trunk}, value: 6, notice: default}

  - id: runoff_lane_width
    kind: formula
    title: {es: Ancho de pista con que se revisa una transición, en: Lane width with which a run-off is checked}
    source: {label: "5.01.203 (3) b)", lines: [3804, 3808]}
    inputs:
      design_speed: {}
      lane_width: {optional: true}
    notices:
      - when: not given(lane_width)
        code: default
        text:
          es: No se indicó lane_width (Ancho de pista); se toma el mínimo recomendable para la velocidad.
          en: lane_width (Lane width) was not given; the desirable minimum for the speed is used.
    formula: lane_width if given(lane_width) else lane_min_width(design_speed, level=desirable, heavy_share=0)
    unit: m
    derived:
      - numbers: [0]
        reason:
          es: Se toma el ancho tabulado, sin aumento por vehículos pesados.
          en: The tabulated width is taken, with no increase for heavy vehicles.
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 3.25, notice: default}

  - id: require_spiral_jerk
    kind: requirement
    force: required
    title: {es: Parámetro de la clotoide por la condición dinámica, en: Spiral parameter by the dynamic condition}
    source: {label: "5.01.203 (3) a)", lines: [3760, 3771]}
    element: spiral
    judges: parameter
    inputs:
      design_speed: {}
      radius: {infinite: false}
      road_class: {optional: true}
      superelevation: {optional: true}
    where:
      p: spiral_superelevation(radius, design_speed, road_class, superelevation)
    min: clothoid_dynamic_parameter(design_speed, radius, superelevation=p)
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 135, superelevation: 4}, value: {min: 68.4}}

  - id: require_spiral_runoff
    kind: requirement
    force: required
    title: {es: Parámetro de la clotoide por la transición del peralte, en: Spiral parameter by the run-off}
    source: {label: "5.01.203 (3) b)", lines: [3804, 3808]}
    element: spiral
    judges: parameter
    inputs:
      design_speed: {}
      radius: {infinite: false}
      road_class: {optional: true}
      superelevation: {optional: true}
      lane_width: {optional: true}
      rotated_lanes: {}
      favorable_crown: {optional: true}
    where:
      p: max(spiral_superelevation(radius, design_speed, road_class, superelevation), 0)
      a: runoff_lane_width(design_speed, lane_width)
      b: min(favorable_crown, p) if given(favorable_crown) else 0
    min: clothoid_runoff_parameter(design_speed, radius, rotated_lanes, superelevation=p, lane_width=a, level=minimum, favorable_crown=b)
    desirable_min: >-
      clothoid_runoff_parameter(design_speed, radius, rotated_lanes, superelevation=p, lane_width=a, level=desirable,
      favorable_crown=b)
    derived:
      - numbers: [0]
        reason:
          es: Un contraperalte no tiene transición, y el bombeo favorable solo se descuenta si se indica.
          en: Adverse crown has no run-off, and a favourable crown is deducted only if given.
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 135, superelevation: 4, lane_width: 3.5}, value: {min: 43.5, desirable_min: 56.1}}
      - by: us
        inputs: {design_speed: 60, radius: 135, superelevation: 4, lane_width: 3.5, favorable_crown: 2}
        value: {min: 30.7, desirable_min: 39.7}

  - id: require_spiral_appearance
    kind: requirement
    force: recommended
    title: {es: Parámetro de la clotoide por la condición visual, en: Spiral parameter by appearance}
    source: {label: "5.01.203 (3) c)", lines: [3810, 3814]}
    text:
      es: Basta cumplir la condición visual o la del tiempo de recorrido.
      en: It is enough to meet either the visual condition or the one on travel time.
    element: spiral
    judges: parameter
    inputs:
      design_speed: {}
      radius: {infinite: false}
    desirable_min: min(clothoid_visual_parameter(radius), clothoid_travel_parameter(design_speed, radius))
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 135}, value: {desirable_min: 45}}
      - {by: us, inputs: {design_speed: 60, radius: 600}, value: {desirable_min: 122.4}}

  - id: require_spiral_length
    kind: requirement
    force: required
    title: {es: Desarrollo de una clotoide, en: Length of a spiral}
    source: {label: "5.01.203 (3)", lines: [3758, 3814]}
    text:
      es: Es el que corresponde al menor parámetro admisible, desde una recta o, en un ovoide, desde el arco de radio mayor.
      en: This is the length that goes with the least parameter allowed, from a tangent or, between two arcs, from the wider one.
    element: spiral
    judges: length
    inputs:
      design_speed: {}
      radius: {infinite: false}
      road_class: {optional: true}
      superelevation: {optional: true}
      lane_width: {optional: true}
      rotated_lanes: {}
      favorable_crown: {optional: true}
      larger_radius: {optional: true}
    limits:
      - require: not given(larger_radius) or larger_radius > radius
        status: invalid_input
        because:
          es: En un ovoide, radius es el radio menor y larger_radius el mayor.
          en: Between two arcs, radius is the smaller radius and larger_radius the larger.
    where:
      A_min: >-
        max(require_spiral_jerk(design_speed, radius, road_class, superelevation).min,
        require_spiral_runoff(design_speed, radius, road_class, superelevation, lane_width, rotated_lanes, favorable_crown).min)
      A_desirable: >-
        max(A_min, require_spiral_appearance(design_speed, radius).desirable_min,
        require_spiral_runoff(design_speed, radius, road_class, superelevation, lane_width, rotated_lanes, favorable_crown).desirable_min)
    min: >-
      clothoid_length(parameter=A_min, radius=radius) - clothoid_length(parameter=A_min, radius=larger_radius)
      if given(larger_radius) else clothoid_length(parameter=A_min, radius=radius)
    desirable_min: >-
      clothoid_length(parameter=A_desirable, radius=radius) - clothoid_length(parameter=A_desirable, radius=larger_radius)
      if given(larger_radius) else clothoid_length(parameter=A_desirable, radius=radius)
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 135, superelevation: 4}, value: {min: 34.7}}
      - {by: us, inputs: {design_speed: 60, radius: 135, superelevation: 4, larger_radius: 270}, value: {min: 17.35}}

  - id: require_no_false_ovoid
    kind: requirement
    force: recommended
    title: {es: Falso ovoide, en: False egg curve}
    source: {label: "5.01.204 (3) b)", lines: [3862, 3862]}
    text:
      es: Dos clotoides del mismo sentido unidas en su punto de radio infinito forman un falso ovoide, que debe evitarse.
      en: Two spirals of the same hand that meet at their point of infinite radius make a false egg curve, which is to be avoided.
    element: spiral
    judges: spiral_gap
    strict: true
    inputs:
      spiral_gap:
        title: {es: Recta hasta la siguiente clotoide del mismo sentido, en: Tangent to the next spiral of the same hand}
        unit: m
        min: 0
    when: spiral_gap == 0
    desirable_min: 0
    derived:
      - numbers: [0]
        reason:
          es: El manual describe el caso sin recta, y no fija cuánta recta lo evita.
          en: The manual describes the case with no tangent, and does not say how much tangent avoids it.
    examples:
      - {by: us, inputs: {spiral_gap: 0}, value: {min: ~, desirable_min: 0}}

  - id: require_no_successive_spirals
    kind: requirement
    force: recommended
    title: {es: Clotoides sucesivas, en: Successive spirals}
    source: {label: "5.01.204 (3) c)", lines: [3909, 3909]}
    text:
      es: Es mejor hacer la transición con una sola clotoide que con varias seguidas de distinto parámetro.
      en: A transition is better made of one spiral than of several in a row with different parameters.
    element: spiral
    judges: parameter_ratio
    inputs:
      parameter_ratio:
        title: {es: Razón entre los parámetros de dos clotoides sucesivas, en: Ratio of the parameters of two successive spirals}
        min: 1
    desirable_max: 1
    derived:
      - numbers: [1]
        reason:
          es: Con parámetros iguales, las dos son una sola clotoide.
          en: With equal parameters the two are one spiral.
    examples:
      - {by: us, inputs: {}, value: {max: ~, desirable_max: 1}}

  - id: require_apex_radius
    kind: requirement
    force: required
    title: {es: Radio de una clotoide de vértice, en: Radius where two spirals meet}
    source: {label: Fig. 5.01.204 (3) A, lines: [3888, 3894]}
    element: spiral
    judges: apex_radius
    inputs: [design_speed, road_class]
    notices:
      - when: "true"
        code: advice
        text:
          es: Dos clotoides sin arco entre ellas se admiten solo si no hay otra solución.
          en: Two spirals with no arc between them are allowed only when there is no other way.
    min: vertex_clothoid_min_radius(design_speed, max_superelevation=max_superelevation(road_class).tolerable)
    desirable_min: vertex_clothoid_min_radius(design_speed, max_superelevation=max_superelevation(road_class).desirable)
    examples:
      - {by: us, inputs: {design_speed: 60, road_class: trunk}, value: {min: 175, desirable_min: 189}}

  - id: require_tangent_same_direction
    kind: requirement
    force: required
    title: {es: Recta entre arcos del mismo sentido, en: Tangent between arcs of the same hand}
    source: {label: "5.01.201 (3)", lines: [3419, 3419]}
    text:
      es: Solo tienen mínimo las rectas que unen dos arcos sin clotoides.
      en: Only a tangent that joins two arcs with no spirals has a minimum.
    element: tangent
    judges: length
    inputs:
      between: {}
      design_speed: {optional: true}
    when: between == same_direction
    min: tangent_min_length(design_speed)
    examples:
      - {by: source, lines: [3419, 3419], inputs: {between: same_direction, design_speed: 60}, value: {min: 50}}

  - id: require_tangent_reverse
    kind: requirement
    force: required
    title: {es: Recta entre arcos de sentido contrario, en: Tangent between arcs of opposite hands}
    source: {label: "5.01.201 (3)", lines: [3419, 3419]}
    text:
      es: Debe caber la transición entre los peraltes que el manual asigna a ambos radios, salvo que los dos admitan el bombeo.
      en: It must hold the run-off between the superelevations that the manual assigns to the two radii, unless both allow the crown.
    element: tangent
    judges: length
    inputs:
      between: {}
      design_speed: {optional: true}
      road_class: {optional: true}
      previous_radius: {optional: true}
      next_radius: {optional: true}
      lane_width: {optional: true}
      rotated_lanes: {}
    when: between == reverse
    where:
      keep_crown: fallback(min(previous_radius, next_radius) >= adverse_crown_min_radius(design_speed, road_class), false)
      p_1: spiral_superelevation(design_speed, road_class, radius=previous_radius)
      p_2: spiral_superelevation(design_speed, road_class, radius=next_radius)
      a: runoff_lane_width(design_speed, lane_width)
    min: >-
      0 if keep_crown else reverse_tangent_min_length(design_speed, rotated_lanes, first_superelevation=p_1,
      second_superelevation=p_2, lane_width=a, level=minimum)
    desirable_min: >-
      none if keep_crown else reverse_tangent_min_length(design_speed, rotated_lanes, first_superelevation=p_1,
      second_superelevation=p_2, lane_width=a, level=desirable)
    derived:
      - numbers: [0]
        reason:
          es: Sin peraltes no hay transición que alojar.
          en: With no superelevation there is no run-off to fit.
    examples:
      - by: us
        inputs: {between: reverse, design_speed: 50, road_class: collector, previous_radius: 220, next_radius: 300}
        value: {min: 0}
