# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_radius_table
    kind: table
    title:
      es: Radios mínimos según la velocidad específica, con sus hipótesis
      en: Minimum radii by design speed, with their assumptions
    source: {label: Tabla 3.3, lines: [125, 133]}
    axes:
      design_speed:
        read: linear
        beyond:
          es: A velocidades más altas rigen los valores de plena carretera, que esta circular no da.
          en: At higher speeds the open-road values apply, which this circular does not give.
    fields:
      side_friction: {title: {es: Rozamiento transversal, en: Side friction}, unit: ratio, symbol: f}
      superelevation: {title: {es: Peralte mínimo adoptado, en: Least superelevation assumed}, unit: ratio, symbol: p}
      total: {title: {es: Suma de peralte y rozamiento, en: Superelevation plus friction}, unit: ratio}
      min_radius: {title: {es: Radio mínimo, en: Minimum radius}, unit: m}
    stub: [field]
    columns:
      design_speed: [25, 30, 35, 40, 45, 50, 55, 60]
    lines: [128, 131]
    rows:
      - [side_friction,  0.31, 0.28, 0.25, 0.23, 0.21,  0.19, 0.18, 0.17]
      - [superelevation, 0.00, 0.02, 0.03, 0.04, 0.055, 0.07, 0.08, 0.08]
      - [total,          0.31, 0.30, 0.28, 0.27, 0.265, 0.26, 0.26, 0.25]
      - [min_radius,     15,   25,   35,   45,   60,    75,   90,   120]
    notes:
      - text:
          es: Los radios son los del borde interior del pavimento. Para velocidades mayores, véase [[open_road_radii]].
          en: The radii are those of the pavement's inner edge. For higher speeds see [[open_road_radii]].
    errata:
      - line: 125
        status: corrected
        printed: RADIOS MNIMOS
        corrected: RADIOS MÍNIMOS
        evidence:
          es: En toda esta página se perdieron las letras con tilde. Las cifras no están afectadas.
          en: Accented letters were dropped throughout this page. The figures are unaffected.
      - line: 129
        status: suspected
        at: {design_speed: 25, field: superelevation}
        printed: 0.00
        evidence:
          es: >-
            El radio se calcula sin peralte, pero el apartado 5.1 y su tabla piden un 2 % por drenaje. Tómese como hipótesis
            de cálculo, no como peralte admisible.
          en: >-
            The radius is worked out with no superelevation, yet section 5.1 and its table ask for 2 % for drainage. Take it
            as an assumption of the calculation, not as an allowed superelevation.
    relations:
      - {name: sum, field: total, equals: side_friction + superelevation}
      - name: law
        field: min_radius
        equals: design_speed^2 / (127 * total)
        tolerance: 6 %
        reason:
          es: Los radios están redondeados a múltiplos de 5 m, y de 15 m en los mayores.
          en: The radii are rounded to multiples of 5 m, and of 15 m for the larger ones.
      - {name: friction_order, field: side_friction, decreases_with: design_speed}
      - {name: radius_order, field: min_radius, increases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 45}, value: {side_friction: 0.21, superelevation: 0.055, total: 0.265, min_radius: 60}}

  - id: turning_min_radius
    kind: formula
    title: {es: Radio mínimo de un ramal de giro, en: Minimum radius of a turning roadway}
    source: {label: Tabla 3.3, lines: [125, 133]}
    inputs: [design_speed]
    formula: turning_radius_table(design_speed).min_radius
    symbol: R
    unit: m
    examples:
      - {by: source, lines: [343, 343], inputs: {design_speed: 40}, value: 45}
      - {by: us, inputs: {design_speed: 25}, value: 15}
      - {by: us, inputs: {design_speed: 60}, value: 120}
      - {by: us, inputs: {design_speed: 57.5}, value: 105.0, notice: interpolated}
      - {by: us, inputs: {design_speed: 20}, status: out_of_range}
      - {by: us, inputs: {design_speed: 61}, status: out_of_range}

  - id: side_friction
    kind: formula
    title: {es: Coeficiente de rozamiento transversal, en: Side friction factor}
    source: {label: Tabla 3.3, lines: [125, 133]}
    inputs: [design_speed]
    formula: turning_radius_table(design_speed).side_friction
    symbol: f
    unit: ratio
    examples:
      - {by: us, inputs: {design_speed: 25}, value: 0.31}
      - {by: us, inputs: {design_speed: 60}, value: 0.17}
      - {by: us, inputs: {design_speed: 37.5}, value: 0.240, notice: interpolated}
      - {by: us, inputs: {design_speed: 70}, status: out_of_range}

  - id: require_turning_roadway_radius
    kind: requirement
    force: required
    title: {es: Radio del ramal de giro, en: Radius of the turning roadway}
    source: {label: Tabla 3.3, lines: [125, 133]}
    element: turning_roadway
    judges: radius
    inputs: [design_speed]
    min: turning_min_radius(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 50}, value: {min: 75}}
