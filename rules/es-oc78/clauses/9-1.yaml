# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s9
    kind: section
    title: {es: Soluciones tipo, en: Typical layouts}
    source: {label: "9", lines: [206, 262]}
    text:
      es: Esquemas aconsejados para cada forma de cruce y nivel de tráfico.
      en: Advised layouts for each shape of junction and level of traffic.
    errata:
      - line: 330
        status: missing
        printed: FIG. 2
        evidence:
          es: >-
            De las figuras 2 y 4 a 22 solo quedan los pies: faltan los esquemas tipo, las formas de isleta, la transición de
            aviso y los bordillos.
          en: >-
            Only the captions of figures 2 and 4 to 22 survive: the typical layouts, island shapes, warning transition and
            kerbs are absent.

  - id: s9_1
    kind: section
    title: {es: Intersecciones sin canalizar, en: Unchannelised intersections}
    source: {label: "9.1", lines: [208, 210]}
    text:
      es: Con pocos giros se puede prescindir de isletas.
      en: With few turns, islands can be done without.

  - id: no_channelization
    kind: clause
    force: permitted
    title: {es: Cuándo sobra la canalización, en: When channelising is not needed}
    source: {label: "9.1", lines: [208, 208]}
    text:
      es: No suele hacer falta canalizar si los giros quedan por debajo de unos {turning_volume} en la hora de proyecto.
      en: Channelising is seldom needed if turns stay below about {turning_volume} in the design hour.
    values:
      turning_volume: {value: 20..25 veh/h, title: {es: Intensidad de giro, en: Turning volume}}

  - id: unchannelized_min_dimensions
    kind: clause
    force: required
    title: {es: Dimensiones mínimas sin canalizar, en: Minimum dimensions without channelising}
    source: {label: "9.1", lines: [208, 208]}
    text:
      es: >-
        Si la principal pasa de {daily_volume}, rigen las cotas mínimas de la figura 3, que falta. [[es-oc132/corner_curve]]
        da bordes mínimos para estos cruces.
      en: >-
        If the main road exceeds {daily_volume}, the minimum dimensions of figure 3 apply, and it is absent.
        [[es-oc132/corner_curve]] gives minimum edges for these junctions.
    values:
      daily_volume: {value: 500 veh/day, title: {es: IMD de la carretera principal, en: Daily traffic of the main road}}
    errata:
      - line: 333
        status: missing
        printed: FIG. 3
        evidence:
          es: Las dimensiones solo estaban en la figura, de la que no queda más que el pie.
          en: The dimensions were only in the figure, of which nothing but the caption survives.

  - id: left_turn_channelization
    kind: clause
    force: recommended
    title: {es: Giros a la izquierda desde la principal, en: Left turns off the main road}
    source: {label: "9.1", lines: [210, 210]}
    text:
      es: Girar a la izquierda desde la principal puede justificar una canalización simple aun con menos tráfico que el de [[no_channelization]].
      en: Left turns off the main road may justify simple channelising even below the volume in [[no_channelization]].

  - id: channelization_need
    kind: decision
    title: {es: Necesidad de canalizar un giro, en: Need to channelise a turn}
    source: {label: "9.1", lines: [208, 210]}
    also:
      - {label: "4.6", lines: [75, 75]}
    inputs:
      turning_volume: {}
      left_from_main:
        title: {es: Giro a la izquierda desde la principal, en: Left turn off the main road}
        type: boolean
        default: false
    choices:
      not_needed: {es: en general no hace falta, en: generally not needed}
      consider: {es: a juicio del proyectista, en: for the designer to judge}
      advised: {es: conviene canalizar, en: channelising is advised}
    cases:
      - {when: turning_volume >= own_roadway_volume.volume, then: advised}
      - {when: left_from_main or turning_volume >= no_channelization.turning_volume.min, then: consider}
      - {then: not_needed}
    examples:
      - {by: us, inputs: {turning_volume: 19}, value: not_needed}
      - {by: us, inputs: {turning_volume: 22}, value: consider}
      - {by: us, inputs: {turning_volume: 10, left_from_main: true}, value: consider}
      - {by: us, inputs: {turning_volume: 25}, value: advised}
