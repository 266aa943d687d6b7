# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  pedestrian_fence: {es: Valla peatonal, en: Pedestrian fence, aliases: [valla]}
items:
  - id: s3_02_102_7
    kind: section
    title: {es: Vallas peatonales, en: Pedestrian fences}
    source: {label: "3.02.102 (7)", lines: [2527, 2640]}
    text:
      es: Especifica la geometría, los materiales, la resistencia y el acabado de las vallas.
      en: Specifies the geometry, materials, strength and finish of fences.

  - id: s3_02_102_7_a
    kind: section
    title: {es: Aspectos generales de las vallas, en: Fences in general}
    source: {label: "3.02.102 (7) a", lines: [2529, 2529]}
    text:
      es: Las vallas llevan al peatón hasta el cruce y evitan que baje a la calzada o aborde un bus donde no debe.
      en: Fences lead pedestrians to the crossing and keep them from stepping out or boarding a bus in the wrong place.

  - id: s3_02_102_7_b
    kind: section
    title: {es: Propósitos, en: Scope}
    source: {label: "3.02.102 (7) b", lines: [2531, 2544]}
    text:
      es: Resuelve cómo construir una valla (clase, postes, bases, visibilidad, puertas y acabado), no cuándo hace falta.
      en: Settles how to build a fence (class, posts, bases, visibility, gates and finish), not when one is needed.

  - id: s3_02_102_7_c
    kind: section
    title: {es: Definiciones de las vallas, en: Fence definitions}
    source: {label: "3.02.102 (7) c", lines: [2546, 2559]}
    text: {es: Nombra la valla y sus piezas., en: Names the fence and its parts.}

  - id: fence_pedestrian_definition
    kind: definition
    title: {es: Peatón (en las vallas), en: Pedestrian (for fences)}
    source: {label: "3.02.102 (7) c", lines: [2548, 2548]}
    text:
      es: Quien va por la calle caminando o en un rodado, sea cual sea su edad.
      en: Anyone, of whatever age, who uses the street on foot or in a wheeled aid.

  - id: pedestrian_fence_definition
    kind: definition
    title: {es: Valla peatonal, en: Pedestrian fence}
    source: {label: "3.02.102 (7) c", lines: [2549, 2549]}
    text:
      es: Defensa exterior a la calzada que corta el paso a pie en cierta dirección y deja que los conductores vean a los niños.
      en: A barrier outside the carriageway that blocks walking in some direction while letting drivers see children.

  - id: fence_rail_definition
    kind: definition
    title: {es: Vigas superior e inferior, en: Top and bottom rails}
    source: {label: "3.02.102 (7) c", lines: [2550, 2550]}
    text: {es: Largueros que unen los postes., en: The lengthwise members that join the posts.}

  - id: fence_middle_rail_definition
    kind: definition
    title: {es: Viga intermedia, en: Intermediate rail}
    source: {label: "3.02.102 (7) c", lines: [2551, 2551]}
    text:
      es: Larguero que une 2 postes o más a una altura comprendida entre las otras vigas.
      en: A lengthwise member that joins 2 or more posts at a height between the other rails.

  - id: fence_post_definition
    kind: definition
    title: {es: Poste, en: Post}
    source: {label: "3.02.102 (7) c", lines: [2552, 2552]}
    text:
      es: Pieza hincada o apoyada en el suelo, casi vertical ([[fence_post_lean]]).
      en: A member set in or on the ground, close to upright ([[fence_post_lean]]).

  - id: fence_post_lean
    kind: clause
    force: informative
    title: {es: Inclinación de un poste, en: Lean of a post}
    source: {label: "3.02.102 (7) c", lines: [2552, 2552]}
    text:
      es: Una pieza cuenta como poste si se aparta de la vertical menos de {max_angle}.
      en: A member counts as a post if it leans less than {max_angle} from the vertical.
    values:
      max_angle: {value: 10 deg, title: {es: Inclinación límite, en: Limiting lean}}

  - id: fence_connector_definition
    kind: definition
    title: {es: Conector, en: Connector}
    source: {label: "3.02.102 (7) c", lines: [2553, 2553]}
    text: {es: Pieza de unión de una viga con otra o con un poste., en: A fitting that joins a rail to another rail or to a post.}

  - id: fence_fastener_definition
    kind: definition
    title: {es: Fijadores, en: Fasteners}
    source: {label: "3.02.102 (7) c", lines: [2554, 2554]}
    text:
      es: La tornillería con que se arma la valla.
      en: The bolts, nuts, screws and washers with which the fence is assembled.

  - id: fence_bar_definition
    kind: definition
    title: {es: Barrotes, en: Infill bars}
    source: {label: "3.02.102 (7) c", lines: [2558, 2558]}
    text:
      es: Barras verticales que suben de la viga inferior a la superior o a la intermedia.
      en: Upright bars that rise from the bottom rail to the top or the intermediate one.

  - id: fence_gate_definition
    kind: definition
    title: {es: Puerta, en: Gate}
    source: {label: "3.02.102 (7) c", lines: [2559, 2559]}
    text:
      es: Tramo de valla que se abre de vez en cuando, como para carga y descarga.
      en: A length of fence that opens now and then, as for loading and unloading.

  - id: s3_02_102_7_d
    kind: section
    title: {es: Geometría del conjunto, en: Overall geometry}
    source: {label: "3.02.102 (7) d", lines: [2561, 2578]}
    text:
      es: Da la posición y la altura de la valla, y las distancias entre sus piezas.
      en: Gives the fence's position and height, and the distances between its parts.

  - id: fence_construction
    kind: clause
    force: required
    title: {es: Construcción de la valla, en: Construction of the fence}
    source: {label: "3.02.102 (7) d", lines: [2563, 2563]}
    text:
      es: >-
        No tendrá aristas ni salientes que hieran o rasguen la ropa, ni hará ruido. Cada pieza podrá cambiarse casi sin tocar
        las vecinas, pero será difícil de retirar sin autorización.
      en: >-
        It has no edges or projections that could injure or tear clothes, and does not rattle. Each part can be replaced with
        little disturbance to its neighbours, yet is hard to remove without authority.

  - id: fence_setback
    kind: clause
    force: required
    title: {es: Distancia de la valla a la calzada, en: Distance from fence to carriageway}
    source: {label: "3.02.102 (7) d", lines: [2565, 2565]}
    text:
      es: La valla se retira de la calzada {min_distance} o más.
      en: The fence stands {min_distance} or more back from the carriageway.
    values:
      min_distance: {value: 50 cm, title: {es: Distancia mínima, en: Minimum distance}}

  - id: fence_joints_and_ends
    kind: clause
    force: required
    title: {es: Conectores y extremos, en: Connectors and ends}
    source: {label: "3.02.102 (7) d", lines: [2567, 2569]}
    text:
      es: >-
        Los conectores admitirán los quiebres en planta y en alzado que hagan falta. Donde no haya alumbrado, los extremos
        llevarán luz o reflectantes.
      en: >-
        Connectors allow whatever changes of line and level are needed. Where there is no lighting, the ends carry lights or
        reflectors.

  - id: fence_gates
    kind: clause
    force: required
    title: {es: Puertas de la valla, en: Fence gates}
    source: {label: "3.02.102 (7) d", lines: [2571, 2571]}
    text:
      es: >-
        Cerrada, la puerta cumple lo mismo que la valla, y nunca se abre sobre la calzada. Lleva llave y un retén que la deja
        abierta; es preferible que se trabe sola al cerrar.
      en: >-
        When shut, a gate meets the same rules as the fence, and it never swings over the carriageway. It has a keyed lock and
        a catch to hold it open; one that locks itself on closing is preferred.

  - id: fence_heights
    kind: clause
    force: required
    title: {es: Alturas de la valla, en: Fence heights}
    source: {label: "3.02.102 (7) d", lines: [2572, 2574]}
    text:
      es: >-
        Bajo la viga superior, la inferior queda a {rail_spacing} y la intermedia, si la hay, a {middle_rail_spacing}, ambas
        con ± {tolerance}. El hueco sobre el suelo no pasa de {max_ground_gap} y la altura total supera {min_height}.
      en: >-
        The bottom rail lies {rail_spacing} below the top one, and any intermediate rail {middle_rail_spacing} below it, both
        ± {tolerance}. The gap above the ground is at most {max_ground_gap} and the overall height exceeds {min_height}.
    values:
      rail_spacing: {value: 900 mm, title: {es: Entre vigas superior e inferior, en: From top to bottom rail}}
      tolerance: {value: 5 mm, title: {es: Tolerancia, en: Tolerance}}
      middle_rail_spacing: {value: 200 mm, title: {es: Entre vigas superior e intermedia, en: From top to intermediate rail}}
      max_ground_gap: {value: 150 mm, title: {es: Hueco máximo sobre el suelo, en: Greatest gap above the ground}}
      min_height: {value: 1 m, title: {es: Altura que debe superarse, en: Height to be exceeded}}

  - id: fence_posts
    kind: clause
    force: required
    title: {es: Separación de los postes, en: Spacing of posts}
    source: {label: "3.02.102 (7) d", lines: [2576, 2576]}
    text:
      es: >-
        Los postes van a {spacing} ± {tolerance} entre ejes, salvo que el proyecto los acerque en un lugar dado, como una
        curva cerrada.
      en: >-
        Posts stand at {spacing} ± {tolerance} centres, unless the project brings them closer at a given place, such as a
        tight curve.
    values:
      spacing: {value: 2 m, title: {es: Separación entre ejes, en: Spacing of centres}}
      tolerance: {value: 5 mm, title: {es: Tolerancia, en: Tolerance}}

  - id: fence_bars
    kind: clause
    force: required
    title: {es: Separación de los barrotes, en: Spacing of bars}
    source: {label: "3.02.102 (7) d", lines: [2577, 2577]}
    text:
      es: >-
        El paño sobre la viga inferior se cierra con barrotes soldados, apernados o fijados como pida el comprador, sin huecos
        de más de {max_gap} entre ellos ni junto a los postes.
      en: >-
        The panel above the bottom rail is filled with bars, welded, bolted or fixed as the buyer specifies, with no gap over
        {max_gap} between them or beside a post.
    values:
      max_gap: {value: 100 mm, title: {es: Hueco máximo, en: Greatest gap}}

  - id: fence_sight_gap
    kind: clause
    force: permitted
    title: {es: Franja de visibilidad, en: Sight gap}
    source: {label: "3.02.102 (7) d", lines: [2578, 2578]}
    text:
      es: >-
        Cerca de cruces y esquinas, donde los barrotes vistos de lado tapan la vista, una viga intermedia permite dejar una
        franja abierta.
      en: Near crossings and corners, where bars seen at a slant block the view, an intermediate rail lets an open band be left.

  - id: require_fence_offset
    kind: requirement
    force: required
    title: {es: Retiro de la valla, en: Set-back of the fence}
    source: {label: "3.02.102 (7) d", lines: [2565, 2565]}
    element: pedestrian_fence
    judges: offset
    min: fence_setback.min_distance
    examples:
      - {by: us, inputs: {}, value: {min: 0.50}}

  - id: require_fence_height
    kind: requirement
    force: required
    title: {es: Altura de la valla, en: Height of the fence}
    source: {label: "3.02.102 (7) d", lines: [2574, 2574]}
    element: pedestrian_fence
    judges: height
    min: fence_heights.min_height
    strict: true
    examples:
      - {by: us, inputs: {}, value: {min: 1}}

  - id: require_fence_rail_spacing
    kind: requirement
    force: required
    title: {es: Distancia entre las vigas superior e inferior, en: Distance from top to bottom rail}
    source: {label: "3.02.102 (7) d", lines: [2572, 2572]}
    element: pedestrian_fence
    judges: rail_spacing
    inputs:
      rail_spacing: {title: {es: Distancia entre vigas, en: Rail spacing}, unit: m, min: 0}
    min: fence_heights.rail_spacing - fence_heights.tolerance
    max: fence_heights.rail_spacing + fence_heights.tolerance
    examples:
      - {by: us, inputs: {}, value: {min: 0.895, max: 0.905}}

  - id: require_fence_middle_rail_spacing
    kind: requirement
    force: required
    title: {es: Distancia entre las vigas superior e intermedia, en: Distance from top to intermediate rail}
    source: {label: "3.02.102 (7) d", lines: [2572, 2572]}
    element: pedestrian_fence
    judges: middle_rail_spacing
    inputs:
      middle_rail_spacing: {title: {es: Distancia a la viga intermedia, en: Distance to the intermediate rail}, unit: m, min: 0}
    min: fence_heights.middle_rail_spacing - fence_heights.tolerance
    max: fence_heights.middle_rail_spacing + fence_heights.tolerance
    examples:
      - {by: us, inputs: {}, value: {min: 0.195, max: 0.205}}

  - id: require_fence_ground_gap
    kind: requirement
    force: required
    title: {es: Hueco bajo la valla, en: Gap under the fence}
    source: {label: "3.02.102 (7) d", lines: [2574, 2574]}
    element: pedestrian_fence
    judges: ground_gap
    inputs:
      ground_gap: {title: {es: Hueco sobre el suelo, en: Gap above the ground}, unit: m, min: 0}
    max: fence_heights.max_ground_gap
    examples:
      - {by: us, inputs: {}, value: {max: 0.150}}

  - id: require_fence_post_spacing
    kind: requirement
    force: required
    title: {es: Separación de los postes de la valla, en: Spacing of the fence posts}
    source: {label: "3.02.102 (7) d", lines: [2576, 2576]}
    element: pedestrian_fence
    judges: spacing
    inputs:
      spacing: {title: {es: Separación, en: Spacing}, unit: m, min: 0}
    where:
      nominal: {formula: fence_posts.spacing, unit: m}
      margin: {formula: fence_posts.tolerance, unit: m}
    max: nominal + margin
    desirable_min: nominal - margin
    examples:
      - {by: us, inputs: {}, value: {max: 2.005, desirable_min: 1.995}}

  - id: require_fence_bar_gap
    kind: requirement
    force: required
    title: {es: Hueco entre barrotes, en: Gap between bars}
    source: {label: "3.02.102 (7) d", lines: [2577, 2577]}
    element: pedestrian_fence
    judges: bar_gap
    inputs:
      bar_gap: {title: {es: Hueco entre barrotes, en: Gap between bars}, unit: m, min: 0}
    max: fence_bars.max_gap
    examples:
      - {by: us, inputs: {}, value: {max: 0.100}}
