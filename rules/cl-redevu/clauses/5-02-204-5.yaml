# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  cross_slope: {title: {es: Inclinación transversal, en: Cross slope}, unit: "%", min: -100, max: 100}
  junction_distance: {title: {es: Distancia a la intersección, en: Distance to the intersection}, unit: m, min: 0}
elements:
  bus_bay: {es: Zona de parada de buses, en: Bus bay}
  curve_widening: {es: Sobreancho en curva, en: Curve widening}
items:
  - id: s5_02_204_5
    kind: section
    title: {es: Generación de zonas de parada de buses, en: Bus bays}
    source: {label: "5.02.204 (5)", lines: [4522, 4528]}
    text:
      es: Ancho, transiciones, ubicación y pendientes del ensanche para buses.
      en: The width, tapers, position and slopes of a bay for buses.

  - id: bus_bay_size
    kind: clause
    force: required
    title: {es: Ancho y transiciones, en: Width and tapers}
    source: {label: "5.02.204 (5)", lines: [4522, 4526]}
    text:
      es: >-
        La zona mide al menos {min_width} de ancho, y es deseable {desirable_width}. Se abre con [[width_transition_law]] en el
        largo de [[width_transition_length]].
      en: >-
        The bay is at least {min_width} wide, and desirably {desirable_width}. It opens by [[width_transition_law]] over the length
        in [[width_transition_length]].
    values:
      min_width: {value: 2.5 m, title: {es: Ancho mínimo, en: Minimum width}}
      desirable_width: {value: 3.0 m, title: {es: Ancho deseable, en: Desirable width}}

  - id: bus_stop_setback
    kind: clause
    force: required
    title: {es: Distancia al cruce, en: Distance from the junction}
    source: {label: "5.02.204 (5)", lines: [4526, 4526]}
    text:
      es: Un paradero queda a {without_bay} o más de la intersección; con ensanche puede acercarse hasta {with_bay}.
      en: A bus stop is {without_bay} or more from the intersection; with a bay it may come as close as {with_bay}.
    values:
      without_bay: {value: 45 m, title: {es: Sin ensanche, en: With no bay}}
      with_bay: {value: 20 m, title: {es: Con ensanche, en: With a bay}}

  - id: bus_stop_min_junction_distance
    kind: formula
    title: {es: Distancia mínima de un paradero a la intersección, en: Minimum distance from a bus stop to the intersection}
    source: {label: "5.02.204 (5)", lines: [4526, 4526]}
    inputs:
      has_bay: {title: {es: Con ensanche, en: With a bay}, type: boolean}
    formula: bus_stop_setback.with_bay if has_bay else bus_stop_setback.without_bay
    unit: m
    examples:
      - {by: us, inputs: {has_bay: true}, value: 20}
      - {by: us, inputs: {has_bay: false}, value: 45}

  - id: bus_stop_after_crossing
    kind: clause
    force: recommended
    title: {es: Paradas y pasos cebra, en: Bus stops and zebra crossings}
    source: {label: "5.02.204 (5)", lines: [4526, 4526]}
    text:
      es: La parada va pasado el paso cebra, para que el bus detenido no tape a quienes cruzan.
      en: The stop comes after the zebra crossing, so that a standing bus does not hide people crossing.

  - id: bus_bay_slopes
    kind: clause
    force: required
    title: {es: Pendientes de la zona de parada, en: Slopes of the bay}
    source: {label: "5.02.204 (5)", lines: [4528, 4528]}
    text:
      es: >-
        La inclinación transversal no pasa de {max_cross_slope}, ni el quiebre con la pista de {max_break}. Se procura
        {min_steepest} o más según la máxima pendiente.
      en: >-
        The cross slope is at most {max_cross_slope}, and the break from the lane at most {max_break}. The aim is {min_steepest} or
        more along the steepest line.
    values:
      max_cross_slope: {value: 2 %, title: {es: Inclinación transversal máxima, en: Maximum cross slope}}
      max_break: {value: 4 %, title: {es: Quiebre máximo, en: Greatest break}}
      min_steepest: {value: 1.5 %, title: {es: Máxima pendiente deseable, en: Desirable steepest slope}}

  - id: require_bus_bay_width
    kind: requirement
    force: required
    title: {es: Ancho de la zona de parada, en: Width of the bus bay}
    source: {label: "5.02.204 (5)", lines: [4522, 4522]}
    element: bus_bay
    judges: width
    min: bus_bay_size.min_width
    desirable_min: bus_bay_size.desirable_width
    examples:
      - {by: us, inputs: {}, value: {min: 2.5, desirable_min: 3.0}}

  - id: require_bus_bay_taper
    kind: requirement
    force: required
    title: {es: Transición de la zona de parada, en: Taper of the bus bay}
    source: {label: "5.02.204 (5)", lines: [4522, 4526]}
    element: bus_bay
    judges: taper_length
    inputs: [design_speed]
    min: width_transition_length(design_speed, width_change=bus_bay)
    examples:
      - {by: us, inputs: {design_speed: 50}, value: {min: 20}}

  - id: require_bus_bay_junction_distance
    kind: requirement
    force: required
    title: {es: Distancia de la zona de parada al cruce, en: Distance from the bus bay to the junction}
    source: {label: "5.02.204 (5)", lines: [4526, 4526]}
    element: bus_bay
    judges: junction_distance
    inputs:
      has_bay: {title: {es: Con ensanche, en: With a bay}, type: boolean, default: true}
    min: bus_stop_min_junction_distance(has_bay)
    examples:
      - {by: us, inputs: {}, value: {min: 20}}
      - {by: us, inputs: {has_bay: false}, value: {min: 45}}

  - id: require_bus_bay_cross_slope
    kind: requirement
    force: required
    title: {es: Inclinación transversal de la zona de parada, en: Cross slope of the bus bay}
    source: {label: "5.02.204 (5)", lines: [4528, 4528]}
    element: bus_bay
    judges: cross_slope
    absolute: true
    max: bus_bay_slopes.max_cross_slope
    examples:
      - {by: us, inputs: {}, value: {max: 2}}

  - id: require_bus_bay_slope_break
    kind: requirement
    force: required
    title: {es: Quiebre entre la zona de parada y la pista, en: Break between the bus bay and the lane}
    source: {label: "5.02.204 (5)", lines: [4528, 4528]}
    element: bus_bay
    judges: slope_break
    absolute: true
    max: bus_bay_slopes.max_break
    examples:
      - {by: us, inputs: {}, value: {max: 4}}

  - id: require_bus_bay_drainage
    kind: requirement
    force: recommended
    title: {es: Drenaje de la zona de parada, en: Drainage of the bus bay}
    source: {label: "5.02.204 (5)", lines: [4528, 4528]}
    element: bus_bay
    judges: steepest_slope
    desirable_min: bus_bay_slopes.min_steepest
    examples:
      - {by: us, inputs: {}, value: {desirable_min: 1.5}}

  - id: s5_02_204_6
    kind: section
    title: {es: Sobreanchos en curvas, en: Widening on curves}
    source: {label: "5.02.204 (6)", lines: [4530, 4564]}
    text:
      es: Un vehículo que gira ocupa más ancho. Se da cuánto añadir y cómo introducirlo.
      en: A turning vehicle takes up more width. This gives how much to add and how to bring it in.

  - id: widening_limits
    kind: clause
    force: required
    title: {es: Cuándo y cuánto ensanchar, en: When and how much to widen}
    source: {label: "5.02.204 (6)", lines: [4530, 4534]}
    text:
      es: Se ensanchan las curvas de radio menor que {radius}, sin pasar de {max_widening} en toda la calzada.
      en: Curves of radius under {radius} are widened, by no more than {max_widening} over the whole carriageway.
    values:
      radius: {value: 200 m, title: {es: Radio bajo el cual hay sobreancho, en: Radius under which curves are widened}}
      max_widening: {value: 3.0 m, title: {es: Sobreancho total máximo, en: Greatest total widening}}

  - id: curve_widening
    kind: decision
    title: {es: Sobreancho de la calzada en curva, en: Widening of the carriageway on a curve}
    source: {label: "5.02.204 (6)", lines: [4530, 4542]}
    inputs:
      radius: {symbol: R}
      lanes: {symbol: n}
      fleet: {}
    where:
      E_max: widening_limits.max_widening
      E_articulated:
        formula: min(E_max, n * 40 / R)
        unit: m
        title: {es: Con muchos vehículos articulados, en: With many articulated vehicles}
      E_rigid: {formula: "min(E_max, n * 20 / R)", unit: m, title: {es: Solo con vehículos rígidos, en: With rigid vehicles only}}
      E_unknown: {formula: "max(E_max, n * 30 / R)", unit: m, title: {es: Con proporción desconocida, en: With an unknown mix}}
    notices:
      - when: >-
          R < widening_limits.radius and E_max == (E_articulated if fleet == articulated else (E_rigid if fleet == rigid else E_unknown))
        text:
          es: El sobreancho queda en el límite de {widening_limits.max_widening} que fija el manual.
          en: The widening is held at the manual's limit of {widening_limits.max_widening}.
    symbol: E
    unit: m
    cases:
      - {when: R >= widening_limits.radius, then: 0}
      - {when: fleet == articulated, then: E_articulated}
      - {when: fleet == rigid, then: E_rigid}
      - {when: fleet == unknown, then: E_unknown}
    errata:
      - line: 4540
        status: corrected
        in: E_unknown
        printed: "max(E_max, n * 30 / R)"
        corrected: "min(E_max, n * 30 / R)"
        evidence:
          es: El signo ≤ convierte los 3,0 m en un mínimo; el texto y las otras dos fórmulas los ponen como tope.
          en: The ≤ sign turns the 3.0 m into a floor; the text and the other two formulas make it a cap.
    derived:
      - numbers: [0]
        reason:
          es: Las curvas amplias no se ensanchan.
          en: Wide curves are not widened.
    examples:
      - {by: us, inputs: {radius: 100, lanes: 2, fleet: articulated}, value: 0.80}
      - {by: us, inputs: {radius: 100, lanes: 2, fleet: rigid}, value: 0.40}
      - {by: us, inputs: {radius: 100, lanes: 2, fleet: unknown}, value: 0.60, notice: erratum}
      - {by: us, inputs: {radius: 100, lanes: 2, fleet: unknown}, value: 3.0, as_printed: true}
      - {by: us, inputs: {radius: 15, lanes: 2, fleet: unknown}, value: 3.0, notice: note}
      - {by: us, inputs: {radius: 200, lanes: 2, fleet: articulated}, value: 0.0}
      - {by: us, inputs: {radius: inf, lanes: 2, fleet: rigid}, value: 0.0}

  - id: widening_without_clothoids
    kind: clause
    force: required
    title: {es: Sobreancho sin clotoides, en: Widening with no clothoids}
    source: {label: "5.02.204 (6)", lines: [4544, 4552]}
    text:
      es: >-
        Se pone por el lado interior y se gana linealmente antes de la curva, en el largo de [[widening_transition_length]]; del
        mismo modo se pierde después.
      en: >-
        It goes on the inner side and is gained linearly before the curve, over the length in [[widening_transition_length]]; it is
        lost the same way after it.

  - id: widening_across_tangent
    kind: clause
    force: permitted
    title: {es: Sobreancho entre curvas del mismo sentido, en: Widening between curves of the same hand}
    source: {label: "5.02.204 (6)", lines: [4554, 4562]}
    text:
      es: >-
        Si ambas tienen menos de {radius} de radio y la recta mide hasta unos {tangent_length}, se pasa linealmente de un sobreancho
        al otro. Con más recta se sopesa el costo del pavimento.
      en: >-
        If both have a radius under {radius} and the tangent is up to about {tangent_length} long, one widening runs linearly into
        the other. With a longer tangent the cost of the pavement is weighed.
    values:
      radius: {value: 200 m, title: {es: Radio de las curvas, en: Radius of the curves}}
      tangent_length: {value: 80 m, title: {es: Largo orientativo de la recta, en: Guide length of the tangent}}

  - id: widening_between_curves
    kind: formula
    title: {es: Sobreancho en la recta entre dos curvas, en: Widening on the tangent between two curves}
    source: {label: "5.02.204 (6)", lines: [4554, 4562]}
    inputs:
      first_widening:
        title: {es: Sobreancho de la primera curva, en: Widening of the first curve}
        unit: m
        symbol: E_1
        min: 0
        max: 3
      second_widening:
        title: {es: Sobreancho de la segunda curva, en: Widening of the second curve}
        unit: m
        symbol: E_2
        min: 0
        max: 3
      length: {title: {es: Longitud de la recta, en: Length of the tangent}, symbol: l, above: 0}
      distance_along: {symbol: l_n}
    limits:
      - require: l_n <= l
        because: {es: El punto queda más allá del fin de la recta., en: The point lies past the end of the tangent.}
    notices:
      - when: l > widening_across_tangent.tangent_length
        code: advice
        text:
          es: En una recta tan larga, mantener el sobreancho puede no compensar su costo.
          en: On so long a tangent, keeping the widening may not be worth its cost.
    formula: (E_1 - (E_1 - E_2) * l) / l
    symbol: e_n
    unit: m
    errata:
      - line: 4556
        status: corrected
        in: formula
        printed: "(E_1 - (E_1 - E_2) * l) / l"
        corrected: E_1 - (E_1 - E_2) * l_n / l
        evidence:
          es: La expresión impresa no depende del punto y mezcla unidades; el texto pide un paso lineal de un sobreancho al otro.
          en: >-
            The printed expression does not depend on the point and mixes units; the text asks for a linear change from one widening
            to the other.
    examples:
      - {by: us, inputs: {first_widening: 1.0, second_widening: 0.6, length: 80, distance_along: 20}, value: 0.90, notice: erratum}

  - id: widening_on_clothoids
    kind: clause
    force: required
    title: {es: Sobreancho con clotoides, en: Widening with clothoids}
    source: {label: "5.02.204 (6)", lines: [4564, 4564]}
    text:
      es: >-
        Varía linealmente en las clotoides, mejor en todo su largo, y es constante en el arco. Es preferible repartirlo entre ambos
        lados.
      en: >-
        It changes linearly along the clothoids, best over their whole length, and is constant on the arc. Sharing it between both
        sides is preferred.

  - id: require_curve_widening_width
    kind: requirement
    force: required
    title: {es: Magnitud del sobreancho, en: Amount of widening}
    source: {label: "5.02.204 (6)", lines: [4530, 4542]}
    element: curve_widening
    judges: width
    inputs:
      radius: {}
      lanes: {}
      fleet: {default: unknown}
    min: curve_widening(radius, lanes, fleet)
    max: widening_limits.max_widening
    examples:
      - {by: us, inputs: {radius: 50, lanes: 2, fleet: rigid}, value: {min: 0.80, max: 3.0}}

  - id: require_curve_widening_transition
    kind: requirement
    force: required
    title: {es: Largo de la transición del sobreancho, en: Length of the widening transition}
    source: {label: Tabla 5.02.204 (6) A, lines: [4544, 4550]}
    element: curve_widening
    judges: transition_length
    inputs: [design_speed]
    min: widening_transition_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 50}, value: {min: 30}}
