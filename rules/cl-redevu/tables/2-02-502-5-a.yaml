# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  weaving_section: {es: Tramo de trenzado, en: Weaving section}
items:
  - id: weaving_capacity
    kind: table
    title: {es: Capacidad de un tramo de trenzado, en: Capacity of a weaving section}
    source: {label: "Tabla 2.02.502 (5) A", lines: [1408, 1422]}
    text:
      es: >-
        Vehículos que alcanzan a entrecruzarse en un tramo corto, según su largo y la velocidad media. Sirve también para
        rotondas.
      en: How many vehicles can weave within a short section, by its length and the mean speed. It also serves for roundabouts.
    unit: veh/h
    axes:
      length: {read: linear, basis: editorial}
      speed: {read: linear, basis: editorial}
    stub: [length]
    columns:
      speed: [30, 50, 65]
    lines: [1415, 1420]
    rows:
      - [30, 1500, 750, 350]
      - [60, 2000, 1100, 600]
      - [90, 2200, 1350, 750]
      - [120, 2500, 1600, 900]
      - [150, 2700, 1750, 1050]
      - [180, 2900, 1900, 1200]
    notes:
      - at: {speed: 30}
        text:
          es: La columna más lenta es la capacidad máxima; en la práctica cuesta pasar del {weaving_practical_limit.share} de ella.
          en: The slowest column is the utmost capacity; in practice it is hard to exceed {weaving_practical_limit.share} of it.
    relations:
      - {name: longer, increases_with: length}
      - {name: faster, decreases_with: speed}
    examples:
      - {by: us, inputs: {length: 120, speed: 50}, value: 1600}
      - {by: us, inputs: {length: 30, speed: 30}, value: 1500, notice: note}
      - {by: us, inputs: {length: 180, speed: 65}, value: 1200}
      - {by: us, inputs: {length: 45, speed: 40}, value: 1337.5, notice: interpolated}
      - {by: us, inputs: {length: 200, speed: 50}, status: out_of_range}
      - {by: us, inputs: {length: 60, speed: 70}, status: out_of_range}

  - id: weaving_practical_limit
    kind: clause
    force: informative
    title: {es: Capacidad práctica de trenzado, en: Practical weaving capacity}
    source: {label: "Tabla 2.02.502 (5) A, nota (1)", lines: [1422, 1422]}
    text:
      es: A {speed} la tabla da el máximo teórico, del que rara vez se logra más del {share}.
      en: At {speed} the table gives the theoretical maximum, of which more than {share} is seldom reached.
    values:
      speed: {value: 30 km/h, title: {es: Velocidad, en: Speed}}
      share: {value: 90 %, title: {es: Parte alcanzable, en: Share attainable}}

  - id: require_weaving_volume
    kind: requirement
    force: recommended
    title: {es: Volumen que se entrecruza, en: Weaving volume}
    source: {label: "2.02.502 (5) a)", lines: [1408, 1422]}
    element: weaving_section
    judges: weaving_volume
    inputs:
      weaving_volume: {title: {es: Volumen que se entrecruza, en: Weaving volume}, unit: veh/h, min: 0}
      length: {}
      speed: {}
    where:
      share: {formula: weaving_practical_limit.share, unit: ratio}
      capacity: weaving_capacity(length, speed)
      practical:
        formula: share * weaving_capacity(length, speed=weaving_practical_limit.speed)
        unit: veh/h
        title: {es: Volumen alcanzable en la práctica, en: Volume attainable in practice}
    max: capacity
    desirable_max: practical if practical < capacity else none
    examples:
      - {by: us, inputs: {length: 60, speed: 30}, value: {max: 2000, desirable_max: 1800}}
      - {by: us, inputs: {length: 60, speed: 50}, value: {max: 1100, desirable_max: null}}
