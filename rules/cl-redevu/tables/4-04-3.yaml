# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: access_vehicle_equivalence
    kind: table
    title: {es: Factores de equivalencia de los vehículos, en: Vehicle equivalence factors}
    source: {label: "Cuadro 4.04.3", lines: [3303, 3314]}
    axes:
      counted_vehicle:
        title: {es: Tipo de vehículo, en: Kind of vehicle}
        choices:
          light: {es: liviano, en: light vehicle, aliases: [VL]}
          shared_taxi: {es: taxi colectivo, en: shared taxi}
          minibus: {es: taxibús, en: minibus}
          bus: {es: bus, en: bus, aliases: [BU]}
          articulated_bus: {es: bus articulado, en: articulated bus}
          truck: {es: camión, en: lorry}
          multi_axle_truck: {es: camión de más de dos ejes, en: lorry with over two axles}
    stub: [counted_vehicle]
    lines: [3308, 3314]
    rows:
      - [light, 1.00]
      - [shared_taxi, 1.35]
      - [minibus, 1.65]
      - [bus, 2.00]
      - [articulated_bus, 3.00]
      - [truck, 2.00]
      - [multi_axle_truck, 2.50]
    errata:
      - line: 3307
        status: suspected
        printed: TIPO VEHICULO
        evidence:
          es: El cuadro distingue siete tipos y el conteo solo cuatro, sin decir cómo se corresponden; conviene contar los siete.
          en: The table has seven kinds and the count only four, with no word on how they match; it is best to count all seven.
    examples:
      - {by: us, inputs: {counted_vehicle: shared_taxi}, value: 1.35}
      - {by: us, inputs: {counted_vehicle: articulated_bus}, value: 3.00}

  - id: access_equivalent_vehicles
    kind: formula
    title: {es: Vehículos equivalentes de un conteo, en: Equivalent vehicles in a count}
    source: {label: "4.04.3", lines: [3303, 3314]}
    inputs:
      light_vehicles: {title: {es: Vehículos livianos, en: Light vehicles}, min: 0}
      shared_taxis: {title: {es: Taxis colectivos, en: Shared taxis}, min: 0, default: 0}
      minibuses: {title: {es: Taxibuses, en: Minibuses}, min: 0, default: 0}
      buses: {title: {es: Buses, en: Buses}, min: 0, default: 0}
      articulated_buses: {title: {es: Buses articulados, en: Articulated buses}, min: 0, default: 0}
      trucks: {title: {es: Camiones, en: Lorries}, min: 0, default: 0}
      multi_axle_trucks: {title: {es: Camiones de más de dos ejes, en: Lorries with over two axles}, min: 0, default: 0}
    formula: >-
      light_vehicles * access_vehicle_equivalence(counted_vehicle=light)
      + shared_taxis * access_vehicle_equivalence(counted_vehicle=shared_taxi)
      + minibuses * access_vehicle_equivalence(counted_vehicle=minibus)
      + buses * access_vehicle_equivalence(counted_vehicle=bus)
      + articulated_buses * access_vehicle_equivalence(counted_vehicle=articulated_bus)
      + trucks * access_vehicle_equivalence(counted_vehicle=truck)
      + multi_axle_trucks * access_vehicle_equivalence(counted_vehicle=multi_axle_truck)
    symbol: VEQ
    examples:
      - {by: us, inputs: {light_vehicles: 100, shared_taxis: 20, minibuses: 10, buses: 5}, value: 153.5}
      - {by: us, inputs: {light_vehicles: 0, articulated_buses: 2, trucks: 3, multi_axle_trucks: 4}, value: 22.0}
