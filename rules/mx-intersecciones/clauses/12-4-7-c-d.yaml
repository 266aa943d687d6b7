# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_7_c
    kind: section
    title: {es: Longitud, en: Length}
    source: {label: 12.4.7 C, lines: [1816, 1901]}
    text:
      es: >-
        Las longitudes de la [[Tabla 12.J]] salen de cómo frenan y aceleran los vehículos ligeros; las de aceleración
        redondean las de la [[Fig. 12.50]].
      en: >-
        The lengths in [[Tabla 12.J]] come from how light vehicles brake and accelerate; those for acceleration are
        rounded from [[Fig. 12.50]].

  - id: deceleration_lane_entry
    kind: clause
    force: required
    title: {es: Entrada al carril de desceleración, en: Entry to the deceleration lane}
    source: {label: 12.4.7 C, lines: [1825, 1831]}
    text:
      es: Se supone que se entra a la velocidad de marcha, y el carril se anuncia con señales previas.
      en: Drivers are taken to enter at the running speed, and advance signs announce the lane.

  - id: deceleration_stages
    kind: clause
    force: informative
    title: {es: Cómo se frena, en: How drivers slow}
    source: {label: 12.4.7 C, lines: [1833, 1839]}
    text:
      es: >-
        Primero actúa el motor, durante {coasting_time}, y luego el freno. Es cómodo parar desde {high_speed} a {high_speed_rate}
        ({high_speed_deceleration}), y desde {low_speed} a {low_speed_rate} ({low_speed_deceleration}).
      en: >-
        First the engine acts, for {coasting_time}, and then the brake. It is comfortable to stop from {high_speed} at
        {high_speed_rate} ({high_speed_deceleration}), and from {low_speed} at {low_speed_rate} ({low_speed_deceleration}).
    values:
      coasting_time: {value: 3 s, title: {es: Tiempo de frenado con motor, en: Coasting time}}
      high_speed: {value: 110 km/h, title: {es: Velocidad alta, en: High speed}}
      high_speed_rate: {value: 10 km/h/s, title: {es: Ritmo desde velocidad alta, en: Rate from high speed}}
      high_speed_deceleration: {value: 2.75 m/s2, title: {es: Desaceleración desde velocidad alta, en: Deceleration from high speed}}
      low_speed: {value: 50 km/h, title: {es: Velocidad baja, en: Low speed}}
      low_speed_rate: {value: 6.5 km/h/s, title: {es: Ritmo desde velocidad baja, en: Rate from low speed}}
      low_speed_deceleration: {value: 1.8 m/s2, title: {es: Desaceleración desde velocidad baja, en: Deceleration from low speed}}

  - id: deceleration_distance
    kind: formula
    title: {es: "Distancia de desceleración, dadas sus dos etapas", en: "Deceleration distance, given its two stages"}
    source: {label: 12.4.7 C, lines: [1860, 1862]}
    text:
      es: Falta la Fig. 12.49, así que ambas distancias se piden como dato.
      en: Fig. 12.49 is absent, so both distances are asked for.
    inputs:
      coasting_distance: {title: {es: Distancia con motor, en: Distance under engine braking}, unit: m, min: 0}
      braking_distance: {title: {es: Distancia con freno, en: Distance under the brake}, unit: m, min: 0}
    formula: coasting_distance + braking_distance
    unit: m
    examples:
      - {by: source, lines: [1862, 1862], inputs: {coasting_distance: 65, braking_distance: 98}, value: 163}

  - id: deceleration_chart_reading
    kind: clause
    force: informative
    title: {es: Lectura de las gráficas de frenado, en: A reading of the braking charts}
    source: {label: 12.4.7 C, lines: [1862, 1862]}
    text:
      es: >-
        Desde {running_speed}, en {coasting_time} de motor se baja a {braking_speed} y se recorren {coasting_distance}; el freno
        añade {braking_distance} hasta parar.
      en: >-
        From {running_speed}, {coasting_time} of engine braking brings the speed to {braking_speed} over {coasting_distance}; the
        brake adds {braking_distance} to a stop.
    values:
      running_speed: {value: 85 km/h, title: {es: Velocidad de marcha, en: Running speed}}
      coasting_time: {value: 3 s, title: {es: Tiempo con motor, en: Coasting time}}
      braking_speed: {value: 76 km/h, title: {es: Velocidad al pisar el freno, en: Speed when the brake is applied}}
      coasting_distance: {value: 65 m, title: {es: Distancia con motor, en: Coasting distance}}
      braking_distance: {value: 93 m, title: {es: Distancia con freno, en: Braking distance}}
    errata:
      - line: 1862
        status: corrected
        at: {field: braking_distance}
        printed: 93
        corrected: 98
        evidence: {es: El mismo párrafo suma 65 + 98 = 163., en: The same paragraph adds 65 + 98 = 163.}
      - line: 1858
        status: missing
        printed: Fig. 12.49
        evidence:
          es: Faltan las gráficas, y sin ellas no pueden recalcularse las longitudes de desceleración.
          en: The charts are absent, and without them the deceleration lengths cannot be recomputed.

  - id: deceleration_heavy_vehicles
    kind: clause
    force: informative
    title: {es: Pesados al frenar, en: Heavy vehicles slowing}
    source: {label: 12.4.7 C, lines: [1864, 1866]}
    text:
      es: "No se alarga el carril por ellos: frenan peor, pero van más despacio."
      en: "The lane is not lengthened for them: they brake less well, but travel more slowly."

  - id: deceleration_lane_measurement
    kind: clause
    force: required
    title: {es: Cómo se mide el carril de desceleración, en: How the deceleration lane is measured}
    source: {label: 12.4.7 C, lines: [1868, 1875]}
    text:
      es: >-
        El direccional cuenta desde donde tiene {start_width} de ancho, o un carril entero en vías muy rápidas, hasta donde una
        curva o un alto imponen la velocidad. El paralelo, desde el inicio de la transición hasta la nariz.
      en: >-
        A direct lane counts from where it is {start_width} wide, or a full lane on very fast roads, to where a curve or a stop sets
        the speed. A parallel one, from the start of the taper to the nose.
    values:
      start_width: {value: 1.50..1.80 m, title: {es: Ancho en que empieza el carril, en: Width at which the lane starts}}

  - id: acceleration_lane_basis
    kind: clause
    force: required
    title: {es: Base del carril de aceleración, en: Basis of the acceleration lane}
    source: {label: 12.4.7 C, lines: [1877, 1891]}
    text:
      es: Lleva de la velocidad de marcha del enlace a la del camino y, con mucho tránsito, da además tiempo para hallar un hueco.
      en: It takes a vehicle from the ramp's running speed to the road's and, in heavy traffic, also gives time to find a gap.

  - id: acceleration_rates
    kind: clause
    force: informative
    title: {es: Cómo se acelera, en: How drivers accelerate}
    source: {label: 12.4.7 C, lines: [1893, 1893]}
    text:
      es: >-
        Desde parado se llega a {low_speed} a razón de {low_speed_rate} ({low_speed_acceleration}), y a {high_speed} a razón de
        {high_speed_rate} ({high_speed_acceleration}).
      en: >-
        From rest, {low_speed} is reached at {low_speed_rate} ({low_speed_acceleration}), and {high_speed} at {high_speed_rate}
        ({high_speed_acceleration}).
    values:
      low_speed: {value: 50 km/h, title: {es: Velocidad baja, en: Low speed}}
      low_speed_rate: {value: 4 km/h/s, title: {es: Ritmo hasta velocidad baja, en: Rate up to low speed}}
      low_speed_acceleration: {value: 1.11 m/s2, title: {es: Aceleración hasta velocidad baja, en: Acceleration up to low speed}}
      high_speed_rate: {value: 1.6 km/h/s, title: {es: Ritmo hasta velocidad alta, en: Rate up to high speed}}
      high_speed_acceleration: {value: 0.44 m/s2, title: {es: Aceleración hasta velocidad alta, en: Acceleration up to high speed}}
      high_speed: {value: 110 km/h, title: {es: Velocidad alta, en: High speed}}

  - id: merge_speed_shortfall
    kind: clause
    force: informative
    title: {es: Velocidad de incorporación, en: Merging speed}
    source: {label: 12.4.7 C, lines: [1897, 1897]}
    also: [{label: 12.4.7 D (1), lines: [1992, 1992]}]
    text:
      es: Se supone que se entra unos {shortfall} por debajo de la velocidad de marcha del camino.
      en: Vehicles are taken to merge some {shortfall} below the road's running speed.
    values:
      shortfall: {value: 8 km/h, title: {es: Diferencia con la velocidad de marcha, en: Shortfall from the running speed}}

  - id: acceleration_heavy_vehicles
    kind: clause
    force: required
    title: {es: Pesados al acelerar, en: Heavy vehicles accelerating}
    source: {label: 12.4.7 C, lines: [1899, 1899]}
    text:
      es: El carril se alarga si muchos pesados entran en un camino rápido; el texto no dice cuánto.
      en: The lane is lengthened where many heavy vehicles enter a fast road; the text does not say by how much.

  - id: acceleration_lane_measurement
    kind: clause
    force: required
    title: {es: Cómo se mide el carril de aceleración, en: How the acceleration lane is measured}
    source: {label: 12.4.7 C, lines: [1901, 1901]}
    text:
      es: Como en [[deceleration_lane_measurement]], con la transición del paralelo al final.
      en: As in [[deceleration_lane_measurement]], with the parallel lane's taper at the end.

  - id: s12_4_7_d
    kind: section
    title: {es: Factores que afectan la longitud, en: Factors that affect the length}
    source: {label: 12.4.7 D, lines: [1903, 1998]}
    text:
      es: Ajustes por pendiente, sobreelevación y volumen.
      en: Adjustments for grade, superelevation and volume.

  - id: speed_change_lane_assumptions
    kind: clause
    force: required
    title: {es: Supuestos de las longitudes, en: What the lengths assume}
    source: {label: 12.4.7 D, lines: [1947, 1953]}
    text:
      es: >-
        Valen con pendientes de hasta {level_grade}, sitio para la sobreelevación y un tránsito que no estorbe al principal. En otro
        caso se ajustan.
      en: >-
        They hold on grades up to {level_grade}, with room for superelevation and traffic that does not hinder the main stream.
        Otherwise they are adjusted.
    values:
      level_grade: {value: 2 %, title: {es: Pendiente que cuenta como nivel, en: Grade that counts as level}}

  - id: s12_4_7_d_1
    kind: section
    title: {es: Pendiente, en: Grade}
    source: {label: 12.4.7 D (1), lines: [1955, 1992]}
    text:
      es: Bajar alarga el frenado y subir alarga la aceleración.
      en: A downgrade lengthens braking, and an upgrade lengthens acceleration.

  - id: speed_change_grade_adjustment
    kind: clause
    force: required
    title: {es: Ajuste por pendiente, en: Adjustment for grade}
    source: {label: 12.4.7 D (1), lines: [1955, 1955]}
    text:
      es: >-
        La longitud total de la [[Tabla 12.J]] se multiplica por el factor de la [[Tabla 12.K]], que es una estimación mecánica y no
        una medición.
      en: >-
        The total length in [[Tabla 12.J]] is multiplied by the factor in [[Tabla 12.K]], which is estimated from mechanics and not
        measured.

  - id: s12_4_7_d_2
    kind: section
    title: {es: Sobreelevación, en: Superelevation}
    source: {label: 12.4.7 D (2), lines: [1994, 1994]}
    text:
      es: Desarrollarla puede cambiar la longitud y la forma del carril ([[12.4.8]]).
      en: Developing it may change the lane's length and shape ([[12.4.8]]).

  - id: s12_4_7_d_3
    kind: section
    title: {es: Volumen, en: Volume}
    source: {label: 12.4.7 D (3), lines: [1996, 1998]}
    text:
      es: Las longitudes suelen bastar con mucho tránsito, si se cuidan el final del carril y las señales.
      en: The lengths usually suffice in heavy traffic, given care over the lane's end and the signs.

  - id: acceleration_lane_runout
    kind: clause
    force: recommended
    title: {es: Final del carril de aceleración, en: End of the acceleration lane}
    source: {label: 12.4.7 D (3), lines: [1996, 1996]}
    text:
      es: Conviene dejarlo sin guarnición y tratar el acotamiento que sigue, para quien no halle hueco.
      en: It should have no kerb, and the shoulder beyond should be surfaced, for those who find no gap.

  - id: speed_change_signing
    kind: clause
    force: recommended
    title: {es: Señales previas, en: Advance signs}
    source: {label: 12.4.7 D (3), lines: [1998, 1998]}
    text:
      es: Conviene ordenar el tránsito por carriles antes de una salida, y avisar de la convergencia antes de una entrada.
      en: Traffic should be sorted into lanes ahead of an exit, and warned of the merge ahead of an entrance.
left_out:
  - {lines: [1895, 1895], reason: history, note: {es: Cita bibliográfica., en: Bibliographic reference.}}
