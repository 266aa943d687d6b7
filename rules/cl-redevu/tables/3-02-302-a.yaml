# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: pedestrian_access_table
    kind: table
    title: {es: Resumen de escaleras y rampas, en: Summary of stairs and ramps}
    source: {label: "Tabla 3.02.302 A", lines: [2785, 2792]}
    axes:
      access_device:
        title: {es: Dispositivo de acceso, en: Kind of approach}
        choices:
          stairs: {es: escalera, en: stairs}
          stepped_ramp: {es: rampa escalonada, en: stepped ramp}
          ramp: {es: rampa, en: ramp, aliases: [rampas]}
          escalator: {es: escalera mecánica, en: escalator, aliases: [escaleras mecánicas]}
    fields:
      slope: {title: {es: Pendiente, en: Slope}, unit: "%", type: range}
      one_way_min_width: {title: {es: Ancho mínimo si es de un sentido, en: Minimum width if one-way}, unit: m}
      min_width: {title: {es: Ancho mínimo, en: Minimum width}, unit: m}
      flow_per_meter: {title: {es: Oferta por metro de ancho, en: Flow per metre of width}, unit: ped/min, type: range}
    stub: [access_device]
    columns:
      field: [slope, one_way_min_width, min_width, flow_per_meter]
    blocks:
      - lines: [2789, 2789]
        tabs: [1, 2, 3, 3, 4]
        rows:
          - [stairs, 40..60, 1, 2, 25..40]
      - lines: [2790, 2792]
        tabs: [1, 2, 0, 3, 4]
        rows:
          - [stepped_ramp, 15..40, ~, 2, 40..60]
          - [ramp, 5..15, ~, 2, F]
          - [escalator, 58..70, ~, 0.6, 60]
    notes:
      - mark: F
        text:
          es: La oferta de una rampa se calcula con [[pedestrian_ramp_unit_flow]].
          en: The flow on a ramp is worked out with [[pedestrian_ramp_unit_flow]].
      - at: {access_device: stairs}
        text:
          es: No sirve a coches ni a sillas de ruedas. Lleva descanso si pasa de {stair_landings.max_steps} peldaños.
          en: No use to prams or wheelchairs. It has a landing if there are over {stair_landings.max_steps} steps.
      - at: {access_device: stepped_ramp}
        text: {es: Sirve a los coches de niño., en: Prams can use it.}
      - at: {access_device: ramp}
        text: {es: Sirve a todos los usuarios., en: Everyone can use it.}
      - at: {access_device: escalator}
        text: {es: Necesita una escalera fija de respaldo., en: It needs fixed stairs as a backup.}
    examples:
      - {by: us, inputs: {access_device: stairs}, value: {slope: {min: 40, max: 60}, one_way_min_width: 1, min_width: 2}}
      - {by: us, inputs: {access_device: escalator}, value: {slope: {min: 58, max: 70}, min_width: 0.6}}
