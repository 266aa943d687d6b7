# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: storage_length
    kind: table
    title: {es: Longitud de espera ante una señal PARE, en: Storage length at a stop sign}
    source: {label: Tabla 6.02.106 (4) A, lines: [5738, 5743]}
    unit: m
    symbol: L_E
    axes:
      turning_volume: {read: linear}
    stub: []
    columns:
      turning_volume: ["<30", 120, ">300"]
    lines: [5743, 5743]
    tabs: [2, 3, 4]
    rows:
      - [20, 40, 80]
    notes:
      - at: {}
        text:
          es: Vale con señal PARE; con semáforo manda la fila de un ciclo.
          en: It holds at a stop sign; with signals the queue of one cycle governs.
    relations:
      - {name: order, increases_with: turning_volume}
    examples:
      - {by: us, inputs: {turning_volume: 10}, value: 20}
      - {by: us, inputs: {turning_volume: 30}, value: 20}
      - {by: us, inputs: {turning_volume: 120}, value: 40}
      - {by: us, inputs: {turning_volume: 210}, value: 60, notice: interpolated}
      - {by: us, inputs: {turning_volume: 300}, value: 80}
      - {by: us, inputs: {turning_volume: 900}, value: 80}
      - {by: us, inputs: {turning_volume: 120}, value: 40, notice: note}

  - id: median_turn_lane_length
    kind: formula
    title: {es: Longitud total de una pista central de giro con señal PARE, en: Total length of a median turn lane with a stop sign}
    source: {label: "6.02.106 (4)", lines: [5728, 5736]}
    inputs:
      design_speed: {}
      turning_volume: {}
      grade: {default: 0}
    where:
      L_T: deceleration_lane_length(design_speed, grade, ramp_speed=0)
      L_E: storage_length(turning_volume)
    formula: L_T + L_E
    unit: m
    derived:
      - {numbers: [0], reason: {es: Ante un PARE la velocidad final es nula., en: At a stop sign the final speed is nil.}}
    examples:
      - {by: us, inputs: {design_speed: 70, turning_volume: 120}, value: 129.81}

  - id: require_storage_length
    kind: requirement
    force: required
    title: {es: Longitud de espera de la pista de giro, en: Storage length of the turn lane}
    source: {label: Tabla 6.02.106 (4) A, lines: [5734, 5743]}
    element: deceleration_lane
    judges: storage_length
    inputs:
      turning_volume: {}
      signalized: {title: {es: Con semáforo, en: Signalised}, type: boolean, default: false}
    where:
      L_E: storage_length(turning_volume)
    limits:
      - require: not signalized
        status: not_stated
        because:
          es: Con semáforo manda la fila de un ciclo, que el manual no calcula.
          en: With signals the queue of one cycle governs, and the manual does not work it out.
    min: L_E
    examples:
      - {by: us, inputs: {turning_volume: 120, storage_length: 30}, value: {min: 40}}
