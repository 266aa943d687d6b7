# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  pedestrian_volume: {title: {es: Flujo del minuto punta, en: Flow in the peak minute}, unit: ped/min, min: 0}
  density: {title: {es: Densidad de peatones, en: Pedestrian density}, unit: "[ped/m2]", above: 0}
  walking_speed: {title: {es: Velocidad de marcha, en: Walking speed}, unit: m/s, above: 0}
elements:
  pedestrian_ramp: {es: Rampa peatonal, en: Pedestrian ramp}
  escalator: {es: Escalera mecánica, en: Escalator}
items:
  - id: s3_02_302_3
    kind: section
    title: {es: Rampas, en: Ramps}
    source: {label: "3.02.302 (3)", lines: [2763, 2773]}
    text:
      es: Son el acceso que sirve a todos. Su ancho se calcula como en [[2.02.502 (1)]], corregido por la pendiente.
      en: They are the approach that serves everyone. Their width is worked out as in [[2.02.502 (1)]], adjusted for the slope.

  - id: pedestrian_ramp_size
    kind: clause
    force: required
    title: {es: Medidas de una rampa, en: Dimensions of a ramp}
    source: {label: "3.02.302 (3)", lines: [2763, 2763]}
    text:
      es: >-
        Para servir también a sillas de ruedas, su pendiente es de {slope}. Mide al menos {min_width} de ancho y, si se puede,
        {desirable_width}.
      en: >-
        So as to serve wheelchairs too, its slope is {slope}. It is at least {min_width} wide, and {desirable_width} where
        possible.
    values:
      slope: {value: 5..15 %, title: {es: Pendiente, en: Slope}}
      min_width: {value: 2 m, title: {es: Ancho mínimo, en: Minimum width}}
      desirable_width: {value: 2.5 m, title: {es: Ancho deseable, en: Desirable width}}

  - id: pedestrian_ramp_width
    kind: formula
    title: {es: Ancho de rampa que pide un flujo, en: Ramp width that a flow needs}
    source: {label: "3.02.302 (3)", lines: [2765, 2773]}
    inputs:
      pedestrian_volume: {}
      density: {symbol: d}
      walking_speed: {symbol: v}
      grade: {symbol: i, min: 0}
    where:
      F: {formula: pedestrian_volume / 60, unit: "[ped/s]", title: {es: Peatones por segundo, en: Pedestrians a second}}
      l: {formula: F / (d * v * (1 - i / 100)), unit: m, title: {es: Ancho de la banda, en: Width of the strip}}
    formula: l
    unit: m
    derived:
      - {numbers: [60], reason: {es: Segundos de un minuto., en: Seconds in a minute.}}
    limits:
      - require: i <= pedestrian_ramp_size.slope.max
        because:
          es: Las rampas tienen pendientes de {pedestrian_ramp_size.slope}.
          en: Ramps have slopes of {pedestrian_ramp_size.slope}.
      - require: d <= pedestrian_density_limit.max_density
        because:
          es: Un flujo de peatones no pasa de {pedestrian_density_limit.max_density}.
          en: A pedestrian flow does not exceed {pedestrian_density_limit.max_density}.
    notices:
      - when: d >= pedestrian_density_limit.max_density
        code: advice
        text:
          es: Solo se proyecta para esta densidad en ciertas salidas de espectáculos.
          en: This density is designed for only at certain exits from places of entertainment.
      - when: l < pedestrian_ramp_size.min_width
        code: advice
        text:
          es: El flujo pide menos que el ancho mínimo, {pedestrian_ramp_size.min_width}, que es el que rige.
          en: The flow needs less than the minimum width, {pedestrian_ramp_size.min_width}, which governs.
    examples:
      - {by: us, inputs: {pedestrian_volume: 81, density: 0.5, walking_speed: 1, grade: 10}, value: 3.000}
      - {by: us, inputs: {pedestrian_volume: 27, density: 0.5, walking_speed: 1, grade: 10}, value: 1.000, notice: advice}
      - {by: us, inputs: {pedestrian_volume: 81, density: 0.5, walking_speed: 1, grade: 16}, status: out_of_range}
      - {by: us, inputs: {pedestrian_volume: 162, density: 2, walking_speed: 0.5, grade: 10}, value: 3.000, notice: advice}
      - {by: us, inputs: {pedestrian_volume: 81, density: 2.1, walking_speed: 1, grade: 10}, status: out_of_range}

  - id: pedestrian_ramp_unit_flow
    kind: formula
    title: {es: Oferta de una rampa por metro de ancho, en: Flow on a ramp per metre of width}
    source: {label: "3.02.302", lines: [2791, 2791]}
    inputs:
      density: {symbol: d}
      walking_speed: {symbol: v}
      grade: {symbol: i, min: 0}
    where:
      F: {formula: d * v * (1 - i / 100), unit: "[ped/s]", title: {es: Peatones por segundo, en: Pedestrians a second}}
    formula: 60 * F
    unit: ped/min
    derived:
      - {numbers: [60], reason: {es: Segundos de un minuto., en: Seconds in a minute.}}
    limits:
      - require: i <= pedestrian_ramp_size.slope.max
        because:
          es: Las rampas tienen pendientes de {pedestrian_ramp_size.slope}.
          en: Ramps have slopes of {pedestrian_ramp_size.slope}.
      - require: d <= pedestrian_density_limit.max_density
        because:
          es: Un flujo de peatones no pasa de {pedestrian_density_limit.max_density}.
          en: A pedestrian flow does not exceed {pedestrian_density_limit.max_density}.
    notices:
      - when: d >= pedestrian_density_limit.max_density
        code: advice
        text:
          es: Solo se proyecta para esta densidad en ciertas salidas de espectáculos.
          en: This density is designed for only at certain exits from places of entertainment.
    examples:
      - {by: us, inputs: {density: 0.5, walking_speed: 1, grade: 10}, value: 27.0}
      - {by: us, inputs: {density: 2, walking_speed: 0.5, grade: 10}, value: 54.0, notice: advice}

  - id: require_pedestrian_ramp_grade
    kind: requirement
    force: required
    title: {es: Pendiente de la rampa, en: Slope of the ramp}
    source: {label: "3.02.302 (3)", lines: [2763, 2763]}
    element: pedestrian_ramp
    judges: grade
    absolute: true
    max: pedestrian_ramp_size.slope.max
    notes:
      - text:
          es: "Solo se juzga el máximo: una rampa más tendida que el rango del manual no estorba a nadie."
          en: "Only the maximum is judged: a ramp gentler than the manual's range hinders nobody."
    examples:
      - {by: us, inputs: {}, value: {max: 15}}

  - id: require_pedestrian_ramp_width
    kind: requirement
    force: required
    title: {es: Ancho de la rampa, en: Width of the ramp}
    source: {label: "3.02.302 (3)", lines: [2763, 2763]}
    element: pedestrian_ramp
    judges: width
    min: pedestrian_ramp_size.min_width
    desirable_min: pedestrian_ramp_size.desirable_width
    examples:
      - {by: us, inputs: {}, value: {min: 2, desirable_min: 2.5}}

  - id: require_pedestrian_ramp_width_for_flow
    kind: requirement
    force: required
    title: {es: Ancho de la rampa según su flujo, en: Width of the ramp for its flow}
    source: {label: "3.02.302 (3)", lines: [2765, 2773]}
    element: pedestrian_ramp
    judges: width
    inputs:
      pedestrian_volume: {optional: true}
      density: {optional: true}
      walking_speed: {optional: true}
      grade: {optional: true}
    when: given(pedestrian_volume)
    min: pedestrian_ramp_width(pedestrian_volume, density, walking_speed, grade=abs(grade))
    examples:
      - {by: us, inputs: {pedestrian_volume: 81, density: 0.5, walking_speed: 1, grade: -10}, value: {min: 3.00}}

  - id: require_pedestrian_ramp_sidewalk_width
    kind: requirement
    force: required
    title: {es: Ancho de la acera que aloja la rampa, en: Width of the sidewalk that holds the ramp}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: pedestrian_ramp
    judges: sidewalk_width
    min: sidewalk_at_access.min_width
    examples:
      - {by: us, inputs: {}, value: {min: 4}}

  - id: require_pedestrian_ramp_side_width
    kind: requirement
    force: required
    title: {es: Paso junto a una rampa central, en: Way past a central ramp}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: pedestrian_ramp
    judges: side_width
    inputs:
      side_width: {title: {es: Paso a cada lado de un acceso central, en: Way on each side of a central approach}, unit: m, min: 0}
    min: sidewalk_at_access.min_side_width
    examples:
      - {by: us, inputs: {}, value: {min: 2}}

  - id: s3_02_302_4
    kind: section
    title: {es: Escaleras mecánicas, en: Escalators}
    source: {label: "3.02.302 (4)", lines: [2775, 2783]}
    text:
      es: Ahorran esfuerzo y espacio, pero son caras, intimidan a algunos y no llevan sillas de ruedas.
      en: They save effort and space, but are costly, put some people off and do not carry wheelchairs.

  - id: escalator_performance
    kind: clause
    force: informative
    title: {es: Pendiente y capacidad de una escalera mecánica, en: Slope and capacity of an escalator}
    source: {label: "3.02.302 (4)", lines: [2777, 2783]}
    text:
      es: Admite hasta {max_slope}. Con {width} de ancho y a {speed} mueve unos {capacity}; la cifra exacta la da el fabricante.
      en: >-
        It can climb at up to {max_slope}. At {width} wide and {speed} it moves about {capacity}; the maker supplies the exact
        figure.
    values:
      max_slope: {value: 70 %, title: {es: Pendiente máxima, en: Maximum slope}}
      width: {value: 1 m, title: {es: Ancho, en: Width}}
      speed: {value: 0.5 m/s, title: {es: Velocidad, en: Speed}}
      capacity: {value: 60 ped/min, title: {es: Oferta, en: Capacity}}

  - id: escalator_backup_stairs
    kind: clause
    force: required
    title: {es: Escalera fija de respaldo, en: Fixed stairs as a backup}
    source: {label: "3.02.302 (4)", lines: [2779, 2779]}
    text:
      es: Habrá además una escalera fija para cuando la mecánica esté detenida por reparación.
      en: Fixed stairs are also provided, for when the escalator is under repair.

  - id: require_escalator_grade
    kind: requirement
    force: required
    title: {es: Pendiente de la escalera mecánica, en: Slope of the escalator}
    source: {label: "3.02.302 (4)", lines: [2777, 2777]}
    element: escalator
    judges: grade
    absolute: true
    max: escalator_performance.max_slope
    desirable_min: pedestrian_access_table(access_device=escalator).slope.min
    examples:
      - {by: us, inputs: {}, value: {max: 70, desirable_min: 58}}

  - id: require_escalator_width
    kind: requirement
    force: required
    title: {es: Ancho de la escalera mecánica, en: Width of the escalator}
    source: {label: "3.02.302", lines: [2792, 2792]}
    element: escalator
    judges: width
    min: pedestrian_access_table(access_device=escalator).min_width
    examples:
      - {by: us, inputs: {}, value: {min: 0.6}}

  - id: require_escalator_sidewalk_width
    kind: requirement
    force: required
    title: {es: Ancho de la acera que aloja la escalera mecánica, en: Width of the sidewalk that holds the escalator}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: escalator
    judges: sidewalk_width
    min: sidewalk_at_access.min_width
    examples:
      - {by: us, inputs: {}, value: {min: 4}}

  - id: require_escalator_side_width
    kind: requirement
    force: required
    title: {es: Paso junto a una escalera mecánica central, en: Way past a central escalator}
    source: {label: "3.02.302", lines: [2739, 2739]}
    element: escalator
    judges: side_width
    inputs:
      side_width: {title: {es: Paso a cada lado de un acceso central, en: Way on each side of a central approach}, unit: m, min: 0}
    min: sidewalk_at_access.min_side_width
    examples:
      - {by: us, inputs: {}, value: {min: 2}}

  - id: s3_02_302_5
    kind: section
    title: {es: Huella táctil, en: Tactile paving}
    source: {label: "3.02.302 (5)", lines: [2797, 2815]}
    text:
      es: Describe las baldosas que guían y alertan a las personas ciegas o con baja visión.
      en: Describes the tiles that guide and warn people who are blind or have low vision.
    errata:
      - line: 2805
        status: missing
        printed: Esquema 3.02.302(5)A
        evidence:
          es: Faltan los dibujos de las baldosas y de su disposición básica.
          en: The drawings of the tiles and of their basic layout are absent.

  - id: tactile_paving_definition
    kind: definition
    title: {es: Huella táctil, en: Tactile paving}
    source: {label: "3.02.302 (5)", lines: [2797, 2799]}
    text:
      es: >-
        Pavimento con relieve que se percibe al pisar. Las estrías en el sentido de la marcha (baldosa MINVU 1) indican que se
        puede avanzar; una retícula de conos (MINVU 0) avisa de que hay que parar o tener cuidado.
      en: >-
        Paving with a relief that is felt underfoot. Ribs along the way (tile MINVU 1) mean that it is safe to go on; a grid
        of cones (MINVU 0) warns to stop or take care.
    errata:
      - line: 2797
        status: suspected
        printed: poco táctiles
        corrected: podotáctiles
        evidence:
          es: La misma frase dice que se leen con el pie; lo impreso significa casi lo contrario.
          en: The same sentence says that they are read with the foot; the printed words mean "hardly tactile".

  - id: tactile_paving_contrast
    kind: clause
    force: recommended
    title: {es: Contraste de las baldosas, en: Contrast of the tiles}
    source: {label: "3.02.302 (5)", lines: [2801, 2801]}
    text:
      es: Conviene que las baldosas contrasten en color, para ayudar a quien ve poco.
      en: The tiles should contrast in colour, to help people with low vision.
