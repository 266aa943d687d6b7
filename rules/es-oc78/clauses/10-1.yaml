# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  divided_carriageway: {es: Calzada junto a una isleta de separación, en: Carriageway beside a divisional island}
  central_island: {es: Isleta central, en: Central island}
  refuge: {es: Refugio de peatones, en: Pedestrian refuge}
quantities:
  daily_volume: {title: {es: Intensidad media diaria (IMD), en: Average daily traffic}, unit: veh/day, min: 0}
  crossing_width: {title: {es: Ancho del paso de peatones, en: Width of the pedestrian crossing}, unit: m, above: 0}
items:
  - id: s10
    kind: section
    title: {es: Isletas y refugios, en: Islands and refuges}
    source: {label: "10", lines: [264, 302]}
    text:
      es: Clases de isleta, sus medidas y cómo se construyen.
      en: Kinds of island, their sizes and how they are built.

  - id: s10_1
    kind: section
    title: {es: Tipos de isletas, en: Kinds of island}
    source: {label: "10.1", lines: [266, 278]}
    text:
      es: Las hay de separación, de encauzamiento, centrales y de refugio; una misma puede hacer varios papeles.
      en: There are divisional, directional, central and refuge islands; one may play several parts.

  - id: divisional_island
    kind: definition
    title: {es: Isleta de separación de sentidos, en: Divisional island}
    source: {label: "10.1", lines: [268, 268]}
    text:
      es: La que parte una calzada única al acercarse al cruce. Ayuda a girar a la izquierda y previene choques frontales y laterales.
      en: One that splits a single carriageway near the junction. It helps left turns and prevents head-on and side collisions.

  - id: carriageway_beside_divider
    kind: clause
    force: required
    title: {es: Calzadas a los lados de la isleta, en: Carriageways beside the island}
    source: {label: "10.1", lines: [270, 270]}
    text:
      es: >-
        Con una IMD de más de {daily_volume}, cada calzada tendrá al menos {lanes} carriles normales. Con menos puede
        estrecharse hasta {min_width}, a los que se suma el sobreancho de la curva.
      en: >-
        With daily traffic over {daily_volume}, each carriageway has at least {lanes} normal lanes. With less it may narrow
        to {min_width}, plus the curve's widening.
    values:
      daily_volume: {value: 2000 veh/day, title: {es: IMD, en: Average daily traffic}}
      lanes: {value: 2, title: {es: Carriles por calzada, en: Lanes on each carriageway}}
      min_width: {value: 4.50 m, title: {es: Ancho mínimo, en: Minimum width}}
    errata:
      - line: 270
        status: corrected
        printed: sobreaño
        corrected: sobreancho
        evidence:
          es: Lo que se añade al ancho según el radio es el sobreancho.
          en: What is added to the width according to the radius is the widening.

  - id: divided_carriageway_min_width
    kind: decision
    title: {es: Ancho mínimo de la calzada junto a una isleta de separación, en: Minimum carriageway width beside a divisional island}
    source: {label: "10.1", lines: [270, 270]}
    text:
      es: >-
        La circular no fija el ancho normal de un carril ni el sobreancho: los aporta el usuario.
      en: >-
        The circular fixes neither a lane's normal width nor the widening: the user supplies them.
    inputs:
      daily_volume: {}
      widening: {title: {es: Sobreancho por el radio, en: Widening for the radius}, unit: m, min: 0, default: 0}
      lane_width: {title: {es: Ancho normal de un carril, en: Normal width of a lane}, optional: true}
    unit: m
    cases:
      - when: daily_volume > carriageway_beside_divider.daily_volume
        then: max(carriageway_beside_divider.lanes * lane_width, carriageway_beside_divider.min_width) + widening
      - {then: carriageway_beside_divider.min_width + widening}
    examples:
      - {by: us, inputs: {daily_volume: 2000, widening: 0.40}, value: 4.90}
      - {by: us, inputs: {daily_volume: 3000, lane_width: 3.50}, value: 7.00}
      - {by: us, inputs: {daily_volume: 3000}, status: invalid_input}

  - id: require_divided_carriageway_width
    kind: requirement
    force: required
    title: {es: Ancho de la calzada junto a la isleta, en: Width of the carriageway beside the island}
    source: {label: "10.1", lines: [270, 270]}
    element: divided_carriageway
    judges: width
    inputs:
      daily_volume: {}
      widening: {title: {es: Sobreancho por el radio, en: Widening for the radius}, unit: m, min: 0, default: 0}
      lane_width: {optional: true}
    min: >-
      divided_carriageway_min_width(daily_volume, widening, lane_width) if given(lane_width)
      else divided_carriageway_min_width(daily_volume, widening)
    examples:
      - {by: us, inputs: {daily_volume: 1500}, value: {min: 4.50}}
      - {by: us, inputs: {daily_volume: 2500, lane_width: 3.25}, value: {min: 6.50}}

  - id: require_divided_carriageway_lanes
    kind: requirement
    force: required
    title: {es: Carriles de la calzada junto a la isleta, en: Lanes of the carriageway beside the island}
    source: {label: "10.1", lines: [270, 270]}
    element: divided_carriageway
    judges: lanes
    inputs: [daily_volume]
    when: daily_volume > carriageway_beside_divider.daily_volume
    min: carriageway_beside_divider.lanes
    examples:
      - {by: us, inputs: {daily_volume: 2500}, value: {min: 2}}

  - id: directional_island
    kind: definition
    title: {es: Isleta de encauzamiento, en: Directional island}
    source: {label: "10.1", lines: [272, 272]}
    text:
      es: >-
        La que, casi siempre triangular, lleva a cada vehículo por el sitio, con el ángulo y a la velocidad previstos, o
        tapa una zona por la que no debe pasarse.
      en: >-
        One, nearly always triangular, that takes each vehicle along the intended path, angle and speed, or fills an area
        that must not be driven on.

  - id: directional_island_use
    kind: clause
    force: required
    title: {es: Uso de las isletas de encauzamiento, en: Use of directional islands}
    source: {label: "10.1", lines: [272, 274]}
    text:
      es: >-
        Las isletas de encauzamiento no deben confundir: mejor pocas y grandes que muchas. Fuera de poblado se ponen solo si
        los giros son importantes; la ciudad, más lenta, tolera trazados más complejos.
      en: >-
        Directional islands must not confuse: a few large ones are better than many. Outside towns they are used only where
        turns are heavy; towns, being slower, bear more complex layouts.

  - id: central_island
    kind: definition
    title: {es: Isleta central, en: Central island}
    source: {label: "10.1", lines: [276, 276]}
    text:
      es: La redonda u ovalada en torno a la cual gira el tráfico.
      en: The round or oval one around which traffic circles.

  - id: central_island_size
    kind: clause
    force: recommended
    title: {es: Diámetro de la isleta central, en: Diameter of the central island}
    source: {label: "10.1", lines: [276, 276]}
    text:
      es: Suele pasar de {diameter} de diámetro, para que quepa un vehículo entre un cruce y el siguiente.
      en: It is usually more than {diameter} across, so that a vehicle fits between one crossing point and the next.
    values:
      diameter: {value: 6 m, title: {es: Diámetro, en: Diameter}}

  - id: small_central_island_lighting
    kind: clause
    force: required
    title: {es: Alumbrado de una isleta central pequeña, en: Lighting a small central island}
    source: {label: "10.1", lines: [276, 276]}
    text:
      es: Una isleta central pequeña tiene que estar bien iluminada.
      en: A small central island has to be well lit.

  - id: require_central_island_diameter
    kind: requirement
    force: recommended
    title: {es: Diámetro de la isleta central, en: Diameter of the central island}
    source: {label: "10.1", lines: [276, 276]}
    element: central_island
    judges: diameter
    inputs:
      diameter: {title: {es: Diámetro, en: Diameter}, unit: m, above: 0, optional: true}
    notices:
      - when: given(diameter) and diameter <= central_island_size.diameter
        code: advice
        text:
          es: Con un diámetro pequeño el alumbrado es imprescindible.
          en: With a small diameter, lighting is indispensable.
    desirable_min: central_island_size.diameter
    strict: true
    examples:
      - {by: us, inputs: {}, value: {desirable_min: 6}}
      - {by: us, inputs: {diameter: 5}, value: {desirable_min: 6}, notice: advice}

  - id: crossing_refuge
    kind: definition
    title: {es: Refugio para el paso de peatones, en: Pedestrian crossing refuge}
    source: {label: "10.1", lines: [278, 278]}
    text:
      es: Isleta, por lo común entre los dos sentidos, que ayuda a atravesar la calzada a pie.
      en: An island, commonly between the two directions, that helps people cross on foot.

  - id: refuge_size
    kind: clause
    force: required
    title: {es: Lugar y medidas de un refugio, en: Place and size of a refuge}
    source: {label: "10.1", lines: [278, 278]}
    text:
      es: >-
        Fuera de los cruces, un refugio solo cabe en carreteras de {min_lanes} carriles o más. Mide al menos {min_width} de
        ancho, y su largo excede del ancho del paso en {extra_length} como poco.
      en: >-
        Away from junctions, a refuge belongs only on roads of {min_lanes} lanes or more. It is at least {min_width} wide,
        and at least {extra_length} longer than the crossing is wide.
    values:
      min_lanes: {value: 4, title: {es: Carriles de la carretera, en: Lanes of the road}}
      min_width: {value: 1 m, title: {es: Ancho mínimo, en: Minimum width}}
      extra_length: {value: 2 m, title: {es: Exceso sobre el ancho del paso, en: Excess over the crossing's width}}

  - id: refuge_allowed
    kind: formula
    title: {es: Si se admite un refugio de peatones, en: Whether a pedestrian refuge is allowed}
    source: {label: "10.1", lines: [278, 278]}
    inputs:
      lanes: {}
      at_intersection: {title: {es: En una intersección, en: At an intersection}, type: boolean}
    type: boolean
    formula: at_intersection or lanes >= refuge_size.min_lanes
    examples:
      - {by: us, inputs: {lanes: 2, at_intersection: false}, value: false}
      - {by: us, inputs: {lanes: 2, at_intersection: true}, value: true}
      - {by: us, inputs: {lanes: 4, at_intersection: false}, value: true}

  - id: refuge_min_length
    kind: formula
    title: {es: Longitud mínima de un refugio de peatones, en: Minimum length of a pedestrian refuge}
    source: {label: "10.1", lines: [278, 278]}
    inputs: [crossing_width]
    formula: crossing_width + refuge_size.extra_length
    unit: m
    examples:
      - {by: us, inputs: {crossing_width: 4}, value: 6}

  - id: require_refuge_width
    kind: requirement
    force: required
    title: {es: Ancho del refugio, en: Width of the refuge}
    source: {label: "10.1", lines: [278, 278]}
    element: refuge
    judges: width
    min: refuge_size.min_width
    examples:
      - {by: us, inputs: {}, value: {min: 1}}

  - id: require_refuge_length
    kind: requirement
    force: required
    title: {es: Longitud del refugio, en: Length of the refuge}
    source: {label: "10.1", lines: [278, 278]}
    element: refuge
    judges: length
    inputs: [crossing_width]
    min: refuge_min_length(crossing_width)
    examples:
      - {by: us, inputs: {crossing_width: 3}, value: {min: 5}}

  - id: require_refuge_road_lanes
    kind: requirement
    force: required
    title: {es: Carriles de la carretera que lleva un refugio, en: Lanes of the road that has a refuge}
    source: {label: "10.1", lines: [278, 278]}
    element: refuge
    judges: lanes
    inputs:
      at_intersection: {title: {es: En una intersección, en: At an intersection}, type: boolean}
    when: not at_intersection
    min: refuge_size.min_lanes
    examples:
      - {by: us, inputs: {at_intersection: false}, value: {min: 4}}
      - {by: us, inputs: {at_intersection: true}, value: {min: ~}}
