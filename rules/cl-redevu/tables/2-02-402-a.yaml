# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: heavy_vehicle_max_dimensions
    kind: table
    title: {es: Dimensiones máximas de vehículos pesados, en: Largest dimensions of heavy vehicles}
    source: {label: "Tabla 2.02.402 A", lines: [999, 1018]}
    axes:
      heavy_vehicle:
        title: {es: Tipo de vehículo pesado, en: Kind of heavy vehicle}
        choices:
          bus: {es: bus, en: bus}
          articulated_bus: {es: bus articulado, en: articulated bus}
          truck: {es: camión, en: lorry}
          semi_trailer: {es: "semirremolque, salvo el portaautos", en: "semi-trailer, other than a car carrier"}
          trailer: {es: remolque, en: trailer}
          tractor_semi_trailer: {es: tractocamión con semirremolque, en: tractor with semi-trailer}
          truck_trailer: {es: camión con remolque u otra combinación, en: "lorry with trailer, or another combination"}
          tractor_car_carrier: {es: tractocamión con semirremolque portaautos, en: tractor with car-carrying semi-trailer}
          truck_car_carrier: {es: camión con remolque portaautos, en: lorry with car-carrying trailer}
    fields:
      width: {title: {es: Ancho máximo, en: Greatest width}, unit: m}
      height: {title: {es: Alto máximo, en: Greatest height}, unit: m}
      length: {title: {es: Largo máximo, en: Greatest length}, unit: m}
    stub: [heavy_vehicle]
    columns:
      field: [width, height, length]
    lines: [1005, 1013]
    rows:
      - [bus, 2.6, 4.2, 13.2]
      - [articulated_bus, 2.6, 4.2, 18.0]
      - [truck, 2.6, 4.2, 11.0]
      - [semi_trailer, 2.6, 4.2, 14.4]
      - [trailer, 2.6, 4.2, 11.0]
      - [tractor_semi_trailer, 2.6, 4.2, 18.6]
      - [truck_trailer, 2.6, 4.2, 20.5]
      - [tractor_car_carrier, 2.6, 4.3, 22.4]
      - [truck_car_carrier, 2.6, 4.3, 22.4]
    notes:
      - text:
          es: El manual los toma de una resolución de 1995 del Ministerio de Transportes y de la Ley de Tránsito.
          en: The manual takes them from a 1995 resolution of the Ministry of Transport and from the Traffic Act.
    examples:
      - {by: us, inputs: {heavy_vehicle: articulated_bus}, value: {width: 2.6, height: 4.2, length: 18.0}}
