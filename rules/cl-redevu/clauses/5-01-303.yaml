# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  grade_in: {title: {es: Pendiente de entrada, en: Entry grade}, unit: "%", min: -100, max: 100}
  grade_out: {title: {es: Pendiente de salida, en: Exit grade}, unit: "%", min: -100, max: 100}
  vertical_clearance: {title: {es: Luz libre vertical, en: Vertical clearance}, unit: m, above: 0, max: 500}
items:
  - id: s5_01_303
    kind: section
    title: {es: Enlace de rasantes, en: Vertical curves}
    source: {label: "5.01.303", lines: [4105, 4149]}
    text:
      es: Cuándo hace falta una curva vertical, y su parámetro y largo mínimos.
      en: When a vertical curve is needed, and its least parameter and length.

  - id: s5_01_303_1
    kind: section
    title: {es: Descripción, en: Description}
    source: {label: "5.01.303 (1)", lines: [4107, 4117]}
    text:
      es: Los quiebres de la rasante se suavizan con parábolas, medidas en horizontal.
      en: Breaks of grade are eased with parabolas, measured horizontally.
    errata:
      - line: 4117
        status: missing
        printed: lámina 5.01.303 (1) A
        evidence: {es: Falta la lámina con las ecuaciones de la parábola., en: The figure with the equations of the parabola is absent.}

  - id: vertical_curve_parameter
    kind: definition
    title: {es: Parámetro K, en: Parameter K}
    source: {label: "5.01.303 (1)", lines: [4107, 4111]}
    text:
      es: Largo de la curva vertical dividido por la diferencia de pendientes θ en tanto por uno. Equivale, aproximadamente, a su radio.
      en: The length of a vertical curve divided by the change of grade θ as a ratio. It is roughly the curve's radius.

  - id: vertical_curve_threshold
    kind: clause
    force: required
    title: {es: Quiebre que exige curva, en: Break that needs a curve}
    source: {label: "5.01.303 (1)", lines: [4107, 4109]}
    text:
      es: Desde {grade_change} de diferencia entre pendientes se intercala una parábola de segundo grado.
      en: From a change of grade of {grade_change}, a second-degree parabola is inserted.
    values:
      grade_change: {value: 0.5 %, title: {es: Diferencia de pendientes, en: Change of grade}}

  - id: vertical_curve_required
    kind: formula
    title: {es: Si un quiebre necesita curva vertical, en: Whether a break of grade needs a curve}
    source: {label: "5.01.303 (1)", lines: [4107, 4109]}
    inputs:
      grade_in: {symbol: i_1}
      grade_out: {symbol: i_2}
    formula: abs(i_1 - i_2) >= vertical_curve_threshold.grade_change
    type: boolean
    examples:
      - {by: us, inputs: {grade_in: 0.2, grade_out: -0.3}, value: true}
      - {by: us, inputs: {grade_in: 1, grade_out: 1.4}, value: false}

  - id: vertical_curve_length
    kind: formula
    title: {es: Longitud de una curva vertical, en: Length of a vertical curve}
    source: {label: "5.01.303 (1)", lines: [4111, 4111]}
    inputs:
      k: {symbol: K, above: 0}
      grade_in: {symbol: i_1, as: ratio}
      grade_out: {symbol: i_2, as: ratio}
    formula: K * abs(i_1 - i_2)
    unit: m
    examples:
      - {by: us, inputs: {k: 1000, grade_in: 4, grade_out: -2}, value: 60}

  - id: vertical_curve_tangent_length
    kind: formula
    title: {es: Tangente de una curva vertical, en: Tangent length of a vertical curve}
    source: {label: "5.01.303 (1)", lines: [4111, 4111]}
    text:
      es: Distancia horizontal del vértice a cada extremo de la curva.
      en: The horizontal distance from the point of intersection to either end of the curve.
    inputs: [k, grade_in, grade_out]
    formula: vertical_curve_length(k, grade_in, grade_out) / 2
    symbol: T
    unit: m
    examples:
      - {by: us, inputs: {k: 1000, grade_in: 4, grade_out: -2}, value: 30}

  - id: s5_01_303_2
    kind: section
    title: {es: Parámetros mínimos, en: Minimum parameters}
    source: {label: "5.01.303 (2)", lines: [4119, 4145]}
    text:
      es: El parámetro lo fija la visibilidad de parada o, en curvas cóncavas con alumbrado, la comodidad.
      en: Stopping sight distance sets the parameter or, on lit sags, comfort does.

  - id: s5_01_303_2_a
    kind: section
    title: {es: Curvas convexas, en: Crest curves}
    source: {label: "5.01.303 (2) a)", lines: [4121, 4121]}
    text:
      es: La cima no debe ocultar un obstáculo dentro de la distancia de parada.
      en: The crest must not hide an obstacle within the stopping distance.

  - id: crest_sight_line
    kind: clause
    force: required
    title: {es: Visual sobre una curva convexa, en: Sight line over a crest}
    source: {label: "5.01.303 (2) a)", lines: [4121, 4121]}
    text:
      es: Con los ojos a {eye_height}, se ha de ver un objeto de {object_height} a la distancia de parada ([[2.02.503]]).
      en: With eyes at {eye_height}, a driver must see an object {object_height} high at the stopping distance ([[2.02.503]]).
    values:
      eye_height: {value: 1.15 m, title: {es: Altura de los ojos, en: Eye height}}
      object_height: {value: 0.15 m, title: {es: Altura del obstáculo, en: Object height}}
    errata:
      - line: 4121
        status: suspected
        at: {field: [eye_height, object_height]}
        evidence:
          es: En 2.02.402 las alturas son 1,10 y 0,20 m. La Tabla 5.01.303 (2) A sigue las de aquí, que son las que se usan.
          en: In 2.02.402 the heights are 1.10 and 0.20 m. Table 5.01.303 (2) A follows those given here, which are the ones used.

  - id: crest_computed_k
    kind: formula
    title: {es: Parámetro calculado de una curva convexa, en: Computed parameter of a crest curve}
    source: {label: "5.01.303 (2) a)", lines: [4121, 4121]}
    inputs: [design_speed]
    where:
      D_p: stopping_sight_distance(design_speed, grade=0)
    formula: D_p^2 / 4.26
    symbol: K_v
    unit: m
    errata:
      - line: 4121
        status: suspected
        in: answer
        printed: "4.26"
        evidence:
          es: Las alturas de 2.02.402 darían un divisor de 4,48. Se usa 4,26, que es más exigente y el que sigue la tabla.
          en: The heights in 2.02.402 would give a divisor of 4.48. The stricter 4.26, which the table follows, is used.
    derived:
      - numbers: [0]
        reason:
          es: Distancia de parada en horizontal, que es la que reproduce la tabla de parámetros.
          en: Stopping distance on the level, which is what reproduces the table of parameters.
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 1007, tolerance: 1, notice: erratum}

  - id: s5_01_303_2_b
    kind: section
    title: {es: Curvas cóncavas, en: Sag curves}
    source: {label: "5.01.303 (2) b)", lines: [4123, 4133]}
    text:
      es: Distingue la vía iluminada, la que depende de los focos y la que pasa bajo una estructura.
      en: Tells apart the lit road, the road that relies on headlights and the road under a structure.

  - id: lit_sag_comfort
    kind: clause
    force: required
    title: {es: Curva cóncava iluminada, en: Lit sag}
    source: {label: "5.01.303 (2) b)", lines: [4125, 4129]}
    text:
      es: >-
        Con alumbrado, que es lo esperable en la ciudad, la aceleración radial no pasa de {max_acceleration}; el parámetro es
        entonces el cuadrado de la velocidad dividido por {divisor}.
      en: >-
        With lighting, which is to be expected in a city, the radial acceleration stays within {max_acceleration}; the parameter is
        then the square of the speed divided by {divisor}.
    values:
      max_acceleration: {value: 0.5 m/s2, title: {es: Aceleración radial máxima, en: Maximum radial acceleration}}
      divisor: {value: 6.48, title: {es: Divisor, en: Divisor}}
    errata:
      - line: 4129
        status: suspected
        at: {field: max_acceleration}
        printed: 0.5
        evidence:
          es: >-
            En 2.02.503 (3) b) se usa 0,3 m/s², con divisor 3,89. La Tabla 5.01.303 (2) A sigue el valor de aquí, que es el que se
            usa.
          en: >-
            Section 2.02.503 (3) b) takes 0.3 m/s², with a divisor of 3.89. Table 5.01.303 (2) A follows the value given here, which
            is the one used.

  - id: lit_sag_computed_k
    kind: formula
    title: {es: Parámetro calculado de una curva cóncava iluminada, en: Computed parameter of a lit sag}
    source: {label: "5.01.303 (2) b)", lines: [4125, 4129]}
    inputs:
      design_speed: {symbol: V, max: 100}
    where:
      a_r: lit_sag_comfort.max_acceleration
    formula: V^2 / (3.6^2 * a_r)
    symbol: K_ci
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 90}, value: 1250.000, notice: erratum}

  - id: unlit_sag_headlights
    kind: clause
    force: required
    title: {es: Curva cóncava sin alumbrado, en: Unlit sag}
    source: {label: "5.01.303 (2) b)", lines: [4130, 4130]}
    text:
      es: Unos focos a {headlight_height}, cuyo haz se abre {beam_angle}, han de alumbrar toda la distancia de parada.
      en: Headlights at {headlight_height}, with a beam that spreads {beam_angle}, must light the whole stopping distance.
    values:
      headlight_height: {value: 0.6 m, title: {es: Altura de los focos, en: Headlight height}}
      beam_angle: {value: 1 deg, title: {es: Abertura del haz, en: Beam spread}}

  - id: unlit_sag_computed_k
    kind: formula
    title: {es: Parámetro calculado de una curva cóncava sin alumbrado, en: Computed parameter of an unlit sag}
    source: {label: "5.01.303 (2) b)", lines: [4130, 4130]}
    inputs: [design_speed]
    where:
      D_p: stopping_sight_distance(design_speed, grade=0)
    formula: D_p^2 / (1.2 + 0.035 * D_p)
    symbol: K_c
    unit: m
    derived:
      - numbers: [0]
        reason:
          es: Distancia de parada en horizontal, que es la que reproduce la tabla de parámetros.
          en: Stopping distance on the level, which is what reproduces the table of parameters.
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 1228, tolerance: 1}

  - id: underpass_sight_line
    kind: clause
    force: required
    title: {es: Visual bajo una estructura, en: Sight line under a structure}
    source: {label: "5.01.303 (2) b)", lines: [4131, 4131]}
    text:
      es: >-
        La estructura no debe ocultar, a un conductor con los ojos a {eye_height}, unas luces traseras a {tail_light_height}. Con el
        gálibo normal de {normal_headroom} esto no influye; con el reducido de {reduced_headroom} hay que comprobarlo.
      en: >-
        The structure must not hide tail lights at {tail_light_height} from a driver with eyes at {eye_height}. At the normal
        headroom of {normal_headroom} this does not govern; at the reduced {reduced_headroom} it has to be checked.
    values:
      eye_height: {value: 2.5 m, title: {es: Altura de los ojos en camión o bus, en: Eye height in a lorry or bus}}
      tail_light_height: {value: 0.5 m, title: {es: Altura de las luces traseras, en: Tail-light height}}
      normal_headroom: {value: 4.5 m, title: {es: Gálibo normal, en: Normal headroom}}
      reduced_headroom: {value: 3.0 m, title: {es: Gálibo reducido, en: Reduced headroom}}
    errata:
      - line: 4131
        status: suspected
        at: {field: tail_light_height}
        printed: 0.5
        evidence:
          es: El capítulo 2 da 0,45 m. Se usa 0,5 m, que produce la constante 12 de esta fórmula y un parámetro algo mayor.
          en: Chapter 2 gives 0.45 m. The 0.5 m is used, which yields this formula's constant of 12 and a slightly larger parameter.

  - id: underpass_sag_min_k
    kind: formula
    title: {es: Parámetro mínimo de una curva cóncava bajo una estructura, en: Minimum parameter of a sag under a structure}
    source: {label: "5.01.303 (2) b)", lines: [4131, 4131]}
    text:
      es: Se compara con [[vertical_curve_min_k]] y rige el mayor.
      en: It is compared with [[vertical_curve_min_k]], and the larger governs.
    inputs:
      design_speed: {}
      vertical_clearance: {symbol: c}
    where:
      D_p: stopping_sight_distance(design_speed, grade=0)
      h_3: underpass_sight_line.eye_height
      h_4: underpass_sight_line.tail_light_height
    limits:
      - require: c > h_3
        because: {es: La estructura no queda por encima de los ojos del conductor., en: The structure is not above the driver's eyes.}
    formula: D_p^2 / (8 * c) - 4 * (h_3 + h_4)
    symbol: K_ce
    unit: m
    errata:
      - line: 4131
        status: corrected
        in: formula
        printed: "(8 * c) - 4 * (h_3 + h_4)"
        corrected: "(8 * c - 4 * (h_3 + h_4))"
        evidence:
          es: Se perdió el paréntesis del denominador; 2.02.503 (3) b) trae la fracción completa.
          en: The denominator lost its brackets; 2.02.503 (3) b) prints the whole fraction.
      - line: 4131
        status: corrected
        printed: Dp^2 / 8c - 12
        corrected: Dp^2 / (8c - 12)
        evidence:
          es: La forma numérica perdió el mismo paréntesis que la general.
          en: The numeric form lost the same brackets as the general one.
    derived:
      - numbers: [0]
        reason:
          es: Distancia de parada en horizontal, que es la que reproduce la tabla de parámetros.
          en: Stopping distance on the level, which is what reproduces the table of parameters.
    examples:
      - {by: us, inputs: {design_speed: 60, vertical_clearance: 3}, value: 357.5, tolerance: 0.5, notice: erratum}
      - {by: us, inputs: {design_speed: 60, vertical_clearance: 2}, status: out_of_range}

  - id: s5_01_303_3
    kind: section
    title: {es: Longitudes mínimas de curvas verticales, en: Minimum length of vertical curves}
    source: {label: "5.01.303 (3)", lines: [4147, 4147]}
    text:
      es: Con quiebres pequeños, el parámetro mínimo da curvas demasiado cortas.
      en: At small breaks of grade, the minimum parameter gives curves that are too short.

  - id: vertical_curve_min_length
    kind: formula
    force: recommended
    title: {es: Longitud mínima recomendable de una curva vertical, en: Recommended minimum length of a vertical curve}
    source: {label: "5.01.303 (3)", lines: [4147, 4147]}
    text:
      es: Se aconseja un largo, en metros, de dos tercios de la cifra de la velocidad de diseño.
      en: The advised length in metres is two thirds of the design speed figure.
    inputs:
      design_speed: {symbol: V, max: 100}
    formula: 2.3 * V
    unit: m
    errata:
      - line: 4147
        status: corrected
        in: formula
        printed: "2.3"
        corrected: "2 / 3"
        evidence:
          es: La misma línea explica que son dos tercios y obtiene 40 m para 60 km/h.
          en: The same line explains that it is two thirds and gets 40 m for 60 km/h.
    examples:
      - {by: source, lines: [4147, 4147], inputs: {design_speed: 60}, value: 40, notice: erratum}
      - {by: us, inputs: {design_speed: 60}, value: 138, as_printed: true}

  - id: s5_01_303_4
    kind: section
    title: {es: Drenaje en curvas verticales, en: Drainage on vertical curves}
    source: {label: "5.01.303 (4)", lines: [4149, 4149]}
    text:
      es: Una curva amplia entre subida y bajada deja un tramo casi horizontal.
      en: A wide curve between an upgrade and a downgrade leaves a nearly level stretch.

  - id: vertical_curve_drainage
    kind: clause
    force: required
    title: {es: Desagüe del tramo plano, en: Draining the flat stretch}
    source: {label: "5.01.303 (4)", lines: [4149, 4149]}
    text:
      es: >-
        Donde la curva queda bajo la pendiente mínima, las soleras se interrumpen o se ponen sumideros. Sin soleras basta la
        inclinación transversal.
      en: Where the curve falls below the minimum grade, kerbs are broken or gullies provided. With no kerbs, the cross slope is enough.
