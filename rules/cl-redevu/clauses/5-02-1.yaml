# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5_02
    kind: section
    title: {es: Elementos definidos en la sección transversal, en: Elements of the cross-section}
    source: {label: "5.02", lines: [4151, 4962]}
    text:
      es: Anchos e inclinaciones de calzadas, estacionamientos, separadores y bermas; soleras, gálibos y perfiles tipo.
      en: Widths and slopes of carriageways, parking, separators and shoulders; kerbs, clearances and typical sections.

  - id: s5_02_1
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.02.1", lines: [4153, 4244]}
    text:
      es: Vocabulario de la sección transversal y una clave para escribirla sin dibujo.
      en: The vocabulary of the cross-section, and a code for writing one down without a drawing.

  - id: s5_02_101
    kind: section
    title: {es: Definiciones, en: Definitions}
    source: {label: "5.02.101", lines: [4155, 4163]}
    text:
      es: Separa el corte en un punto del corte que representa un tramo.
      en: Separates the cut at one point from the cut that stands for a stretch.

  - id: cross_profile
    kind: definition
    title: {es: Perfil transversal, en: Cross profile}
    source: {label: "5.02.101", lines: [4155, 4157]}
    text:
      es: Corte de la vía, normal al eje, en un punto determinado. Sección transversal es el nombre genérico de esa vista.
      en: A cut through the road, square to the centre line, at a given point. Cross-section is the generic name of that view.

  - id: typical_section
    kind: definition
    title: {es: Perfil tipo o sección tipo, en: Typical section}
    source: {label: "5.02.101", lines: [4159, 4163]}
    text:
      es: Composición y anchos que se mantienen en un tramo largo. No muestra cotas ni inclinaciones, salvo las que valen en todo él.
      en: The make-up and widths that hold over a long stretch. It shows no levels or slopes, except those that hold throughout.

  - id: s5_02_102
    kind: section
    title: {es: Alcances y propósitos, en: Scope and purpose}
    source: {label: "5.02.102", lines: [4165, 4167]}
    text:
      es: La sección normaliza sobre todo anchos e inclinaciones, y propone claves para perfiles y pistas.
      en: The section mainly standardises widths and slopes, and proposes codes for sections and lanes.

  - id: s5_02_103
    kind: section
    title: {es: Nomenclatura para perfiles tipo, en: Code for typical sections}
    source: {label: "5.02.103", lines: [4169, 4244]}
    text:
      es: Una cadena de letras resume la categoría, la velocidad y los elementos de la plataforma.
      en: A string of letters sums up the class, the speed and the parts of the road.

  - id: section_code_letters
    kind: clause
    force: informative
    title: {es: Letras de la clave, en: Letters of the code}
    source: {label: "5.02.103", lines: [4171, 4186]}
    text:
      es: >-
        Elementos: A, acera ([[3.01.1]]); B, bandejón, y M, mediana ([[5.02.4]]); C, ciclobanda o ciclopista; E, estacionamiento
        ([[5.02.3]]); N, pista normal; L, lateral; S, solobús, y S', solobús a contraflujo ([[5.02.202 (2)]]); P, paseo
        ([[3.01.3]]), o acera si va en un extremo; V, vereda ([[3.02.101]]). La categoría es E, T, C, S o L, y X indica que no hay
        velocidad de diseño.
      en: >-
        Parts: A, sidewalk ([[3.01.1]]); B, side separator, and M, median ([[5.02.4]]); C, cycle lane or track; E, parking
        ([[5.02.3]]); N, normal lane; L, frontage lane; S, bus lane, and S', contraflow bus lane ([[5.02.202 (2)]]); P, promenade
        ([[3.01.3]]), or a sidewalk if at one end; V, footway ([[3.02.101]]). The class is E, T, C, S or L, and X means no design
        speed.

  - id: section_code_syntax
    kind: clause
    force: informative
    title: {es: Cómo se escribe la clave, en: How the code is written}
    source: {label: "5.02.103", lines: [4188, 4218]}
    text:
      es: >-
        Van primero la categoría y la velocidad; luego, un paréntesis por sentido con los elementos vistos en el sentido de avance,
        y M o P entre ambos si hay separador. El signo + separa lo vehicular de lo peatonal o mixto. Ejemplo: T60 (V + NNN) M (NNN +
        V).
      en: >-
        Class and speed come first; then one bracket for each direction with its parts as seen looking up the chainage, and M or P
        between them if there is a separator. A + sign parts vehicle surfaces from pedestrian or mixed ones. Example: T60 (V + NNN)
        M (NNN + V).

  - id: section_code_shorthand
    kind: clause
    force: informative
    title: {es: Abreviaturas y anchos en la clave, en: Shorthand and widths in the code}
    source: {label: "5.02.103", lines: [4220, 4244]}
    text:
      es: >-
        Un perfil simétrico se da por su mitad izquierda, seguida de M, P o, sin separador, del dígito dos. Las pistas iguales se
        cuentan (3N), una segunda velocidad corresponde a las calles laterales y cada letra puede llevar su ancho, con guion dentro
        de una calzada. Una banda, con hasta {band_step} de desnivel, no lleva +.
      en: >-
        A symmetric section is given by its left half, followed by M, P or, with no separator, the digit two. Like lanes are counted
        (3N), a second speed is that of the frontage roads, and each letter may carry its width, with a dash within one carriageway.
        A strip, with a step of up to {band_step}, takes no +.
    values:
      band_step: {value: 10 cm, title: {es: Desnivel máximo de una banda, en: Greatest step up to a strip}}
left_out:
  - lines: [4190, 4224]
    numbers: [60]
    reason: illustration
    note: {es: Velocidad de los ejemplos de la clave., en: The speed in the examples of the code.}
  - lines: [4228, 4244]
    reason: illustration
    note: {es: Perfiles inventados para enseñar la clave., en: Made-up sections that teach the code.}
