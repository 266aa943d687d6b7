# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5_01_203
    kind: section
    title: {es: Las clotoides, en: Clothoids}
    source: {label: "5.01.203", lines: [3740, 3814]}
    text:
      es: Describe la curva de transición y las condiciones que fijan su parámetro.
      en: Describes the transition curve and the conditions that fix its parameter.

  - id: s5_01_203_1
    kind: section
    title: {es: Descripción, en: Description}
    source: {label: "5.01.203 (1)", lines: [3742, 3748]}
    text:
      es: Al girar el volante poco a poco, el vehículo traza una espiral; la clotoide la reproduce.
      en: As the wheel is turned little by little, a vehicle traces a spiral; the clothoid reproduces it.
    errata:
      - line: 3748
        status: missing
        printed: lámina 5.01.203 A
        evidence:
          es: Falta la parte a) de la lámina, con las ecuaciones (1) y (2) de las que parte la deducción.
          en: Part a) of the figure is absent, with the equations (1) and (2) from which the derivation starts.

  - id: clothoid_term
    kind: definition
    title: {es: Clotoide, en: Clothoid}
    source: {label: "5.01.203 (1)", lines: [3744, 3746]}
    text:
      es: Espiral en la que el radio por la distancia al origen es constante. La raíz de ese producto es el parámetro A.
      en: A spiral on which the radius times the distance from the origin is constant. The root of that product is the parameter A.

  - id: clothoid_length
    kind: formula
    title: {es: Desarrollo de una clotoide, en: Length of a clothoid}
    source: {label: "5.01.203 (1)", lines: [3746, 3746]}
    inputs:
      parameter: {symbol: A, above: 0}
      radius: {symbol: R}
    formula: A^2 / R
    symbol: L
    unit: m
    examples:
      - {by: us, inputs: {parameter: 60, radius: 120}, value: 30}

  - id: clothoid_coordinates
    kind: formula
    title: {es: Coordenadas de un punto de la clotoide, en: Coordinates of a point on a clothoid}
    source: {label: Lámina 5.01.203 A, lines: [3775, 3783]}
    text:
      es: Series de Fresnel, con los términos impresos, para el punto situado a un desarrollo dado del origen.
      en: Fresnel series, to the terms printed, for the point at a given length from the origin.
    inputs:
      parameter: {symbol: A, above: 0}
      length: {symbol: L}
    where:
      tau: {formula: L^2 / (2 * A^2), unit: rad, title: {es: Ángulo de la tangente, en: Tangent angle}}
    limits:
      - require: tau <= pi / 2
        because:
          es: Pasado un ángulo recto, los términos impresos de la serie ya no bastan; el límite es nuestro.
          en: Past a right angle the printed terms of the series are no longer enough; the limit is ours.
    fields:
      x: {title: {es: "Abscisa, sobre la recta", en: Distance along the tangent}, unit: m}
      y: {title: {es: Ordenada, en: Offset from the tangent}, unit: m}
      angle: {title: {es: Ángulo de la tangente, en: Tangent angle}, unit: deg}
    formula:
      x: A * sqrt(2 * tau) * (1 - tau^2 / 10 + tau^4 / 216 - tau^6 / 9360)
      y: A * sqrt(2 * tau) * (tau / 3 - tau^3 / 42 + tau^5 / 1320 - tau^7 / 75600)
      angle: tau
    examples:
      - {by: us, inputs: {parameter: 100, length: 100}, value: {x: 97.529, y: 16.371, angle: 28.648}}
      - {by: us, inputs: {parameter: 50, length: 100}, status: out_of_range}

  - id: clothoid_approximate_geometry
    kind: formula
    title: {es: Geometría aproximada de la clotoide, en: Approximate geometry of a clothoid}
    source: {label: Lámina 5.01.203 A, lines: [3785, 3794]}
    text:
      es: Sirve para tanteos; [[clothoid_approximation_error]] acota el error.
      en: For trial layouts; [[clothoid_approximation_error]] bounds the error.
    inputs:
      length: {symbol: L}
      radius: {symbol: R, infinite: false}
    limits:
      - require: L / (2 * R) < 0.5
        because:
          es: El manual solo acota el error con τ menor que 0,5 rad.
          en: The manual bounds the error only for τ under 0.5 rad.
    fields:
      x: {title: {es: Abscisa del extremo, en: Abscissa of the end}, unit: m}
      y: {title: {es: Ordenada del extremo, en: Ordinate of the end}, unit: m}
      shift: {title: {es: Retranqueo, en: Shift}, unit: m}
      center_x: {title: {es: Abscisa del centro del arco, en: Abscissa of the arc's centre}, unit: m}
      center_y: {title: {es: Ordenada del centro del arco, en: Ordinate of the arc's centre}, unit: m}
    formula:
      x: L
      y: L^2 / (6 * R)
      shift: L^2 / (24 * R)
      center_x: L / 2
      center_y: R + L^2 / (24 * R)
    examples:
      - {by: us, inputs: {length: 60, radius: 150}, value: {x: 60, y: 4.0, shift: 1.0, center_x: 30, center_y: 151.0}}
      - {by: us, inputs: {length: 200, radius: 150}, status: out_of_range}

  - id: s5_01_203_2
    kind: section
    title: {es: Ventajas del uso de la clotoide, en: Advantages of clothoids}
    source: {label: "5.01.203 (2)", lines: [3750, 3756]}
    text:
      es: >-
        Guía mejor al conductor, aloja el cambio de peralte ([[5.01.205]]) y el sobreancho, multiplica las soluciones de trazado y
        se ve más suave.
      en: It guides drivers better, holds the run-off ([[5.01.205]]) and the widening, allows many more layouts and looks smoother.

  - id: clothoid_holds_widening
    kind: clause
    force: informative
    title: {es: La clotoide y el sobreancho, en: Clothoids and widening}
    source: {label: "5.01.203 (2)", lines: [3754, 3754]}
    text:
      es: >-
        Bajo {radius} de radio la calzada se ensancha ([[5.02.204 (6)]]), y la clotoide permite hacerlo de a poco y sin curvas
        auxiliares.
      en: >-
        Under a radius of {radius} the carriageway is widened ([[5.02.204 (6)]]), and a clothoid lets that happen gradually with no
        auxiliary curves.
    values:
      radius: {value: 200 m, title: {es: Radio bajo el cual hay sobreancho, en: Radius under which curves are widened}}

  - id: s5_01_203_3
    kind: section
    title: {es: La elección de la clotoide, en: Choosing the clothoid}
    source: {label: "5.01.203 (3)", lines: [3758, 3814]}
    text:
      es: El parámetro debe satisfacer la comodidad, la transición del peralte y, en lo posible, la apariencia.
      en: The parameter must satisfy comfort, superelevation run-off and, where possible, appearance.

  - id: clothoid_design_parameter
    kind: formula
    title: {es: Parámetro de clotoide que cumple todas las condiciones, en: Clothoid parameter that meets every condition}
    source: {label: "5.01.203 (3)", lines: [3758, 3814]}
    text:
      es: >-
        El nivel mínimo reúne la condición dinámica y la de peralte con la pendiente de borde absoluta. El deseable usa la normal y
        añade la condición visual, o su alternativa por tiempo de recorrido si es menor.
      en: >-
        The minimum level joins the dynamic condition and the run-off one at the absolute edge slope. The desirable level uses the
        normal slope and adds the visual condition, or its travel-time alternative if that is less.
    inputs:
      design_speed: {}
      radius: {infinite: false}
      superelevation: {}
      lane_width: {}
      rotated_lanes: {}
      level: {}
    where:
      A_dynamic: clothoid_dynamic_parameter(design_speed, radius, superelevation)
      A_runoff: >-
        clothoid_runoff_parameter(design_speed, radius, superelevation, lane_width, rotated_lanes, level) if superelevation > 0 else
        0
      A_visual: min(clothoid_visual_parameter(radius), clothoid_travel_parameter(design_speed, radius))
    formula: max(A_dynamic, A_runoff, A_visual) if level == desirable else max(A_dynamic, A_runoff)
    symbol: A
    unit: m
    derived:
      - numbers: [0]
        reason:
          es: Sin peralte no hay transición que alojar.
          en: With no superelevation there is no run-off to hold.
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 169.2, superelevation: 4, lane_width: 3.5}, value: 66.4}
      - {by: us, inputs: {design_speed: 60, radius: 1000, superelevation: 2, lane_width: 3.5}, value: 83.666}
      - {by: us, inputs: {design_speed: 60, radius: 1000, superelevation: 2, lane_width: 3.5, level: desirable}, value: 157.992}

  - id: s5_01_203_3_a
    kind: section
    title: {es: Condición dinámica, en: Dynamic condition}
    source: {label: "5.01.203 (3) a)", lines: [3760, 3802]}
    text:
      es: Limita la rapidez con que aparece la aceleración lateral que el peralte no compensa.
      en: Limits how fast the sideways acceleration left over by the superelevation builds up.

  - id: clothoid_dynamic_condition
    kind: clause
    force: required
    title: {es: Tasa de aceleración transversal, en: Rate of sideways acceleration}
    source: {label: "5.01.203 (3) a)", lines: [3760, 3762]}
    also: [{label: "5.01.203 (3) a)", lines: [3802, 3802]}]
    text:
      es: >-
        La aceleración sin compensar crece de modo uniforme, sin exceder [[max_jerk]]. El parámetro resultante se redondea y se
        comprueba con las otras condiciones.
      en: >-
        The uncompensated acceleration builds up evenly, within [[max_jerk]]. The resulting parameter is rounded and checked against
        the other conditions.

  - id: clothoid_min_parameter
    kind: formula
    title: {es: "Parámetro mínimo de la clotoide, condición dinámica", en: "Minimum clothoid parameter, dynamic condition"}
    source: {label: "5.01.203 (3) a)", lines: [3760, 3771]}
    inputs:
      design_speed: {symbol: V}
      radius: {symbol: R}
      superelevation: {symbol: p}
    where:
      J: max_jerk(design_speed)
    limits:
      - require: R < inf
        because: {es: Una recta no lleva clotoide., en: A tangent takes no clothoid.}
      - require: V^2 / R >= 1.27 * p
        because:
          es: >-
            El peralte compensa de sobra la aceleración radial y la fórmula no tiene solución; mandan las otras condiciones
            ([[clothoid_design_parameter]]).
          en: >-
            The superelevation more than offsets the radial acceleration and the formula has no solution; the other conditions
            govern ([[clothoid_design_parameter]]).
    formula: sqrt(V * R / (46.656 * J) * (V^2 / R - 1.27 * p))
    symbol: A_min
    unit: m
    examples:
      - {by: source, lines: [3629, 3636], inputs: {design_speed: 60, radius: 169.2, superelevation: 4}, value: 66.4}
      - {by: source, lines: [3696, 3726], inputs: {design_speed: 100, radius: 375, superelevation: 8}, value: 148.7}
      - {by: us, inputs: {design_speed: 60, radius: 400, superelevation: -2.5}, value: 88.479}
      - {by: us, inputs: {design_speed: 60, radius: 2000, superelevation: 2}, status: out_of_range}
      - {by: us, inputs: {design_speed: 20, radius: 50, superelevation: 2}, status: out_of_range}
      - {by: us, inputs: {design_speed: 60, radius: inf, superelevation: 0}, status: out_of_range}

  - id: clothoid_dynamic_parameter
    kind: decision
    title: {es: "Lo que exige la condición dinámica, con cualquier radio", en: "What the dynamic condition demands, at any radius"}
    source: {label: "5.01.203 (3) a)", lines: [3760, 3771]}
    inputs:
      design_speed: {symbol: V, min: 25, max: 100}
      radius: {symbol: R, infinite: false}
      superelevation: {symbol: p}
    unit: m
    cases:
      - {when: V^2 / R > 1.27 * p, then: "clothoid_min_parameter(design_speed, radius, superelevation)"}
      - when: V^2 / R <= 1.27 * p
        then: 0
        notice:
          code: editorial
          text:
            es: No queda aceleración sin compensar, así que esta condición no exige nada.
            en: No acceleration is left uncompensated, so this condition demands nothing.
    derived:
      - numbers: [0]
        reason:
          es: Sin aceleración por compensar, la condición no exige nada.
          en: With no acceleration left over, the condition demands nothing.
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 2000, superelevation: 2}, value: 0}
      - {by: us, inputs: {design_speed: 60, radius: 169.2, superelevation: 4}, value: 66.4}

  - id: s5_01_203_3_b
    kind: section
    title: {es: Verificación por transición de peraltes, en: Check for superelevation run-off}
    source: {label: "5.01.203 (3) b)", lines: [3804, 3808]}
    text:
      es: El peralte ha de poder desarrollarse dentro de la clotoide.
      en: The superelevation has to be developed within the clothoid.

  - id: clothoid_runoff_condition
    kind: clause
    force: required
    title: {es: Largo para el peralte, en: Length for the run-off}
    source: {label: "5.01.203 (3) b)", lines: [3804, 3808]}
    text:
      es: >-
        La clotoide es lo bastante larga para que el borde no suba más rápido que [[max_edge_slope]]. Se toma el ancho de pista sin
        sobreancho y se descuenta el bombeo que ya vierte hacia el interior.
      en: >-
        The clothoid is long enough for the edge to rise no faster than [[max_edge_slope]]. The lane width is taken without
        widening, and a crown that already falls inwards is deducted.

  - id: clothoid_runoff_parameter
    kind: formula
    title: {es: Parámetro mínimo de la clotoide por transición de peralte, en: Minimum clothoid parameter for run-off}
    source: {label: "5.01.203 (3) b)", lines: [3804, 3808]}
    inputs:
      design_speed: {}
      radius: {symbol: R, infinite: false}
      superelevation: {symbol: p, min: 0}
      lane_width: {symbol: a, above: 0}
      rotated_lanes: {symbol: n}
      level: {}
      favorable_crown:
        title: {es: Bombeo que ya vierte hacia el interior, en: Crown that already falls inwards}
        unit: "%"
        symbol: b
        min: 0
        max: 8
        default: 0
    where:
      Delta: max_edge_slope(rotated_lanes, level, design_speed)
    limits:
      - {require: p >= b, because: {es: El bombeo es mayor que el peralte., en: The crown is greater than the superelevation.}}
    formula: sqrt(n * a * (p - b) * R / Delta)
    symbol: A
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 150, superelevation: 4, lane_width: 3.5, level: desirable}, value: 59.161}
      - by: us
        inputs: {design_speed: 60, radius: 150, superelevation: 4, lane_width: 3.5, rotated_lanes: 2, favorable_crown: 2}
        value: 40.192

  - id: s5_01_203_3_c
    kind: section
    title: {es: Condición visual y estética, en: Visual condition}
    source: {label: "5.01.203 (3) c)", lines: [3810, 3814]}
    text:
      es: La transición debería notarse a la vista o, al menos, durar un tiempo apreciable.
      en: The transition should be noticeable to the eye or, at least, take an appreciable time.

  - id: clothoid_visual_condition
    kind: clause
    force: recommended
    title: {es: Clotoide perceptible, en: A noticeable clothoid}
    source: {label: "5.01.203 (3) c)", lines: [3810, 3814]}
    text:
      es: >-
        Si se puede, el parámetro llega al radio dividido por {radius_divisor}, con lo que la clotoide gira al menos {min_angle}. Si
        no, conviene que recorrerla tome {min_time} o más.
      en: >-
        Where possible the parameter reaches the radius divided by {radius_divisor}, so that the clothoid turns at least
        {min_angle}. Failing that, it should take {min_time} or more to drive.
    values:
      radius_divisor: {value: 3, title: {es: Divisor del radio, en: Divisor of the radius}}
      min_angle: {value: 3.5 gon, title: {es: Giro mínimo, en: Least turn}}
      min_time: {value: 1.5 s, title: {es: Tiempo mínimo de recorrido, en: Least travel time}}
    errata:
      - line: 3810
        status: corrected
        in: answer
        printed: "3,5º"
        corrected: "3,5 g"
        evidence:
          es: "Con A = R/3 el giro es 1/18 rad: 3,54 grados centesimales, pero solo 3,18 sexagesimales."
          en: "With A = R/3 the turn is 1/18 rad: 3.54 gon, but only 3.18 degrees."

  - id: clothoid_visual_parameter
    kind: formula
    title: {es: Parámetro de la clotoide por condición visual, en: Clothoid parameter for appearance}
    source: {label: "5.01.203 (3) c)", lines: [3810, 3814]}
    inputs:
      radius: {symbol: R, infinite: false}
    formula: R / clothoid_visual_condition.radius_divisor
    symbol: A
    unit: m
    examples:
      - {by: us, inputs: {radius: 300}, value: 100}

  - id: clothoid_travel_parameter
    kind: formula
    title: {es: Parámetro de la clotoide por tiempo de recorrido, en: Clothoid parameter for travel time}
    source: {label: "5.01.203 (3) c)", lines: [3814, 3814]}
    inputs:
      design_speed: {symbol: V, max: 100}
      radius: {symbol: R, infinite: false}
    formula: 0.645 * sqrt(V * R)
    symbol: A_min
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 50, radius: 200}, value: 64.5}
