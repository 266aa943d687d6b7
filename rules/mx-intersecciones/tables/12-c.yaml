# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: channelized_corner_curve
    kind: table
    title: {es: Diseño mínimo de un enlace con isleta, en: Minimum design of a turning roadway with an island}
    source: {label: Tabla 12-C, lines: [870, 901]}
    axes:
      turn_angle: {read: exact}
      traffic: {title: {es: "Tipo de proyecto (A, B o C)", en: "Design type (A, B or C)"}}
    fields:
      r1: {title: {es: Radio de entrada, en: Entry radius}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Radio de salida, en: Exit radius}, unit: m}
      offset: {title: {es: Desplazamiento, en: Offset}, unit: m}
      width: {title: {es: Ancho de calzada, en: Carriageway width}, unit: m}
      island_area: {title: {es: Tamaño aproximado de la isleta, en: Approximate island area}, unit: m2}
    stub: [turn_angle, traffic]
    columns:
      field: [r1, r2, r3, offset, width, island_area]
    lines: [872, 889]
    tabs: [1, 2, 3, 3, 3, 4, 5, 6]
    rows:
      - [75,  light, 46.00, 23.00, 46.00, 1.05, 4.25,  5.50]
      - [75,  mixed, 46.00, 23.00, 46.00, 1.50, 5.50,  4.60]
      - [75,  heavy, 45.00, 27.50, 45.00, 1.05, 6.10,  4.60]
      - [90,  light, 45.00, 15.00, 45.00, 1.00, 4.25,  4.60]
      - [90,  mixed, 45.00, 15.00, 45.00, 1.50, 5.50,  7.40]
      - [90,  heavy, 54.00, 19.50, 54.00, 1.75, 6.10,  11.60]
      - [105, light, 36.00, 12.00, 36.00, 0.60, 4.55,  6.50]
      - [105, mixed, 30.00, 10.50, 30.00, 1.50, 6.70,  4.60]
      - [105, heavy, 56.00, 14.00, 56.00, 2.45, 9.15,  5.60]
      - [120, light, 30.00, 9.00,  30.00, 0.75, 4.90,  11.10]
      - [120, mixed, 30.00, 9.00,  30.00, 1.50, 7.30,  8.40]
      - [120, heavy, 54.00, 12.00, 54.00, 2.60, 10.35, 20.40]
      - [135, light, 30.00, 9.00,  30.00, 0.75, 4.90,  42.70]
      - [135, mixed, 30.00, 9.00,  30.00, 1.50, 7.90,  34.40]
      - [135, heavy, 48.00, 10.50, 48.00, 2.75, 10.65, 60.00]
      - [150, light, 30.00, 9.00,  30.00, 0.75, 4.90,  130.00]
      - [150, mixed, 30.00, 9.00,  30.00, 1.85, 9.15,  110.00]
      - [150, heavy, 48.00, 10.50, 48.00, 2.15, 11.60, 100.00]
    notes:
      - at: {traffic: light}
        text:
          es: "Tipo A: sobre todo vehículos ligeros; un DE-610 ocasional gira con poco espacio."
          en: "Type A: mostly light vehicles; an occasional DE-610 turns with little room."
      - at: {traffic: mixed}
        text:
          es: "Tipo B: holgado para el DE-610; un DE-1525 ocasional pisa un poco los carriles vecinos."
          en: "Type B: ample for the DE-610; an occasional DE-1525 slightly overruns the next lanes."
      - {at: {traffic: heavy}, text: {es: "Tipo C: dimensionado para el DE-1525.", en: "Type C: sized for the DE-1525."}}
      - text:
          es: Una curva asimétrica, o una simple con transiciones rectas, apenas cambia el ancho y la isleta.
          en: An asymmetric curve, or a simple one with straight tapers, barely changes the width or the island.
    relations:
      - {name: symmetry, field: r1, equals: r3}
      - {name: width_order, field: width, increases_with: turn_angle}
      - name: corner_table
        field: r1
        equals: corner_curve(vehicle='DE-1525', turn_angle=turn_angle).r1
        when: traffic == heavy and turn_angle > 90
    errata:
      - line: 874
        status: suspected
        at: {turn_angle: 75, traffic: heavy, field: [r1, r3]}
        printed: 45.00
        corrected: 54.00
        evidence:
          es: El tipo C queda con radios extremos menores que los de A y B; la tabla española equivalente trae 54.
          en: Type C ends up with smaller end radii than A and B; the matching Spanish table has 54.
      - line: 877
        status: suspected
        at: {turn_angle: 90, traffic: heavy, field: [r1, r3]}
        printed: 54.00
        evidence:
          es: Para este mismo diseño, el texto de 12.4.1 D da 60-20-60 en vez de 54-19.5-54.
          en: For this same design, the prose of 12.4.1 D gives 60-20-60 instead of 54-19.5-54.
      - line: 880
        status: suspected
        at: {turn_angle: 105, traffic: heavy, field: [r1, r3]}
        explains: [corner_table]
        printed: 56.00
        evidence:
          es: La Tabla 12-B da 50-14-50 para el mismo giro, y las filas vecinas usan 54.
          en: Tabla 12-B gives 50-14-50 for the same turn, and the neighbouring rows use 54.
      - line: 889
        status: suspected
        at: {turn_angle: 150, traffic: heavy, field: island_area}
        printed: 100.00
        evidence:
          es: A 120° y 135° el tipo C deja la mayor isleta; aquí, la menor.
          en: At 120° and 135° type C leaves the largest island; here, the smallest.
      - line: 891
        status: corrected
        printed: Se ilustra en la figura
        corrected: Se ilustra en la figura 12.25
        evidence:
          es: Falta el número; los diseños a 90° son los de la Fig. 12.25.
          en: The number is missing; the 90° designs are those of Fig. 12.25.
    examples:
      - by: source
        lines: [853, 853]
        inputs: {turn_angle: 90, traffic: light}
        value: {r1: 45, r2: 15, r3: 45, offset: 1.00, width: 4.25}
      - {by: us, inputs: {turn_angle: 60, traffic: light}, status: out_of_range}
