# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  median_taper: {es: Generación de una mediana, en: Median taper}
items:
  - id: s6_02_109
    kind: section
    title: {es: Generación de medianas o bandejones, en: Introducing medians and separators}
    source: {label: "6.02.109", lines: [5864, 5878]}
    also: [{label: Tabla 6.02.109 A, lines: [5894, 6096]}, {label: Tabla 6.02.109 B, lines: [6098, 6181]}]
    text:
      es: Una mediana nace o cambia de ancho desviando las calzadas con una curva en S que conserva el bombeo.
      en: A median is introduced or changed in width by shifting the carriageways along an S-curve that keeps the normal crown.

  - id: median_taper_alignment
    kind: clause
    force: required
    title: {es: Desvío de los ejes, en: Shifting the axes}
    source: {label: "6.02.109", lines: [5864, 5868]}
    text:
      es: >-
        El cambio de ancho se logra moviendo uno o ambos ejes con curvas que cumplan el manual. En recta se usan dos arcos
        opuestos y tangentes, cuyos desplazamientos y largos se suman.
      en: >-
        The width is changed by moving one or both axes along curves that meet the manual. On a tangent, two opposite arcs that
        touch are used, and their offsets and lengths add up.

  - id: median_taper_radii_basis
    kind: clause
    force: informative
    title: {es: Origen de los radios, en: Where the radii come from}
    source: {label: "6.02.109", lines: [5870, 5876]}
    text:
      es: >-
        La [[Tabla 6.02.109 A]] cubre {speeds} y la [[Tabla 6.02.109 B]] las vías expresas. El primer radio es el de
        [[5.01.202 (5)]] para un peralte del {superelevation}, aumentado a baja velocidad; el segundo, el límite en contraperalte
        de [[5.01.202 (4)]]. Así se mantiene el bombeo.
      en: >-
        [[Tabla 6.02.109 A]] covers {speeds} and [[Tabla 6.02.109 B]] express roads. The first radius is that of [[5.01.202 (5)]]
        for a superelevation of {superelevation}, enlarged at low speeds; the second is the adverse-crown limit of
        [[5.01.202 (4)]]. The normal crown is thus kept.
    values:
      speeds: {value: 25..80 km/h, title: {es: Velocidades de la tabla A, en: Speeds of table A}}
      superelevation: {value: 2 %, title: {es: Peralte del primer arco, en: Superelevation of the first arc}}

  - id: median_taper_other_designs
    kind: clause
    force: required
    title: {es: Otros trazados, en: Other layouts}
    source: {label: "6.02.109", lines: [5878, 5878]}
    text:
      es: >-
        Un trazado distinto ha de respetar en todo punto la relación entre peralte y curvatura. En recta se calcula con
        [[median_taper_geometry]]; en curva, con los métodos usuales.
      en: >-
        A different layout has to respect the relation between superelevation and curvature at every point. On a tangent it is
        worked out with [[median_taper_geometry]]; on a curve, by the usual methods.

  - id: median_taper_geometry
    kind: formula
    title: {es: Geometría de la curva en S que genera una mediana, en: Geometry of the S-curve that introduces a median}
    source: {label: "6.02.109", lines: [5868, 5878]}
    inputs:
      first_radius: {title: {es: Radio del primer arco, en: Radius of the first arc}, symbol: R_1, unit: m, above: 0}
      second_radius: {title: {es: Radio del segundo arco, en: Radius of the second arc}, symbol: R_2, unit: m, above: 0}
      offset: {symbol: E}
    where:
      S: R_1 + R_2
      L: {formula: sqrt(E * (2 * S - E)), unit: m}
    limits:
      - require: E <= S
        because:
          es: Con un desplazamiento mayor que la suma de los radios, los arcos pasarían del ángulo recto.
          en: With an offset beyond the sum of the radii, the arcs would turn past a right angle.
    fields:
      e1: {title: {es: Desplazamiento del primer arco, en: Offset of the first arc}, symbol: E_1, unit: m}
      e2: {title: {es: Desplazamiento del segundo arco, en: Offset of the second arc}, symbol: E_2, unit: m}
      l1: {title: {es: Largo del primer arco sobre el eje, en: Length of the first arc along the axis}, symbol: L_1, unit: m}
      l2: {title: {es: Largo del segundo arco sobre el eje, en: Length of the second arc along the axis}, symbol: L_2, unit: m}
      length: {title: {es: Largo total, en: Total length}, unit: m}
    formula:
      e1: E * R_1 / S
      e2: E * R_2 / S
      l1: L * R_1 / S
      l2: L * R_2 / S
      length: L
    errata:
      - line: 5878
        status: missing
        printed: lámina 6.02.109 A
        evidence:
          es: >-
            Falta la lámina con las expresiones. Estas son las de dos arcos tangentes, como los describe el texto, y reproducen
            ambas tablas.
          en: >-
            The plate with the expressions is absent. These are those of two tangent arcs, as the text describes them, and they
            reproduce both tables.
    examples:
      - by: source
        lines: [5986, 5986]
        inputs: {first_radius: 170, second_radius: 220, offset: 3}
        value: {e1: 1.31, e2: 1.69, l1: 21.05, l2: 27.24, length: 48.28}

  - id: median_taper_length
    kind: formula
    title: {es: Largo mínimo para generar una mediana en recta, en: Minimum length to introduce a median on a tangent}
    source: {label: Tabla 6.02.109 A, lines: [5894, 6096]}
    also: [{label: Tabla 6.02.109 B, lines: [6098, 6181]}]
    inputs:
      design_speed: {}
      offset: {symbol: E}
      road_class: {}
    where:
      R_1: express_median_taper_table(design_speed).r1 if road_class == express else median_taper_table(design_speed).r1
      R_2: express_median_taper_table(design_speed).r2 if road_class == express else median_taper_table(design_speed).r2
    notices:
      - when: E < 0.50 or E > 7.00
        text:
          es: El desplazamiento queda fuera de los tabulados; se aplica la misma geometría.
          en: The offset lies outside those tabulated; the same geometry is applied.
    formula: median_taper_geometry(offset, first_radius=R_1, second_radius=R_2).length
    symbol: L
    unit: m
    notes:
      - text:
          es: "El desplazamiento es el de un eje: si ambas calzadas se abren por igual, es la mitad del ensanche de la mediana."
          en: "The offset is that of one axis: if both carriageways move out equally, it is half the median's added width."
    examples:
      - {by: source, lines: [5986, 5986], inputs: {design_speed: 50, offset: 3, road_class: collector}, value: 48.28}
      - {by: source, lines: [5922, 5922], inputs: {design_speed: 30, offset: 3, road_class: local}, value: 24.31, notice: erratum}
      - {by: source, lines: [6092, 6092], inputs: {design_speed: 80, offset: 5, road_class: trunk}, value: 118.22}
      - {by: us, inputs: {design_speed: 80, offset: 5, road_class: express}, value: 128.35}
      - {by: us, inputs: {design_speed: 40, offset: 4, road_class: service}, value: 40.30}
      - {by: us, inputs: {design_speed: 52.5, offset: 3, road_class: trunk}, value: 51.87, notice: interpolated}
      - {by: us, inputs: {design_speed: 50, offset: 8, road_class: trunk}, value: 78.59, notice: note}
      - {by: us, inputs: {design_speed: 70, offset: 3, road_class: express}, status: out_of_range}
      - {by: us, inputs: {design_speed: 85, offset: 3, road_class: trunk}, status: out_of_range}

  - id: require_median_taper_length
    kind: requirement
    force: required
    title: {es: Largo de la generación de la mediana, en: Length of the median taper}
    source: {label: "6.02.109", lines: [5864, 5878]}
    element: median_taper
    judges: length
    inputs: [design_speed, offset, road_class]
    min: median_taper_length(design_speed, offset, road_class)
    examples:
      - {by: us, inputs: {design_speed: 50, offset: 3, road_class: collector, length: 45}, value: {min: 48.28}}
