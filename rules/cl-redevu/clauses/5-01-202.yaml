# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5_01_202
    kind: section
    title: {es: Curvas circulares, en: Circular curves}
    source: {label: "5.01.202", lines: [3421, 3738]}
    text:
      es: Relaciona radio, velocidad, peralte y fricción, y de ahí obtiene radios y desarrollos mínimos.
      en: Relates radius, speed, superelevation and friction, and from them gives minimum radii and lengths.

  - id: s5_01_202_1
    kind: section
    title: {es: Descripción, en: Description}
    source: {label: "5.01.202 (1)", lines: [3423, 3445]}
    text:
      es: Nombra los elementos del arco que une dos rectas y fija convenciones de signos y ángulos.
      en: Names the parts of the arc that joins two tangents and sets conventions for signs and angles.
    errata:
      - line: 3423
        status: missing
        printed: lámina 5.01.202 (1) A
        evidence:
          es: Falta la lámina con los elementos de la curva; no se dispone de sus expresiones para T, S y D.
          en: The figure of the curve's parts is absent, and with it any expressions for T, S and D.

  - id: plan_vertex
    kind: definition
    title: {es: Vértice de planta y deflexión, en: Point of intersection and deflection}
    source: {label: "5.01.202 (1)", lines: [3423, 3431]}
    text:
      es: >-
        El vértice es el cruce de dos rectas sucesivas. La deflexión ω es el cambio de rumbo entre ellas, igual al ángulo central
        del arco; α va de la recta de entrada a la de salida en sentido horario.
      en: >-
        The point of intersection is where two successive tangents cross. The deflection ω is the change of heading between them,
        equal to the arc's central angle; α runs clockwise from the entry tangent to the exit one.

  - id: azimuth
    kind: definition
    title: {es: Azimut y signo del radio, en: Azimuth and sign of the radius}
    source: {label: "5.01.202 (1)", lines: [3423, 3423]}
    text:
      es: El azimut es el rumbo del eje respecto del norte geográfico. El radio es positivo cuando el azimut crece con el kilometraje.
      en: The azimuth is the heading of the line from true north. A radius is positive when the azimuth grows with the chainage.

  - id: circular_curve_parts
    kind: definition
    title: {es: "Tangente, bisectriz, desarrollo y ensanche", en: "Tangent length, external distance, arc length and widening"}
    source: {label: "5.01.202 (1)", lines: [3433, 3441]}
    text:
      es: >-
        Desde el vértice, la tangente T llega al principio o al fin de la curva y la bisectriz S a su punto medio. El desarrollo D
        es el largo del arco, y el ensanche E, el ancho extra que pide un vehículo al girar.
      en: >-
        From the point of intersection, the tangent length T reaches either end of the curve and the external distance S its
        midpoint. D is the length of the arc, and the widening E the extra width that a turning vehicle needs.

  - id: angles_in_gon
    kind: clause
    force: informative
    title: {es: Unidad de los ángulos, en: Unit of angles}
    source: {label: "5.01.202 (1)", lines: [3445, 3445]}
    text:
      es: Los ángulos van en grados centesimales.
      en: Angles are in gon.

  - id: s5_01_202_2
    kind: section
    title: {es: El problema dinámico, en: Dynamics on a curve}
    source: {label: "5.01.202 (2)", lines: [3447, 3518]}
    text:
      es: El peralte y el roce de los neumáticos equilibran entre ambos la aceleración radial.
      en: Superelevation and tyre friction together balance the radial acceleration.

  - id: curve_equilibrium_radius
    kind: formula
    title: {es: Radio de equilibrio con la fricción máxima, en: Equilibrium radius at maximum friction}
    source: {label: "5.01.202 (2)", lines: [3447, 3461]}
    also: [{label: "5.01.202 (3)", lines: [3520, 3520]}]
    inputs:
      design_speed: {symbol: V}
      superelevation: {symbol: p, as: ratio, min: 0, max: 8}
    where:
      t: side_friction(design_speed)
    formula: V^2 / (127 * (p + t))
    symbol: R
    unit: m
    examples:
      - {by: source, lines: [3660, 3667], inputs: {design_speed: 65, superelevation: 4}, value: 166.3}
      - {by: us, inputs: {design_speed: 110, superelevation: 4}, status: out_of_range}

  - id: s5_01_202_2_a
    kind: section
    title: {es: El coeficiente de fricción transversal, en: Side friction}
    source: {label: "5.01.202 (2) a)", lines: [3463, 3472]}
    text:
      es: "Adopta valores de AASHTO: los de intersecciones a baja velocidad y, gradualmente, los de carretera."
      en: "Adopts AASHTO values: those for intersections at low speed, moving gradually to those for open roads."

  - id: side_friction_coefficient
    kind: definition
    title: {es: Coeficiente de fricción transversal, en: Side friction coefficient}
    source: {label: "5.01.202 (2) a)", lines: [3463, 3463]}
    text:
      es: Mide cuánta fuerza lateral resisten neumático y pavimento sin deslizar.
      en: A measure of how much sideways force tyre and pavement resist without sliding.

  - id: open_road_friction
    kind: clause
    force: informative
    title: {es: Origen de los coeficientes, en: Origin of the coefficients}
    source: {label: "5.01.202 (2) a)", lines: [3463, 3463]}
    text:
      es: >-
        Desde {from_speed}, [[side_friction]] trae los valores de carretera, más prudentes. Por debajo se cuenta con que el
        conductor urbano va más atento.
      en: >-
        From {from_speed}, [[side_friction]] holds the more cautious open-road values. Below that it counts on city drivers being
        more alert.
    values:
      from_speed:
        value: 65 km/h
        title: {es: Velocidad desde la que rigen valores de carretera, en: Speed from which open-road values apply}

  - id: s5_01_202_2_b
    kind: section
    title: {es: La inclinación transversal, en: Cross slope}
    source: {label: "5.01.202 (2) b)", lines: [3474, 3498]}
    text:
      es: >-
        Distingue peralte, bombeo y contraperalte, y limita el peralte más que en carreteras porque en la ciudad las velocidades son
        muy dispares.
      en: >-
        Tells superelevation, crown and adverse crown apart, and caps superelevation lower than on open roads because city speeds
        vary so widely.

  - id: superelevation_term
    kind: definition
    title: {es: Peralte, en: Superelevation}
    source: {label: "5.01.202 (2) b)", lines: [3474, 3474]}
    text:
      es: Inclinación de toda la calzada hacia el interior de la curva, que absorbe parte de la aceleración centrífuga.
      en: A slope of the whole carriageway towards the inside of a curve, which takes up part of the centrifugal acceleration.

  - id: crown_term
    kind: definition
    title: {es: Bombeo, en: Crown}
    source: {label: "5.01.202 (2) b)", lines: [3476, 3476]}
    text:
      es: >-
        Menor inclinación transversal que hace escurrir el agua. Es único si vierte a un solo lado y doble si cae del centro a ambos
        bordes.
      en: >-
        The least cross slope that sheds water. It is single when it falls to one side, and double when it falls from the middle to
        both edges.

  - id: adverse_crown_term
    kind: definition
    title: {es: Contraperalte, en: Adverse crown}
    source: {label: "5.01.202 (2) b)", lines: [3478, 3480]}
    text:
      es: >-
        Bombeo que, conservado en una curva, vierte hacia su exterior en toda la calzada o en una mitad. El bombeo único que vierte
        hacia adentro cuenta como peralte mínimo.
      en: >-
        A crown kept through a curve that falls outwards over all or half of the carriageway. A single crown that falls inwards
        counts as the minimum superelevation.

  - id: least_cross_slope
    kind: clause
    force: required
    title: {es: Inclinación transversal mínima, en: Least cross slope}
    source: {label: "5.01.202 (2) b)", lines: [3476, 3476]}
    text:
      es: Para drenar, la calzada lleva al menos {minimum} de bombeo; es mejor {desirable}.
      en: To drain, the carriageway has a crown of at least {minimum}; {desirable} is better.
    values:
      minimum: {value: 2 %, title: {es: Bombeo mínimo, en: Minimum crown}}
      desirable: {value: 2.5 %, title: {es: Bombeo preferible, en: Preferred crown}}

  - id: superelevation_needed
    kind: clause
    force: required
    title: {es: Cuándo peraltar, en: When to superelevate}
    source: {label: "5.01.202 (2) b)", lines: [3478, 3486]}
    text:
      es: >-
        El bombeo puede seguir en la curva si el radio lo admite ([[5.01.202 (4)]]). Si no, se peralta, desde el valor del bombeo
        hasta el tope de [[max_superelevation]].
      en: >-
        The crown may continue through a curve whose radius allows it ([[5.01.202 (4)]]). Otherwise the curve is superelevated, from
        the crown's value up to the cap in [[max_superelevation]].

  - id: slow_arterial_superelevation
    kind: clause
    force: recommended
    title: {es: Peralte en colectoras y troncales lentas, en: Superelevation on slower collector and trunk roads}
    source: {label: "5.01.202 (2) b)", lines: [3488, 3488]}
    text:
      es: >-
        Colectoras y troncales toleran más peralte que las vías menores, pero en la parte baja de su rango de velocidades se
        aconseja no pasar de {advised_maximum}.
      en: >-
        Collector and trunk roads tolerate more superelevation than minor streets, but at the low end of their speed range no more
        than {advised_maximum} is advised.
    values:
      advised_maximum: {value: 6 %, title: {es: Peralte máximo aconsejado, en: Advised maximum}}
    errata:
      - line: 3488
        status: suspected
        at: {field: advised_maximum}
        printed: 6
        corrected: 4
        evidence:
          es: La frase pide algo menor que el máximo tolerable, que en la Tabla 5.01.202 (2) B ya es 6 %; el deseable es 4 %.
          en: >-
            The sentence calls for less than the tolerable maximum, which Table 5.01.202 (2) B already puts at 6 %; the desirable
            one is 4 %.

  - id: express_superelevation
    kind: clause
    force: permitted
    title: {es: Peralte en vías expresas, en: Superelevation on express roads}
    source: {label: "5.01.202 (2) b)", lines: [3490, 3490]}
    text:
      es: Vías expresas y autopistas urbanas pueden llegar, como las carreteras, a {tolerable}.
      en: Express roads and urban motorways may, like open roads, go up to {tolerable}.
    values:
      tolerable: {value: 8 %, title: {es: Peralte tolerable, en: Tolerable superelevation}}

  - id: s5_01_202_2_c
    kind: section
    title: {es: La relación entre las variables, en: How the variables are related}
    source: {label: "5.01.202 (2) c)", lines: [3500, 3518]}
    text:
      es: >-
        Tras repasar los métodos del MOP y de AASHTO, elige una ley lineal entre fricción y peralte, que da radios menores y no
        invita a correr.
      en: >-
        After reviewing the MOP and AASHTO methods, it picks a linear law between friction and superelevation, which gives smaller
        radii and does not invite speeding.

  - id: other_superelevation_methods
    kind: clause
    force: informative
    title: {es: Métodos que no se adoptan, en: Methods not adopted}
    source: {label: "5.01.202 (2) c)", lines: [3506, 3514]}
    text:
      es: >-
        La norma de carreteras del MOP toma una fricción de {road_ratio} veces el peralte, o {junction_ratio} en intersecciones, y
        por eso rebaja el peralte cuando la fricción baja de {road_friction} o {junction_friction}. AASHTO la hace crecer en
        parábola desde un peralte de {aashto_minimum}, con radios demasiado amplios para la ciudad.
      en: >-
        The MOP's highway standard takes friction as {road_ratio} times the superelevation, or {junction_ratio} at intersections,
        and so lowers the superelevation when friction drops under {road_friction} or {junction_friction}. AASHTO lets it grow
        parabolically from a superelevation of {aashto_minimum}, with radii too wide for a city.
    values:
      road_ratio: {value: 2, title: {es: Razón t/p en carretera, en: Ratio t/p on open roads}}
      junction_ratio: {value: 3, title: {es: Razón t/p en intersecciones, en: Ratio t/p at intersections}}
      road_friction: {value: 0.16 ratio, title: {es: Fricción límite en carretera, en: Limiting friction on open roads}}
      junction_friction: {value: 0.24 ratio, title: {es: Fricción límite en intersecciones, en: Limiting friction at intersections}}
      aashto_minimum: {value: 1.2 %, title: {es: Peralte mínimo de AASHTO, en: AASHTO's least superelevation}}

  - id: superelevation_law
    kind: clause
    force: required
    title: {es: Ley entre fricción y peralte, en: Law of friction and superelevation}
    source: {label: "5.01.202 (2) c)", lines: [3516, 3518]}
    text:
      es: >-
        La fricción empleada crece en línea recta: es la mitad de la máxima con {min_superelevation} de peralte y llega a la máxima
        con el peralte máximo del trazado.
      en: >-
        The friction used rises in a straight line: it is half the maximum at {min_superelevation} of superelevation and reaches the
        maximum at the alignment's maximum superelevation.
    values:
      min_superelevation: {value: 2 %, title: {es: Peralte mínimo, en: Minimum superelevation}}

  - id: mobilized_side_friction
    kind: formula
    title: {es: Fricción empleada con un peralte dado, en: Friction used at a given superelevation}
    source: {label: "5.01.202 (2) c)", lines: [3516, 3518]}
    also: [{label: "5.01.202 (5)", lines: [3570, 3572]}]
    inputs:
      design_speed: {symbol: V}
      superelevation: {symbol: p, min: 2, max: 8}
      max_superelevation: {symbol: p_max, min: 4, max: 8}
    where:
      t_max: {formula: side_friction(design_speed), unit: "%"}
      p_min: superelevation_law.min_superelevation
    limits:
      - require: p_max in (4, 6, 8)
        status: not_tabulated
        because:
          es: El manual solo trabaja con peraltes máximos de 4, 6 y 8 %.
          en: The manual works only with maximum superelevations of 4, 6 and 8 %.
      - {require: p <= p_max, because: {es: El peralte supera el máximo elegido., en: The superelevation is above the chosen maximum.}}
    formula: t_max / 2 * (1 + (p - p_min) / (p_max - p_min))
    symbol: t
    unit: "%"
    examples:
      - {by: source, lines: [3660, 3671], inputs: {design_speed: 65, superelevation: 3, max_superelevation: 6}, value: 10.0}
      - {by: us, inputs: {design_speed: 65, superelevation: 5, max_superelevation: 4}, status: out_of_range}
      - {by: us, inputs: {design_speed: 65, superelevation: 3, max_superelevation: 5}, status: not_tabulated}

  - id: radius_for_superelevation
    kind: formula
    title: {es: Radio que corresponde a un peralte, en: Radius that goes with a superelevation}
    source: {label: "5.01.202 (2) c)", lines: [3500, 3518]}
    text:
      es: Es la ley de las tablas de [[5.01.202 (5)]], y da también las filas que faltan en [[superelevation_table_b]].
      en: This is the law behind the tables of [[5.01.202 (5)]], and it also gives the rows that [[superelevation_table_b]] lacks.
    inputs:
      design_speed: {symbol: V}
      superelevation: {symbol: p, as: ratio}
      max_superelevation: {}
    where:
      t: {formula: "mobilized_side_friction(design_speed, superelevation, max_superelevation)", unit: ratio}
    formula: V^2 / (127 * (t + p))
    symbol: R
    unit: m
    examples:
      - {by: source, lines: [3660, 3671], inputs: {design_speed: 65, superelevation: 3, max_superelevation: 6}, value: 255.9}
      - {by: us, inputs: {design_speed: 60, superelevation: 3, max_superelevation: 4}, value: 179.978}

  - id: superelevation
    kind: formula
    title: {es: Peralte de una curva, en: Superelevation of a curve}
    source: {label: "5.01.202 (2) c)", lines: [3500, 3518]}
    also: [{label: "5.01.202 (5)", lines: [3568, 3574]}]
    text:
      es: >-
        Despeja el peralte de [[superelevation_law]] y de la ecuación de equilibrio, entre el mínimo y el máximo. En curvas amplias
        puede bastar el bombeo: véase [[adverse_crown_min_radius]].
      en: >-
        Solves [[superelevation_law]] and the equilibrium equation for the superelevation, between the minimum and the maximum. On
        wide curves the crown may do: see [[adverse_crown_min_radius]].
    inputs:
      radius: {symbol: R}
      design_speed: {symbol: V}
      max_superelevation: {symbol: p_max, min: 4, max: 8}
    where:
      t_max: {formula: side_friction(design_speed), unit: "%"}
      p_min: superelevation_law.min_superelevation
      demand:
        formula: V^2 / (127 * R)
        as: ratio
        unit: "%"
        title: {es: Suma necesaria de peralte y fricción, en: Superelevation plus friction needed}
      p_law:
        formula: p_min + (demand - p_min - t_max / 2) / (1 + t_max / (2 * (p_max - p_min)))
        unit: "%"
        title: {es: Peralte según la ley lineal, en: Superelevation by the linear law}
      R_min: curve_equilibrium_radius(design_speed, superelevation=p_max)
    limits:
      - require: p_max in (4, 6, 8)
        status: not_tabulated
        because:
          es: El manual solo trabaja con peraltes máximos de 4, 6 y 8 %.
          en: The manual works only with maximum superelevations of 4, 6 and 8 %.
      - require: R >= R_min or R >= fallback(min_radius(design_speed, max_superelevation), R_min)
        because:
          es: El radio no alcanza el mínimo para esa velocidad y ese peralte máximo, ni el tabulado ([[min_radius]]) ni el calculado.
          en: The radius is under both the tabulated ([[min_radius]]) and the computed minimum for that speed and maximum superelevation.
    notices:
      - when: p_law < p_min
        text: {es: La curva es tan amplia que basta el peralte mínimo., en: The curve is wide enough for the minimum superelevation.}
      - when: p_law > p_max
        text:
          es: El radio cumple el mínimo tabulado, que está redondeado, pero no el calculado; lleva el peralte máximo.
          en: The radius meets the tabulated minimum, which is rounded, but not the computed one; it takes the maximum superelevation.
    formula: min(p_max, max(p_min, p_law))
    symbol: p
    unit: "%"
    examples:
      - by: source
        lines: [3660, 3671]
        inputs: {radius: 255.9, design_speed: 65, max_superelevation: 6}
        value: 3.0
        tolerance: 0.005
      - by: source
        lines: [3696, 3720]
        inputs: {radius: 533.8, design_speed: 100, max_superelevation: 8}
        value: 5.0
        tolerance: 0.005
      - {by: us, inputs: {radius: 135, design_speed: 60, max_superelevation: 4}, value: 4.0}
      - {by: us, inputs: {radius: 200, design_speed: 70, max_superelevation: 4}, value: 4.0}
      - {by: us, inputs: {radius: 199, design_speed: 70, max_superelevation: 4}, status: out_of_range}
      - {by: us, inputs: {radius: 20, design_speed: 30, max_superelevation: 8}, value: 7.830}
      - {by: us, inputs: {radius: 19, design_speed: 30, max_superelevation: 8}, status: out_of_range}
      - {by: us, inputs: {radius: inf, design_speed: 60, max_superelevation: 4}, value: 2.0}
      - {by: us, inputs: {radius: 300, design_speed: 60, max_superelevation: 5}, status: not_tabulated}
