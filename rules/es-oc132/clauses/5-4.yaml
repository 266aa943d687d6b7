# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5_4
    kind: section
    title: {es: Ejemplo, en: Example}
    source: {label: "5.4", lines: [339, 357]}
    text:
      es: Dos tanteos del desarrollo del peralte en un ramal de salida, comprobados con las tablas del capítulo.
      en: Two trials of the superelevation runoff on an exit roadway, checked against the chapter's tables.

  - id: smooth_runoff
    kind: clause
    force: required
    title: {es: Suavidad del peralte y del sobreancho, en: Smooth superelevation and widening}
    source: {label: "5.4", lines: [341, 341]}
    text:
      es: Peralte y sobreancho se ganan tan gradualmente como se pueda.
      en: Superelevation and widening are gained as gradually as they can be.

  - id: runoff_example_data
    kind: clause
    force: informative
    title: {es: "Ejemplo: datos y límites", en: "Example: data and limits"}
    source: {label: "5.4", lines: [343, 345]}
    text:
      es: >-
        Un ramal de {radius} a {design_speed} admite un peralte de {allowed}, mejor por encima del {desirable_above}, que
        puede variar un {max_change} cada {change_length}.
      en: >-
        A roadway of {radius} at {design_speed} allows a superelevation of {allowed}, best above {desirable_above}, which
        may change by {max_change} in each {change_length}.
    values:
      radius: {value: 45 m, title: {es: Radio, en: Radius}}
      design_speed: {value: 40 km/h, title: {es: Velocidad específica, en: Design speed}}
      allowed: {value: 4..12 %, title: {es: Peralte admisible, en: Allowed superelevation}}
      desirable_above: {value: 8 %, title: {es: Peralte conveniente, en: Advisable superelevation}}
      change_length: {value: 30 m, title: {es: Longitud de referencia, en: Reference length}}
      max_change: {value: 7 %, title: {es: Variación máxima, en: Greatest change}}
    errata:
      - line: 343
        status: suspected
        at: {field: desirable_above}
        printed: 8
        corrected: 9.33
        evidence:
          es: El tercio superior de 4 a 12 % empieza en 9,33 %. El 8 % es el punto medio, o dos tercios del máximo.
          en: The top third of 4 to 12 % starts at 9.33 %. 8 % is the midpoint, or two thirds of the maximum.

  - id: runoff_example_first_trial
    kind: clause
    force: informative
    title: {es: "Ejemplo: primer tanteo", en: "Example: first trial"}
    source: {label: "5.4", lines: [345, 349]}
    text:
      es: >-
        La vía principal tiene un {main_cross_slope}. En tramos de {spacing}, el ramal pasa del {at_b} (punto b) al {at_c}
        (c) y al {at_d} (d): cambia un {change}, y en d el quiebro es del {crossover}, ambos admisibles. Luego, cada
        {nose_spacing}, llega al {at_e} (e) y al {at_f} (f). El pavimento del vértice retranqueado toma un valor intermedio,
        como el {at_nose}.
      en: >-
        The main road has {main_cross_slope}. In steps of {spacing}, the roadway goes from {at_b} (point b) to {at_c} (c)
        and {at_d} (d): it changes by {change}, and the break at d is {crossover}, both allowed. Then, every {nose_spacing},
        it reaches {at_e} (e) and {at_f} (f). The pavement at the offset nose takes a value in between, such as {at_nose}.
    values:
      main_cross_slope: {value: 2 %, title: {es: Pendiente transversal de la vía principal, en: Cross slope of the main road}}
      spacing: {value: 15 m, title: {es: Distancia b–c y c–d, en: Distance b–c and c–d}}
      at_b: {value: 2 %, title: {es: Peralte en b, en: Superelevation at b}}
      at_c: {value: 5 %, title: {es: Peralte en c, en: Superelevation at c}}
      at_d: {value: 8 %, title: {es: Peralte en d, en: Superelevation at d}}
      change: {value: 6 %, title: {es: Variación de b a d, en: Change from b to d}}
      crossover: {value: 6 %, title: {es: Quiebro en d, en: Break at d}}
      nose_spacing: {value: 7.50 m, title: {es: Distancia d–e y e–f, en: Distance d–e and e–f}}
      at_e: {value: 9.5 %, title: {es: Peralte en e, en: Superelevation at e}}
      at_f: {value: 11 %, title: {es: Peralte en f, en: Superelevation at f}}
      at_nose: {value: 4 %, title: {es: Peralte junto al vértice, en: Superelevation at the nose}}
    errata:
      - line: 347
        status: corrected
        printed: de b a e
        corrected: de b a c
        evidence:
          es: El peralte se da en b, c y d a lo largo de 30 m, y el párrafo siguiente sitúa e más allá de d.
          en: Superelevation is given at b, c and d over 30 m, and the next paragraph puts e beyond d.
      - line: 347
        status: corrected
        printed: valor máximo recomendado en la tabla 5.2
        corrected: inferior al 7% de la tabla 5.2
        evidence:
          es: >-
            A 40 km/h la Tabla 5.2 permite un 7 %, como acaba de decir el propio ejemplo. El 6 % cumple, pero es el máximo
            de la Tabla 5.3.
          en: At 40 km/h Tabla 5.2 allows 7 %, as the example itself has just said. 6 % complies, but it is the maximum of Tabla 5.3.

  - id: runoff_example_second_trial
    kind: clause
    force: informative
    title: {es: "Ejemplo: segundo tanteo", en: "Example: second trial"}
    source: {label: "5.4", lines: [351, 351]}
    text:
      es: >-
        Resulta mejor acabar en el {at_f} (punto f), pasando por el {at_b} (b), el {at_c} (c), el {at_d} (d) y el {at_e}
        (e). De b a d el cambio es del {change}, y el quiebro en d, del {crossover}.
      en: >-
        It works better to end at {at_f} (point f), by way of {at_b} (b), {at_c} (c), {at_d} (d) and {at_e} (e). From b to d
        the change is {change}, and the break at d is {crossover}.
    values:
      at_b: {value: 2 %, title: {es: Peralte en b, en: Superelevation at b}}
      at_c: {value: 4.5 %, title: {es: Peralte en c, en: Superelevation at c}}
      at_d: {value: 7 %, title: {es: Peralte en d, en: Superelevation at d}}
      change: {value: 5 %, title: {es: Variación de b a d, en: Change from b to d}}
      crossover: {value: 2 %, title: {es: Quiebro en d, en: Break at d}}
      at_e: {value: 8.75 %, title: {es: Peralte en e, en: Superelevation at e}}
      at_f: {value: 9.5 %, title: {es: Peralte en f, en: Superelevation at f}}
    errata:
      - line: 351
        status: corrected
        at: {field: crossover}
        printed: 2
        corrected: 5
        evidence:
          es: >-
            Está impreso 7 − 5 = 2, pero en d el ramal tiene un 7 % y la vía principal un 2 %: la resta es 7 − 2 = 5.
          en: >-
            It is printed as 7 − 5 = 2, but at d the roadway has 7 % and the main road 2 %: the subtraction is 7 − 2 = 5.
      - line: 351
        status: suspected
        at: {field: at_e}
        printed: 8.75
        corrected: 8.25
        evidence:
          es: >-
            El punto e equidista de d (7 %) y f (9,5 %), así que a ritmo constante tendría un 8,25 %. El valor impreso rompe
            ese ritmo, aunque cumple justo la Tabla 5.2.
          en: >-
            Point e is midway between d (7 %) and f (9.5 %), so a steady rate would give it 8.25 %. The printed value breaks
            that rate, though it just meets Tabla 5.2.

  - id: superelevation_along_runoff
    kind: formula
    title: {es: Peralte en un punto de una transición uniforme, en: Superelevation at a point of a uniform runoff}
    source: {label: "5.4", lines: [347, 351]}
    text:
      es: El ejemplo reparte el cambio de peralte en proporción a la distancia.
      en: The example spreads the change of superelevation in proportion to distance.
    inputs:
      start_superelevation: {symbol: p_1}
      end_superelevation: {symbol: p_2}
      length: {symbol: L, above: 0}
      distance_along: {title: {es: Distancia desde el comienzo, en: Distance from the start}, unit: m, min: 0, symbol: x}
    limits:
      - require: x <= L
        because: {es: El punto queda más allá del final de la transición., en: The point lies beyond the end of the runoff.}
    formula: p_1 + (p_2 - p_1) * x / L
    symbol: p
    unit: "%"
    derived:
      - numbers: [30]
        reason:
          es: La distancia de b a d es la suma de los dos tramos iguales b–c y c–d.
          en: The distance from b to d is the sum of the two equal steps b–c and c–d.
    examples:
      - {by: source, lines: [347, 347], inputs: {start_superelevation: 2, end_superelevation: 8, length: 30, distance_along: 15}, value: 5}
      - {by: source, lines: [347, 349], inputs: {start_superelevation: 8, end_superelevation: 11, length: 15, distance_along: 7.50}, value: 9.5}
      - {by: source, lines: [347, 351], inputs: {start_superelevation: 2, end_superelevation: 7, length: 30, distance_along: 15}, value: 4.5}
      - {by: us, inputs: {start_superelevation: 7, end_superelevation: 9.5, length: 15, distance_along: 7.50}, value: 8.25}
      - {by: us, inputs: {start_superelevation: 2, end_superelevation: 8, length: 30, distance_along: 31}, status: out_of_range}

  - id: entry_roadway_runoff
    kind: clause
    force: informative
    title: {es: Ramales de entrada, en: Entry roadways}
    source: {label: "5.4", lines: [355, 355]}
    text:
      es: Un ramal de entrada se resuelve igual, salvo que su vértice no se retranquea y cae más o menos en el punto d.
      en: An entry roadway is handled the same way, except that its nose has no offset and falls roughly at point d.

  - id: roadway_edge_profiles
    kind: clause
    force: permitted
    title: {es: Rasantes de ejes y bordes, en: Profiles of centre lines and edges}
    source: {label: "5.4", lines: [357, 357]}
    text:
      es: >-
        Las rasantes de un ramal no tienen por qué ser círculos ni parábolas. Es suficiente definir un borde o el eje y
        acotar puntos clave del resto, siempre que el resultado sea suave.
      en: >-
        A turning roadway's profiles need not be circles or parabolas. It is enough to define one edge or the centre line
        and give key levels for the rest, so long as the result is smooth.
