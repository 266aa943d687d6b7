# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: u_turn_maneuvers_by_width
    kind: table
    title: {es: Giros en U que permite una mediana en una vía de cuatro pistas, en: U-turns that a median allows on a four-lane road}
    source: {label: Tabla 6.02.110 (8) A, lines: [6307, 6314]}
    axes:
      median_width: {read: step_down}
    fields:
      turns:
        title: {es: Maniobras posibles, en: Possible manoeuvres}
        type: choice
        choices:
          all_inner:
            es: todo vehículo, casi de una pista interior a la otra
            en: any vehicle, very nearly from inner lane to inner lane
          cars_inner:
            es: autos entre pistas interiores; algunos camiones entre exteriores, y los grandes pisando la berma
            en: cars between inner lanes; some lorries between outer lanes, and large ones partly on the shoulder
          cars_inner_outer:
            es: autos de la pista interior a la exterior; camiones usando las dos bermas
            en: cars from inner lane to outer lane; lorries using both shoulders
          cars_outer:
            es: solo autos, entre pistas exteriores o de la interior a la berma
            en: cars only, between outer lanes or from inner lane to shoulder
      shelters:
        title: {es: Vehículos que esperan protegidos, en: Vehicles sheltered while they wait}
        type: choice
        choices:
          all_vehicles: {es: todos, en: all}
          cars_and_trucks: {es: livianos y camiones, en: light vehicles and lorries}
          cars: {es: livianos, en: light vehicles}
    stub: [median_width]
    columns:
      field: [turns, shelters]
    lines: [6311, 6314]
    rows:
      - [18, all_inner, all_vehicles]
      - [12, cars_inner, cars_and_trucks]
      - [9, cars_inner_outer, cars_and_trucks]
      - [6, cars_outer, cars]
    errata:
      - line: 6310
        status: layout
        evidence:
          es: Una palabra del tercer encabezado quedó en una cuarta columna, vacía en todas las filas.
          en: One word of the third heading fell into a fourth column, which is empty in every row.
      - line: 6311
        status: suspected
        at: {median_width: 18, field: turns}
        evidence:
          es: La [[Fig. 6.02.110 (8) A]] pide para esa maniobra 21 m a los camiones y 20,50 m a los articulados.
          en: For that manoeuvre [[Fig. 6.02.110 (8) A]] asks 21 m for lorries and 20.50 m for articulated vehicles.
    examples:
      - {by: us, inputs: {median_width: 10}, value: {turns: cars_inner_outer, shelters: cars_and_trucks}}
      - {by: us, inputs: {median_width: 18}, value: {turns: all_inner}, notice: erratum}
