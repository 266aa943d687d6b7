# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  curb_transition: {es: Transición entre tipos de bordillo, en: Transition between kerb types}
items:
  - id: s6_2
    kind: section
    title: {es: Delimitación de isletas, en: Outlining islands}
    source: {label: "6.2", lines: [383, 470]}
    text:
      es: Una isleta se delimita con bordillo, con marcas o con el propio borde del pavimento, según su tamaño, su función y el entorno.
      en: An island is outlined by a kerb, by markings or by the pavement's own edge, according to its size, its job and the surroundings.

  - id: curbed_island
    kind: definition
    title: {es: Isleta del grupo a), en: Group a) island}
    source: {label: "6.2", lines: [385, 387]}
    text:
      es: La que rodea un bordillo. Es la más usada y la más eficaz.
      en: One ringed by a kerb. It is the most used and the most effective.

  - id: marked_island
    kind: definition
    title: {es: Isleta del grupo b), en: Group b) island}
    source: {label: "6.2", lines: [385, 385]}
    text:
      es: La que se dibuja sobre pavimento continuo con pintura, clavos u otros resaltes.
      en: One drawn on continuous pavement with paint, studs or other raised pieces.

  - id: unpaved_island
    kind: definition
    title: {es: Isleta del grupo c), en: Group c) island}
    source: {label: "6.2", lines: [385, 385]}
    text:
      es: El terreno sin pavimentar que queda entre los bordes de las calzadas.
      en: The unpaved ground left between the edges of the carriageways.

  - id: marked_island_use
    kind: clause
    force: required
    title: {es: Dónde caben las isletas marcadas, en: Where marked islands belong}
    source: {label: "6.2", lines: [389, 389]}
    also:
      - {label: "6.2", lines: [468, 468]}
    text:
      es: >-
        Las isletas marcadas son habituales en ciudad, con poca velocidad y poco sitio. Fuera de ella se limitan a donde el
        bordillo estorbe a la conservación o a las quitanieves, sea peligroso, no compense por el poco tráfico o no quepa.
        Sirven además para ensayar un trazado.
      en: >-
        Marked islands are usual in towns, where speed is low and room is short. Elsewhere they are limited to where a kerb
        would hinder upkeep or snow clearing, be a hazard, not repay its cost on a quiet road, or not fit. They also serve
        to try out a layout.

  - id: unpaved_island_use
    kind: clause
    force: recommended
    title: {es: Dónde caben las isletas sin pavimentar, en: Where unpaved islands belong}
    source: {label: "6.2", lines: [470, 470]}
    text:
      es: >-
        Solo se dejan sin pavimentar las grandes isletas fuera de poblado, entre ramales de radio amplio. Allí las pequeñas
        y medianas llevan bordillo.
      en: >-
        Only large islands outside towns, between roadways of large radius, are left unpaved. Small and medium ones there
        are kerbed.
    also:
      - {label: "6.2", lines: [387, 387]}

  - id: island_outline
    kind: decision
    title: {es: Forma habitual de delimitar una isleta, en: Usual way to outline an island}
    source: {label: "6.2", lines: [385, 389]}
    also:
      - {label: "6.2", lines: [468, 470]}
    inputs:
      urban: {title: {es: Zona urbana, en: Urban area}, type: boolean}
      large: {title: {es: Isleta de gran tamaño, en: Large island}, type: boolean, default: false}
      curb_unsuitable:
        title:
          es: El bordillo no cabe, estorba, es peligroso o no compensa
          en: A kerb would not fit, would hinder, be a hazard or not pay
        type: boolean
        default: false
    choices:
      curbed: {es: "grupo a): con bordillo", en: "group a): kerbed"}
      marked: {es: "grupo b): marcada sobre el pavimento", en: "group b): marked on the pavement"}
      unpaved: {es: "grupo c): sin pavimentar", en: "group c): unpaved"}
    cases:
      - when: large and not urban
        then: unpaved
        notice:
          text:
            es: Es lo frecuente si hay sitio para ramales de gran radio; también puede llevar bordillo.
            en: This is common where there is room for roadways of large radius; it may also be kerbed.
      - {when: curb_unsuitable, then: marked}
      - when: urban
        then: curbed
        notice:
          text:
            es: Con poca velocidad y muy poco sitio también es corriente marcarla.
            en: With low speed and very little room, marking it is common too.
      - {then: curbed}
    examples:
      - {by: us, inputs: {urban: false}, value: curbed}
      - {by: us, inputs: {urban: false, large: true}, value: unpaved, notice: note}
      - {by: us, inputs: {urban: true, curb_unsuitable: true}, value: marked}

  - id: s6_3
    kind: section
    title: {es: Situación y tipo de los bordillos, en: Position and type of kerbs}
    source: {label: "6.3", lines: [472, 490]}
    text:
      es: Dónde se coloca el bordillo y para qué sirve cada modelo, del A al G.
      en: Where the kerb stands, and what each model, A to G, is for.
    errata:
      - line: 423
        status: missing
        printed: FIG. 6-3-1
        evidence:
          es: >-
            De las secciones de bordillo, que el texto llama figura 6.3, solo quedan las letras: faltan formas y cotas.
          en: >-
            Of the kerb sections, which the text calls figure 6.3, only the letters survive: shapes and dimensions are
            absent.

  - id: rural_curbs
    kind: clause
    force: required
    title: {es: Bordillos fuera de poblado, en: Kerbs outside towns}
    source: {label: "6.3", lines: [474, 474]}
    text:
      es: >-
        Fuera de poblado el bordillo es montable y, aun así, a la entrada de un ramal se aparta {setback} del pavimento. Los
        extremos de las isletas se rematan según [[es-oc78/s10_2_4]].
      en: >-
        Outside towns the kerb is mountable and, even so, stands {setback} back from the pavement at a roadway's entrance.
        Island ends are finished as in [[es-oc78/s10_2_4]].
    values:
      setback: {value: 0.50..1 m, title: {es: Separación del borde del pavimento, en: Setback from the pavement's edge}}

  - id: require_island_curb_setback
    kind: requirement
    force: required
    title: {es: Retranqueo del bordillo a la entrada del ramal, en: Kerb setback at the roadway's entrance}
    source: {label: "6.3", lines: [474, 474]}
    element: island
    judges: offset
    inputs:
      urban: {title: {es: Zona urbana, en: Urban area}, type: boolean, default: false}
    when: not urban
    min: rural_curbs.setback.min
    desirable_max: rural_curbs.setback.max
    examples:
      - {by: us, inputs: {urban: false}, value: {min: 0.50, desirable_max: 1}}

  - id: curb_type_a
    kind: definition
    title: {es: Bordillo tipo A, en: Type A kerb}
    source: {label: "6.3", lines: [476, 476]}
    text:
      es: >-
        Elevado, hace de barrera. Protege refugios, aceras y andenes, cierra aparcamientos y el lado de una calzada de
        servicio que mira a la principal, y conviene en ramales sobre terraplén muy alto.
      en: >-
        Raised, it acts as a barrier. It guards refuges, footways and platforms, closes off car parks and the side of a
        service road that faces the main one, and suits roadways on very high embankments.

  - id: curb_type_b
    kind: definition
    title: {es: Bordillo tipo B, en: Type B kerb}
    source: {label: "6.3", lines: [478, 478]}
    text:
      es: A medio camino entre elevado y montable. Vale para ramales sobre terraplén moderado y para medianas que deban impedir un giro.
      en: Halfway between raised and mountable. It serves for roadways on moderate embankments and for medians that must prevent a turn.

  - id: curb_types_c_d
    kind: definition
    title: {es: Bordillos tipos C y D, en: Type C and D kerbs}
    source: {label: "6.3", lines: [480, 480]}
    text:
      es: Montables. Valen en cruces y medianas si un giro indebido no entraña gran peligro.
      en: Mountable. They serve at junctions and medians where an illegal turn is no great danger.

  - id: curb_type_e
    kind: definition
    title: {es: Bordillo tipo E, en: Type E kerb}
    source: {label: "6.3", lines: [482, 482]}
    text:
      es: Enterrado; solo señala el límite de la calzada.
      en: Buried; it only marks the carriageway's limit.

  - id: curb_type_f
    kind: definition
    title: {es: Bordillo tipo F, en: Type F kerb}
    source: {label: "6.3", lines: [484, 484]}
    text:
      es: Con cuneta, capaz de suplir al arcén. Conviene a la derecha de los ramales de un carril.
      en: With a gutter, it can stand in for the shoulder. It suits the right side of one-lane roadways.

  - id: curb_type_g
    kind: definition
    title: {es: Bordillo tipo G, en: Type G kerb}
    source: {label: "6.3", lines: [486, 486]}
    text:
      es: A medio enterrar, forma resaltes que dibujan bifurcaciones, vías de deceleración y trazados parecidos.
      en: Half buried, it forms raised bars that outline forks, deceleration lanes and the like.

  - id: curb_type
    kind: decision
    title: {es: Tipo de bordillo según su uso, en: Kerb type by use}
    source: {label: "6.3", lines: [476, 486]}
    text:
      es: Fuera de poblado la regla general es el bordillo montable ([[rural_curbs]]); los tipos A y B responden a usos concretos.
      en: Outside towns the general rule is a mountable kerb ([[rural_curbs]]); types A and B answer particular uses.
    inputs:
      use:
        title: {es: Uso del bordillo, en: Use of the kerb}
        choices:
          pedestrian_refuge: {es: refugio de peatones, en: pedestrian refuge}
          sidewalk: {es: acera o andén, en: footway or platform}
          service_road: {es: "calzada de servicio, del lado de la principal", en: "service road, on the main road's side"}
          parking: {es: aparcamiento, en: car park}
          high_embankment: {es: ramal sobre terraplén muy alto, en: roadway on a very high embankment}
          moderate_embankment: {es: ramal sobre terraplén moderado, en: roadway on a moderate embankment}
          turn_barrier: {es: mediana que debe impedir giros, en: median that must prevent turns}
          low_risk_island:
            es: isleta o mediana donde un giro indebido no es grave
            en: island or median where an illegal turn is no great danger
          carriageway_edge: {es: límite de la calzada, en: limit of the carriageway}
          one_lane_right_edge: {es: borde derecho de un ramal de un carril, en: right edge of a one-lane roadway}
          raised_bars: {es: resaltes de bifurcaciones y vías de deceleración, en: raised bars at forks and deceleration lanes}
    choices:
      A: {es: "tipo A: elevado", en: "type A: raised"}
      B: {es: "tipo B: intermedio", en: "type B: intermediate"}
      C_or_D: {es: "tipo C o D: montable", en: "type C or D: mountable"}
      E: {es: "tipo E: enterrado", en: "type E: buried"}
      F: {es: "tipo F: con cuneta", en: "type F: kerb and gutter"}
      G: {es: "tipo G: semienterrado", en: "type G: half buried"}
    cases:
      - {when: "use in (pedestrian_refuge, sidewalk, service_road, parking, high_embankment)", then: A}
      - {when: "use in (moderate_embankment, turn_barrier)", then: B}
      - {when: use == low_risk_island, then: C_or_D}
      - {when: use == carriageway_edge, then: E}
      - {when: use == one_lane_right_edge, then: F}
      - {when: use == raised_bars, then: G}
    examples:
      - {by: us, inputs: {use: pedestrian_refuge}, value: A}
      - {by: us, inputs: {use: turn_barrier}, value: B}
      - {by: us, inputs: {use: low_risk_island}, value: C_or_D}
      - {by: us, inputs: {use: carriageway_edge}, value: E}
      - {by: us, inputs: {use: one_lane_right_edge}, value: F}
      - {by: us, inputs: {use: raised_bars}, value: G}

  - id: curbs_on_existing_pavement
    kind: clause
    force: informative
    title: {es: Bordillos para un pavimento ya construido, en: Kerbs for a pavement already built}
    source: {label: "6.3", lines: [488, 488]}
    text:
      es: Las variantes B₃, C₃, D₃ y G₂ se asientan encima del firme que ya hay.
      en: Variants B₃, C₃, D₃ and G₂ sit on top of the surfacing that is already there.

  - id: curb_transition_length
    kind: clause
    force: required
    title: {es: Paso de un bordillo a otro, en: Changing from one kerb to another}
    source: {label: "6.3", lines: [490, 490]}
    text:
      es: El cambio de modelo de bordillo ocupa entre {minimum} y {maximum}.
      en: A change of kerb model takes between {minimum} and {maximum}.
    values:
      minimum: {value: 2.50 m, title: {es: Longitud mínima, en: Minimum length}}
      maximum: {value: 15 m, title: {es: Longitud máxima, en: Maximum length}}

  - id: require_curb_transition_length
    kind: requirement
    force: required
    title: {es: Longitud de la transición entre bordillos, en: Length of the transition between kerbs}
    source: {label: "6.3", lines: [490, 490]}
    element: curb_transition
    judges: length
    min: curb_transition_length.minimum
    max: curb_transition_length.maximum
    examples:
      - {by: us, inputs: {}, value: {min: 2.50, max: 15}}

left_out:
  - lines: [392, 466]
    reason: absent_figure
    note: {es: Rótulos sueltos de las secciones de bordillo., en: Stray lettering of the kerb sections.}
  - {lines: [492, 500], reason: front_matter, note: {es: "Despedida, firma y destinatarios.", en: "Closing, signature and addressees."}}
