# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: three_centered_curve
    kind: table
    title:
      es: Radios mínimos del borde interior en intersecciones canalizadas
      en: Minimum inner-edge radii at channelised intersections
    source: {label: Tabla 6.02.102 (3) A, lines: [5354, 5387]}
    text:
      es: Para giros a más de 20 km/h. Los ángulos están impresos en grados centesimales.
      en: For turns at more than 20 km/h. The angles are printed in gon.
    axes:
      outer_radius:
        title: {es: Radio del borde exterior del pavimento, en: Radius of the outer pavement edge}
        symbol: R_0
        unit: m
        read: exact
        beyond:
          es: Para radios mayores, véase [[channelized_concentric_edges]].
          en: For larger radii, see [[channelized_concentric_edges]].
      turn_angle: {as: gon, read: bands, ties: lower}
    fields:
      r1: {title: {es: "Primer radio, o radio único", en: "First radius, or single radius"}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Tercer radio, en: Third radius}, unit: m}
      e: {title: {es: Cota e de la figura, en: Dimension e of the figure}, unit: m}
      s: {title: {es: Cota s de la figura, en: Dimension s of the figure}, unit: m}
    stub: [outer_radius, turn_angle]
    columns:
      field: [r1, r2, r3, e, s]
    lines: [5360, 5381]
    rows:
      - [14, 67..100, 50, 12.50, 75, 16.80, 3.80]
      - [14, 100..200, 30, 8, 60, 13.40, 1.20]
      - [14, ">100", 22, 7, 60, 14.00, 0.00]
      - [15, 67..100, 54, 13.50, 75, 17.70, 3.80]
      - [15, 100..200, 36, 9, 60, 14.40, 1.30]
      - [15, ">200", 24, 7.50, 60, 15.00, 0.00]
      - [18, 67..100, 36, 16, 90, 24.40, 3.40]
      - [18, 100..233, 36, 12, 90, 17.50, 0.40]
      - [18, ">233", 24, 11.50, 90, 18.00, 0.00]
      - [20, 67..100, 36, 18, 90, 22.00, 2.80]
      - [20, 100..200, 36, 15, 90, 19.90, 0.70]
      - [20, ">200", 30, 14, 90, 20.00, 0.00]
      - [22.50, 45..67, 60, 27, 90, 31.00, 4.80]
      - [22.50, 67..233, 36, 17, 90, 22.10, 0.40]
      - [22.50, ">233", 36, 16.50, 90, 22.50, 0.00]
      - [30, 0..33, 65, ~, ~, ~, ~]
      - [30, 33..67, 60, 27, 120, 31.00, 1.50]
      - [30, ">67", 36, 25, 120, 30.00, 0.00]
      - [45, 0..28, 90, ~, ~, ~, ~]
      - [45, ">28", 90, 40.50, 120, 45.00, 0.00]
      - [60, 0..22, 120, ~, ~, ~, ~]
      - [60, ">22", 120, 56.00, 120, 60.00, 0.00]
    notes:
      - at: {outer_radius: [14, 15, 18, 20], turn_angle: 67..100}
        text:
          es: "Nota (1): con ángulos menores el arco queda muy corto; véase [[channelized_short_arcs]]."
          en: "Note (1): at smaller angles the arc is too short; see [[channelized_short_arcs]]."
      - at: {outer_radius: [14, 15]}
        text:
          es: "Nota (2): radio para casos críticos; un articulado solo lo toma casi detenido."
          en: "Note (2): a radius for critical cases; an articulated vehicle takes it only at a crawl."
      - at: {outer_radius: 60}
        text:
          es: "Nota (3): desde este radio se usan bordes concéntricos; véase [[channelized_concentric_edges]]."
          en: "Note (3): from this radius up the edges are concentric; see [[channelized_concentric_edges]]."
      - at: {turn_angle: [0..33, 0..28, 0..22]}
        text:
          es: El borde interior es un solo arco, de radio R1.
          en: The inner edge is a single arc, of radius R1.
    relations:
      - {name: reprint, sibling: es-oc132/three_centered_curve}
      - {name: order, field: r2, decreases_with: turn_angle}
    errata:
      - line: 5362
        status: corrected
        key: turn_angle
        at: {outer_radius: 14}
        printed: ">100"
        corrected: ">200"
        evidence:
          es: Se superpone con el tramo de 100 a 200 g. En los demás radios el último tramo empieza donde acaba el anterior.
          en: It overlaps the band of 100 to 200 gon. For every other radius the last band starts where the one before ends.
      - line: 5366
        status: corrected
        at: {outer_radius: 18, turn_angle: 67..100, field: e}
        printed: 24.40
        corrected: 20.40
        evidence:
          es: >-
            En este tramo de ángulos e supera a R2 en 4,0 a 4,3 m, y los radios vecinos dan 17,70 y 22,00 m. Cambiando una sola cifra,
            lo más cercano es 20,40, que es lo que trae la tabla española.
          en: >-
            In this band of angles e exceeds R2 by 4.0 to 4.3 m, and the neighbouring radii give 17.70 and 22.00 m. The nearest
            value with one digit changed is 20.40, and the Spanish table has that value.
      - line: 5370
        status: suspected
        at: {outer_radius: 20, turn_angle: 100..200, field: e}
        printed: 19.90
        corrected: 19.80
        explains: [reprint]
        evidence:
          es: La tabla española da 19,80 m; nada indica cuál de las dos copias yerra.
          en: The Spanish table gives 19.80 m; nothing shows which copy is wrong.
      - line: 5342
        status: missing
        printed: lámina 6.02.102 (3) A
        evidence:
          es: Falta la figura que resuelve la curva asimétrica y define las cotas e y s.
          en: The figure that solves the asymmetric curve and defines the dimensions e and s is absent.
    examples:
      - {by: us, inputs: {outer_radius: 20, turn_angle: 80 gon}, value: {r1: 36, r2: 18, r3: 90, e: 22.00, s: 2.80}}
      - {by: us, inputs: {outer_radius: 18, turn_angle: 80 gon}, value: {e: 20.40}, notice: erratum}
      - {by: us, inputs: {outer_radius: 14, turn_angle: 150 gon}, value: {r1: 30, r2: 8}}
      - {by: us, inputs: {outer_radius: 14, turn_angle: 210 gon}, value: {r1: 22, r2: 7}, notice: erratum}
      - {by: us, inputs: {outer_radius: 45, turn_angle: 20 gon}, value: {r1: 90, r2: null}}
      - {by: us, inputs: {outer_radius: 25, turn_angle: 90}, status: not_tabulated}

  - id: channelized_short_arcs
    kind: clause
    force: recommended
    title: {es: Radios pequeños con ángulos pequeños, en: Small radii at small angles}
    source: {label: "6.02.102 (3)", lines: [5383, 5383]}
    text:
      es: >-
        Para que el arco no quede muy corto, conviene un radio de al menos {radius} bajo {angle} de giro, y de al menos
        {shallow_radius} cuando el giro es de {shallow_angle}.
      en: >-
        So that the arc is not too short, the radius should be at least {radius} for turns under {angle}, and at least
        {shallow_radius} for a turn of {shallow_angle}.
    values:
      radius: {value: 22.50 m, title: {es: Radio mínimo, en: Minimum radius}}
      angle: {value: 67 gon, title: {es: Ángulo bajo el cual rige, en: Angle below which it applies}}
      shallow_radius: {value: 30 m, title: {es: Radio mínimo en giros muy abiertos, en: Minimum radius for shallow turns}}
      shallow_angle: {value: 45 gon, title: {es: Ángulo de un giro muy abierto, en: Angle of a shallow turn}}
    errata:
      - line: 5383
        status: suspected
        at: {field: shallow_angle}
        printed: 45
        evidence:
          es: Parece querer decir menos de 45 g, pues la tabla admite 22,50 m justamente desde 45 g.
          en: It seems to mean under 45 gon, since the table allows 22.50 m from exactly 45 gon.

  - id: channelized_critical_radii
    kind: clause
    force: required
    title: {es: Radios reservados a casos críticos, en: Radii kept for critical cases}
    source: {label: "6.02.102 (3)", lines: [5385, 5385]}
    text:
      es: Los radios exteriores de {radii} son un último recurso. Donde circulen articulados, valen solo si estos giran casi detenidos.
      en: Outer radii of {radii} are a last resort. Where articulated vehicles are expected, they serve only for turns at a crawl.
    values:
      radii: {value: 14..15 m, title: {es: Radios exteriores, en: Outer radii}}

  - id: channelized_concentric_edges
    kind: clause
    force: required
    title: {es: Bordes concéntricos en radios amplios, en: Concentric edges at large radii}
    source: {label: "6.02.102 (3)", lines: [5387, 5387]}
    text:
      es: >-
        Con un radio exterior de {outer_radii}, el borde interior es concéntrico, tiene {radius_difference} menos de radio y lleva
        transiciones.
      en: With an outer radius of {outer_radii}, the inner edge is concentric, {radius_difference} smaller in radius, and has transitions.
    values:
      outer_radii: {value: 60..150 m, title: {es: Radios exteriores, en: Outer radii}}
      radius_difference: {value: 4 m, title: {es: Diferencia de radios, en: Difference in radius}}

  - id: concentric_inner_radius
    kind: formula
    title: {es: Radio interior de un ramal de bordes concéntricos, en: Inner radius of a roadway with concentric edges}
    source: {label: "6.02.102 (3)", lines: [5387, 5387]}
    inputs:
      outer_radius:
        title: {es: Radio del borde exterior del pavimento, en: Radius of the outer pavement edge}
        symbol: R_0
        unit: m
        above: 0
    limits:
      - require: channelized_concentric_edges.outer_radii.min <= R_0 and R_0 <= channelized_concentric_edges.outer_radii.max
        because:
          es: La regla cubre radios exteriores de {channelized_concentric_edges.outer_radii}.
          en: The rule covers outer radii of {channelized_concentric_edges.outer_radii}.
    formula: R_0 - channelized_concentric_edges.radius_difference
    unit: m
    examples:
      - {by: us, inputs: {outer_radius: 100}, value: 96}
      - {by: us, inputs: {outer_radius: 50}, status: out_of_range}
