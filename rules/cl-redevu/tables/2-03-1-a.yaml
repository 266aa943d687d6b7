# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: road_category_setting
    kind: table
    title: {es: "Categorías de vías: tránsito y ambiente", en: "Road categories: traffic and environment"}
    source: {label: "Tabla 2.03.1A", lines: [2201, 2232]}
    text:
      es: >-
        Lo que va entre paréntesis es posible, pero ni define la categoría ni obliga. Las longitudes de viaje son las de
        [[2.02.404 (2)]].
      en: >-
        What stands in brackets is possible, but neither defines the category nor binds. Trip lengths are those of
        [[2.02.404 (2)]].
    axes:
      category:
        title: {es: Categoría, en: Category}
        choices:
          express_ap: {es: expresa (AP), en: express (AP), aliases: [AP]}
          express_av: {es: expresa (AV), en: express (AV), aliases: [AV]}
          trunk: {es: troncal, en: trunk, aliases: [T]}
          collector: {es: colectora-distribuidora, en: collector, aliases: [C-D, colectora]}
          service: {es: de servicio, en: service, aliases: [S, servicio]}
          local: {es: local, en: local, aliases: [L]}
          passage: {es: pasaje, en: passage, aliases: [F]}
          cycleway: {es: ciclovía, en: cycleway, aliases: [B]}
          pedestrian: {es: peatonal, en: pedestrian, aliases: [P]}
    fields:
      trip_length:
        title: {es: Longitud de viaje, en: Trip length}
        type: choice
        choices:
          long_or_medium: {es: largo (mediano), en: long (medium)}
          long_and_medium: {es: largo y mediano, en: long and medium}
          medium_or_short: {es: mediano (corto), en: medium (short)}
          short_or_medium: {es: (mediano) corto, en: (medium) short}
          short: {es: corto, en: short}
      volume:
        title: {es: Volumen de tránsito, en: Traffic volume}
        type: choice
        choices:
          high: {es: elevado, en: high}
          medium_or_high: {es: (elevado) mediano, en: (high) medium}
          low: {es: reducido, en: low}
      design_speed: {title: {es: Velocidad de diseño, en: Design speed}, type: range, unit: km/h}
      exclusive_to:
        title: {es: Medio exclusivo, en: Reserved for}
        type: choice
        choices:
          motor_nonstop: {es: vehículos motorizados que no paran, en: motor vehicles that do not stop}
          motor: {es: vehículos motorizados, en: motor vehicles}
          vehicles: {es: vehículos, en: vehicles}
          cycles: {es: biciclos, en: cycles}
          pedestrians: {es: peatones, en: pedestrians}
      favored:
        title: {es: Medio privilegiado, en: Favoured}
        type: choice
        choices:
          through_traffic: {es: automóviles y vehículos directos, en: cars and through vehicles}
          buses_or_cycles: {es: locomoción colectiva (biciclos), en: public transport (cycles)}
          buses: {es: locomoción colectiva, en: public transport}
      restriction:
        title: {es: Limitaciones, en: Restrictions}
        type: choice
        choices:
          no_bus_stops: {es: sin paradas de buses, en: no bus stops}
          express_buses: {es: solo buses expresos, en: express buses only}
      access:
        title: {es: Accesibilidad al entorno, en: Access to the surroundings}
        type: choice
        choices:
          controlled: {es: totalmente controlada, en: fully controlled}
          part_controlled: {es: parcialmente controlada, en: partly controlled}
          indirect: {es: de preferencia por colectoras y vías de servicio, en: preferably by collector and service roads}
          easy: {es: fácil, en: easy}
          full: {es: total, en: full}
      parking:
        title: {es: Estacionamientos, en: Parking}
        type: choice
        choices:
          banned: {es: "no", en: "no"}
          off_road: {es: no en la calzada, en: not on the carriageway}
          seldom: {es: no (sí), en: no (yes)}
          allowed: {es: sí, en: "yes"}
      footways:
        title: {es: Veredas, en: Footways}
        type: choice
        choices:
          absent: {es: "no", en: "no"}
          present: {es: sí, en: "yes"}
          possible: {es: (sí), en: (yes)}
      impact:
        title: {es: Impacto urbano, en: Urban impact}
        type: choice
        choices:
          severe: {es: fuertemente negativo, en: strongly negative}
          very_negative: {es: en general muy negativo, en: generally very negative}
          negative: {es: en general negativo, en: generally negative}
          variable: {es: variable, en: variable}
          easily_positive: {es: fácilmente positivo, en: easily positive}
          minimal: {es: mínimo (favorable), en: minimal (favourable)}
          positive: {es: en general positivo, en: generally positive}
      frontage:
        title: {es: Actividad vecina que sale mejor parada, en: Frontage activity that fares best}
        type: choice
        choices:
          industry: {es: industrial, en: industry}
          industry_or_shops: {es: industrial (comercial), en: industry (shops)}
          shops_or_services: {es: comercial (servicios), en: shops (services)}
          homes_or_shops: {es: habitacional (comercial), en: homes (shops)}
          homes: {es: habitacional, en: homes}
          all: {es: todas, en: all}
          shops_or_homes: {es: comercial (habitacional), en: shops (homes)}
    stub: [category]
    blocks:
      - lines: [2208, 2223]
        skip: [2209, 2211, 2212, 2214, 2216, 2219, 2221]
        columns:
          field: [trip_length, volume, design_speed, exclusive_to, favored, restriction]
        rows:
          - [express_ap, long_or_medium, high, 80..100, motor_nonstop, through_traffic, no_bus_stops]
          - [express_av, long_or_medium, high, 80..100, motor, ~, express_buses]
          - [trunk, long_and_medium, high, 50..80, motor, buses_or_cycles, ~]
          - [collector, medium_or_short, medium_or_high, 40..50, motor, buses_or_cycles, ~]
          - [service, short_or_medium, medium_or_high, 30..40, vehicles, buses, ~]
          - [local, short, low, 20..30, ~, ~, ~]
          - [passage, short, low, ~, ~, ~, ~]
          - [cycleway, short_or_medium, ~, ~, cycles, ~, ~]
          - [pedestrian, short, ~, ~, pedestrians, ~, ~]
      - lines: [2207, 2223]
        skip: [2208, 2210, 2211, 2213, 2214, 2216, 2219, 2221]
        tabs: [0, 8, 9, 10, 11, 12]
        columns:
          field: [access, parking, footways, impact, frontage]
        rows:
          - [express_ap, controlled, banned, absent, severe, industry]
          - [express_av, part_controlled, banned, absent, very_negative, industry]
          - [trunk, indirect, off_road, present, negative, industry_or_shops]
          - [collector, easy, seldom, present, variable, industry_or_shops]
          - [service, easy, seldom, present, variable, shops_or_services]
          - [local, full, allowed, present, easily_positive, homes_or_shops]
          - [passage, full, allowed, absent, easily_positive, homes]
          - [cycleway, full, allowed, possible, minimal, all]
          - [pedestrian, full, ~, ~, positive, shops_or_homes]
    notes:
      - text:
          es: El nivel de servicio liga volumen y velocidad. La velocidad de diseño supone una vía sin semáforos.
          en: The level of service ties volume to speed. The design speed assumes a road without signals.
      - text:
          es: >-
            Un medio privilegiado puede tener vías propias u otras ayudas; una limitación es una prohibición o un requisito
            especial.
          en: A favoured mode may have its own ways or other aids; a restriction is a ban or a special requirement.
      - at: {category: local, field: design_speed}
        text: {es: Por debajo de 30 km/h se trata de una calle-vereda., en: Below 30 km/h it is a shared street.}
      - at: {category: [express_ap, express_av], field: exclusive_to}
        text: {es: No se admiten ciclomotores., en: Mopeds are not admitted.}
      - at: {category: passage}
        text:
          es: Un pasaje es ante todo peatonal y no tiene velocidad de diseño, pero su trazado debe dejar pasar a los vehículos.
          en: A passage is chiefly for pedestrians and has no design speed, but its layout must let vehicles through.
    errata:
      - line: 2207
        status: layout
        map:
          - {lines: [2208, 2210], tabs: [0, 2, 3, 4, 5, 6, 7]}
          - {at: {category: express_ap, field: [parking, footways, frontage]}, line: 2208}
          - {at: {category: trunk, field: trip_length}, line: 2214}
          - {at: {category: trunk, field: [exclusive_to, favored]}, line: 2214}
          - {at: {category: collector, field: [exclusive_to, favored]}, line: 2216}
        evidence:
          es: >-
            La palabra EXPRESAS, escrita en vertical, quedó como rótulo de seis filas, que son dos categorías y parte de la
            troncal. Las dos se nombran aquí como las columnas AP y AV de la tabla 2.03.1B.
          en: >-
            The word EXPRESAS, set vertically, became the labels of six rows, which are two categories and part of the trunk
            road's. The two are named here after columns AP and AV of table 2.03.1B.
      - line: 2217
        status: suspected
        at: {category: service, field: parking}
        printed: NO (SI)
        evidence:
          es: La línea 2177 permite estacionar en las vías de servicio, en una banda propia.
          en: Line 2177 allows parking on service roads, in a strip of its own.
      - line: 2227
        status: corrected
        printed: "2.02.04(2)"
        corrected: "2.02.404 (2)"
        evidence:
          es: Las longitudes de viaje se definen en la línea 1203, dentro de 2.02.404.
          en: Trip lengths are defined at line 1203, within 2.02.404.
    examples:
      - {by: us, inputs: {category: trunk}, value: {design_speed: {min: 50, max: 80}, parking: off_road, footways: present}}
      - {by: us, inputs: {category: passage}, value: {design_speed: null, frontage: homes}, notice: note}
