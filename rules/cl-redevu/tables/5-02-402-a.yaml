# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  separator_use:
    title: {es: Destino del espacio, en: Use of the space}
    default: separation
    choices:
      refuge: {es: refugio peatonal, en: pedestrian refuge}
      turn_lane: {es: pista de giro, en: turning lane}
      channelized_turn_lane: {es: pista de giro canalizada, en: channelised turning lane}
      bus_stop: {es: parada de buses, en: bus stop}
      reserve: {es: reserva para pistas, en: reserve for lanes}
      storage: {es: almacenamiento, en: storage}
      separation: {es: solo separación, en: separation only}
      glare_screen: {es: pantalla contra el encandilamiento, en: glare screen}
items:
  - id: separator_width_table
    kind: table
    title: {es: Anchos mínimos de bandejones y medianas, en: Minimum widths of side separators and medians}
    source: {label: Tabla 5.02.402 A, lines: [4686, 4698]}
    type: range
    unit: m
    axes:
      separator: {}
      level: {}
      separator_use: {}
    stub: [separator, level]
    columns:
      separator_use: [refuge, turn_lane, channelized_turn_lane, bus_stop, reserve, storage, separation, glare_screen]
    lines: [4691, 4694]
    rows:
      - [side, minimum, 2.0, 5.0, 5.5, 6.0, + na, 6.0, 1.0, 2.0..3.0]
      - [side, desirable, 2.0, 6.0, 7.5, 7.5, + na, S.C, ">1", 6.0]
      - [median, minimum, 2.0, 5.0, 6.5, ~, + na, 6.0, 1.0, 2.0..3.0]
      - [median, desirable, 2.0, 6.0, 7.5, ~, + na, S.C, ">1", 6.0]
    notes:
      - mark: + na
        text:
          es: "Se suma el ancho de las pistas reservadas: véase [[separator_width_with_reserve]]."
          en: "The width of the reserved lanes is added: see [[separator_width_with_reserve]]."
      - {mark: S.C, text: {es: Depende de la capacidad que se busque., en: It depends on the capacity wanted.}}
    errata:
      - line: 4693
        status: suspected
        at: {separator: median, level: minimum, separator_use: channelized_turn_lane}
        printed: 6.5
        corrected: 5.5
        evidence:
          es: Los bandejones tienen 5,5 m y coinciden con las medianas en las otras columnas comunes; el capítulo 6 también da 5,5 m.
          en: Side separators have 5.5 m and match medians in the other shared columns; chapter 6 also gives 5.5 m.
      - line: 4705
        status: corrected
        printed: Fig. 5.05.402 B
        corrected: Fig. 5.02.402 B
        evidence:
          es: No hay sección 5.05, y el texto cita la lámina con el número de este párrafo.
          en: There is no section 5.05, and the text cites the figure by this section's number.
    examples:
      - {by: us, inputs: {separator: side, level: minimum, separator_use: glare_screen}, value: {min: 2.0, max: 3.0}}
      - {by: us, inputs: {separator: median, level: desirable, separator_use: storage}, status: not_tabulated}
