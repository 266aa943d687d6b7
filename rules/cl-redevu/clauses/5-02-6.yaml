# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  curb_type:
    title: {es: Tipo de solera, en: Type of kerb}
    choices: {A: {es: tipo A, en: type A}, B: {es: tipo B, en: type B}, C: {es: tipo C, en: type C}}
elements:
  curb: {es: Solera, en: Kerb}
items:
  - id: s5_02_6
    kind: section
    title: {es: Las soleras, en: Kerbs}
    source: {label: "5.02.6", lines: [4783, 4882]}
    text:
      es: Para qué sirven las soleras y cuál usar en cada lugar.
      en: What kerbs are for and which to use where.

  - id: s5_02_601
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.02.601", lines: [4785, 4787]}
    text:
      es: Marcan el borde de la calzada, resguardan al peatón y conducen el agua.
      en: They mark the carriageway's edge, shelter pedestrians and channel water.

  - id: curbs_with_shoulders
    kind: clause
    force: required
    title: {es: Soleras junto a bermas, en: Kerbs beside shoulders}
    source: {label: "5.02.601", lines: [4785, 4785]}
    text:
      es: >-
        Con berma, la solera va en su borde lejano, y solo si limita una zona peatonal, recoge agua o continúa una solera que
        refuerza la demarcación.
      en: >-
        With a shoulder, the kerb goes at its far edge, and only if it bounds a pedestrian area, collects water or continues a kerb
        that backs up the markings.

  - id: curbs_on_embankments
    kind: clause
    force: recommended
    title: {es: Terraplenes altos, en: High embankments}
    source: {label: "5.02.601", lines: [4787, 4787]}
    text:
      es: Para no erosionar el talud se ponen soleras, con bajadas de agua espaciadas por cálculo hidráulico. Plantarlo también ayuda.
      en: To keep the slope from eroding, kerbs are laid, with down-drains spaced by hydraulic calculation. Planting it helps too.

  - id: s5_02_602
    kind: section
    title: {es: Tipos de solera, en: Types of kerb}
    source: {label: "5.02.602", lines: [4789, 4882]}
    text:
      es: Hay soleras normales, de distinto tamaño, y especiales.
      en: There are normal kerbs, of different sizes, and special ones.

  - id: s5_02_602_1
    kind: section
    title: {es: Soleras normales, en: Normal kerbs}
    source: {label: "5.02.602 (1)", lines: [4791, 4813]}
    text:
      es: Los tipos A, B y C se eligen según el tránsito y el espesor del pavimento.
      en: Types A, B and C are chosen by the traffic and the thickness of the pavement.
    errata:
      - line: 4805
        status: missing
        printed: lámina 5.02.602 A
        evidence:
          es: Faltan los dibujos con la sección de las soleras B y C; de ellas solo quedan los largos.
          en: The drawings with the sections of kerbs B and C are absent; only their lengths remain.

  - id: s5_02_602_1_a
    kind: section
    title: {es: Tipo A, en: Type A}
    source: {label: "5.02.602 (1) a)", lines: [4793, 4801]}
    text:
      es: La solera de uso general.
      en: The general-purpose kerb.

  - id: curb_type_a_use
    kind: clause
    force: recommended
    title: {es: Uso de la solera A, en: Use of kerb A}
    source: {label: "5.02.602 (1) a)", lines: [4797, 4801]}
    text:
      es: >-
        Sirve en toda vía, sobre todo con mucho tránsito o pavimento grueso, y para separar pistas de buses; mejor con canto
        redondeado. En ciclopistas es excesiva y hay que justificarla.
      en: >-
        It suits any road, above all with heavy traffic or thick pavement, and separates busways; a rounded edge is better. On cycle
        tracks it is oversized and has to be justified.

  - id: s5_02_602_1_b
    kind: section
    title: {es: Tipo B, en: Type B}
    source: {label: "5.02.602 (1) b)", lines: [4803, 4807]}
    text:
      es: La solera de las vías menores.
      en: The kerb for minor roads.

  - id: curb_type_b_use
    kind: clause
    force: recommended
    title: {es: Uso de la solera B, en: Use of kerb B}
    source: {label: "5.02.602 (1) b)", lines: [4807, 4807]}
    text:
      es: Conviene con tránsito escaso o pavimento delgado y en rebajes de pasajes, con canto redondeado. No separa vías exclusivas.
      en: It suits light traffic or thin pavement and dropped entries to passages, with a rounded edge. It does not separate busways.

  - id: s5_02_602_1_c
    kind: section
    title: {es: Tipo C, en: Type C}
    source: {label: "5.02.602 (1) c)", lines: [4809, 4813]}
    text:
      es: La menor de las soleras normales.
      en: The smallest of the normal kerbs.

  - id: curb_type_c_use
    kind: clause
    force: recommended
    title: {es: Uso de la solera C, en: Use of kerb C}
    source: {label: "5.02.602 (1) c)", lines: [4811, 4813]}
    text:
      es: Se usa como la B, en especial en calles locales, y es la indicada para ciclopistas.
      en: It is used like B, especially on local streets, and is the one for cycle tracks.

  - id: s5_02_602_2
    kind: section
    title: {es: Soleras especiales, en: Special kerbs}
    source: {label: "5.02.602 (2)", lines: [4815, 4831]}
    text:
      es: Piezas cuya tarea principal es contener.
      en: Units whose main job is to retain.

  - id: s5_02_602_2_a
    kind: section
    title: {es: Tipo montable, en: Surface-mounted kerb}
    source: {label: "5.02.602 (2) a)", lines: [4821, 4827]}
    text:
      es: Se instala sin romper el pavimento.
      en: It is installed without breaking the pavement.

  - id: surface_mounted_curb
    kind: definition
    title: {es: Solera montable, en: Surface-mounted kerb}
    source: {label: "5.02.602 (2) a)", lines: [4823, 4823]}
    text:
      es: "Pieza prefabricada que se posa sobre el pavimento: con clavijas en hormigón y con adhesivo en asfalto."
      en: "A precast unit set on top of the pavement: with dowels on concrete and with adhesive on asphalt."

  - id: surface_mounted_curb_use
    kind: clause
    force: recommended
    title: {es: Uso de la solera montable, en: Use of the surface-mounted kerb}
    source: {label: "5.02.602 (2) a)", lines: [4825, 4827]}
    also: [{label: Lámina 5.02.602 B, lines: [4869, 4876]}]
    text:
      es: >-
        Conviene con poco tránsito o para separar una ciclopista o una vía de buses en una calzada existente. Su perfil puede ser el
        de la parte vista de una solera A u otro.
      en: >-
        It suits light traffic, or separating a cycle track or busway on an existing carriageway. Its profile may be that of the
        exposed part of a kerb A, or another.

  - id: s5_02_602_2_b
    kind: section
    title: {es: Tipo solerilla, en: Edging}
    source: {label: "5.02.602 (2) b)", lines: [4829, 4831]}
    text:
      es: Borde liviano para pavimentos menores y jardines.
      en: A light border for minor paving and gardens.

  - id: edging_curb
    kind: definition
    title: {es: Solerilla, en: Edging}
    source: {label: "5.02.602 (2) b)", lines: [4831, 4831]}
    text:
      es: >-
        Prisma de hormigón, de canto redondo o biselado, que confina pasajes, estacionamientos, adoquines, áreas verdes y tazas de
        árboles.
      en: A concrete prism with a rounded or bevelled top, which confines passages, parking, setts, green areas and tree pits.

  - id: curb_type_a_size
    kind: clause
    force: required
    title: {es: Medidas de la solera A, en: Size of kerb A}
    source: {label: Lámina 5.02.602 A, lines: [4833, 4843]}
    text:
      es: >-
        Mide hasta {max_length} de largo, al menos {min_height} de alto y {min_base} de base, y a lo más {max_top} arriba. El canto
        es redondeado o recto.
      en: >-
        It is up to {max_length} long, at least {min_height} high and {min_base} at the base, and at most {max_top} at the top. The
        edge is rounded or square.
    values:
      max_length: {value: 1.0 m, title: {es: Largo máximo, en: Maximum length}}
      min_height: {value: 30 cm, title: {es: Alto mínimo, en: Minimum height}}
      min_base: {value: 16 cm, title: {es: Espesor basal mínimo, en: Minimum base width}}
      max_top: {value: 12 cm, title: {es: Coronamiento máximo, en: Maximum top width}}

  - id: curb_type_b_size
    kind: clause
    force: required
    title: {es: Largo de la solera B, en: Length of kerb B}
    source: {label: Lámina 5.02.602 A, lines: [4845, 4851]}
    text:
      es: Cada pieza mide normalmente {normal_length}, y como máximo {max_length}.
      en: Each unit is normally {normal_length} long, and at most {max_length}.
    values:
      max_length: {value: 1 m, title: {es: Largo máximo, en: Maximum length}}
      normal_length: {value: 50 m, title: {es: Largo normal, en: Normal length}}
    errata:
      - line: 4851
        status: corrected
        at: {field: normal_length}
        printed: 50
        corrected: 0.50
        evidence: {es: "La línea anterior limita el largo a 1 m: son 50 cm.", en: "The line above caps the length at 1 m: it is 50 cm."}

  - id: curb_type_c_size
    kind: clause
    force: required
    title: {es: Largo de la solera C, en: Length of kerb C}
    source: {label: Lámina 5.02.602 A, lines: [4853, 4859]}
    text:
      es: Cada pieza mide normalmente {normal_length}, y como máximo {max_length}.
      en: Each unit is normally {normal_length} long, and at most {max_length}.
    values:
      max_length: {value: 1.0 m, title: {es: Largo máximo, en: Maximum length}}
      normal_length: {value: 50 m, title: {es: Largo normal, en: Normal length}}
    errata:
      - line: 4859
        status: corrected
        at: {field: normal_length}
        printed: 50
        corrected: 0.50
        evidence: {es: "La línea anterior limita el largo a 1 m: son 50 cm.", en: "The line above caps the length at 1 m: it is 50 cm."}

  - id: require_curb_length
    kind: requirement
    force: required
    title: {es: Largo de la pieza de solera, en: Length of the kerb unit}
    source: {label: Lámina 5.02.602 A, lines: [4833, 4859]}
    element: curb
    judges: length
    inputs: [curb_type]
    max: >-
      curb_type_a_size.max_length if curb_type == A else (curb_type_b_size.max_length if curb_type == B else
      curb_type_c_size.max_length)
    examples:
      - {by: us, inputs: {curb_type: B}, value: {max: 1.0}}

  - id: require_curb_height
    kind: requirement
    force: required
    title: {es: Alto total de la solera A, en: Overall height of kerb A}
    source: {label: Lámina 5.02.602 A, lines: [4833, 4841]}
    element: curb
    judges: height
    inputs: [curb_type]
    when: curb_type == A
    min: curb_type_a_size.min_height
    examples:
      - {by: us, inputs: {curb_type: A}, value: {min: 0.30}}

  - id: require_curb_base_width
    kind: requirement
    force: required
    title: {es: Espesor basal de la solera A, en: Base width of kerb A}
    source: {label: Lámina 5.02.602 A, lines: [4833, 4841]}
    element: curb
    judges: base_width
    inputs:
      base_width: {title: {es: Espesor basal, en: Base width}, unit: m, min: 0, max: 5}
      curb_type: {}
    when: curb_type == A
    min: curb_type_a_size.min_base
    examples:
      - {by: us, inputs: {curb_type: A}, value: {min: 0.16}}

  - id: require_curb_top_width
    kind: requirement
    force: required
    title: {es: Coronamiento de la solera A, en: Top width of kerb A}
    source: {label: Lámina 5.02.602 A, lines: [4833, 4841]}
    element: curb
    judges: top_width
    inputs:
      top_width: {title: {es: Coronamiento, en: Top width}, unit: m, min: 0, max: 5}
      curb_type: {}
    when: curb_type == A
    max: curb_type_a_size.max_top
    examples:
      - {by: us, inputs: {curb_type: A}, value: {max: 0.12}}

  - id: curb_cable_duct
    kind: clause
    force: recommended
    title: {es: Solera con ducto, en: Kerb with a duct}
    source: {label: "5.02.602", lines: [4882, 4882]}
    also: [{label: Lámina 5.02.602 A, lines: [4861, 4867]}]
    text:
      es: Donde hay o habrá semáforos coordinados conviene una solera, de cualquier tipo, con un ducto de {diameter} para sus cables.
      en: Where signals are or will be coordinated, a kerb of any type with a duct of {diameter} for their cables is advised.
    values:
      diameter: {value: 4 in, printed: cuatro pulgadas, title: {es: Diámetro del ducto, en: Diameter of the duct}}
