# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  terminal: {title: {es: Tipo de empalme, en: Kind of terminal}, choices: {entry: {es: entrada, en: entry}, exit: {es: salida, en: exit}}}
items:
  - id: s2_02_502_4
    kind: section
    title: {es: Capacidad de ramales, en: Capacity of ramps}
    source: {label: "2.02.502 (4)", lines: [1336, 1376]}
    text:
      es: Un ramal rinde lo que sus empalmes permiten, y estos dependen del volumen de la pista exterior de la vía principal.
      en: A ramp carries what its terminals allow, and they depend on the volume in the main road's outer lane.

  - id: s2_02_502_4_a
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "2.02.502 (4) a)", lines: [1338, 1359]}
    text:
      es: >-
        Un empalme recargado o mal diseñado congestiona toda la vía. Los volúmenes aceptables salen de la experiencia; el
        Manual de Carreteras enseña a estimar el de la pista exterior.
      en: >-
        An overloaded or badly designed terminal congests the whole road. Acceptable volumes come from experience; the
        Manual de Carreteras shows how to estimate that of the outer lane.

  - id: ramp_term
    kind: definition
    title: {es: Ramal, en: Ramp}
    source: {label: "2.02.502 (4) a)", lines: [1338, 1338]}
    text:
      es: Calzada que lleva de una vía a otra.
      en: A roadway that leads from one road to another.

  - id: s2_02_502_4_b
    kind: section
    title: {es: Niveles de servicio en ramales, en: Levels of service at ramps}
    source: {label: "2.02.502 (4) b)", lines: [1361, 1376]}
    text:
      es: Se definen por el volumen de la pista exterior junto al empalme, y orientan sobre cuánta congestión aceptar.
      en: They are defined by the volume in the outer lane at the terminal, and guide how much congestion to accept.

  - id: ramp_level_a
    kind: clause
    force: informative
    title: {es: Nivel A en ramales, en: Level A at ramps}
    source: {label: "2.02.502 (4) b)", lines: [1363, 1363]}
    text:
      es: >-
        El empalme no se nota. Ramal y pista exterior suman a lo más {volume}, a unos {speed}. Una vía expresa urbana no
        alcanza este nivel: pediría una velocidad de diseño mayor que las de [[2.03]].
      en: >-
        The terminal goes unnoticed. Ramp and outer lane carry at most {volume} together, at about {speed}. An urban express
        road cannot reach this level: it would need a higher design speed than those of [[2.03]].
    values:
      volume: {value: 1000 veh/h, title: {es: Ramal más pista exterior, en: Ramp plus outer lane}}
      speed: {value: 100 km/h, title: {es: Velocidad, en: Speed}}

  - id: ramp_level_b
    kind: clause
    force: informative
    title: {es: Nivel B en ramales, en: Level B at ramps}
    source: {label: "2.02.502 (4) b)", lines: [1364, 1364]}
    text:
      es: >-
        Las entradas obligan a leves ajustes de velocidad. Ramal y pista exterior suman hasta {entry_volume}; con {lanes}
        pistas, un sentido lleva hasta {direction_volume}, a cerca de {speed}. Una salida bien diseñada apenas influye si la
        usan menos de {leaving_volume}.
      en: >-
        Entries force slight changes of speed. Ramp and outer lane total at most {entry_volume}; with {lanes} lanes, one
        direction carries up to {direction_volume}, at close to {speed}. A well-designed exit has hardly any effect if fewer
        than {leaving_volume} use it.
    values:
      entry_volume: {value: 1200 veh/h, title: {es: Entrada más pista exterior, en: Entry plus outer lane}}
      lanes: {value: 4, title: {es: Pistas de la vía, en: Lanes of the road}}
      direction_volume: {value: 2000 veh/h, title: {es: Volumen de un sentido, en: Volume in one direction}}
      speed: {value: 90 km/h, title: {es: Velocidad, en: Speed}}
      leaving_volume: {value: 1300 veh/h, title: {es: Volumen que sale, en: Volume leaving}}

  - id: ramp_level_c
    kind: clause
    force: informative
    title: {es: Nivel C en ramales, en: Level C at ramps}
    source: {label: "2.02.502 (4) b)", lines: [1368, 1368]}
    text:
      es: >-
        Es el último nivel fluido, tolerable en la ciudad. Según el factor de hora punta, entrada y pista exterior suman
        hasta {entry_volume}, con puntas de {peak_period} a razón de {entry_peak}; con {lanes} pistas, un sentido lleva
        hasta {direction_volume}, a cerca de {speed}. Antes de una salida, la pista exterior admite {exit_volume}, con
        puntas de {exit_peak}.
      en: >-
        The last level that flows freely, tolerable in town. Depending on the peak-hour factor, entry and outer lane total at
        most {entry_volume}, with peaks of {peak_period} at a rate of {entry_peak}; with {lanes} lanes, one direction carries
        up to {direction_volume}, at close to {speed}. Before an exit the outer lane takes {exit_volume}, with peaks of
        {exit_peak}.
    values:
      entry_volume: {value: 1300..1550 veh/h, title: {es: Entrada más pista exterior, en: Entry plus outer lane}}
      peak_period: {value: 5 min, title: {es: Duración de la punta, en: Length of the peak}}
      entry_peak: {value: 1700 veh/h, title: {es: Punta en la entrada, en: Peak at an entry}}
      lanes: {value: 4, printed: cuatro, title: {es: Pistas de la vía, en: Lanes of the road}}
      direction_volume: {value: 2300..2750 veh/h, title: {es: Volumen de un sentido, en: Volume in one direction}}
      speed: {value: 80 km/h, title: {es: Velocidad, en: Speed}}
      exit_peak: {value: 1800 veh/h, title: {es: Punta antes de una salida, en: Peak before an exit}}
      exit_volume: {value: 1400..1650 veh/h, title: {es: Pista exterior antes de una salida, en: Outer lane before an exit}}

  - id: lower_level_near_ramps
    kind: clause
    force: permitted
    title: {es: Nivel más bajo junto a un empalme, en: A lower level near a terminal}
    source: {label: "2.02.502 (4) b)", lines: [1370, 1370]}
    text:
      es: Por economía, una vía de nivel A o B puede bajar al C a unos {distance} a cada lado del empalme.
      en: For economy, a road at level A or B may drop to C for some {distance} on either side of the terminal.
    values:
      distance: {value: 500 m, title: {es: Zona de influencia, en: Zone of influence}}

  - id: ramp_level_d
    kind: clause
    force: informative
    title: {es: Nivel D en ramales, en: Level D at ramps}
    source: {label: "2.02.502 (4) b)", lines: [1372, 1372]}
    text:
      es: >-
        Empieza la congestión: se circula a unos {speed}, se cambia de pista y hay colas pasajeras en las entradas. Según el
        factor de hora punta, entrada y pista exterior suman hasta {entry_volume}, con puntas de {peak_period} a razón de
        {entry_peak}. Antes de una salida, la pista exterior admite {exit_volume}, con puntas de {exit_peak}.
      en: >-
        Congestion sets in: traffic moves at about {speed}, drivers change lanes and entries see passing queues. Depending
        on the peak-hour factor, entry and outer lane total at most {entry_volume}, with peaks of {peak_period} at a rate of
        {entry_peak}. Before an exit the outer lane takes {exit_volume}, with peaks of {exit_peak}.
    values:
      speed: {value: 60 km/h, title: {es: Velocidad, en: Speed}}
      entry_peak: {value: 1800 veh/h, title: {es: Punta en la entrada, en: Peak at an entry}}
      entry_volume: {value: 1400..1650 veh/h, title: {es: Entrada más pista exterior, en: Entry plus outer lane}}
      exit_peak: {value: 1900 veh/h, title: {es: Punta antes de una salida, en: Peak before an exit}}
      peak_period: {value: 5 min, title: {es: Duración de la punta, en: Length of the peak}}
      exit_volume: {value: 1500..1750 veh/h, title: {es: Pista exterior antes de una salida, en: Outer lane before an exit}}

  - id: ramp_level_e
    kind: clause
    force: informative
    title: {es: Nivel E en ramales, en: Level E at ramps}
    source: {label: "2.02.502 (4) b)", lines: [1374, 1374]}
    text:
      es: >-
        Es la capacidad: {volume} en la pista exterior, tras una entrada o antes de una salida, que solo se superan por
        ratos. Para que alguien pueda entrar, esa pista debe llegar menos cargada que las otras.
      en: >-
        This is capacity: {volume} in the outer lane, after an entry or before an exit, exceeded only for short spells. For
        anyone to be able to enter, that lane must arrive less loaded than the others.
    values:
      volume: {value: 2000 veh/h, title: {es: Volumen de la pista exterior, en: Volume of the outer lane}}

  - id: ramp_level_f
    kind: clause
    force: informative
    title: {es: Nivel F en ramales, en: Level F at ramps}
    source: {label: "2.02.502 (4) b)", lines: [1376, 1376]}
    text:
      es: Se avanza a tirones, sobre todo en las entradas, y la pista exterior rinde un volumen incierto, menor de {volume}.
      en: Traffic stops and starts, above all at entries, and the outer lane yields an uncertain volume, below {volume}.
    values:
      volume: {value: 2000 veh/h, title: {es: Cota del volumen, en: Bound on the volume}}

  - id: ramp_service_volume
    kind: decision
    title: {es: Volumen de servicio en un empalme, en: Service volume at a ramp terminal}
    source: {label: "2.02.502 (4) b)", lines: [1363, 1376]}
    text:
      es: >-
        Mayor volumen horario de la pista exterior después de una entrada o antes de una salida. Donde es un intervalo,
        depende del factor de hora punta.
      en: >-
        The highest hourly volume in the outer lane after an entry or before an exit. Where it is a range, it depends on the
        peak-hour factor.
    inputs:
      terminal: {}
      service_level:
        title: {es: Nivel de servicio, en: Level of service}
        choices:
          A: {es: nivel A, en: level A}
          B: {es: nivel B, en: level B}
          C: {es: nivel C, en: level C}
          D: {es: nivel D, en: level D}
          E: {es: nivel E, en: level E}
          F: {es: nivel F, en: level F}
    type: range
    unit: veh/h
    cases:
      - when: service_level == A
        then: {min: ramp_level_a.volume, max: ramp_level_a.volume}
        notice:
          code: note
          text:
            es: Una vía expresa urbana no puede alcanzar el nivel A, que supone circular a unos {ramp_level_a.speed}.
            en: An urban express road cannot reach level A, which assumes travel at about {ramp_level_a.speed}.
      - {when: service_level == B and terminal == entry, then: {min: ramp_level_b.entry_volume, max: ramp_level_b.entry_volume}}
      - {when: service_level == C and terminal == entry, then: ramp_level_c.entry_volume}
      - {when: service_level == C, then: ramp_level_c.exit_volume}
      - {when: service_level == D and terminal == entry, then: ramp_level_d.entry_volume}
      - {when: service_level == D, then: ramp_level_d.exit_volume}
      - {when: service_level == E, then: {min: ramp_level_e.volume, max: ramp_level_e.volume}}
      - refuse: not_stated
        because:
          es: El manual no da el volumen de la pista exterior para el nivel F, ni para las salidas en el nivel B.
          en: The manual gives no outer lane volume for level F, nor for exits at level B.
    examples:
      - {by: us, inputs: {terminal: entry, service_level: A}, value: {min: 1000, max: 1000}, notice: note}
      - {by: us, inputs: {terminal: entry, service_level: C}, value: {min: 1300, max: 1550}}
      - {by: us, inputs: {terminal: exit, service_level: D}, value: {min: 1500, max: 1750}}
      - {by: us, inputs: {terminal: exit, service_level: E}, value: {min: 2000, max: 2000}}
      - {by: us, inputs: {terminal: exit, service_level: B}, status: not_stated}
