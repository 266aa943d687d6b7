# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s_decree
    kind: section
    title: {es: Decreto de aprobación, en: Approving decree}
    source: {label: "Decreto 827 exento", lines: [14, 43]}
    text:
      es: El Ministerio de Vivienda y Urbanismo aprueba el manual como guía indicativa y deroga la edición anterior.
      en: The Ministry of Housing and Urbanism approves the manual as indicative guidance and repeals the previous edition.

  - id: decree_approval
    kind: clause
    force: informative
    title: {es: Aprobación con carácter indicativo, en: Approved as indicative}
    source: {label: "Decreto 827 exento, art. 1", lines: [28, 28]}
    text:
      es: El manual queda aprobado, forma parte del decreto y es indicativo.
      en: The manual is approved, is part of the decree and is indicative.

  - id: decree_scope
    kind: clause
    force: required
    title: {es: Quién debe considerarlo, en: Who must take it into account}
    source: {label: "Decreto 827 exento, art. 2", lines: [30, 30]}
    text:
      es: >-
        Los SERVIU y cualquier otra entidad, pública o privada, que encargue, apruebe, inspeccione o construya vialidad
        urbana han de considerar el manual, como recomendación y donde sea pertinente.
      en: >-
        The housing and urbanisation services (SERVIU) and any other body, public or private, that commissions, approves,
        inspects or builds urban roads must consider the manual, as advice and where it is relevant.

  - id: decree_repeal
    kind: clause
    force: required
    title: {es: Derogación de la edición anterior, en: Repeal of the previous edition}
    source: {label: "Decreto 827 exento, art. 3", lines: [32, 32]}
    text:
      es: Deja de regir el decreto supremo que había aprobado la edición de 1984.
      en: The supreme decree that had approved the 1984 edition ceases to apply.

  - id: decree_references
    kind: clause
    force: required
    title: {es: Referencias a la edición anterior, en: References to the previous edition}
    source: {label: "Decreto 827 exento, art. 4", lines: [34, 34]}
    text:
      es: Toda norma que remita a la edición de 1984 pasa a remitir a esta.
      en: Any regulation that refers to the 1984 edition now refers to this one.

  - id: s_contents
    kind: section
    title: {es: Índice del manual, en: The manual's contents}
    source: {label: "Índice", lines: [45, 413]}
    text:
      es: Lista de capítulos y secciones. Aquí se anotan sus diferencias con el cuerpo del texto.
      en: The list of chapters and sections. Its differences from the body of the text are noted here.
    errata:
      - line: 118
        status: corrected
        printed: "2.03.202"
        corrected: "2.03.203"
        evidence:
          es: La vía colectora repite el número de la troncal, y la que sigue es 2.03.204.
          en: The collector road repeats the trunk road's number, and the next is 2.03.204.
      - line: 183
        status: corrected
        printed: "4.01.5.1"
        corrected: "4.01.5"
        evidence: {es: "El título, en la línea 2926, lleva el número 4.01.5.", en: "The heading, at line 2926, is numbered 4.01.5."}
      - line: 201
        status: corrected
        printed: d1
        corrected: dq
        evidence: {es: El título de la línea 3260 y su texto calculan dq., en: The heading at line 3260 and its text work out dq.}

  - id: s1
    kind: section
    title: {es: Aspectos generales, en: General matters}
    source: {label: "1", lines: [452, 584]}
    text:
      es: Para qué sirve el manual, qué abarca, cómo se numera y qué fuerza tienen sus recomendaciones.
      en: What the manual is for, what it covers, how it is numbered and what force its recommendations have.

  - id: s1_01
    kind: section
    title: {es: Antecedentes y descripción del volumen, en: Background and description of the volume}
    source: {label: "1.01", lines: [454, 548]}
    text:
      es: El texto pone al día el volumen de diseño de una serie que se planeó para toda la vialidad urbana.
      en: The text updates the design volume of a series that was planned to cover all aspects of urban roads.

  - id: s1_01_1
    kind: section
    title: {es: Plan de la obra, en: Plan of the work}
    source: {label: "1.01.1", lines: [460, 476]}
    text:
      es: >-
        Reúne criterios de diseño geométrico probados en otros países y los adapta a Chile. Busca uniformar la práctica sin
        volverla rígida, poner al alcance información dispersa y admitir cambios ([[1.01.4]]).
      en: >-
        It gathers geometric design criteria proven abroad and adapts them to Chile. It seeks uniform practice without
        rigidity, to put scattered information within reach, and to allow for change ([[1.01.4]]).

  - id: urban_road_infrastructure
    kind: definition
    title: {es: Infraestructura vial urbana, en: Urban road infrastructure}
    source: {label: "1.01.1", lines: [462, 462]}
    text:
      es: Las calles, cruces y enlaces por los que se mueven personas y vehículos en una ciudad.
      en: The streets, junctions and interchanges on which people and vehicles move about a town.

  - id: s1_01_2
    kind: section
    title: {es: Contenido del manual, en: Contents of the manual}
    source: {label: "1.01.2", lines: [478, 498]}
    text:
      es: >-
        Presenta los capítulos, que tras las generalidades son: [[s2]]; [[s3]]; [[s4]]; [[s5]], y [[s6]].
      en: >-
        It introduces the chapters, which after the general matters are: [[s2]]; [[s3]]; [[s4]]; [[s5]], and [[s6]].

  - id: s1_01_3
    kind: section
    title: {es: Alcances y profundidad, en: Scope and depth}
    source: {label: "1.01.3", lines: [500, 526]}
    text:
      es: >-
        Trata los problemas más comunes de calles y cruces, incluidas las facilidades para peatones, ciclistas y buses. Deja
        fuera los caminos rurales, las autopistas urbanas y los enlaces a desnivel.
      en: >-
        It deals with the commonest problems of streets and junctions, including provision for pedestrians, cyclists and
        buses. Rural roads, urban motorways and grade-separated interchanges are outside it.

  - id: scope_rural_roads
    kind: clause
    force: required
    title: {es: Límite con los caminos públicos, en: Boundary with public highways}
    source: {label: "1.01.3", lines: [504, 504]}
    text:
      es: >-
        El manual llega hasta las vías periféricas que enlazan con la red rural. Para los caminos públicos se usa el Manual
        de Carreteras del Ministerio de Obras Públicas.
      en: >-
        The manual reaches as far as the outlying roads that join the rural network. For public highways, use the Manual de
        Carreteras of the Ministry of Public Works.

  - id: scope_planning_law
    kind: clause
    force: recommended
    title: {es: Aplicación a otros diseños urbanos, en: Application to other urban designs}
    source: {label: "1.01.3", lines: [506, 506]}
    text:
      es: En lo posible, se aplica también a cualquier diseño regido por la Ley General de Urbanismo y Construcciones.
      en: Where possible, it also applies to any design governed by the Ley General de Urbanismo y Construcciones.

  - id: scope_urban_motorways
    kind: clause
    force: permitted
    title: {es: Autopistas urbanas, en: Urban motorways}
    source: {label: "1.01.3", lines: [510, 510]}
    text:
      es: >-
        Pueden diseñarse con el Manual de Carreteras, llegando a sus valores límite absolutos si la estrechez de la ciudad
        lo pide.
      en: They may be designed to the Manual de Carreteras, going to its absolute limits if the town's lack of space demands it.

  - id: urban_road_network
    kind: definition
    title: {es: Vialidad urbana, en: Urban roads}
    source: {label: "1.01.3", lines: [512, 512]}
    text:
      es: Comprende las vías del área urbana y también las de su área de expansión.
      en: The roads of the urban area, and also those of its expansion area.

  - id: s1_01_4
    kind: section
    title: {es: Estructura de la presentación, en: How the text is arranged}
    source: {label: "1.01.4", lines: [528, 548]}
    text:
      es: >-
        La numeración es decimal y abierta, como la del Manual de Carreteras: capítulo, sección, tópico, párrafo, acápite y
        letra. Así se puede cambiar una parte sin alterar el resto.
      en: >-
        Numbering is decimal and open, as in the Manual de Carreteras: chapter, section, topic, paragraph, item and letter.
        One part can thus change without disturbing the rest.
    errata:
      - line: 530
        status: suspected
        printed: actualización 2006
        corrected: actualización 2009
        evidence:
          es: El decreto es de diciembre de 2008 y los créditos llaman a esta revisión la de 2009.
          en: The decree dates from December 2008 and the credits call this the 2009 revision.
      - line: 544
        status: corrected
        printed: "3.02.102"
        corrected: "3.02.101"
        evidence:
          es: La misma fila y las siguientes numeran el párrafo 3.02.101.
          en: The same row and those after it number the paragraph 3.02.101.

  - id: s1_02
    kind: section
    title: {es: Carácter de la publicación, en: Standing of the publication}
    source: {label: "1.02", lines: [550, 584]}
    text:
      es: El manual orienta y no obliga; la ordenanza está por encima de él y el proyectista responde de su trabajo.
      en: The manual guides and does not bind; the ordinance stands above it, and designers answer for their own work.

  - id: s1_02_1
    kind: section
    title: {es: Normas y recomendaciones, en: Rules and recommendations}
    source: {label: "1.02.1", lines: [552, 560]}
    text:
      es: Influyen tantos factores en una calle que el texto se ofrece como resumen del criterio habitual de los especialistas.
      en: So many factors bear on a street that the text is offered as a digest of what specialists commonly hold.

  - id: indicative_standing
    kind: clause
    force: recommended
    title: {es: Carácter indicativo, en: Indicative standing}
    source: {label: "1.02.1", lines: [554, 556]}
    text:
      es: >-
        El manual no es una norma. Aun así, se sigue siempre que hacerlo sea razonable y mejore la seguridad, el servicio o
        la duración de la obra.
      en: >-
        The manual is not a binding code. It is still to be followed whenever that is reasonable and improves safety,
        service or the life of the works.

  - id: s1_02_2
    kind: section
    title: {es: Aplicación de otros criterios, en: Use of other criteria}
    source: {label: "1.02.2", lines: [562, 578]}
    text:
      es: Qué hacer cuando el manual no basta, y cómo se relaciona con la ordenanza y con el Manual de Carreteras.
      en: What to do when the manual falls short, and how it relates to the ordinance and to the Manual de Carreteras.

  - id: foreign_standards
    kind: clause
    force: permitted
    title: {es: Normas extranjeras, en: Foreign standards}
    source: {label: "1.02.2", lines: [564, 568]}
    text:
      es: >-
        Si el manual no cubre un problema, o un caso muy particular aconseja otros valores, se admite una norma extranjera
        de prestigio reconocido, que debe citarse en los informes.
      en: >-
        If the manual does not cover a problem, or a very particular case calls for other values, a well-established foreign
        standard may be used; it must be named in the reports.

  - id: s1_02_2_a
    kind: section
    title: {es: Ordenanza General de Urbanismo y Construcciones, en: The general planning and building ordinance}
    source: {label: "1.02.2 a)", lines: [572, 574]}
    text:
      es: Rango de la ordenanza frente al manual.
      en: How the ordinance ranks against the manual.

  - id: ordinance_prevails
    kind: clause
    force: required
    title: {es: Primacía de la ordenanza, en: The ordinance prevails}
    source: {label: "1.02.2 a)", lines: [574, 574]}
    text:
      es: Si difieren, manda la Ordenanza General de Urbanismo y Construcciones. Actualizar el manual requiere un decreto supremo.
      en: >-
        Where they differ, the Ordenanza General de Urbanismo y Construcciones governs. Updating the manual takes a supreme
        decree.

  - id: s1_02_2_b
    kind: section
    title: {es: Manual de Carreteras, en: The highways manual}
    source: {label: "1.02.2 b)", lines: [576, 578]}
    text:
      es: Ambos textos se complementan, sobre todo en las calles declaradas camino público o que vayan a serlo.
      en: The two texts complement each other, above all on streets that are, or will be, declared public highways.

  - id: s1_02_3
    kind: section
    title: {es: Responsabilidades, en: Responsibility}
    source: {label: "1.02.3", lines: [580, 584]}
    text:
      es: El manual no sustituye el saber ni el juicio del especialista.
      en: The manual is no substitute for a specialist's knowledge and judgement.

  - id: designer_responsibility
    kind: clause
    force: required
    title: {es: Responsabilidad del proyectista, en: The designer's responsibility}
    source: {label: "1.02.3", lines: [582, 584]}
    text:
      es: >-
        El proyectista adapta las recomendaciones a su caso y es el único que responde del resultado; haberlas seguido al
        pie de la letra no lo excusa.
      en: >-
        Designers fit the recommendations to their case and alone answer for the result; having followed them to the letter
        is no excuse.

left_out:
  - lines: [1, 26]
    reason: front_matter
    note: {es: Portada y antecedentes legales del decreto., en: Title page and the decree's legal recitals.}
  - {lines: [45, 450], reason: front_matter, note: {es: Índice y créditos., en: Contents and credits.}}
  - {lines: [456, 458], reason: history, note: {es: Origen del manual., en: How the manual came about.}}
  - {lines: [540, 546], reason: illustration, note: {es: Ejemplo de la numeración., en: An example of the numbering.}}
