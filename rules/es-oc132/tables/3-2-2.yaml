# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: three_centered_curve
    kind: table
    title: {es: Curvas de tres centros recomendables para el borde interior, en: Recommended three-centred curves for the inner edge}
    source: {label: Tabla 3.2.2, lines: [87, 117]}
    text:
      es: Trazados más holgados que los mínimos, según el radio del borde exterior y el ángulo en el centro. Véase [[ample_turn_use]].
      en: Layouts more generous than the minima, by outer edge radius and central angle. See [[ample_turn_use]].
    axes:
      outer_radius:
        read: exact
        beyond:
          es: Para radios exteriores mayores, véase [[concentric_inner_radius]].
          en: For larger outer radii, see [[concentric_inner_radius]].
      turn_angle: {title: {es: Ángulo en el centro, en: Central angle}, as: gon, read: bands, ties: lower}
    fields:
      r1: {title: {es: "Primer radio, R1", en: "First radius, R1"}, unit: m}
      r2: {title: {es: "Segundo radio, R2", en: "Second radius, R2"}, unit: m}
      r3: {title: {es: "Tercer radio, R3", en: "Third radius, R3"}, unit: m}
      e: {title: {es: Cota e de la figura 3.2, en: Dimension e of figure 3.2}, unit: m}
      s: {title: {es: Cota s de la figura 3.2, en: Dimension s of figure 3.2}, unit: m}
    stub: [outer_radius, turn_angle]
    columns:
      field: [r1, r2, r3, e, s]
    lines: [92, 113]
    rows:
      - [14,    67..100,  50,  12.50, 75,  16.80, 3.80]
      - [14,    100..200, 30,  8,     60,  13.40, 1.20]
      - [14,    ">100",   22,  7,     60,  14.00, 0.00]
      - [15,    67..100,  54,  13.50, 75,  17.70, 3.80]
      - [15,    100..200, 36,  9,     60,  14.40, 1.30]
      - [15,    ">200",   24,  7.50,  60,  15.00, 0.00]
      - [18,    67..100,  36,  16,    90,  20.40, 3.40]
      - [18,    100..233, 36,  12,    90,  17.50, 0.40]
      - [18,    ">233",   24,  11.50, 90,  18.00, 0.00]
      - [20,    67..100,  36,  18,    90,  22.00, 2.80]
      - [20,    100..200, 36,  15,    90,  19.80, 0.70]
      - [20,    ">200",   30,  14,    90,  20.00, 0.00]
      - [22.50, 45..67,   60,  27,    90,  31.00, 4.80]
      - [22.50, 67..233,  36,  17,    90,  22.10, 0.40]
      - [22.50, ">233",   36,  16.50, 90,  22.50, 0.00]
      - [30,    0..33,    65,  ~,     ~,   ~,     ~]
      - [30,    33..67,   60,  27,    120, 31.00, 1.50]
      - [30,    ">67",    36,  25,    120, 30.00, 0.00]
      - [45,    0..28,    90,  ~,     ~,   ~,     ~]
      - [45,    ">28",    90,  40.50, 120, 45.00, 0.00]
      - [60,    0..22,    120, ~,     ~,   ~,     ~]
      - [60,    ">22",    120, 56,    120, 60.00, 0.00]
    notes:
      - at: {outer_radius: [14, 15, 18, 20], turn_angle: 67..100}
        text:
          es: >-
            (1) Con giros más abiertos este radio deja arcos muy cortos: véase [[short_arc_radii]].
          en: >-
            (1) On flatter turns this radius leaves very short arcs: see [[short_arc_radii]].
      - at: {outer_radius: 22.50, turn_angle: 45..67}
        text:
          es: >-
            (1) Con giros más abiertos este radio deja arcos muy cortos: véase [[short_arc_radii]].
          en: >-
            (1) On flatter turns this radius leaves very short arcs: see [[short_arc_radii]].
      - at: {outer_radius: [14, 15]}
        text:
          es: (2) Un vehículo articulado solo toma este radio casi parado; resérvese para casos críticos.
          en: (2) An articulated vehicle takes this radius only at a crawl; keep it for critical cases.
      - at: {outer_radius: 60}
        text:
          es: >-
            (3) De este radio en adelante los bordes son concéntricos: véase [[concentric_edges]].
          en: >-
            (3) From this radius up the edges are concentric: see [[concentric_edges]].
      - at: {outer_radius: [30, 45, 60], turn_angle: [0..33, 0..28, 0..22]}
        text: {es: "El borde es un único arco, de radio R1.", en: "The edge is a single arc, of radius R1."}
    errata:
      - line: 85
        status: missing
        printed: fig. 3.2
        evidence:
          es: Falta la figura que define los tres radios y las cotas e y s. Se dan los valores sin interpretarlos.
          en: The figure that defines the three radii and the dimensions e and s is absent. The values are given uninterpreted.
      - line: 94
        status: corrected
        key: turn_angle
        at: {outer_radius: 14}
        printed: ">100"
        corrected: ">200"
        evidence:
          es: >-
            Tal como está impresa, la banda se solapa con la anterior, de 100 a 200. En los otros siete radios la última
            banda arranca donde acaba la previa.
          en: >-
            As printed, the band overlaps the one before, 100 to 200. For the other seven radii the last band starts where
            the previous one ends.
    examples:
      - {by: us, inputs: {outer_radius: 18, turn_angle: 150 gon}, value: {r1: 36, r2: 12, r3: 90, e: 17.50, s: 0.40}}
      - {by: us, inputs: {outer_radius: 14, turn_angle: 150 gon}, value: {r1: 30, r2: 8, r3: 60}}
      - {by: us, inputs: {outer_radius: 14, turn_angle: 220 gon}, value: {r1: 22, r2: 7, r3: 60}, notice: erratum}
      - {by: us, inputs: {outer_radius: 20, turn_angle: 90}, value: {r1: 36, r2: 18, r3: 90}, notice: editorial}
      - {by: us, inputs: {outer_radius: 45, turn_angle: 20 gon}, value: {r1: 90, r2: null, r3: null}}
      - {by: us, inputs: {outer_radius: 15, turn_angle: 50 gon}, status: out_of_range}
      - {by: us, inputs: {outer_radius: 25, turn_angle: 90}, status: not_tabulated}

  - id: short_arc_radii
    kind: clause
    force: recommended
    title: {es: Radios que dejan arcos demasiado cortos, en: Radii that leave arcs too short}
    source: {label: "Tabla 3.2.2, nota 1", lines: [115, 115]}
    text:
      es: >-
        Para que el arco no quede muy corto, el radio exterior conviene que llegue a {radius} si el ángulo no alcanza
        {angle}, y a {flat_radius} con {flat_angle}.
      en: >-
        So that the arc is not too short, the outer radius should reach {radius} when the angle is under {angle}, and
        {flat_radius} at {flat_angle}.
    values:
      radius: {value: 22.50 m, title: {es: Radio exterior mínimo, en: Least outer radius}}
      angle: {value: 67 gon, title: {es: Ángulo bajo el que rige, en: Angle below which it holds}}
      flat_radius: {value: 30 m, title: {es: Radio exterior mínimo en giros muy abiertos, en: Least outer radius on very flat turns}}
      flat_angle: {value: 45 gon, title: {es: Ángulo de un giro muy abierto, en: Angle of a very flat turn}}
    errata:
      - line: 115
        status: suspected
        at: {field: flat_angle}
        printed: 45
        evidence:
          es: >-
            Parece faltar un 'menos de' ante este ángulo: la primera mitad de la nota lo lleva, y la tabla admite 22,50 m
            desde 45 gon.
          en: >-
            A 'less than' seems to be missing before this angle: the first half of the note has it, and the table allows
            22.50 m from 45 gon up.

  - id: short_arc_min_outer_radius
    kind: decision
    title: {es: Menor radio exterior aconsejable en un giro abierto, en: Least advisable outer radius on a flat turn}
    source: {label: "Tabla 3.2.2, nota 1", lines: [115, 115]}
    inputs:
      turn_angle: {title: {es: Ángulo en el centro, en: Central angle}, as: gon}
    unit: m
    cases:
      - {when: turn_angle <= short_arc_radii.flat_angle, then: short_arc_radii.flat_radius}
      - {when: turn_angle < short_arc_radii.angle, then: short_arc_radii.radius}
      - refuse: not_stated
        because:
          es: La nota solo limita el radio por debajo de {short_arc_radii.angle}; véase [[three_centered_curve]].
          en: The note limits the radius only below {short_arc_radii.angle}; see [[three_centered_curve]].
    examples:
      - {by: us, inputs: {turn_angle: 30 gon}, value: 30, notice: erratum}
      - {by: us, inputs: {turn_angle: 45 gon}, value: 30, notice: erratum}
      - {by: us, inputs: {turn_angle: 54}, value: 22.50}
      - {by: us, inputs: {turn_angle: 67 gon}, status: not_stated}

  - id: tightest_radii_use
    kind: clause
    force: required
    title: {es: Uso de los radios exteriores más cerrados, en: Use of the tightest outer radii}
    source: {label: "Tabla 3.2.2, nota 2", lines: [116, 116]}
    text:
      es: >-
        Donde se esperen vehículos articulados, un radio exterior de {smallest} o de {next} supone girar casi parado y queda
        para casos críticos.
      en: >-
        Where articulated vehicles are expected, an outer radius of {smallest} or {next} means turning at a crawl, and is
        kept for critical cases.
    values:
      smallest: {value: 14 m, title: {es: Radio más cerrado, en: Tightest radius}}
      next: {value: 15 m, title: {es: Radio siguiente, en: Next radius}}

  - id: concentric_edges
    kind: clause
    force: required
    title: {es: Bordes concéntricos en radios amplios, en: Concentric edges on large radii}
    source: {label: "Tabla 3.2.2, nota 3", lines: [117, 117]}
    text:
      es: >-
        Con un radio exterior de {outer_radii}, el borde interior es un arco concéntrico, con {difference} menos de radio, y
        lleva transiciones.
      en: >-
        With an outer radius of {outer_radii}, the inner edge is a concentric arc whose radius is {difference} less, with
        transition curves.
    values:
      outer_radii: {value: 60..150 m, title: {es: Radios exteriores, en: Outer radii}}
      difference: {value: 4 m, title: {es: Diferencia de radios, en: Difference of radii}}

  - id: concentric_inner_radius
    kind: formula
    title: {es: Radio interior de un ramal de bordes concéntricos, en: Inner radius of a roadway with concentric edges}
    source: {label: "Tabla 3.2.2, nota 3", lines: [117, 117]}
    inputs:
      outer_radius: {symbol: R_0}
    limits:
      - require: R_0 >= concentric_edges.outer_radii.min and R_0 <= concentric_edges.outer_radii.max
        because:
          es: La nota solo cubre radios exteriores de {concentric_edges.outer_radii}; para los menores, véase [[three_centered_curve]].
          en: The note covers only outer radii of {concentric_edges.outer_radii}; for smaller ones see [[three_centered_curve]].
    formula: R_0 - concentric_edges.difference
    unit: m
    examples:
      - {by: us, inputs: {outer_radius: 60}, value: 56}
      - {by: us, inputs: {outer_radius: 150}, value: 146}
      - {by: us, inputs: {outer_radius: 45}, status: out_of_range}
