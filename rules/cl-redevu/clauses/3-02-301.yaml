# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  pedestrian_volume: {title: {es: Flujo del minuto punta, en: Flow in the peak minute}, unit: ped/min, min: 0}
  density: {title: {es: Densidad de peatones, en: Pedestrian density}, unit: "[ped/m2]", above: 0}
  walking_speed: {title: {es: Velocidad de marcha, en: Walking speed}, unit: m/s, above: 0}
elements:
  pedestrian_underpass: {es: Paso peatonal inferior, en: Pedestrian underpass}
  pedestrian_overpass: {es: Paso peatonal superior, en: Pedestrian overpass, aliases: [pasarela, footbridge]}
items:
  - id: s3_02_3
    kind: section
    title: {es: Dispositivos especiales, en: Special devices}
    source: {label: "3.02.3", lines: [2700, 2815]}
    text:
      es: Trata los pasos peatonales a desnivel y las escaleras y rampas que salvan diferencias de altura.
      en: Covers grade-separated pedestrian crossings and the stairs and ramps that change level.

  - id: s3_02_301
    kind: section
    title: {es: Pasos peatonales a distinto nivel, en: Grade-separated pedestrian crossings}
    source: {label: "3.02.301", lines: [2704, 2735]}
    text:
      es: Son muy seguros, pero ocupan espacio y cuestan tiempo y esfuerzo, de modo que la gente los evita si puede cruzar a nivel.
      en: They are very safe, but take up room and cost time and effort, so people avoid them if they can cross at grade.

  - id: pedestrian_grade_separation_need
    kind: clause
    force: recommended
    title: {es: Cuándo desnivelar un cruce, en: When to separate a crossing}
    source: {label: "3.02.301", lines: [2704, 2704]}
    text:
      es: >-
        Hace falta con mucho tránsito de peatones y vehículos, o cuando la velocidad o el ancho de la calzada hacen peligroso
        cruzar.
      en: It is needed where pedestrian and vehicle traffic are heavy, or where speed or carriageway width makes crossing dangerous.

  - id: s3_02_301_1
    kind: section
    title: {es: Pasos inferiores, en: Underpasses}
    source: {label: "3.02.301 (1)", lines: [2721, 2727]}
    text:
      es: Da su ancho, altura y capacidad, y cómo hacerlos seguros.
      en: Gives their width, height and capacity, and how to make them safe.

  - id: underpass_size
    kind: clause
    force: required
    title: {es: Tamaño de un paso inferior, en: Size of an underpass}
    source: {label: "3.02.301 (1)", lines: [2721, 2725]}
    text:
      es: >-
        Tendrá al menos {min_width} de ancho (mejor, {desirable_width}) y {min_height} de alto. El ancho definitivo se calcula
        según [[2.02.502 (1)]].
      en: >-
        It is at least {min_width} wide (preferably {desirable_width}) and {min_height} high. The final width is worked out as
        in [[2.02.502 (1)]].
    values:
      min_width: {value: 3 m, title: {es: Ancho mínimo, en: Minimum width}}
      desirable_width: {value: 4..6 m, title: {es: Ancho deseable, en: Desirable width}}
      min_height: {value: 2.5 m, title: {es: Altura mínima, en: Minimum height}}

  - id: underpass_capacity
    kind: clause
    force: informative
    title: {es: Capacidad de un paso inferior, en: Capacity of an underpass}
    source: {label: "3.02.301 (1)", lines: [2723, 2723]}
    text:
      es: Cada metro de ancho puede atender {flow_per_meter} en hora punta, con {density} y una marcha de {walking_speed}.
      en: Each metre of width can carry {flow_per_meter} at the peak, at {density} and a walking pace of {walking_speed}.
    values:
      flow_per_meter: {value: 3000 ped/h, title: {es: Flujo por metro de ancho, en: Flow per metre of width}}
      density: {value: "1 [ped/m2]", title: {es: Densidad, en: Density}}
      walking_speed: {value: 5 km/h, title: {es: Velocidad de marcha, en: Walking speed}}
    errata:
      - line: 2723
        status: suspected
        at: {field: flow_per_meter}
        printed: 3000
        corrected: 5000
        evidence:
          es: >-
            La densidad por la velocidad indicadas da 5.000 peatones por hora y metro. El error puede estar en la velocidad, y
            3.000 es lo prudente.
          en: >-
            The stated density times the stated speed gives 5000 pedestrians an hour per metre. The slip may be in the speed,
            and 3000 is the safe figure.

  - id: underpass_safety
    kind: clause
    force: required
    title: {es: Seguridad de un paso inferior, en: Safety in an underpass}
    source: {label: "3.02.301 (1)", lines: [2727, 2727]}
    text:
      es: >-
        Tendrá buena luz, muros lisos que se puedan lavar y ningún rincón oculto; si es posible, también locales que le den
        vigilancia.
      en: It has good light, smooth washable walls and no hidden corners; if possible, also premises that keep it watched.

  - id: underpass_min_width
    kind: formula
    title: {es: Ancho mínimo de un paso inferior según su flujo, en: Minimum width of an underpass for its flow}
    source: {label: "3.02.301 (1)", lines: [2721, 2725]}
    inputs:
      pedestrian_volume: {as: ped/h}
    where:
      for_flow: {formula: pedestrian_volume / underpass_capacity.flow_per_meter, unit: m, title: {es: Ancho por flujo, en: Width for the flow}}
    formula: max(underpass_size.min_width, for_flow)
    unit: m
    examples:
      - {by: us, inputs: {pedestrian_volume: 6000 ped/h}, value: 3}
      - {by: us, inputs: {pedestrian_volume: 13500 ped/h}, value: 4.5, notice: erratum}

  - id: require_underpass_width
    kind: requirement
    force: required
    title: {es: Ancho del paso inferior, en: Width of the underpass}
    source: {label: "3.02.301 (1)", lines: [2721, 2723]}
    element: pedestrian_underpass
    judges: width
    inputs:
      pedestrian_volume: {optional: true}
      density: {optional: true}
      walking_speed: {optional: true}
    where:
      needed: >-
        underpass_size.min_width if not given(pedestrian_volume)
        else max(underpass_size.min_width, pedestrian_strip_width(pedestrian_volume, density, walking_speed))
        if given(density) or given(walking_speed) else underpass_min_width(pedestrian_volume)
    min: needed
    desirable_min: max(needed, underpass_size.desirable_width.min)
    desirable_max: underpass_size.desirable_width.max if needed <= underpass_size.desirable_width.max else none
    examples:
      - {by: us, inputs: {}, value: {min: 3, desirable_min: 4, desirable_max: 6}}
      - {by: us, inputs: {pedestrian_volume: 250}, value: {min: 5.0}}
      - {by: us, inputs: {pedestrian_volume: 350}, value: {min: 7.0, desirable_max: ~}}
      - {by: us, inputs: {pedestrian_volume: 120, density: 0.5, walking_speed: 1}, value: {min: 4.0}}

  - id: require_underpass_height
    kind: requirement
    force: required
    title: {es: Altura del paso inferior, en: Height of the underpass}
    source: {label: "3.02.301 (1)", lines: [2725, 2725]}
    element: pedestrian_underpass
    judges: height
    min: underpass_size.min_height
    examples:
      - {by: us, inputs: {}, value: {min: 2.5}}

  - id: s3_02_301_2
    kind: section
    title: {es: Pasos superiores, en: Overpasses}
    source: {label: "3.02.301 (2)", lines: [2729, 2735]}
    text:
      es: Cuestan menos que los inferiores, tanto más cuanto más largos. Se dan su gálibo, ancho y protecciones.
      en: They cost less than underpasses, the more so the longer they are. Their headroom, width and guards are given.

  - id: overpass_size
    kind: clause
    force: required
    title: {es: Tamaño de un paso superior, en: Size of an overpass}
    source: {label: "3.02.301 (2)", lines: [2731, 2733]}
    text:
      es: >-
        Deja {min_clearance} libres sobre la vía que cruza. Su ancho se calcula como el de un paso inferior y no baja de
        {min_width}.
      en: >-
        It leaves {min_clearance} of headroom over the road below. Its width is worked out as for an underpass and is no less
        than {min_width}.
    values:
      min_clearance: {value: 4.5 m, title: {es: Gálibo vertical, en: Vertical clearance}}
      min_width: {value: 2.5 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: overpass_guards
    kind: clause
    force: required
    title: {es: Protecciones de un paso superior, en: Guards on an overpass}
    source: {label: "3.02.301 (2)", lines: [2735, 2735]}
    text:
      es: >-
        Lleva piso antideslizante, barandas de {railing_height} y una malla de metal que lo envuelva entero, para que nada
        pueda arrojarse al tránsito.
      en: >-
        It has a non-slip deck, railings of {railing_height} and a metal mesh that encloses it fully, so that nothing can be
        thrown at traffic.
    values:
      railing_height: {value: 1.2..2 m, title: {es: Altura de las barandas, en: Height of the railings}}

  - id: overpass_min_width
    kind: formula
    title: {es: Ancho mínimo de un paso superior según su flujo, en: Minimum width of an overpass for its flow}
    source: {label: "3.02.301 (2)", lines: [2731, 2733]}
    inputs:
      pedestrian_volume: {as: ped/h}
    where:
      for_flow: {formula: pedestrian_volume / underpass_capacity.flow_per_meter, unit: m, title: {es: Ancho por flujo, en: Width for the flow}}
    formula: max(overpass_size.min_width, for_flow)
    unit: m
    examples:
      - {by: us, inputs: {pedestrian_volume: 3000 ped/h}, value: 2.5}
      - {by: us, inputs: {pedestrian_volume: 12000 ped/h}, value: 4}

  - id: require_overpass_width
    kind: requirement
    force: required
    title: {es: Ancho del paso superior, en: Width of the overpass}
    source: {label: "3.02.301 (2)", lines: [2733, 2733]}
    element: pedestrian_overpass
    judges: width
    inputs:
      pedestrian_volume: {optional: true}
      density: {optional: true}
      walking_speed: {optional: true}
    where:
      needed: >-
        overpass_size.min_width if not given(pedestrian_volume)
        else max(overpass_size.min_width, pedestrian_strip_width(pedestrian_volume, density, walking_speed))
        if given(density) or given(walking_speed) else overpass_min_width(pedestrian_volume)
    min: needed
    examples:
      - {by: us, inputs: {}, value: {min: 2.5}}
      - {by: us, inputs: {pedestrian_volume: 200}, value: {min: 4.0}}
      - {by: us, inputs: {pedestrian_volume: 90, density: 0.5, walking_speed: 1}, value: {min: 3.0}}

  - id: require_overpass_clearance
    kind: requirement
    force: required
    title: {es: Gálibo bajo el paso superior, en: Headroom under the overpass}
    source: {label: "3.02.301 (2)", lines: [2731, 2731]}
    element: pedestrian_overpass
    judges: vertical_clearance
    inputs:
      vertical_clearance: {title: {es: Gálibo vertical, en: Vertical clearance}, unit: m, min: 0}
    min: overpass_size.min_clearance
    examples:
      - {by: us, inputs: {}, value: {min: 4.5}}

  - id: require_overpass_railing_height
    kind: requirement
    force: required
    title: {es: Altura de las barandas, en: Height of the railings}
    source: {label: "3.02.301 (2)", lines: [2735, 2735]}
    element: pedestrian_overpass
    judges: railing_height
    inputs:
      railing_height: {title: {es: Altura de la baranda, en: Railing height}, unit: m, min: 0}
    min: overpass_guards.railing_height.min
    desirable_max: overpass_guards.railing_height.max
    examples:
      - {by: us, inputs: {}, value: {min: 1.2, desirable_max: 2}}
