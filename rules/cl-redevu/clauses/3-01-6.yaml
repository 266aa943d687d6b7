# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  refuge_pedestrians:
    title: {es: Máximo de peatones que cruzan en un ciclo, en: Most pedestrians crossing in one cycle}
    min: 0
  pedestrian_refuge:
    title: {es: Sirve de refugio a los peatones, en: Serves as a pedestrian refuge}
    type: boolean
    default: true
items:
  - id: s3_01_6
    kind: section
    title: {es: Islas refugio, en: Refuge islands}
    source: {label: "3.01.6", lines: [2351, 2400]}
    text:
      es: Fija el tamaño de las islas donde el peatón espera a mitad de cruce y la parábola con que se retranquean sus vértices.
      en: Sets the size of the islands where pedestrians wait part-way across, and the parabola by which their noses are set back.
    errata:
      - line: 2400
        status: missing
        printed: Fig. 3.01.6A
        evidence:
          es: Falta la lámina con la forma de los vértices; se conservan la fórmula y la tabla.
          en: The plate showing the shape of the noses is absent; the formula and the table survive.

  - id: refuge_island_definition
    kind: definition
    title: {es: Isla refugio, en: Refuge island}
    source: {label: "3.01.6", lines: [2353, 2353]}
    text:
      es: Área realzada, fuera del alcance de los vehículos, donde se protege quien solo ha cruzado parte de la calzada.
      en: A raised area, out of reach of vehicles, that shelters someone who has crossed only part of the carriageway.

  - id: refuge_island_size
    kind: clause
    force: required
    title: {es: Tamaño de las islas refugio, en: Size of refuge islands}
    source: {label: "3.01.6", lines: [2353, 2358]}
    text:
      es: >-
        Toda isla refugio tendrá al menos {min_width} de ancho y {min_area} (mejor, {desirable_area}). En forma de gota medirá
        {min_length} de largo o más (mejor, {desirable_length}); si es triangular, {min_side} de lado o más (mejor,
        {desirable_side}). Además cabrán en ella, a {max_density}, los peatones del ciclo más cargado.
      en: >-
        Every refuge is at least {min_width} wide and covers {min_area} (preferably {desirable_area}). A teardrop is
        {min_length} long or more (preferably {desirable_length}); a triangle has sides of {min_side} or more (preferably
        {desirable_side}). It must also hold the pedestrians of the busiest cycle at {max_density}.
    values:
      min_width: {value: 2 m, title: {es: Ancho mínimo, en: Minimum width}}
      min_area: {value: 4.5 m2, title: {es: Superficie mínima, en: Minimum area}}
      desirable_area: {value: 7 m2, title: {es: Superficie preferible, en: Preferred area}}
      min_length: {value: 3.6 m, title: {es: Largo mínimo de la gota, en: Minimum length of a teardrop}}
      desirable_length: {value: 6 m, title: {es: Largo preferible de la gota, en: Preferred length of a teardrop}}
      min_side: {value: 2.4 m, title: {es: Lado mínimo del triángulo, en: Minimum side of a triangle}}
      desirable_side: {value: 3.6 m, title: {es: Lado preferible del triángulo, en: Preferred side of a triangle}}
      max_density: {value: "1.5 [ped/m2]", title: {es: Densidad máxima, en: Maximum density}}

  - id: island_min_area
    kind: decision
    title: {es: Superficie mínima de una isla, en: Minimum area of an island}
    source: {label: "3.01.6", lines: [2353, 2358]}
    inputs: [level]
    cases:
      - {when: level == minimum, then: refuge_island_size.min_area}
      - {when: level == desirable, then: refuge_island_size.desirable_area}
    unit: m2
    examples:
      - {by: us, inputs: {}, value: 4.5}
      - {by: us, inputs: {level: minimum}, value: 4.5}
      - {by: us, inputs: {level: desirable}, value: 7}
      - {by: us, inputs: {level: generous}, status: invalid_input}

  - id: island_min_length
    kind: decision
    title: {es: Largo o lado mínimo de una isla, en: Minimum length or side of an island}
    source: {label: "3.01.6", lines: [2353, 2358]}
    inputs: [shape, level]
    cases:
      - {when: shape == triangular and level == minimum, then: refuge_island_size.min_side}
      - {when: shape == triangular, then: refuge_island_size.desirable_side}
      - {when: level == minimum, then: refuge_island_size.min_length}
      - {when: level == desirable, then: refuge_island_size.desirable_length}
    unit: m
    notices:
      - when: shape == elongated
        code: editorial
        text:
          es: A la isla alargada se le aplican las medidas que el manual da para la forma de gota.
          en: An elongated island is given the dimensions that the manual states for a teardrop.
    examples:
      - {by: us, inputs: {shape: triangular}, value: 2.4}
      - {by: us, inputs: {shape: triangular, level: desirable}, value: 3.6}
      - {by: us, inputs: {shape: elongated}, value: 3.6, notice: editorial}
      - {by: us, inputs: {shape: elongated, level: desirable}, value: 6}

  - id: refuge_island_area
    kind: formula
    title: {es: Superficie de una isla refugio según su demanda, en: Area of a refuge for its demand}
    source: {label: "3.01.6", lines: [2353, 2358]}
    inputs: [refuge_pedestrians, level]
    where:
      standing_room:
        formula: refuge_pedestrians / refuge_island_size.max_density
        unit: m2
        title: {es: Superficie que ocupan los peatones, en: Area that the pedestrians take up}
    formula: max(island_min_area(level), standing_room)
    unit: m2
    examples:
      - {by: us, inputs: {refuge_pedestrians: 3}, value: 4.5}
      - {by: us, inputs: {refuge_pedestrians: 18}, value: 12}
      - {by: us, inputs: {refuge_pedestrians: 9, level: desirable}, value: 7}

  - id: require_island_area
    kind: requirement
    force: required
    title: {es: Superficie de la isla, en: Area of the island}
    source: {label: "3.01.6", lines: [2353, 2358]}
    element: island
    judges: area
    inputs:
      refuge_pedestrians: {optional: true}
      pedestrian_refuge: {}
    limits:
      - require: pedestrian_refuge
        status: not_stated
        because:
          es: El manual fija la superficie solo para las islas que sirven de refugio; [[6.02.107]] no da otro valor para las demás.
          en: The manual sets the area only for islands that serve as a refuge; [[6.02.107]] gives no other figure for the rest.
    min: refuge_island_area(refuge_pedestrians, level=minimum) if given(refuge_pedestrians) else island_min_area(level=minimum)
    desirable_min: refuge_island_area(refuge_pedestrians, level=desirable) if given(refuge_pedestrians) else island_min_area(level=desirable)
    examples:
      - {by: us, inputs: {}, value: {min: 4.5, desirable_min: 7}}
      - {by: us, inputs: {refuge_pedestrians: 18}, value: {min: 12, desirable_min: 12}}
      - {by: us, inputs: {pedestrian_refuge: false}, status: not_stated}

  - id: require_island_length
    kind: requirement
    force: required
    title: {es: Largo o lado de la isla, en: Length or side of the island}
    source: {label: "3.01.6", lines: [2356, 2357]}
    element: island
    judges: length
    inputs: [shape, pedestrian_refuge]
    limits:
      - require: pedestrian_refuge
        status: not_stated
        because:
          es: El manual fija el largo solo para las islas que sirven de refugio; [[6.02.107]] no da otro valor para las demás.
          en: The manual sets the length only for islands that serve as a refuge; [[6.02.107]] gives no other figure for the rest.
    min: island_min_length(shape, level=minimum)
    desirable_min: island_min_length(shape, level=desirable)
    examples:
      - {by: us, inputs: {shape: triangular}, value: {min: 2.4, desirable_min: 3.6}}
      - {by: us, inputs: {shape: elongated}, value: {min: 3.6, desirable_min: 6}}
      - {by: us, inputs: {shape: elongated, pedestrian_refuge: false}, status: not_stated}

  - id: require_island_width
    kind: requirement
    force: required
    title: {es: Ancho de la isla refugio, en: Width of the refuge island}
    source: {label: "3.01.6", lines: [2353, 2353]}
    element: island
    judges: width
    inputs: [pedestrian_refuge]
    limits:
      - require: pedestrian_refuge
        status: not_stated
        because:
          es: El manual fija el ancho solo para las islas que sirven de refugio; [[6.02.107]] no da otro valor para las demás.
          en: The manual sets the width only for islands that serve as a refuge; [[6.02.107]] gives no other figure for the rest.
    min: refuge_island_size.min_width
    examples:
      - {by: us, inputs: {}, value: {min: 2}, notice: default}
      - {by: us, inputs: {pedestrian_refuge: false}, status: not_stated}

  - id: median_as_refuge
    kind: clause
    force: permitted
    title: {es: La mediana como refugio, en: A median as a refuge}
    source: {label: "3.01.6", lines: [2360, 2360]}
    text:
      es: >-
        Donde se permite cruzar, un bandejón o una mediana ([[5.02.4]]) sirve de refugio, sobre todo en las esquinas, donde
        una pista de giro a la izquierda puede angostarla.
      en: >-
        Where crossing is allowed, a separator or median ([[5.02.4]]) may serve as a refuge, above all at corners, where a
        left-turn lane may narrow it.

  - id: refuge_nose_treatment
    kind: clause
    force: required
    title: {es: Tratamiento de los vértices, en: Treatment of the noses}
    source: {label: "3.01.6", lines: [2364, 2368]}
    text:
      es: >-
        Los vértices de la isla se redondean con arcos de círculo. Los que miran al tránsito que llega se apartan además de la
        calzada siguiendo una parábola ([[island_nose_offset]]).
      en: >-
        An island's noses are rounded with circular arcs. Those facing oncoming traffic are also drawn back from the
        carriageway along a parabola ([[island_nose_offset]]).
