# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s4
    kind: section
    title: {es: Ancho de la calzada y explanación en ramales, en: Carriageway and formation width of turning roadways}
    source: {label: "4", lines: [202, 275]}
    text:
      es: Cuánto pavimento necesita un ramal y qué franja debe quedar despejada a sus lados.
      en: How much pavement a turning roadway needs, and what strip must stay clear beside it.

  - id: s4_1
    kind: section
    title: {es: Ancho de la calzada, en: Carriageway width}
    source: {label: "4.1", lines: [204, 252]}
    text:
      es: El ancho resulta del radio, de cómo funciona el ramal y de la mezcla de vehículos, y se retoca por arcenes y bordillos.
      en: Width follows from the radius, how the roadway operates and the mix of vehicles, and is adjusted for shoulders and kerbs.

  - id: one_lane_case
    kind: definition
    title: {es: Caso 1, en: Case 1}
    source: {label: "4.1", lines: [208, 208]}
    text:
      es: >-
        Ramal corto para un movimiento secundario: un solo carril, de sentido único, en el que no se puede adelantar.
      en: >-
        A short roadway for a minor movement: a single one-way lane on which nobody can pass.

  - id: one_lane_passing_case
    kind: definition
    title: {es: Caso 2, en: Case 2}
    source: {label: "4.1", lines: [209, 209]}
    text:
      es: >-
        Ramal de un carril y sentido único con sitio para rebasar a un vehículo detenido. Sirve a cualquier movimiento que
        quepa en un carril.
      en: A one-way, one-lane roadway with room to get past a stopped vehicle. It serves any movement that one lane can carry.

  - id: two_lanes_case
    kind: definition
    title: {es: Caso 3, en: Case 3}
    source: {label: "4.1", lines: [210, 210]}
    text:
      es: Ramal de dos carriles, necesario si el tráfico no cabe en uno o ha de circular en ambos sentidos.
      en: A two-lane roadway, needed when one lane cannot carry the traffic or it must run both ways.

  - id: turning_roadway_operation
    kind: decision
    title: {es: Caso de funcionamiento de un ramal, en: Operating case of a turning roadway}
    source: {label: "4.1", lines: [206, 210]}
    inputs:
      two_way: {title: {es: Doble sentido, en: Two-way}, type: boolean}
      over_lane_capacity:
        title: {es: El tráfico supera la capacidad de un carril, en: Traffic exceeds one lane's capacity}
        type: boolean
      short_minor:
        title: {es: Ramal corto de un movimiento secundario, en: Short roadway for a minor movement}
        type: boolean
        default: false
    choices:
      one_lane: {es: "caso 1: un carril sin adelantamiento", en: "case 1: one lane with no passing"}
      one_lane_passing: {es: "caso 2: un carril con adelantamiento", en: "case 2: one lane with passing"}
      two_lanes: {es: "caso 3: dos carriles", en: "case 3: two lanes"}
    cases:
      - {when: two_way or over_lane_capacity, then: two_lanes}
      - {when: short_minor, then: one_lane}
      - {then: one_lane_passing}
    examples:
      - {by: us, inputs: {two_way: true, over_lane_capacity: false}, value: two_lanes}
      - {by: us, inputs: {two_way: false, over_lane_capacity: false, short_minor: true}, value: one_lane}
      - {by: us, inputs: {two_way: false, over_lane_capacity: false}, value: one_lane_passing}

  - id: traffic_hypotheses
    kind: clause
    force: informative
    title: {es: Hipótesis de tráfico, en: Traffic hypotheses}
    source: {label: "4.1", lines: [212, 218]}
    text:
      es: >-
        En la hipótesis I casi todo son ligeros, con algún camión. En la II los camiones llegan al {mixed_from} y gira algún
        articulado. En la III pasan del {heavy_above}.
      en: >-
        Under hypothesis I nearly all vehicles are light, with the odd lorry. Under II lorries reach {mixed_from} and the
        odd articulated vehicle turns. Under III they exceed {heavy_above}.
    values:
      mixed_from: {value: 10 %, title: {es: Camiones desde los que rige la hipótesis II, en: Lorry share where hypothesis II starts}}
      heavy_above:
        value: 25 %
        title: {es: Camiones sobre los que rige la hipótesis III, en: Lorry share above which hypothesis III holds}

  - id: traffic_mix
    kind: decision
    title: {es: Hipótesis de tráfico que corresponde, en: Traffic hypothesis that applies}
    source: {label: "4.1", lines: [214, 218]}
    inputs: [heavy_share]
    choices:
      light: {es: "hipótesis I: ligero", en: "hypothesis I: light"}
      mixed: {es: "hipótesis II: mixto", en: "hypothesis II: mixed"}
      heavy: {es: "hipótesis III: pesado", en: "hypothesis III: heavy"}
    cases:
      - {when: heavy_share > traffic_hypotheses.heavy_above, then: heavy}
      - {when: heavy_share >= traffic_hypotheses.mixed_from, then: mixed}
      - {then: light}
    examples:
      - {by: us, inputs: {heavy_share: 9}, value: light}
      - {by: us, inputs: {heavy_share: 10}, value: mixed}
      - {by: us, inputs: {heavy_share: 25}, value: mixed}
      - {by: us, inputs: {heavy_share: 26}, value: heavy}

  - id: turning_roadway_design_vehicles
    kind: table
    title: {es: Vehículos tipo de cada caso e hipótesis, en: Design vehicles for each case and hypothesis}
    source: {label: "4.1", lines: [220, 227]}
    text:
      es: Dos letras indican que esos dos vehículos caben a la par, aunque uno esté parado.
      en: Two letters mean that those two vehicles fit side by side, even with one of them stopped.
    type: text
    axes:
      operation: {}
      traffic: {}
    stub: [operation]
    columns:
      traffic: [light, mixed, heavy]
    lines: [223, 225]
    rows:
      - [one_lane,         L,   C,   VA]
      - [one_lane_passing, L-L, L-C, C-C]
      - [two_lanes,        L-C, C-C, VA-VA]
    examples:
      - {by: source, lines: [224, 227], inputs: {operation: one_lane_passing, traffic: mixed}, value: L-C}

  - id: pavement_width_basis
    kind: clause
    force: required
    title: {es: Ancho del pavimento, en: Pavement width}
    source: {label: "4.1", lines: [229, 229]}
    text:
      es: >-
        Cada ramal toma de [[turning_roadway_width_table]] el ancho de su radio, caso e hipótesis, que puede variar por
        [[curb_widening]] y [[shoulder_modifier]].
      en: >-
        Each roadway takes the width for its radius, case and hypothesis from [[turning_roadway_width_table]], which
        [[curb_widening]] and [[shoulder_modifier]] may alter.

  - id: s4_2
    kind: section
    title: {es: Anchura de la explanación libre de obstáculos, en: Formation width clear of obstacles}
    source: {label: "4.2", lines: [254, 275]}
    text:
      es: Dónde convienen arcenes y a qué distancia del pavimento pueden quedar los obstáculos.
      en: Where shoulders are advisable, and how near the pavement obstacles may stand.

  - id: clear_formation
    kind: clause
    force: required
    title: {es: Explanación despejada, en: Clear formation}
    source: {label: "4.2", lines: [256, 264]}
    text:
      es: >-
        Además de su calzada, el ramal necesita a los lados una franja sin obstáculos, cuyo ancho aconseja
        [[turning_roadway_clearance]]. Las isletas que separan ramales quedan despejadas.
      en: >-
        Besides its carriageway, the roadway needs an obstacle-free strip on each side, whose width
        [[turning_roadway_clearance]] advises. Islands between roadways are kept clear.

  - id: short_roadway_shoulders
    kind: clause
    force: permitted
    title: {es: Dónde puede omitirse el arcén, en: Where a shoulder may be omitted}
    source: {label: "4.2", lines: [258, 260]}
    text:
      es: >-
        Una isleta despejada hace de arcén: no suele necesitarlo un ramal corto de un cruce canalizado, ni el lado izquierdo
        de una vía de giro a la derecha.
      en: >-
        A clear island does duty as a shoulder: a short roadway in a channelised junction seldom needs one, nor does the
        left side of a right-turn roadway.

  - id: right_turn_shoulder
    kind: clause
    force: recommended
    title: {es: Arcén derecho en los giros a la derecha, en: Right shoulder on right turns}
    source: {label: "4.2", lines: [260, 260]}
    text:
      es: >-
        Conviene un arcén derecho, sobre todo fuera de poblado. Continúa el de las carreteras que une, y varía de ancho si
        estos difieren.
      en: >-
        A right shoulder is advisable, above all outside towns. It continues those of the roads it joins, and varies in
        width if they differ.

  - id: long_roadway_shoulders
    kind: clause
    force: recommended
    title: {es: Arcenes en ramales largos, en: Shoulders on long roadways}
    source: {label: "4.2", lines: [262, 262]}
    text:
      es: Los ramales largos de un gran cruce deberían tener los dos arcenes.
      en: The long roadways of a major junction should have both shoulders.

  - id: turning_roadway_shoulders
    kind: decision
    title: {es: Lados del ramal en que conviene arcén, en: Sides of the roadway that should have a shoulder}
    source: {label: "4.2", lines: [258, 262]}
    inputs:
      roadway:
        title: {es: Clase de ramal, en: Kind of roadway}
        choices:
          short_channelized: {es: "corto, entre isletas despejadas", en: "short, between clear islands"}
          right_turn: {es: vía de giro a la derecha junto a una isleta despejada, en: right-turn roadway beside a clear island}
          long_major: {es: "largo, en una intersección muy importante", en: "long, at a very important intersection"}
    choices:
      neither: {es: ninguno, en: neither}
      right: {es: el derecho, en: the right}
      both: {es: los dos, en: both}
    cases:
      - {when: roadway == short_channelized, then: neither}
      - {when: roadway == right_turn, then: right}
      - {when: roadway == long_major, then: both}
    examples:
      - {by: us, inputs: {roadway: right_turn}, value: right}
      - {by: us, inputs: {roadway: long_major}, value: both}

  - id: clearance_for_sight
    kind: clause
    force: required
    title: {es: Despeje por visibilidad, en: Clearance for sight distance}
    source: {label: "Tabla 4.2, nota", lines: [275, 275]}
    text:
      es: Los anchos de [[turning_roadway_clearance]] se amplían cuanto pida la visibilidad.
      en: The widths of [[turning_roadway_clearance]] grow as much as visibility demands.
