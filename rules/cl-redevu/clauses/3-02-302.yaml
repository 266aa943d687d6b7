# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  riser: {title: {es: Contrahuella, en: Riser}, unit: m, above: 0}
  tread: {title: {es: Huella, en: Tread}, unit: m, above: 0}
  one_way: {title: {es: De un solo sentido, en: One-way}, type: boolean, default: false}
  pedestrian_volume: {title: {es: Flujo del minuto punta, en: Flow in the peak minute}, unit: ped/min, min: 0}
elements:
  stairs: {es: Escalera, en: Stairs}
  stepped_ramp: {es: Rampa escalonada, en: Stepped ramp}
items:
  - id: s3_02_302
    kind: section
    title: {es: Accesos a los pasos a desnivel, en: Approaches to grade-separated crossings}
    source: {label: "3.02.302", lines: [2737, 2815]}
    text:
      es: Dimensiona escaleras, rampas escalonadas, rampas y escaleras mecánicas, y describe el pavimento táctil.
      en: Sizes stairs, stepped ramps, ramps and escalators, and describes tactile paving.
    errata:
      - line: 2795
        status: missing
        printed: Fig 3.02.302 A
        evidence:
          es: Falta la lámina; las pendientes que ilustraba constan en [[pedestrian_access_table]].
          en: The plate is absent; the slopes that it showed are in [[pedestrian_access_table]].

  - id: sidewalk_at_access
    kind: clause
    force: required
    title: {es: Acera junto a un acceso, en: Sidewalk beside an approach}
    source: {label: "3.02.302", lines: [2739, 2739]}
    text:
      es: >-
        La acera que aloja un acceso mide {min_width} o más. Conviene arrimarlo a la calzada; en el raro caso de ir al centro,
        deja {min_side_width} de paso por cada lado como mínimo.
      en: >-
        A sidewalk that holds an approach is {min_width} wide or more. The approach is best placed by the carriageway; in the
        rare case that it is central, it leaves at least {min_side_width} to pass on each side.
    values:
      min_width: {value: 4 m, title: {es: Ancho mínimo, en: Minimum width}}
      min_side_width: {value: 2 m, title: {es: Paso mínimo a cada lado, en: Minimum way on each side}}

  - id: require_stairs_sidewalk_width
    kind: requirement
    force: required
    title: {es: Ancho de la acera que aloja la escalera, en: Width of the sidewalk that holds the stairs}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: stairs
    judges: sidewalk_width
    min: sidewalk_at_access.min_width
    examples:
      - {by: us, inputs: {}, value: {min: 4}}

  - id: require_stairs_side_width
    kind: requirement
    force: required
    title: {es: Paso junto a una escalera central, en: Way past central stairs}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: stairs
    judges: side_width
    inputs:
      side_width: {title: {es: Paso a cada lado de un acceso central, en: Way on each side of a central approach}, unit: m, min: 0}
    min: sidewalk_at_access.min_side_width
    examples:
      - {by: us, inputs: {}, value: {min: 2}}

  - id: s3_02_302_1
    kind: section
    title: {es: Escaleras, en: Stairs}
    source: {label: "3.02.302 (1)", lines: [2745, 2755]}
    text:
      es: >-
        Da las proporciones del peldaño, los descansos, el ancho y la capacidad. Ahorran espacio, pero no sirven a sillas de
        ruedas ni coches.
      en: Gives step proportions, landings, width and capacity. Stairs save space, but are no use to wheelchairs or prams.

  - id: stair_steps
    kind: clause
    force: required
    title: {es: Proporciones del peldaño, en: Proportions of a step}
    source: {label: "3.02.302 (1)", lines: [2745, 2747]}
    text:
      es: La huella más el doble de la contrahuella suma {pace}. La contrahuella mide {riser} y la huella, {tread}.
      en: The tread plus twice the riser makes {pace}. The riser measures {riser} and the tread {tread}.
    values:
      pace: {value: 62 cm, title: {es: Largo del paso, en: Length of a pace}}
      riser: {value: 14..17 cm, title: {es: Contrahuella, en: Riser}}
      tread: {value: 28..34 cm, title: {es: Huella, en: Tread}}

  - id: stair_tread
    kind: formula
    title: {es: Huella de una escalera, en: Tread of a stair}
    source: {label: "3.02.302 (1)", lines: [2745, 2747]}
    inputs:
      riser: {symbol: C, as: cm}
    formula: stair_steps.pace - 2 * C
    symbol: H
    as: cm
    unit: m
    limits:
      - require: C >= stair_steps.riser.min and C <= stair_steps.riser.max
        because: {es: "La contrahuella debe medir {stair_steps.riser}.", en: "The riser must measure {stair_steps.riser}."}
    examples:
      - {by: us, inputs: {riser: 0.14}, value: 0.340}
      - {by: us, inputs: {riser: 17 cm}, value: 0.280}
      - {by: us, inputs: {riser: 0.18}, status: out_of_range}

  - id: stair_landings
    kind: clause
    force: required
    title: {es: Descansos, en: Landings}
    source: {label: "3.02.302 (1)", lines: [2749, 2749]}
    text:
      es: Una escalera de más de {max_steps} peldaños seguidos lleva a media altura un descanso de {landing_length}.
      en: A stair of more than {max_steps} steps in a row has a landing of {landing_length} half-way.
    values:
      max_steps: {value: 15, title: {es: Máximo de peldaños seguidos, en: Most steps in a row}}
      landing_length: {value: 1.5 m, title: {es: Largo del descanso, en: Length of the landing}}

  - id: stair_widths
    kind: clause
    force: required
    title: {es: Ancho de las escaleras, en: Width of stairs}
    source: {label: "3.02.302 (1)", lines: [2753, 2753]}
    text:
      es: Miden al menos {one_way} para un solo sentido y {two_way} para ambos.
      en: They are at least {one_way} wide for one direction and {two_way} for both.
    values:
      one_way: {value: 1 m, title: {es: Ancho mínimo en un sentido, en: "Minimum width, one way"}}
      two_way: {value: 2 m, title: {es: Ancho mínimo en ambos sentidos, en: "Minimum width, both ways"}}

  - id: stair_min_width
    kind: formula
    title: {es: Ancho mínimo de una escalera, en: Minimum width of a stair}
    source: {label: "3.02.302 (1)", lines: [2753, 2753]}
    inputs: [one_way]
    formula: stair_widths.one_way if one_way else stair_widths.two_way
    unit: m
    examples:
      - {by: us, inputs: {}, value: 2}
      - {by: us, inputs: {one_way: true}, value: 1}

  - id: stair_flow
    kind: clause
    force: required
    title: {es: Oferta de las escaleras, en: Flow on stairs}
    source: {label: "3.02.302 (1)", lines: [2755, 2755]}
    text:
      es: Se cuenta con {flow_per_meter} por cada metro de ancho; cuantas más vueltas dé la escalera, menos.
      en: Each metre of width is taken to carry {flow_per_meter}; the more turns the stair has, the fewer.
    values:
      flow_per_meter: {value: 25..40 ped/min, title: {es: Flujo por metro de ancho, en: Flow per metre of width}}

  - id: stair_capacity
    kind: formula
    title: {es: Capacidad de una escalera, en: Capacity of a stair}
    source: {label: "3.02.302 (1)", lines: [2755, 2755]}
    inputs:
      width: {above: 0}
    type: range
    formula:
      min: stair_flow.flow_per_meter.min * width
      max: stair_flow.flow_per_meter.max * width
    unit: ped/min
    examples:
      - {by: us, inputs: {width: 2}, value: {min: 50, max: 80}}

  - id: require_stairs_riser
    kind: requirement
    force: required
    title: {es: Contrahuella de la escalera, en: Riser of the stairs}
    source: {label: "3.02.302 (1)", lines: [2745, 2747]}
    element: stairs
    judges: riser
    min: stair_steps.riser.min
    max: stair_steps.riser.max
    examples:
      - {by: us, inputs: {}, value: {min: 0.14, max: 0.17}}

  - id: require_stairs_tread
    kind: requirement
    force: required
    title: {es: Huella de la escalera, en: Tread of the stairs}
    source: {label: "3.02.302 (1)", lines: [2745, 2747]}
    element: stairs
    judges: tread
    inputs:
      riser: {optional: true}
    where:
      matching: fallback(stair_tread(riser), none) if given(riser) else none
    min: stair_steps.tread.min
    max: stair_steps.tread.max
    desirable_min: matching
    desirable_max: matching
    notes:
      - text:
          es: El manual no da tolerancia a la suma de huella y contrahuellas; apartarse de ella es un aviso, no un incumplimiento.
          en: The manual gives no tolerance on the sum of tread and risers; departing from it is an advisory, not a failure.
    examples:
      - {by: us, inputs: {}, value: {min: 0.28, max: 0.34}}
      - {by: us, inputs: {riser: 0.16}, value: {desirable_min: 0.30, desirable_max: 0.30}}
      - {by: us, inputs: {riser: 0.20}, value: {min: 0.28, max: 0.34}}

  - id: require_stairs_steps
    kind: requirement
    force: required
    title: {es: Peldaños seguidos, en: Steps in a row}
    source: {label: "3.02.302 (1)", lines: [2749, 2749]}
    element: stairs
    judges: steps
    inputs:
      steps: {title: {es: Peldaños del tramo más largo, en: Steps in the longest flight}, type: integer, min: 1}
    max: stair_landings.max_steps
    examples:
      - {by: us, inputs: {}, value: {max: 15}}

  - id: require_stairs_landing_length
    kind: requirement
    force: required
    title: {es: Largo del descanso, en: Length of the landing}
    source: {label: "3.02.302 (1)", lines: [2749, 2749]}
    element: stairs
    judges: landing_length
    inputs:
      landing_length: {title: {es: Largo del descanso, en: Landing length}, unit: m, min: 0}
    min: stair_landings.landing_length
    examples:
      - {by: us, inputs: {}, value: {min: 1.5}}

  - id: require_stairs_width
    kind: requirement
    force: required
    title: {es: Ancho de la escalera, en: Width of the stairs}
    source: {label: "3.02.302 (1)", lines: [2753, 2753]}
    element: stairs
    judges: width
    inputs: [one_way]
    min: stair_min_width(one_way)
    examples:
      - {by: us, inputs: {}, value: {min: 2}}

  - id: require_stairs_width_for_flow
    kind: requirement
    force: required
    title: {es: Ancho de la escalera según su flujo, en: Width of the stairs for their flow}
    source: {label: "3.02.302 (1)", lines: [2755, 2755]}
    element: stairs
    judges: width
    inputs:
      pedestrian_volume: {optional: true}
    when: given(pedestrian_volume)
    min: pedestrian_volume / stair_flow.flow_per_meter.max
    desirable_min: pedestrian_volume / stair_flow.flow_per_meter.min
    examples:
      - {by: us, inputs: {pedestrian_volume: 100}, value: {min: 2.5, desirable_min: 4.0}}

  - id: require_stairs_grade
    kind: requirement
    force: recommended
    title: {es: Pendiente de la escalera, en: Slope of the stairs}
    source: {label: "3.02.302", lines: [2789, 2789]}
    element: stairs
    judges: grade
    absolute: true
    desirable_min: pedestrian_access_table(access_device=stairs).slope.min
    desirable_max: pedestrian_access_table(access_device=stairs).slope.max
    examples:
      - {by: us, inputs: {}, value: {desirable_min: 40, desirable_max: 60}}

  - id: s3_02_302_2
    kind: section
    title: {es: Rampas escalonadas, en: Stepped ramps}
    source: {label: "3.02.302 (2)", lines: [2757, 2761]}
    text:
      es: Sirven a los coches de niño en pendientes demasiado fuertes para una rampa.
      en: They serve prams on slopes too steep for a ramp.

  - id: stepped_ramp_size
    kind: clause
    force: required
    title: {es: Medidas de una rampa escalonada, en: Dimensions of a stepped ramp}
    source: {label: "3.02.302 (2)", lines: [2757, 2761]}
    text:
      es: >-
        Se usa con pendientes de {slope} y mide al menos {min_width} de ancho. La huella, que puede inclinarse como una rampa,
        tiene {min_tread} o más, y con el doble de la contrahuella suma {pace}.
      en: >-
        It is used on slopes of {slope} and is at least {min_width} wide. The tread, which may slope like a ramp, is
        {min_tread} or more, and with twice the riser makes {pace}.
    values:
      slope: {value: 15..40 %, title: {es: Pendiente, en: Slope}}
      pace: {value: 90 cm, title: {es: Largo del paso, en: Length of a pace}}
      min_tread: {value: 60 cm, title: {es: Huella mínima, en: Minimum tread}}
      min_width: {value: 2 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: stepped_ramp_tread
    kind: formula
    title: {es: Huella de una rampa escalonada, en: Tread of a stepped ramp}
    source: {label: "3.02.302 (2)", lines: [2757, 2761]}
    inputs:
      riser: {symbol: C, as: cm}
    formula: stepped_ramp_size.pace - 2 * C
    symbol: H
    as: cm
    unit: m
    limits:
      - require: stepped_ramp_size.pace - 2 * C >= stepped_ramp_size.min_tread
        because:
          es: Con esa contrahuella, la huella no llega a {stepped_ramp_size.min_tread}.
          en: With that riser the tread falls short of {stepped_ramp_size.min_tread}.
    examples:
      - {by: us, inputs: {riser: 0.10}, value: 0.700}
      - {by: us, inputs: {riser: 0.15}, value: 0.600}
      - {by: us, inputs: {riser: 0.16}, status: out_of_range}

  - id: require_stepped_ramp_grade
    kind: requirement
    force: required
    title: {es: Pendiente de la rampa escalonada, en: Slope of the stepped ramp}
    source: {label: "3.02.302 (2)", lines: [2757, 2757]}
    element: stepped_ramp
    judges: grade
    absolute: true
    max: stepped_ramp_size.slope.max
    desirable_min: stepped_ramp_size.slope.min
    examples:
      - {by: us, inputs: {}, value: {max: 40, desirable_min: 15}}

  - id: require_stepped_ramp_tread
    kind: requirement
    force: required
    title: {es: Huella de la rampa escalonada, en: Tread of the stepped ramp}
    source: {label: "3.02.302 (2)", lines: [2759, 2759]}
    element: stepped_ramp
    judges: tread
    inputs:
      riser: {optional: true}
    where:
      matching: fallback(stepped_ramp_tread(riser), none) if given(riser) else none
    min: stepped_ramp_size.min_tread
    desirable_min: matching
    desirable_max: matching
    notes:
      - text:
          es: El manual no da tolerancia a la suma de huella y contrahuellas; apartarse de ella es un aviso, no un incumplimiento.
          en: The manual gives no tolerance on the sum of tread and risers; departing from it is an advisory, not a failure.
    examples:
      - {by: us, inputs: {riser: 0.10}, value: {min: 0.60, desirable_min: 0.70, desirable_max: 0.70}}

  - id: require_stepped_ramp_riser
    kind: requirement
    force: required
    title: {es: Contrahuella de la rampa escalonada, en: Riser of the stepped ramp}
    source: {label: "3.02.302 (2)", lines: [2759, 2759]}
    element: stepped_ramp
    judges: riser
    where:
      highest:
        formula: (stepped_ramp_size.pace - stepped_ramp_size.min_tread) / 2
        unit: cm
        title: {es: Contrahuella que deja la huella mínima, en: Riser that leaves the minimum tread}
    max: highest
    examples:
      - {by: us, inputs: {}, value: {max: 0.15}}

  - id: require_stepped_ramp_width
    kind: requirement
    force: required
    title: {es: Ancho de la rampa escalonada, en: Width of the stepped ramp}
    source: {label: "3.02.302 (2)", lines: [2761, 2761]}
    element: stepped_ramp
    judges: width
    min: stepped_ramp_size.min_width
    examples:
      - {by: us, inputs: {}, value: {min: 2}}

  - id: require_stepped_ramp_width_for_flow
    kind: requirement
    force: required
    title: {es: Ancho de la rampa escalonada según su flujo, en: Width of the stepped ramp for its flow}
    source: {label: "3.02.302", lines: [2790, 2790]}
    element: stepped_ramp
    judges: width
    inputs:
      pedestrian_volume: {optional: true}
    when: given(pedestrian_volume)
    min: pedestrian_volume / pedestrian_access_table(access_device=stepped_ramp).flow_per_meter.max
    desirable_min: pedestrian_volume / pedestrian_access_table(access_device=stepped_ramp).flow_per_meter.min
    examples:
      - {by: us, inputs: {pedestrian_volume: 180}, value: {min: 3.0, desirable_min: 4.5}}

  - id: require_stepped_ramp_sidewalk_width
    kind: requirement
    force: required
    title: {es: Ancho de la acera que aloja la rampa escalonada, en: Width of the sidewalk that holds the stepped ramp}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: stepped_ramp
    judges: sidewalk_width
    min: sidewalk_at_access.min_width
    examples:
      - {by: us, inputs: {}, value: {min: 4}}

  - id: require_stepped_ramp_side_width
    kind: requirement
    force: required
    title: {es: Paso junto a una rampa escalonada central, en: Way past a central stepped ramp}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: stepped_ramp
    judges: side_width
    inputs:
      side_width: {title: {es: Paso a cada lado de un acceso central, en: Way on each side of a central approach}, unit: m, min: 0}
    min: sidewalk_at_access.min_side_width
    examples:
      - {by: us, inputs: {}, value: {min: 2}}
