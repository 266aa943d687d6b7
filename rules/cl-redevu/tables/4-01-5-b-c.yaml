# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  inner_radius: {title: {es: Radio interior, en: Inner radius}, unit: m, min: 6, max: 20}
  band_width: {title: {es: Ancho de la franja en que oscila la pista, en: Width of the band in which the lane swings}, unit: m, above: 0}
  straight_length: {title: {es: Recta entre las dos curvas, en: Straight between the two curves}, unit: m, min: 0}
items:
  - id: s_module
    kind: formula
    title: {es: Geometría del módulo en S, en: Geometry of the S-module}
    source: {label: "4.01.5", lines: [2951, 2965]}
    also:
      - {label: Tabla 4.01.5 B, lines: [2991, 3028]}
      - {label: Tabla 4.01.5 C, lines: [3032, 3080]}
    text:
      es: Las Tablas 4.01.5 B y C son ilegibles; sus valores se calculan aquí con las fórmulas de las que salieron.
      en: Tablas 4.01.5 B and C are illegible; their values are worked out here from the formulas that produced them.
    inputs:
      band_width: {symbol: B}
      inner_radius: {symbol: r}
      straight_length: {symbol: L_r}
    fields:
      angle: {title: {es: Ángulo de cada curva, en: Angle of each curve}, unit: gon}
      length: {title: {es: Longitud del módulo, en: Length of the module}, unit: m}
      outer_radius: {title: {es: Radio exterior, en: Outer radius}, unit: m}
      lane_width: {title: {es: Ancho de la pista, en: Lane width}, unit: m}
    formula:
      angle: s_module_angle(band_width, inner_radius, straight_length)
      length: s_module_length(band_width, inner_radius, straight_length)
      outer_radius: s_module_outer_radius(inner_radius)
      lane_width: s_module_outer_radius(inner_radius) - inner_radius
    errata:
      - line: 2951
        status: missing
        printed: tablas 4.01.5 B y C
        evidence:
          es: Ninguna de las dos conserva su título, y la segunda perdió además los nombres de las columnas.
          en: Neither keeps its caption, and the second has also lost its column names.
      - line: 2996
        status: missing
        evidence:
          es: Las casillas están mezcladas y la mayoría contradice la fórmula del propio manual. No se guarda ninguna.
          en: The cells are jumbled and most contradict the manual's own formula. None is stored.
    examples:
      - {by: us, inputs: {band_width: 8, inner_radius: 6, straight_length: 0},
         value: {angle: 38.377, length: 9.64, outer_radius: 11.003, lane_width: 5.003}}
      - {by: us, inputs: {band_width: 12, inner_radius: 10, straight_length: 4}, value: {angle: 40.592, length: 17.95}, notice: erratum}
      - {by: us, inputs: {band_width: 12, inner_radius: 21, straight_length: 4}, status: out_of_range}

  - id: s_module_outer_radius
    kind: formula
    title: {es: Radio exterior del módulo en S, en: Outer radius of the S-module}
    source: {label: "4.01.5", lines: [2955, 2955]}
    inputs:
      inner_radius: {symbol: r}
    formula: 0.938 * r + 5.375
    symbol: R
    unit: m
    examples:
      - {by: us, inputs: {inner_radius: 6}, value: 11.003}
      - {by: us, inputs: {inner_radius: 20}, value: 24.135}
      - {by: us, inputs: {inner_radius: 5.9}, status: out_of_range}

  - id: s_module_angle
    kind: formula
    title: {es: Ángulo de las curvas del módulo en S, en: Angle of the S-module's curves}
    source: {label: "4.01.5", lines: [2956, 2964]}
    also: [{label: "4.01.5", lines: [2955, 2955]}]
    inputs:
      band_width: {symbol: B}
      inner_radius: {symbol: r}
      straight_length: {symbol: L_r}
    where:
      x: {formula: B - 1.876 * r - 10.75, unit: m}
      y: {formula: 1.938 * r + 5.375, unit: m}
      theta: {formula: asin((L_r * sqrt(L_r^2 - x^2 + y^2) - x * y) / (L_r^2 + y^2)), unit: rad}
      angle: {formula: theta, unit: gon}
    formula: angle
    unit: gon
    limits:
      - require: B > s_module_outer_radius(r) - r
        because:
          es: La franja debe ser más ancha que la pista para que esta pueda oscilar.
          en: The band must be wider than the lane for the lane to swing.
      - require: x <= L_r
        because:
          es: Cada curva pasaría del ángulo recto y la pista retrocedería. Alargue la recta o aumente el radio.
          en: Each curve would pass a right angle and the lane would double back. Lengthen the straight or enlarge the radius.
    notices:
      - when: angle > s_module_angle_range.max_angle
        code: advice
        text:
          es: >-
            El giro supera los {s_module_angle_range.max_angle} y puede ser excesivo: pruebe un radio mayor o huelgas más
            anchas.
          en: "The turn exceeds {s_module_angle_range.max_angle} and may be too sharp: try a larger radius or wider clearances."
      - when: angle < s_module_angle_range.min_angle
        code: advice
        text:
          es: El giro no llega a los {s_module_angle_range.min_angle} desde los que el manual tabula el módulo.
          en: The turn falls short of the {s_module_angle_range.min_angle} from which the manual tabulates the module.
    errata:
      - line: 2958
        status: corrected
        in: theta
        printed: asin
        corrected: acos
        evidence:
          es: >-
            La geometría del módulo exige el arco coseno. Con B = 8, r = 6 y sin recta, el arco seno da 61,62 g; la primera
            casilla de la tabla trae su complemento.
          en: >-
            The module's geometry calls for the arc cosine. With B = 8, r = 6 and no straight, the arc sine gives 61.62 g; the
            table's first cell holds its complement.
    examples:
      - {by: us, inputs: {band_width: 9, inner_radius: 6, straight_length: 4}, value: 31.819, notice: erratum}
      - {by: us, inputs: {band_width: 8, inner_radius: 6, straight_length: 0}, as_printed: true, value: 61.623}
      - {by: us, inputs: {band_width: 12, inner_radius: 6, straight_length: 0}, value: 59.945, notice: advice}
      - {by: us, inputs: {band_width: 8, inner_radius: 20, straight_length: 0}, value: 26.841, notice: advice}
      - {by: us, inputs: {band_width: 5, inner_radius: 6, straight_length: 0}, status: out_of_range}
      - {by: us, inputs: {band_width: 30, inner_radius: 6, straight_length: 0}, status: out_of_range}

  - id: s_module_length
    kind: formula
    title: {es: Longitud del módulo en S, en: Length of the S-module}
    source: {label: "4.01.5", lines: [2951, 2964]}
    inputs:
      band_width: {symbol: B}
      inner_radius: {symbol: r}
      straight_length: {symbol: L_r}
    where:
      R: s_module_outer_radius(inner_radius)
      theta: {formula: "s_module_angle(band_width, inner_radius, straight_length)", unit: rad}
    formula: (R + r) * sin(theta) + L_r * cos(theta)
    symbol: L_s
    unit: m
    notices:
      - when: "true"
        code: editorial
        text:
          es: "El texto no trae la fórmula de la longitud: se deduce proyectando las curvas y la recta sobre el eje de la calle."
          en: >-
            The text gives no formula for the length: it is derived by projecting the curves and the straight onto the
            street's axis.
    examples:
      - {by: us, inputs: {band_width: 9, inner_radius: 6, straight_length: 2}, value: 11.133, notice: editorial}
      - {by: us, inputs: {band_width: 20, inner_radius: 20, straight_length: 6}, value: 34.420}

  - id: s_module_angle_range
    kind: clause
    force: recommended
    title: {es: Ángulos del módulo en S, en: Angles of the S-module}
    source: {label: "4.01.5", lines: [2964, 2964]}
    text:
      es: >-
        El manual tabula giros de {min_angle} a {max_angle}. Un módulo más corto se puede calcular, pero gira más; si resulta
        excesivo, conviene ampliar los radios o las huelgas.
      en: >-
        The manual tabulates turns from {min_angle} to {max_angle}. A shorter module can be worked out, but turns more
        sharply; if that is too much, the radii or the clearances should grow.
    values:
      min_angle: {value: 30 gon, title: {es: Giro mínimo, en: Smallest turn}}
      max_angle: {value: 50 gon, title: {es: Giro máximo, en: Greatest turn}}
    errata:
      - line: 2964
        status: corrected
        in: answer
        printed: 30° ≤ θ ≤ 50°
        corrected: 30 g ≤ θ ≤ 50 g
        evidence:
          es: >-
            Las tablas dan el ángulo en gon y se cortan en 30 g y 50 g; con grados sexagesimales, muchas de sus casillas
            quedarían bajo el mínimo.
          en: >-
            The tables give the angle in gon and stop at 30 g and 50 g; in degrees, many of their cells would fall below the
            minimum.

  - id: s_module_table_grid
    kind: clause
    force: informative
    title: {es: Casos tabulados del módulo en S, en: Tabulated cases of the S-module}
    source: {label: "4.01.5", lines: [2965, 2965]}
    text:
      es: >-
        Las tablas cubrían radios interiores de {inner_radius}, cada {radius_step}, y franjas de {band_width}, metro a metro.
        Los demás casos se calculan con [[s_module]].
      en: >-
        The tables covered inner radii of {inner_radius}, every {radius_step}, and bands of {band_width}, metre by metre.
        Other cases are worked out with [[s_module]].
    values:
      inner_radius: {value: 6..20 m, title: {es: Radios interiores, en: Inner radii}}
      radius_step: {value: 2 m, title: {es: Paso de los radios, en: Step of the radii}}
      band_width: {value: 8..20 m, title: {es: Anchos de franja, en: Band widths}}

left_out:
  - lines: [2965, 2965]
    numbers: [0.1, 7, 12]
    reason: illegible
    note:
      es: Índices n y m con que se numeran las columnas y las filas de las tablas ilegibles.
      en: The indices n and m that number the columns and rows of the illegible tables.
  - lines: [2991, 3080]
    reason: illegible
    note:
      es: Tablas 4.01.5 B y C. En su lugar responde [[s_module]].
      en: Tablas 4.01.5 B and C. [[s_module]] answers in their place.
