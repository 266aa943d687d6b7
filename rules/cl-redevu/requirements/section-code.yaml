# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: section_part
    kind: table
    title: {es: Qué se revisa de cada letra de la clave, en: What is checked for each letter of the code}
    source: {label: "5.02.103", lines: [4171, 4186]}
    also:
      - {label: "5.02.103", lines: [4226, 4226]}
    text:
      es: >-
        Dice con qué requisitos se revisa cada franja de una sección escrita en clave. Las bandas cuentan como calzada, y las
        veredas, aceras y paseos de un extremo forman su acera.
      en: >-
        Says which requirements judge each strip of a section written in the code. Parking and cycle lanes count as
        carriageway, and the footways, sidewalks and promenades at one end make up its sidewalk.
    axes:
      letter:
        title: {es: Letra, en: Letter}
        choices:
          A: {es: acera, en: sidewalk}
          B: {es: bandejón, en: side separator}
          C: {es: ciclobanda o ciclopista, en: cycle lane or track}
          E: {es: estacionamiento, en: parking}
          L: {es: pista lateral, en: frontage lane}
          M: {es: mediana, en: median}
          N: {es: pista normal, en: normal lane}
          P: {es: paseo, en: promenade}
          S: {es: pista solobús, en: bus lane}
          S_contraflow: {es: pista solobús a contraflujo, en: contraflow bus lane, aliases: ["S'"]}
          V: {es: vereda, en: footway}
      placing:
        title: {es: Situación de la franja, en: Place of the strip}
        choices:
          outermost: {es: sola en un extremo, en: alone at one end}
          alone: {es: sola entre signos +, en: alone between + signs}
          divider: {es: entre los dos paréntesis, en: between the two brackets}
          pair: {es: una de dos iguales y contiguas, en: one of two alike side by side}
          beside: {es: junto a otras franjas, en: beside other strips}
    fields:
      element: {title: {es: Tipo de elemento, en: Type of element}, type: text}
      judged: {title: {es: Campo que da su ancho, en: Field that its width gives}, type: text}
      total: {title: {es: Total de calzadas al que suma, en: Total of carriageways that it adds to}, type: text}
      side_total: {title: {es: Total del costado al que suma, en: Total of its side that it adds to}, type: text}
      whole: {title: {es: Total de la sección, en: Total of the section}, type: text}
      together: {title: {es: Las dos se miden juntas, en: The two are measured together}, type: boolean}
      side_road: {title: {es: Forma una calle lateral, en: Makes a side road}, type: boolean}
      lane_type: {title: {es: Tipo de pista, en: Type of lane}, type: text}
      cycleway_type: {title: {es: Tipo de ciclovía, en: Type of cycleway}, type: text}
    stub: [letter, placing]
    columns:
      field: [element, judged, total, side_total, whole, together, side_road, lane_type, cycleway_type]
    rows:
      - [N, [outermost, alone, pair, beside], cross_section, lane_width, carriageway_width, ~, right_of_way, false, false, normal, ~]
      - [S, [outermost, alone, beside], cross_section, lane_width, carriageway_width, ~, right_of_way, false, false, bus, ~]
      - [S, pair, cross_section, lane_width, carriageway_width, ~, right_of_way, true, false, bus_pair, ~]
      - [S_contraflow, [outermost, alone, beside], cross_section, lane_width, carriageway_width, ~, right_of_way, false, false, bus, ~]
      - [S_contraflow, pair, cross_section, lane_width, carriageway_width, ~, right_of_way, true, false, bus_pair, ~]
      - [L, [outermost, alone, beside], cross_section, lane_width, carriageway_width, ~, right_of_way, false, true, frontage_single, ~]
      - [L, pair, cross_section, lane_width, carriageway_width, ~, right_of_way, false, true, frontage, ~]
      - [C, [pair, beside], cycleway, width, carriageway_width, ~, right_of_way, false, false, ~, lane]
      - [C, [outermost, alone, divider], cycleway, width, ~, ~, right_of_way, false, false, ~, track]
      - [E, [pair, beside], parking_lane, width, carriageway_width, ~, right_of_way, false, false, ~, ~]
      - [E, [outermost, alone, divider], parking_area, width, ~, ~, right_of_way, false, false, ~, ~]
      - [B, [outermost, alone, divider], side_separator, width, ~, ~, right_of_way, false, false, ~, ~]
      - [M, [outermost, alone, divider], cross_section, median_width, ~, ~, right_of_way, false, false, ~, ~]
      - [P, [alone, divider], promenade, width, ~, sidewalk_width, right_of_way, false, false, ~, ~]
      - [P, [outermost, pair, beside], ~, ~, ~, sidewalk_width, right_of_way, false, false, ~, ~]
      - [A, [outermost, alone, pair, beside], ~, ~, ~, sidewalk_width, right_of_way, false, false, ~, ~]
      - [V, [outermost, alone, pair, beside], footway, width, ~, sidewalk_width, right_of_way, false, false, ~, ~]
    examples:
      - {by: us, inputs: {letter: C, placing: beside}, value: {element: cycleway, cycleway_type: lane}}
      - {by: us, inputs: {letter: C, placing: alone}, value: {element: cycleway, cycleway_type: track}}
      - {by: us, inputs: {letter: L, placing: beside}, value: {lane_type: frontage_single}}

  - id: section_neighbour
    kind: table
    title: {es: Qué cambia una pista contigua en la clave, en: What an adjoining lane changes in the code}
    source: {label: Tabla 5.02.202 (4) A, lines: [4354, 4355]}
    also: [{label: "5.02.203 (1)", lines: [4400, 4400]}]
    text:
      es: >-
        Completa [[section_part]]. Una pista lateral deja de ser única si tiene otra pista al lado; una banda no cuenta. Dos
        pistas solobús contiguas pueden llevar sentidos contrarios, y un estacionamiento se revisa según su pista vecina.
      en: >-
        Adds to [[section_part]]. A frontage lane is no longer single when another lane adjoins it; a parking or cycle strip
        does not count. Two adjoining bus lanes may run in opposite directions, and parking is judged by the lane beside it.
    axes:
      letter:
        title: {es: Letra, en: Letter}
        choices:
          E: {es: estacionamiento, en: parking}
          L: {es: pista lateral, en: frontage lane}
          S: {es: pista solobús, en: bus lane}
          S_contraflow: {es: pista solobús a contraflujo, en: contraflow bus lane, aliases: ["S'"]}
      neighbour:
        title: {es: Pista contigua, en: Adjoining lane}
        choices:
          L: {es: pista lateral, en: frontage lane}
          N: {es: pista normal, en: normal lane}
          S: {es: pista solobús, en: bus lane}
          S_contraflow: {es: pista solobús a contraflujo, en: contraflow bus lane, aliases: ["S'"]}
      bracket:
        title: {es: Paréntesis de la pista contigua, en: Bracket of the adjoining lane}
        choices:
          same: {es: el mismo, en: the same}
          other: {es: el otro, en: the other}
    fields:
      lane_type: {title: {es: Tipo de pista, en: Type of lane}, type: text}
      opposing_lanes: {title: {es: Sentidos contrarios, en: Opposite directions}, type: boolean}
    stub: [letter, neighbour, bracket]
    columns:
      field: [lane_type, opposing_lanes]
    rows:
      - [E, [S, S_contraflow], [same, other], bus, ~]
      - [L, [L, N, S, S_contraflow], [same, other], frontage, ~]
      - [S, S_contraflow, same, ~, true]
      - [S, S, other, ~, true]
      - [S_contraflow, S, same, ~, true]
      - [S_contraflow, S_contraflow, other, ~, true]
    examples:
      - {by: us, inputs: {letter: L, neighbour: S, bracket: same}, value: {lane_type: frontage}}
      - {by: us, inputs: {letter: S, neighbour: S, bracket: other}, value: {opposing_lanes: true}}
