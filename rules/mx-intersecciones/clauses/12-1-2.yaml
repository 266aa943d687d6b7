# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_1_2
    kind: section
    title: {es: Anteproyecto, en: Preliminary design}
    source: {label: "12.1.2", lines: [230, 276]}
    text:
      es: El anteproyecto esboza, criba, dimensiona y compara alternativas; el proyecto definitivo produce los planos de obra.
      en: Preliminary design sketches, sifts, dimensions and compares options; final design produces the construction drawings.

  - id: preliminary_design_term
    kind: definition
    title: {es: Anteproyecto, en: Preliminary design}
    source: {label: "12.1.2", lines: [232, 232]}
    text:
      es: Etapa en que se estudia y justifica la intersección y se deciden su sitio y su forma.
      en: The stage at which the intersection is studied and justified, and its place and form are settled.

  - id: final_design_term
    kind: definition
    title: {es: Proyecto definitivo, en: Final design}
    source: {label: "12.1.2", lines: [232, 232]}
    text:
      es: Etapa en que se preparan los planos con que se construye.
      en: The stage at which the drawings for construction are prepared.

  - id: study_all_options
    kind: clause
    force: required
    title: {es: Estudio de alternativas, en: Study of options}
    source: {label: "12.1.2", lines: [234, 234]}
    text:
      es: Se examinan juntas todas las soluciones posibles, hasta dar con la mejor en técnica y costo.
      en: All possible solutions are examined together, to find the best in engineering and cost.

  - id: s12_1_2_1
    kind: section
    title: {es: Diagramas, en: Sketches}
    source: {label: 12.1.2 (1), lines: [238, 240]}
    text:
      es: Cada solución se esboza sobre la topografía, respetando a ojo las especificaciones y sin cálculos.
      en: Each solution is sketched over the survey, keeping roughly to the specifications and with no calculation.

  - id: s12_1_2_2
    kind: section
    title: {es: Análisis de los diagramas, en: Review of the sketches}
    source: {label: 12.1.2 (2), lines: [242, 242]}
    text:
      es: Se comparan conflictos, recorridos, costos y operación, y se descartan las peores opciones.
      en: Conflicts, travel distances, costs and operation are compared, and the worst options dropped.

  - id: shortlisted_options
    kind: clause
    force: required
    title: {es: Alternativas finalistas, en: Shortlisted options}
    source: {label: 12.1.2 (2), lines: [242, 242]}
    text:
      es: Pasan a la comparación analítica al menos {min_options} alternativas.
      en: At least {min_options} options go on to the analytical comparison.
    values:
      min_options: {value: 2, title: {es: Alternativas mínimas, en: Minimum options}}

  - id: s12_1_2_3
    kind: section
    title: {es: Dimensionamiento, en: Dimensioning}
    source: {label: 12.1.2 (3), lines: [244, 248]}
    text:
      es: Las finalistas se dibujan con medidas, en planta y en perfil.
      en: The shortlisted options are drawn to size, in plan and profile.

  - id: dimensioned_options
    kind: clause
    force: required
    title: {es: Plantas y perfiles, en: Plans and profiles}
    source: {label: 12.1.2 (3), lines: [244, 248]}
    text:
      es: >-
        Cada planta fija su vehículo de proyecto y cumple las especificaciones de [[12.4]]. Las rasantes respetan la visibilidad y
        las sobreelevaciones, y empalman sin lomos ni hondonadas.
      en: >-
        Each plan sets its design vehicle and meets the specifications of [[12.4]]. The profiles respect sight distance and
        superelevation, and join with no humps or dips.

  - id: s12_1_2_4
    kind: section
    title: {es: Evaluación y elección, en: Appraisal and choice}
    source: {label: 12.1.2 (4), lines: [250, 276]}
    text:
      es: Las alternativas se comparan por adaptación al sitio, capacidad, operación, geometría, etapas y costos.
      en: Options are compared on fit to the site, capacity, operation, geometry, staging and cost.

  - id: option_suitability
    kind: clause
    force: required
    title: {es: Adecuación al sitio y al camino, en: Fit to the site and the road}
    source: {label: 12.1.2 (4), lines: [252, 256]}
    text:
      es: >-
        Se prefiere lo que se amolda al terreno y favorece los movimientos más cargados. El tipo de entronque responde a la
        categoría de los caminos y se mantiene a lo largo de cada uno.
      en: >-
        Preference goes to what follows the ground and favours the heaviest movements. The type of junction suits the class of the
        roads and stays the same along each.

  - id: option_capacity_analysis
    kind: clause
    force: required
    title: {es: Capacidad de cada alternativa, en: Capacity of each option}
    source: {label: 12.1.2 (4), lines: [258, 258]}
    text:
      es: Se estiman sus niveles de servicio durante la vida útil y cuándo pedirá ampliación o semáforos.
      en: Its levels of service over its life are estimated, and when it will need widening or signals.

  - id: option_operation_and_geometry
    kind: clause
    force: required
    title: {es: Operación y geometría de cada alternativa, en: Operation and geometry of each option}
    source: {label: 12.1.2 (4), lines: [260, 262]}
    text:
      es: >-
        Se compara cómo circulará el tránsito en cada una (conflictos, velocidades, demoras, orden de entradas y salidas, y
        señales) y se ponderan su trazado, su visibilidad y su sección.
      en: >-
        The options are compared on how traffic will run (conflicts, speeds, delays, the order of entries and exits, and
        signs), and their alignment, sight distance and cross-section are weighed.

  - id: option_staging
    kind: clause
    force: required
    title: {es: Construcción por etapas, en: Staged construction}
    source: {label: 12.1.2 (4), lines: [264, 266]}
    text:
      es: Si se construirá por fases, se revisa cómo funciona cada una y cómo se mantiene el tránsito.
      en: If it is to be built in phases, the working of each and the upkeep of traffic are reviewed.

  - id: option_economic_choice
    kind: clause
    force: required
    title: {es: Decisión económica, en: Economic decision}
    source: {label: 12.1.2 (4), lines: [268, 274]}
    text:
      es: >-
        Se estiman los costos de obra y de operación de cada alternativa, y la elección se apoya en un análisis de beneficio y costo
        que pesa también seguridad, comodidad y financiación.
      en: >-
        Construction and operating costs are estimated for each option, and the choice rests on a benefit-cost analysis that also
        weighs safety, comfort and funding.
