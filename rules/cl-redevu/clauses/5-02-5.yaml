# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  shoulder_side:
    title: {es: Lado de la berma, en: Side of the shoulder}
    default: outer
    choices: {outer: {es: exterior, en: outer}, inner: {es: interior, en: inner}}
  inner_curb: {title: {es: Con solera en el borde interior, en: With a kerb on the inner edge}, type: boolean, default: false}
elements:
  shoulder: {es: Berma, en: Shoulder}
items:
  - id: s5_02_5
    kind: section
    title: {es: Bermas y sobreancho de compactación (vías expresas), en: Shoulders and compaction margin (express roads)}
    source: {label: "5.02.5", lines: [4726, 4781]}
    text:
      es: Ancho e inclinación de las franjas que bordean las calzadas expresas.
      en: The width and slope of the strips that border express carriageways.

  - id: s5_02_501
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.02.501", lines: [4728, 4744]}
    text:
      es: La berma protege el pavimento, aumenta la capacidad y da lugar a emergencias.
      en: A shoulder protects the pavement, raises capacity and gives room in emergencies.

  - id: shoulder_term
    kind: definition
    title: {es: Berma, en: Shoulder}
    source: {label: "5.02.501", lines: [4728, 4728]}
    text:
      es: Franja contigua al pavimento de la calzada, por su lado interior o exterior.
      en: A strip next to the carriageway's pavement, on its inner or outer side.

  - id: compaction_margin_term
    kind: definition
    title: {es: Sobreancho de compactación (S.A.C.), en: Compaction margin (S.A.C.)}
    source: {label: "5.02.501", lines: [4740, 4744]}
    text:
      es: Plataforma adicional tras la berma exterior, que permite compactarla entera y recibe barreras, señales y luminarias.
      en: Extra formation behind the outer shoulder, which lets all of it be compacted and takes barriers, signs and lighting.

  - id: express_shoulders
    kind: clause
    force: recommended
    title: {es: Bermas en vías expresas, en: Shoulders on express roads}
    source: {label: "5.02.501", lines: [4728, 4728]}
    text:
      es: Es muy aconsejable que autopistas y autovías las tengan.
      en: Motorways and expressways are strongly advised to have them.

  - id: shoulder_construction
    kind: clause
    force: required
    title: {es: Construcción y continuidad, en: Construction and continuity}
    source: {label: "5.02.501", lines: [4728, 4738]}
    text:
      es: >-
        En la ciudad van pavimentadas o tratadas, sobre base compactada pareja y libres de obstáculos. Su ancho es constante, y la
        interior puede ser la más angosta. Una reducción sigue [[width_transition_law]] en {min_transition} o más.
      en: >-
        In a city they are paved or surface-treated, on an evenly compacted base and clear of obstacles. Their width is constant,
        and the inner one may be the narrower. A narrowing follows [[width_transition_law]] over {min_transition} or more.
    values:
      min_transition: {value: 30 m, title: {es: Largo mínimo de la transición, en: Least length of the transition}}
    errata:
      - line: 4736
        status: corrected
        printed: tabla 5.02.204 (1) A
        corrected: tabla 5.02.204 (1) B
        evidence:
          es: La ley de transición es la tabla B; la A trae longitudes.
          en: The transition law is table B; table A holds lengths.

  - id: compaction_margin_use
    kind: clause
    force: required
    title: {es: S.A.C. y soleras, en: Compaction margin and kerbs}
    source: {label: "5.02.501", lines: [4742, 4742]}
    text:
      es: >-
        Se omite entre muros y sobre estructuras. Si hay solera, esta va al borde exterior de la berma y el S.A.C. se conserva,
        elevado, como respaldo. Conviene sembrarlo de pasto.
      en: >-
        It is omitted between walls and on structures. Any kerb goes at the shoulder's outer edge, and the margin is kept, raised,
        to back it. Grassing it is advised.

  - id: s5_02_502
    kind: section
    title: {es: Anchos de bermas y S.A.C., en: Widths of shoulders and compaction margin}
    source: {label: "5.02.502", lines: [4746, 4757]}
    text:
      es: Anchos absolutos y recomendables para autopistas y autovías.
      en: Absolute and recommended widths for motorways and expressways.

  - id: shoulder_min_width
    kind: formula
    title: {es: Ancho mínimo de una berma, en: Minimum width of a shoulder}
    source: {label: Tabla 5.02.502 A, lines: [4746, 4757]}
    inputs: [express_type, shoulder_side, level, inner_curb]
    where:
      least: shoulder_width_table(express_type).outer.min if shoulder_side == outer else shoulder_width_table(express_type).inner.min
      advised: shoulder_width_table(express_type).outer.max if shoulder_side == outer else shoulder_width_table(express_type).inner.max
      may_vanish: express_type == expressway and shoulder_side == inner
    limits:
      - require: not may_vanish or inner_curb or level == desirable
        status: not_stated
        because:
          es: La tabla solo da el ancho nulo cuando hay solera en el borde interior; sin ella queda solo el ancho recomendable.
          en: The table gives the zero width only with a kerb on the inner edge; without one, only the recommended width remains.
    formula: advised if level == desirable and not (may_vanish and inner_curb) else least
    unit: m
    examples:
      - {by: us, inputs: {express_type: motorway}, value: 2.0}
      - {by: us, inputs: {express_type: expressway, shoulder_side: inner, level: desirable}, value: 1.0}
      - {by: us, inputs: {express_type: expressway, shoulder_side: inner, inner_curb: true}, value: 0.0}
      - {by: us, inputs: {express_type: expressway, shoulder_side: inner}, status: not_stated}

  - id: require_shoulder_width
    kind: requirement
    force: required
    title: {es: Ancho de la berma, en: Width of the shoulder}
    source: {label: Tabla 5.02.502 A, lines: [4746, 4757]}
    element: shoulder
    judges: width
    inputs: [express_type, shoulder_side, inner_curb]
    min: >-
      none if express_type == expressway and shoulder_side == inner and not inner_curb else
      shoulder_min_width(express_type, shoulder_side, inner_curb, level=minimum)
    desirable_min: shoulder_min_width(express_type, shoulder_side, inner_curb, level=desirable)
    examples:
      - {by: us, inputs: {express_type: expressway}, value: {min: 1.5, desirable_min: 2.5}}
      - {by: us, inputs: {express_type: expressway, shoulder_side: inner}, value: {desirable_min: 1.0}}
      - {by: us, inputs: {express_type: expressway, shoulder_side: inner, inner_curb: true}, value: {min: 0.0, desirable_min: 0.0}}

  - id: require_compaction_margin
    kind: requirement
    force: required
    title: {es: Ancho del S.A.C., en: Width of the compaction margin}
    source: {label: Tabla 5.02.502 A, lines: [4746, 4757]}
    also: [{label: "5.02.501", lines: [4740, 4742]}]
    element: shoulder
    judges: compaction_margin
    inputs:
      compaction_margin: {title: {es: Sobreancho de compactación, en: Compaction margin}, unit: m, min: 0, max: 500}
      express_type: {}
      shoulder_side: {}
      on_structure:
        title: {es: Sobre una estructura o entre muros, en: On a structure or between walls}
        type: boolean
        default: false
    when: shoulder_side == outer and not on_structure
    min: shoulder_width_table(express_type).compaction_margin
    examples:
      - {by: us, inputs: {express_type: motorway}, value: {min: 0.5}}

  - id: require_shoulder_transition
    kind: requirement
    force: required
    title: {es: Transición del ancho de la berma, en: Transition of the shoulder's width}
    source: {label: "5.02.501", lines: [4736, 4736]}
    element: shoulder
    judges: transition_length
    min: shoulder_construction.min_transition
    examples:
      - {by: us, inputs: {}, value: {min: 30}}

  - id: s5_02_503
    kind: section
    title: {es: Pendientes transversales de bermas y S.A.C., en: Cross slopes of shoulders and compaction margin}
    source: {label: "5.02.503", lines: [4759, 4781]}
    text:
      es: La inclinación de la berma se deduce de la de su calzada.
      en: A shoulder's slope follows from that of its carriageway.

  - id: outer_shoulder_slopes
    kind: clause
    force: required
    title: {es: Berma exterior, en: Outer shoulder}
    source: {label: "5.02.503", lines: [4759, 4771]}
    text:
      es: >-
        Vierte hacia afuera con {normal} mientras el peralte no pase de ese valor. Con más peralte, la del lado bajo prolonga la
        calzada y la del lado alto se tiende para que el quiebre no exceda {max_break}.
      en: >-
        It falls outwards at {normal} while the superelevation is no more than that. With more, the one on the low side continues
        the carriageway and the one on the high side flattens so that the break stays within {max_break}.
    values:
      normal: {value: 4 %, title: {es: Inclinación normal, en: Normal slope}}
      max_break: {value: 8 %, title: {es: Quiebre máximo, en: Greatest break}}

  - id: outer_shoulder_slope
    kind: formula
    title: {es: Inclinación hacia afuera de la berma exterior, en: Outward slope of the outer shoulder}
    source: {label: "5.02.503", lines: [4759, 4771]}
    inputs:
      superelevation:
        symbol: p
        min: 0
        max: 8
        title: {es: Peralte o bombeo de la calzada, en: Superelevation or crown of the carriageway}
      high_side: {}
    formula: >-
      min(outer_shoulder_slopes.normal, outer_shoulder_slopes.max_break - p) if high_side else max(outer_shoulder_slopes.normal, p)
    unit: "%"
    examples:
      - {by: source, lines: [4769, 4769], inputs: {superelevation: 4, high_side: true}, value: 4}
      - {by: us, inputs: {superelevation: 6, high_side: true}, value: 2}
      - {by: us, inputs: {superelevation: 6, high_side: false}, value: 6}
      - {by: us, inputs: {superelevation: 2, high_side: false}, value: 4}

  - id: require_shoulder_outward_slope
    kind: requirement
    force: required
    title: {es: Inclinación de la berma exterior, en: Slope of the outer shoulder}
    source: {label: "5.02.503", lines: [4759, 4771]}
    element: shoulder
    judges: outward_slope
    inputs:
      shoulder_side: {}
      superelevation: {title: {es: Peralte o bombeo de la calzada, en: Superelevation or crown of the carriageway}}
      high_side: {}
    when: shoulder_side == outer
    min: outer_shoulder_slope(superelevation, high_side)
    max: outer_shoulder_slopes.max_break - superelevation if high_side else none
    examples:
      - {by: us, inputs: {superelevation: 6, high_side: true}, value: {min: 2, max: 2}}
      - {by: source, lines: [4769, 4771], inputs: {superelevation: 4, high_side: true}, value: {min: 4, max: 4}}
      - {by: us, inputs: {superelevation: 6, high_side: false}, value: {min: 6, max: ~}}

  - id: inner_shoulder_slopes
    kind: clause
    force: required
    title: {es: Berma interior y S.A.C., en: Inner shoulder and compaction margin}
    source: {label: "5.02.503", lines: [4773, 4777]}
    text:
      es: >-
        La berma interior prolonga su pista, y el S.A.C., la berma exterior. Si las cotas no dejan otra salida, puede quebrarse
        hasta {max_break} la berma interior de la calzada que vierte hacia afuera, y solo esa.
      en: >-
        The inner shoulder continues its lane, and the margin the outer shoulder. If levels leave no other way, the inner shoulder
        of the outward-falling carriageway, and only that one, may break by up to {max_break}.
    values:
      max_break: {value: 6 %, title: {es: Quiebre máximo excepcional, en: Greatest exceptional break}}

  - id: require_shoulder_slope_break
    kind: requirement
    force: required
    title: {es: Quiebre entre la berma y la calzada, en: Break between the shoulder and the carriageway}
    source: {label: "5.02.503", lines: [4771, 4773]}
    element: shoulder
    judges: slope_break
    absolute: true
    inputs: [shoulder_side]
    max: outer_shoulder_slopes.max_break if shoulder_side == outer else inner_shoulder_slopes.max_break
    desirable_max: none if shoulder_side == outer else 0
    derived:
      - numbers: [0]
        reason:
          es: Una berma que prolonga su pista no tiene quiebre.
          en: A shoulder that continues its lane has no break.
    examples:
      - {by: us, inputs: {shoulder_side: outer}, value: {max: 8}}
      - {by: us, inputs: {shoulder_side: inner}, value: {max: 6, desirable_max: 0}}
