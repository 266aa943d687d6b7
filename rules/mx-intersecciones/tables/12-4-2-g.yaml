# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: u_turn_nose_table
    kind: table
    title: {es: Curvas compuestas del remate en un retorno, en: Compound curves of the nose at a U-turn}
    source: {label: 12.4.2 G (1), lines: [1329, 1335]}
    axes:
      median_width: {read: bands, ties: upper}
    fields:
      r1: {title: {es: Radio de entrada, en: Entry radius}, unit: m}
      tip_ratio:
        title: {es: "Radio de la punta, como fracción del ancho de la faja", en: "Tip radius, as a fraction of the median width"}
        unit: ratio
      r3: {title: {es: Radio de salida, en: Exit radius}, unit: m}
    stub: [median_width]
    columns:
      field: [r1, tip_ratio, r3]
    lines: [1333, 1335]
    tabs: [1, 2, 2, 2]
    rows:
      - ["<=9.00",     15.00, 0.2, 15.00]
      - [9.00..18.00,  23.00, 0.2, 23.00]
      - [18.00..24.00, 36.00, 0.2, 36.00]
    relations:
      - {name: symmetry, field: r1, equals: r3}
    errata:
      - line: 1334
        status: suspected
        printed: 9.00 a 18.00
        evidence:
          es: Una faja de 9.00 m cae en dos filas; tomamos la de radios mayores.
          en: A 9.00 m median falls in two rows; we take the one with the larger radii.
      - line: 1335
        status: suspected
        printed: 18.00 a 24.00
        evidence:
          es: Una faja de 18.00 m cae en dos filas, y ninguna cubre más de 24.00 m.
          en: An 18.00 m median falls in two rows, and none covers more than 24.00 m.
    examples:
      - {by: us, inputs: {median_width: 9}, value: {r1: 23}, notice: editorial}
      - {by: us, inputs: {median_width: 25}, status: out_of_range}

  - id: u_turn_nose_radii
    kind: formula
    title: {es: Radios del remate en un retorno, en: Radii of the nose at a U-turn}
    source: {label: 12.4.2 G (1), lines: [1329, 1335]}
    inputs: {median_width: {symbol: M, above: 0}}
    fields:
      r1: {title: {es: Radio de entrada, en: Entry radius}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Radio de salida, en: Exit radius}, unit: m}
    formula:
      r1: u_turn_nose_table(M).r1
      r2: u_turn_nose_table(M).tip_ratio * M
      r3: u_turn_nose_table(M).r3
    examples:
      - {by: us, inputs: {median_width: 12}, value: {r1: 23, r2: 2.4, r3: 23}}

  - id: u_turn_service
    kind: table
    title:
      es: Servicio que da un retorno mínimo en una carretera de cuatro carriles
      en: What a minimum U-turn opening allows on a four-lane road
    source: {label: 12.4.2 G (1), lines: [1345, 1351]}
    axes:
      median_width:
        read: step_down
        beyond: {es: "Para otros anchos, véase [[u_turn_median_width]].", en: "For other widths, see [[u_turn_median_width]]."}
    fields:
      maneuvers:
        title: {es: Maniobras posibles, en: Possible manoeuvres}
        type: choice
        choices:
          nearly_all_inner: {es: Casi cualquier vehículo gira entre carriles interiores, en: Nearly any vehicle turns between inner lanes}
          trucks_outer:
            es: Automóviles entre carriles interiores; camiones entre los exteriores, y los más largos pisan el acotamiento
            en: Cars between inner lanes; lorries between outer ones, the longest running onto the shoulder
          trucks_shoulder:
            es: Automóviles entre carriles interiores; los camiones usan el acotamiento
            en: Cars between inner lanes; lorries use the shoulder
          cars_inner_to_outer:
            es: Automóviles del carril interior al exterior; un camión grande no gira de una vez
            en: Cars from inner to outer lane; a large lorry cannot turn in one go
      sheltered:
        title: {es: Vehículos protegidos al esperar, en: Vehicles sheltered while waiting}
        type: choice
        choices:
          all_vehicles: {es: Todos los de proyecto, en: Every design vehicle}
          up_to_single_unit: {es: Del DE-335 al DE-610, en: DE-335 to DE-610}
          cars_and_light_trucks: {es: DE-335 y DE-450, en: DE-335 and DE-450}
          cars: {es: DE-335, en: DE-335}
    stub: [median_width]
    columns:
      field: [maneuvers, sheltered]
    lines: [1348, 1351]
    rows:
      - [18.00, nearly_all_inner,    all_vehicles]
      - [12.00, trucks_outer,        up_to_single_unit]
      - [10.00, trucks_shoulder,     up_to_single_unit]
      - [6.00,  cars_inner_to_outer, cars_and_light_trucks]
    errata:
      - line: 1350
        status: corrected
        printed: D-610
        corrected: DE-610
        evidence: {es: Así se llama el vehículo en el resto del capítulo., en: That is the vehicle's name everywhere else.}
      - line: 1351
        status: corrected
        at: {median_width: 6.00, field: sheltered}
        printed: cars_and_light_trucks
        corrected: cars
        evidence:
          es: El DE-450 mide 7.30 m (Tabla 5-E), y 12.4.2 F solo da por protegido al vehículo que cabe en la faja.
          en: The DE-450 is 7.30 m long (Tabla 5-E), and 12.4.2 F counts a vehicle as sheltered only if it fits in the median.
    examples:
      - {by: us, inputs: {median_width: 15}, value: {sheltered: up_to_single_unit}}
      - {by: us, inputs: {median_width: 6}, value: {sheltered: cars}, notice: erratum}
