# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  has_clothoids: {title: {es: Las curvas del trazado llevan clotoides, en: The alignment's curves have clothoids}, type: boolean}
elements:
  cycleway: {es: Ciclovía, en: Cycleway}
items:
  - id: s5_02_202_4
    kind: section
    title: {es: Ancho de las pistas, en: Lane widths}
    source: {label: "5.02.202 (4)", lines: [4325, 4390]}
    text:
      es: Anchos mínimos, reparto del espacio sobrante y lugar de la demarcación.
      en: Minimum widths, the sharing of spare space and the place of markings.

  - id: s5_02_202_4_a
    kind: section
    title: {es: Anchos recomendables y mínimos, en: Recommended and minimum widths}
    source: {label: "5.02.202 (4) a)", lines: [4327, 4369]}
    text:
      es: El ancho en recta depende de la velocidad y del tipo de pista.
      en: The width on a tangent depends on the speed and the type of lane.

  - id: uniform_section
    kind: clause
    force: recommended
    title: {es: Sección uniforme, en: A uniform section}
    source: {label: "5.02.202 (4) a)", lines: [4329, 4331]}
    text:
      es: >-
        Ante falta de espacio puede recurrirse a los mínimos absolutos o a una velocidad menor, pero es mejor mantener sección y
        velocidad parejas, fuera de cruces y curvas.
      en: >-
        Where space is short, the absolute minima or a lower speed may be used, but an even section and speed are better, away from
        junctions and curves.

  - id: heavy_traffic_lane_width
    kind: clause
    force: required
    title: {es: Pistas con muchos vehículos pesados, en: Lanes with many heavy vehicles}
    source: {label: Tabla 5.02.202 (4) A, lines: [4352, 4352]}
    text:
      es: >-
        Con más de {heavy_share} de pesados, las pistas normales y laterales no bajan de {min_width} y, desde {high_speed}, del
        ancho recomendable.
      en: >-
        With over {heavy_share} heavy vehicles, normal and frontage lanes are at least {min_width} wide and, from {high_speed}, have
        the recommended width.
    values:
      heavy_share: {value: 10 %, title: {es: Proporción de pesados, en: Share of heavy vehicles}}
      min_width: {value: 3.25 m, title: {es: Ancho mínimo, en: Minimum width}}
      high_speed:
        value: 70 km/h
        title: {es: Velocidad desde la que rige el recomendable, en: Speed from which the recommended width applies}

  - id: narrow_lanes_need_clothoids
    kind: clause
    force: required
    title: {es: Anchos absolutos y clotoides, en: Absolute widths and clothoids}
    source: {label: Tabla 5.02.202 (4) A, lines: [4353, 4353]}
    text:
      es: Desde {from_speed}, una pista normal o solobús solo puede tener el mínimo absoluto si el trazado lleva clotoides.
      en: From {from_speed}, a normal or bus lane may have the absolute minimum only if the alignment has clothoids.
    values:
      from_speed: {value: 50 km/h, title: {es: Velocidad desde la que se exigen, en: Speed from which they are needed}}

  - id: lane_width_needs_clothoids
    kind: formula
    title: {es: Si el ancho de una pista exige clotoides, en: Whether a lane's width calls for clothoids}
    source: {label: Tabla 5.02.202 (4) A, lines: [4337, 4355]}
    inputs:
      design_speed: {symbol: V}
      lane_width: {}
      lane_type: {}
    where:
      narrow: >-
        V >= narrow_lanes_need_clothoids.from_speed and lane_type in (normal, bus, bus_pair) and
        lane_width < lane_width_table(design_speed, lane_type, level=desirable)
    notices:
      - when: narrow and lane_width > lane_width_table(design_speed, lane_type, level=minimum)
        code: editorial
        text:
          es: La nota (2) habla de los mínimos absolutos; se aplica a todo ancho menor que el recomendable.
          en: Note (2) speaks of the absolute minima; it is applied to any width under the recommended one.
    formula: narrow
    type: boolean
    examples:
      - {by: us, inputs: {design_speed: 50, lane_width: 3.00}, value: true}
      - {by: us, inputs: {design_speed: 50, lane_width: 3.10}, value: true, notice: editorial}
      - {by: us, inputs: {design_speed: 50, lane_width: 3.25}, value: false}
      - {by: us, inputs: {design_speed: 40, lane_width: 2.75}, value: false}
      - {by: us, inputs: {design_speed: 50, lane_width: 3.50, lane_type: bus}, value: true}
      - {by: us, inputs: {design_speed: 50, lane_width: 3.00, lane_type: frontage}, value: false}

  - id: opposing_bus_lanes
    kind: clause
    force: required
    title: {es: Pistas solobús opuestas, en: Opposing bus lanes}
    source: {label: Tabla 5.02.202 (4) A, lines: [4354, 4354]}
    text:
      es: Un par de pistas solobús de sentido contrario mide {factor} veces el ancho recomendable de una.
      en: A pair of bus lanes in opposite directions is {factor} times the recommended width of one.
    values:
      factor: {value: 2, printed: doble, title: {es: Factor, en: Factor}}

  - id: opposing_bus_lanes_width
    kind: formula
    title: {es: Ancho de dos pistas solobús opuestas, en: Width of two opposing bus lanes}
    source: {label: Tabla 5.02.202 (4) A, lines: [4337, 4355]}
    inputs: [design_speed]
    formula: opposing_bus_lanes.factor * lane_width_table(design_speed, lane_type=bus, level=desirable)
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 7.50}

  - id: lane_type_min_width
    kind: formula
    title: {es: Ancho mínimo de una pista de cualquier tipo, en: Minimum width of a lane of any type}
    source: {label: Tabla 5.02.202 (4) A, lines: [4337, 4355]}
    inputs:
      design_speed: {symbol: V}
      lane_type: {}
      level: {}
      heavy_share: {default: 0}
      has_clothoids: {optional: true}
    where:
      many_heavy: heavy_share > heavy_traffic_lane_width.heavy_share and lane_type in (normal, frontage_single, frontage)
      heavy_and_fast: many_heavy and V >= heavy_traffic_lane_width.high_speed
      needs_clothoids: level == minimum and V >= narrow_lanes_need_clothoids.from_speed and lane_type in (normal, bus, bus_pair)
      lacks_clothoids: needs_clothoids and given(has_clothoids) and not has_clothoids
      recommended: lane_width_table(design_speed, lane_type, level=desirable)
      tabulated: recommended if heavy_and_fast or lacks_clothoids else lane_width_table(design_speed, lane_type, level)
    notices:
      - when: many_heavy
        text:
          es: Con tantos vehículos pesados rige la nota (1) de la tabla ([[heavy_traffic_lane_width]]).
          en: With this many heavy vehicles, note (1) of the table applies ([[heavy_traffic_lane_width]]).
      - when: lacks_clothoids
        code: editorial
        text:
          es: Sin clotoides, la nota (2) descarta el mínimo absoluto; se toma en su lugar el recomendable.
          en: With no clothoids, note (2) rules out the absolute minimum; the recommended one is taken in its place.
      - when: >-
          needs_clothoids and not given(has_clothoids) and
          (not many_heavy or max(tabulated, heavy_traffic_lane_width.min_width) < recommended)
        text:
          es: A esta velocidad, el mínimo absoluto exige un trazado con clotoides.
          en: At this speed, the absolute minimum needs an alignment with clothoids.
    formula: max(tabulated, heavy_traffic_lane_width.min_width) if many_heavy else tabulated
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 50, lane_type: bus, heavy_share: 100}, value: 3.50}
      - {by: us, inputs: {design_speed: 40, lane_type: frontage, heavy_share: 20}, value: 3.25}
      - {by: us, inputs: {design_speed: 60, lane_type: frontage}, status: not_tabulated}
      - {by: us, inputs: {design_speed: 50, has_clothoids: false}, value: 3.25, notice: editorial}
      - {by: us, inputs: {design_speed: 50, has_clothoids: true}, value: 3.00}
      - {by: us, inputs: {design_speed: 40, has_clothoids: false}, value: 2.75}
      - {by: us, inputs: {design_speed: 80, lane_type: bus_pair, has_clothoids: false}, value: 7.25}
      - {by: us, inputs: {design_speed: 50, lane_type: frontage, has_clothoids: false}, value: 3.00}

  - id: lane_min_width
    kind: formula
    title: {es: Ancho mínimo de una pista normal, en: Minimum width of a normal lane}
    source: {label: Tabla 5.02.202 (4) A, lines: [4337, 4355]}
    inputs:
      design_speed: {}
      level: {}
      heavy_share: {default: 0}
    formula: lane_type_min_width(design_speed, level, heavy_share, lane_type=normal)
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 3.00}
      - {by: us, inputs: {design_speed: 60, level: desirable}, value: 3.25}
      - {by: us, inputs: {design_speed: 40, heavy_share: 10}, value: 2.75}
      - {by: us, inputs: {design_speed: 40, heavy_share: 15}, value: 3.25}
      - {by: us, inputs: {design_speed: 30, level: desirable, heavy_share: 15}, value: 3.25}
      - {by: us, inputs: {design_speed: 70, heavy_share: 15}, value: 3.50, notice: note}
      - {by: us, inputs: {design_speed: 45}, value: 2.875, notice: interpolated}
      - {by: us, inputs: {design_speed: 25}, status: out_of_range}

  - id: require_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de pista, en: Lane width}
    source: {label: Tabla 5.02.202 (4) A, lines: [4337, 4355]}
    element: cross_section
    judges: lane_width
    inputs:
      design_speed: {}
      lane_type: {}
      heavy_share: {default: 0}
      lane_width: {optional: true}
      has_clothoids: {optional: true}
      opposing_lanes:
        title: {es: Pistas solobús contiguas de sentido contrario, en: Adjoining bus lanes in opposite directions}
        type: boolean
        optional: true
    where:
      opposing: lane_type in (bus, bus_pair) and given(opposing_lanes) and opposing_lanes
      opposing_width: >-
        opposing_bus_lanes_width(design_speed) if lane_type == bus_pair else
        lane_width_table(design_speed, lane_type, level=desirable)
    notices:
      - when: lane_type == bus_pair and not given(opposing_lanes)
        code: default
        text:
          es: No se indicó opposing_lanes; se supone que las dos pistas solobús llevan el mismo sentido.
          en: opposing_lanes was not given; the two bus lanes are taken to run the same way.
      - when: given(lane_width) and not given(has_clothoids) and lane_width_needs_clothoids(design_speed, lane_width, lane_type)
        code: advice
        text:
          es: A esta velocidad, una pista bajo el ancho recomendable exige clotoides en las curvas. Indique has_clothoids para revisarlo.
          en: At this speed, a lane under the recommended width needs clothoids on the curves. Give has_clothoids to have it checked.
      - when: lane_type == frontage
        code: advice
        text:
          es: Este mínimo supone al lado otra pista lateral o una solobús. Una pista lateral única (frontage_single) pide más ancho.
          en: This minimum assumes another frontage lane or a bus lane alongside. A single frontage lane (frontage_single) needs more.
    min: opposing_width if opposing else lane_type_min_width(design_speed, lane_type, heavy_share, has_clothoids, level=minimum)
    desirable_min: none if opposing else lane_type_min_width(design_speed, lane_type, heavy_share, level=desirable)
    examples:
      - {by: us, inputs: {design_speed: 60, heavy_share: 5}, value: {min: 3.00, desirable_min: 3.25}}
      - {by: us, inputs: {design_speed: 60, has_clothoids: false}, value: {min: 3.25}}
      - {by: us, inputs: {design_speed: 60, lane_type: bus_pair}, value: {min: 6.50, desirable_min: 7.00}}
      - {by: us, inputs: {design_speed: 60, lane_type: bus_pair, opposing_lanes: true}, value: {min: 7.50}}
      - {by: us, inputs: {design_speed: 60, lane_type: bus, opposing_lanes: true}, value: {min: 3.75}}
      - {by: us, inputs: {design_speed: 60, lane_width: 3.1}, value: {min: 3.00}, notice: advice}
      - {by: us, inputs: {design_speed: 40, lane_type: frontage}, value: {min: 2.75}, notice: advice}

  - id: cycleway_extra_width
    kind: clause
    force: recommended
    title: {es: Ancho adicional de ciclovías, en: Extra width of cycleways}
    source: {label: Tabla 5.02.202 (4) B, lines: [4365, 4367]}
    text:
      es: >-
        Conviene sumar {each_side} por lado cuando coinciden soleras de más de {curb_height}, radios bajo {radius} y pendientes
        sobre {grade}.
      en: >-
        Adding {each_side} a side is advised where kerbs over {curb_height}, radii under {radius} and grades over {grade} occur
        together.
    values:
      each_side: {value: 0.25 m, title: {es: Aumento por lado, en: Addition on each side}}
      curb_height: {value: 10 cm, title: {es: Desnivel de la solera, en: Kerb height}}
      radius: {value: 25 m, title: {es: Radio, en: Radius}}
      grade: {value: 4 %, title: {es: Pendiente, en: Grade}}

  - id: cycleway_recommended_width
    kind: formula
    title: {es: Ancho recomendable de una ciclovía, en: Recommended width of a cycleway}
    source: {label: Tabla 5.02.202 (4) B, lines: [4357, 4367]}
    inputs:
      cycleway_type: {}
      curb_height: {title: {es: Desnivel de la solera, en: Kerb height}, unit: m, min: 0, max: 1, optional: true}
      radius: {optional: true}
      grade: {optional: true}
    where:
      confined: >-
        given(curb_height) and given(radius) and given(grade) and curb_height > cycleway_extra_width.curb_height and radius <
        cycleway_extra_width.radius and abs(grade) > cycleway_extra_width.grade
      extra:
        formula: 2 * cycleway_extra_width.each_side if confined else 0
        unit: m
        title: {es: Aumento de ambos lados, en: Addition for both sides}
    notices:
      - when: not (given(curb_height) and given(radius) and given(grade))
        code: default
        text:
          es: Si falta el desnivel de la solera, el radio o la pendiente, no se aplica el aumento de [[cycleway_extra_width]].
          en: Unless kerb height, radius and grade are all given, the addition of [[cycleway_extra_width]] is not applied.
    formula: cycleway_min_width(cycleway_type, level=desirable) + extra
    unit: m
    derived:
      - numbers: [0]
        reason:
          es: Si no coinciden las condiciones de la nota, no hay aumento.
          en: Unless the note's conditions occur together, nothing is added.
    examples:
      - {by: us, inputs: {cycleway_type: track}, value: 2.00, notice: default}
      - {by: us, inputs: {cycleway_type: track, curb_height: 0.15, radius: 20, grade: -5}, value: 2.50}
      - {by: us, inputs: {cycleway_type: track, curb_height: 0.10, radius: 20, grade: -5}, value: 2.00}

  - id: require_cycleway_width
    kind: requirement
    force: required
    title: {es: Ancho de la ciclovía, en: Width of the cycleway}
    source: {label: Tabla 5.02.202 (4) B, lines: [4357, 4367]}
    element: cycleway
    judges: width
    inputs:
      cycleway_type: {}
      curb_height: {title: {es: Desnivel de la solera, en: Kerb height}, unit: m, min: 0, max: 1, optional: true}
      radius: {optional: true}
      grade: {optional: true}
    min: cycleway_min_width(cycleway_type, level=minimum)
    desirable_min: >-
      cycleway_recommended_width(cycleway_type, curb_height, radius, grade) if given(curb_height) and given(radius) and given(grade)
      else cycleway_min_width(cycleway_type, level=desirable)
    examples:
      - {by: us, inputs: {cycleway_type: lane}, value: {min: 1.50, desirable_min: 1.75}}

  - id: absolute_widths_use
    kind: clause
    force: required
    title: {es: Uso de los mínimos absolutos, en: Use of the absolute minima}
    source: {label: "5.02.202 (4) a)", lines: [4369, 4369]}
    text:
      es: >-
        Los mínimos absolutos se usan solo si falta espacio o se quiere frenar el tránsito. Con espacio y otro control de la
        velocidad pueden darse pistas de {comfortable_width}, que apenas restan capacidad.
      en: >-
        The absolute minima are used only where space is short or traffic is to be slowed. Given space and some other control of
        speed, lanes may be {comfortable_width} wide, which costs hardly any capacity.
    values:
      comfortable_width: {value: 3.25..3.50 m, title: {es: Ancho holgado, en: Comfortable width}}

  - id: s5_02_202_4_b
    kind: section
    title: {es: Repartición de excedentes, en: Sharing spare width}
    source: {label: "5.02.202 (4) b)", lines: [4371, 4388]}
    text:
      es: El ancho que sobra puede darse al peatón, lo que mejora el entorno, o a los vehículos, por orden.
      en: Spare width may go to pedestrians, which improves the setting, or to vehicles, in a set order.

  - id: spare_width_priority
    kind: clause
    force: recommended
    title: {es: Orden de ampliación, en: Order of widening}
    source: {label: "5.02.202 (4) b)", lines: [4373, 4388]}
    text:
      es: >-
        Cada elemento llega a su ancho deseable antes de pasar al siguiente: solobús; pista derecha, pista izquierda y pistas
        centrales de la calzada principal; ciclobanda; berma; ciclopista; pista lateral; banda de estacionamiento; estacionamiento
        segregado; mediana; bandejón. El eje conserva su posición en la calzada.
      en: >-
        Each part reaches its desirable width before the next is widened: bus lane; right, left and middle lanes of the main
        carriageway; cycle lane; shoulder; cycle track; frontage lane; parking lane; segregated parking; median; side separator. The
        setting-out line keeps its place in the carriageway.

  - id: s5_02_202_4_c
    kind: section
    title: {es: La demarcación, en: Markings}
    source: {label: "5.02.202 (4) c)", lines: [4390, 4390]}
    text:
      es: Las líneas pintadas ocupan parte del ancho de la pista.
      en: Painted lines take up part of the lane's width.

  - id: widths_include_markings
    kind: clause
    force: informative
    title: {es: Anchos y demarcación, en: Widths and markings}
    source: {label: "5.02.202 (4) c)", lines: [4390, 4390]}
    text:
      es: Los anchos de pista y de calzada se miden con la demarcación incluida.
      en: Lane and carriageway widths are measured with the markings included.

  - id: s5_02_202_5
    kind: section
    title: {es: Variaciones del ancho de las pistas, en: Changes of lane width}
    source: {label: "5.02.202 (5)", lines: [4392, 4392]}
    text:
      es: Remite a [[5.02.204]].
      en: Refers to [[5.02.204]].

  - id: s5_02_202_6
    kind: section
    title: {es: Inclinación transversal de las pistas, en: Cross slope of lanes}
    source: {label: "5.02.202 (6)", lines: [4394, 4396]}
    text:
      es: Las pistas llevan bombeo ([[5.02.205]]) o peralte ([[5.01.202]]), y menos que eso solo en las transiciones.
      en: Lanes have a crown ([[5.02.205]]) or superelevation ([[5.01.202]]), and less than that only in a run-off.

  - id: lane_slopes_agree
    kind: clause
    force: required
    title: {es: Coherencia de las inclinaciones, en: Consistent cross slopes}
    source: {label: "5.02.202 (6)", lines: [4396, 4396]}
    text:
      es: >-
        Las pistas y las bandas que se les adosan ([[5.02.203]]) llevan inclinaciones concordantes. Se acepta la arista central del
        bombeo doble, cuyo quiebre es {ridge_factor} veces el bombeo.
      en: >-
        Lanes and the strips beside them ([[5.02.203]]) have cross slopes that agree. The central ridge of a double crown is
        accepted, with a break of {ridge_factor} times the crown.
    values:
      ridge_factor: {value: 2, printed: doble, title: {es: Razón entre el quiebre y el bombeo, en: Ratio of the break to the crown}}
