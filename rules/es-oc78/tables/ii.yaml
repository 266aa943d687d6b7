# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  weaving_section: {es: Tramo de trenzado, en: Weaving section}
items:
  - id: weaving_capacity
    kind: table
    title: {es: Capacidad de un tramo de trenzado, en: Capacity of a weaving section}
    source: {label: Tabla II, lines: [140, 151]}
    text:
      es: Vehículos que pueden entrecruzarse en una hora, según la longitud del tramo y la velocidad media.
      en: Vehicles that can weave in an hour, by the section's length and the mean speed.
    unit: veh/h
    axes:
      length: {read: linear}
      speed: {read: linear}
    stub: [length]
    columns:
      speed: [32, 40, 56]
    lines: [146, 151]
    rows:
      - [30,  1500, 700,  ~]
      - [60,  1700, 1000, 600]
      - [90,  1900, 1200, 750]
      - [120, 2100, 1400, 900]
      - [155, 2300, 1600, 1050]
      - [180, 2500, 1700, 1200]
    notes:
      - at: {speed: 32}
        text:
          es: >-
            Es un máximo teórico que no se sostiene en la práctica: véase [[unstable_weaving]].
          en: >-
            This is a theoretical maximum that does not hold up in practice: see [[unstable_weaving]].
    errata:
      - line: 150
        status: corrected
        key: length
        printed: 155
        corrected: 150
        evidence:
          es: Las longitudes van de 30 en 30 m, y en las columnas de 32 y 56 km/h esta fila queda justo a medio camino de sus vecinas.
          en: The lengths go up in steps of 30 m, and in the 32 and 56 km/h columns this row lies exactly midway between its neighbours.
      - line: 327
        status: missing
        printed: FIG. 1
        evidence:
          es: Falta la figura que define entre qué puntos se mide la longitud del tramo.
          en: The figure that defines between which points the section's length is measured is absent.
    relations:
      - {name: length_order, increases_with: length}
      - {name: speed_order, decreases_with: speed}
    examples:
      - {by: us, inputs: {length: 30, speed: 32}, value: 1500}
      - {by: us, inputs: {length: 180, speed: 56}, value: 1200}
      - {by: us, inputs: {length: 150, speed: 40}, value: 1600, notice: erratum}
      - {by: us, inputs: {length: 75, speed: 36}, value: 1450, notice: interpolated}
      - {by: us, inputs: {length: 45, speed: 56}, status: not_tabulated}
      - {by: us, inputs: {length: 200, speed: 40}, status: out_of_range}

  - id: require_weaving_section_volume
    kind: requirement
    force: required
    title: {es: Tráfico que se entrecruza en el tramo, en: Traffic weaving in the section}
    source: {label: Tabla II, lines: [136, 151]}
    element: weaving_section
    judges: weaving_volume
    inputs:
      weaving_volume: {title: {es: Vehículos que se entrecruzan, en: Weaving volume}, unit: veh/h, min: 0}
      length: {}
      speed: {}
    max: weaving_capacity(length, speed)
    examples:
      - {by: us, inputs: {length: 120, speed: 40}, value: {max: 1400}}
