# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: road_category_junctions
    kind: table
    title: {es: "Categorías de vías: cruces entre ellas", en: "Road categories: junctions between them"}
    source: {label: "Tabla 2.03.1B, relaciones con otras vías", lines: [2240, 2268]}
    text:
      es: >-
        Son las columnas de la derecha de la [[Tabla 2.03.1B]]. Lo que va entre paréntesis es posible o deseable, pero no
        obliga. Los cruces con pasajes, ciclovías y vías peatonales están en blanco.
      en: >-
        These are the right-hand columns of [[Tabla 2.03.1B]]. What stands in brackets is possible or desirable, but does
        not bind. Junctions with passages, cycleways and pedestrian streets are blank.
    axes:
      category:
        title: {es: Categoría, en: Category}
        choices:
          express_ap: {es: expresa (AP), en: express (AP), aliases: [AP]}
          express_av: {es: expresa (AV), en: express (AV), aliases: [AV]}
          trunk: {es: troncal, en: trunk, aliases: [T]}
          collector: {es: colectora-distribuidora, en: collector, aliases: [C-D, colectora]}
          service: {es: de servicio, en: service, aliases: [S, servicio]}
          local: {es: local, en: local, aliases: [L]}
          passage: {es: pasaje, en: passage, aliases: [F]}
          cycleway: {es: ciclovía, en: cycleway, aliases: [B]}
          pedestrian: {es: peatonal, en: pedestrian, aliases: [P]}
      crossing_category:
        title: {es: Categoría de la vía que cruza, en: Category of the crossing road}
        choices:
          express_ap: {es: expresa (AP), en: express (AP), aliases: [AP]}
          express_av: {es: expresa (AV), en: express (AV), aliases: [AV]}
          trunk: {es: troncal, en: trunk, aliases: [T]}
          collector: {es: colectora-distribuidora, en: collector, aliases: [C-D, colectora]}
          service: {es: de servicio, en: service, aliases: [S, servicio]}
          local: {es: local, en: local, aliases: [L]}
          passage: {es: pasaje, en: passage, aliases: [F]}
          cycleway: {es: ciclovía, en: cycleway, aliases: [B]}
          pedestrian: {es: peatonal, en: pedestrian, aliases: [P]}
    fields:
      junction:
        title: {es: Tipo de cruce, en: Kind of junction}
        type: choice
        choices:
          interchange: {es: enlace, en: interchange}
          possible_interchange: {es: (enlace), en: (interchange)}
          possible_signals: {es: (cruce a nivel con semáforo), en: (signalised junction at grade)}
      other_junction:
        title: {es: Otro cruce posible, en: Other possible junction}
        type: choice
        choices:
          interchange: {es: enlace, en: interchange}
          possible_interchange: {es: (enlace), en: (interchange)}
          possible_signals: {es: (cruce a nivel con semáforo), en: (signalised junction at grade)}
    stub: [category]
    columns:
      crossing_category: [express_ap, express_av, trunk, collector, service, local]
    blocks:
      - at: {field: junction}
        lines: [2244, 2260]
        skip: [2245, 2246, 2247, 2249, 2251, 2253, 2255, 2256, 2257, 2258, 2259]
        tabs: [0, 6, 7, 8, 9, 10, 11]
        rows:
          - [express_ap, interchange, interchange, interchange, possible_interchange, possible_interchange, possible_interchange]
          - [express_av, interchange, interchange, interchange, possible_interchange, possible_interchange, possible_interchange]
          - [trunk, interchange, interchange, interchange, possible_interchange, possible_interchange, possible_interchange]
          - [collector, ~, ~, ~, possible_interchange, possible_interchange, possible_interchange]
          - [service, ~, ~, ~, possible_interchange, possible_interchange, possible_interchange]
          - [pedestrian, interchange, interchange, interchange, possible_interchange, possible_interchange, possible_interchange]
      - at: {field: other_junction}
        lines: [2251, 2255]
        skip: [2252, 2254]
        tabs: [0, 6, 7, 8, 9, 10, 11]
        rows:
          - [trunk, ~, ~, ~, possible_signals, possible_signals, possible_signals]
          - [collector, possible_interchange, possible_signals, possible_signals, possible_signals, possible_signals, possible_signals]
          - [service, possible_interchange, possible_signals, possible_signals, possible_signals, possible_signals, possible_signals]
    errata:
      - line: 2240
        status: suspected
        in: answer
        printed: RELACIONES CON VÍAS DE OTRA CATEGORÍA
        evidence:
          es: >-
            La matriz está incompleta y no es simétrica; nunca usa IP ni la nota 7, y la fila peatonal repite la de las
            expresas. Para los cruces, véase la letra e) de cada categoría.
          en: >-
            The matrix is incomplete and not symmetric; it never uses IP or note 7, and the pedestrian row repeats that of
            express roads. For junctions, see letter e) of each class.
    examples:
      - by: us
        inputs: {category: trunk, crossing_category: collector}
        value: {junction: possible_interchange, other_junction: possible_signals}
        notice: erratum
      - {by: us, inputs: {category: AP, crossing_category: T}, value: {junction: interchange, other_junction: null}}
      - {by: us, inputs: {category: local, crossing_category: passage}, status: not_tabulated}
