# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s4_01_3
    kind: section
    title: {es: Vehículos de diseño en calles vereda, en: Design vehicles on shared streets}
    source: {label: "4.01.3", lines: [2879, 2885]}
    text:
      es: El mayor vehículo que se considera es un camión de mudanzas de tipo inglés.
      en: The largest vehicle allowed for is a removal van of the English type.
    errata:
      - line: 2894
        status: missing
        printed: 4.01.3A
        evidence:
          es: Falta la lámina con las medidas y los giros del camión y del automóvil.
          en: The plate with the dimensions and turns of the van and the car is absent.

  - id: shared_street_design_vehicle
    kind: clause
    force: recommended
    title: {es: Vehículo de diseño, en: Design vehicle}
    source: {label: "4.01.3", lines: [2881, 2883]}
    text:
      es: >-
        Se diseña para un camión de mudanzas. Si han de pasar los vehículos de la lámina B de [[2.02.402]], la calle vereda
        rara vez es viable.
      en: >-
        The design is for a removal van. If the vehicles of plate B in [[2.02.402]] must use the street, a shared street is
        seldom workable.

  - id: removal_van_axle_loads
    kind: clause
    force: permitted
    title: {es: Cargas por eje del camión de mudanzas, en: Axle loads of the removal van}
    source: {label: "4.01.3", lines: [2885, 2885]}
    text:
      es: >-
        Para el pavimento pueden tomarse {rear_mass} ({rear_force}) en el eje simple trasero, de {rear_wheels} ruedas, y
        {front_mass} ({front_force}) en el delantero, de {front_wheels}.
      en: >-
        The pavement may be designed for {rear_mass} ({rear_force}) on the single rear axle, of {rear_wheels} wheels, and
        {front_mass} ({front_force}) on the front one, of {front_wheels}.
    values:
      rear_mass: {value: 11 t, title: {es: Carga del eje trasero, en: Rear axle load}}
      front_mass: {value: 7 t, title: {es: Carga del eje delantero, en: Front axle load}}
      rear_wheels: {value: 4, title: {es: Ruedas del eje trasero, en: Wheels on the rear axle}}
      front_wheels: {value: 2, title: {es: Ruedas del eje delantero, en: Wheels on the front axle}}
      rear_force: {value: 110 kN, title: {es: Fuerza del eje trasero, en: Rear axle force}}
      front_force: {value: 70 kN, title: {es: Fuerza del eje delantero, en: Front axle force}}

  - id: s4_01_4
    kind: section
    title: {es: Maniobras del camión de mudanzas, en: Manoeuvres of the removal van}
    source: {label: "4.01.4", lines: [2887, 2924]}
    text:
      es: Remite a láminas con las vueltas en U del camión y a una tabla del ancho que barre; ninguna se conserva.
      en: Refers to plates of the van's U-turns and to a table of the width that it sweeps; none survives.
    errata:
      - line: 2889
        status: missing
        printed: láminas 4.01.4 A, B, C, D, E y F
        evidence:
          es: De las láminas A a E solo quedan los rótulos, y de la F ni siquiera eso.
          en: Only the captions remain of plates A to E, and not even that of F.

  - id: removal_van_maneuver_margins
    kind: clause
    force: required
    title: {es: Huelgas sobre las maniobras, en: Margins on the manoeuvres}
    source: {label: "4.01.4", lines: [2889, 2889]}
    text:
      es: >-
        Las láminas dan el espacio justo de cada maniobra; se le suman las huelgas de [[shared_street_clearance]] según lo que
        haya alrededor.
      en: >-
        The plates give the bare space for each manoeuvre; the clearances of [[shared_street_clearance]] are added according
        to what lies around.

  - id: removal_van_swept_width
    kind: decision
    title: {es: Ancho que barre el camión de mudanzas, en: Width swept by the removal van}
    source: {label: "Tabla 4.01.4 A", lines: [2891, 2891]}
    inputs:
      radius: {title: {es: Radio de la rueda delantera exterior, en: Radius of the outer front wheel}, optional: true}
    unit: m
    cases:
      - refuse: not_stated
        because:
          es: La tabla falta. Use [[shared_street_lane_width]], que la envuelve por el lado seguro.
          en: The table is absent. Use [[shared_street_lane_width]], which bounds it on the safe side.
    errata:
      - line: 2891
        status: missing
        printed: Tabla 4.01.4 A
        evidence:
          es: Se cita tres veces y no aparece. Solo queda la recta de [[4.01.5]] que la aproxima.
          en: It is cited three times and never appears. Only the straight line of [[4.01.5]] that approximates it survives.
    examples:
      - {by: us, inputs: {radius: 12}, status: not_stated}

left_out:
  - lines: [2894, 2924]
    reason: absent_figure
    note: {es: "Rótulos de las láminas de maniobras, que faltan.", en: "Captions of the manoeuvre plates, which are absent."}
