# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s4
    kind: section
    title: {es: Principios generales, en: General principles}
    source: {label: "4", lines: [55, 89]}
    text:
      es: Las ideas que guían el proyecto, hasta donde cada caso permita seguirlas.
      en: The ideas that guide the design, as far as each case lets them be followed.

  - id: s4_1
    kind: section
    title: {es: Preferencia de los movimientos más importantes, en: Priority to the main movements}
    source: {label: "4.1", lines: [59, 61]}
    text:
      es: El trazado favorece a las corrientes principales.
      en: The layout favours the main streams.

  - id: main_movements_first
    kind: clause
    force: required
    title: {es: Los movimientos secundarios ceden, en: Minor movements give way}
    source: {label: "4.1", lines: [59, 61]}
    text:
      es: Las corrientes principales mandan. Las demás se contienen con señales, carriles más estrechos, curvas cerradas u otros medios.
      en: The main streams come first. The rest are held back by signs, narrower lanes, tight curves or other means.

  - id: s4_2
    kind: section
    title: {es: Reducción de las áreas de conflicto, en: Smaller conflict areas}
    source: {label: "4.2", lines: [63, 63]}
    text:
      es: El exceso de pavimento desordena el tráfico y resta seguridad y capacidad.
      en: Too much pavement disorders traffic and costs safety and capacity.

  - id: small_conflict_areas
    kind: clause
    force: recommended
    title: {es: Evitar grandes superficies pavimentadas, en: Avoid large paved areas}
    source: {label: "4.2", lines: [63, 63]}
    text:
      es: Conviene huir de las explanadas de pavimento y, por eso mismo, de los cruces oblicuos.
      en: Expanses of pavement are best avoided, and so, for that reason, are skewed junctions.

  - id: s4_3
    kind: section
    title: {es: Perpendicularidad de las trayectorias que se cortan, en: Paths cross at right angles}
    source: {label: "4.3", lines: [65, 67]}
    text:
      es: Cruzar a escuadra reduce la zona de conflicto, atenúa los choques y ayuda a calcular dónde están los demás.
      en: Crossing squarely shrinks the conflict area, softens collisions and helps drivers judge where others are.

  - id: crossing_angle
    kind: clause
    force: recommended
    title: {es: Ángulo de cruce aceptable, en: Acceptable crossing angle}
    source: {label: "4.3", lines: [65, 67]}
    text:
      es: Lo mejor es el ángulo recto; se acepta uno de {acceptable}.
      en: A right angle is best; one of {acceptable} is accepted.
    values:
      acceptable: {value: 60..120 deg, title: {es: Ángulos aceptables, en: Acceptable angles}}

  - id: crossing_angle_acceptable
    kind: formula
    title: {es: Si un ángulo de cruce es aceptable, en: Whether a crossing angle is acceptable}
    source: {label: "4.3", lines: [67, 67]}
    inputs:
      angle: {max: 180}
    type: boolean
    formula: angle >= crossing_angle.acceptable.min and angle <= crossing_angle.acceptable.max
    examples:
      - {by: us, inputs: {angle: 60}, value: true}
      - {by: us, inputs: {angle: 121}, value: false}

  - id: require_intersection_min_angle
    kind: requirement
    force: recommended
    title: {es: Ángulo entre los ramales, en: Angle between the legs}
    source: {label: "4.3", lines: [67, 67]}
    element: intersection
    judges: min_angle
    min: crossing_angle.acceptable.min
    max: crossing_angle.acceptable.max
    examples:
      - {by: us, inputs: {}, value: {min: 60, max: 120}}

  - id: s4_4
    kind: section
    title: {es: Paralelismo de las trayectorias que convergen o divergen, en: Paths merge and diverge near parallel}
    source: {label: "4.4", lines: [69, 71]}
    text:
      es: Entrar y salir casi en paralelo evita paradas.
      en: Joining and leaving almost in parallel avoids stops.

  - id: merge_geometry
    kind: clause
    force: required
    title: {es: Ángulo de entrada o salida, en: Merging or diverging angle}
    source: {label: "4.4", lines: [69, 69]}
    text:
      es: Se entra en una vía y se sale de ella con poco ángulo, en torno a {angle}. Con más, muchos tendrían que parar.
      en: Traffic joins and leaves a road at a slight angle, around {angle}. At a wider one, many would have to stop.
    values:
      angle: {value: 10..15 deg, title: {es: Ángulo de incidencia, en: Angle of incidence}}

  - id: require_intersection_merging_angle
    kind: requirement
    force: recommended
    title: {es: Ángulo de las entradas y salidas, en: Angle of merges and diverges}
    source: {label: "4.4", lines: [69, 69]}
    text:
      es: La circular da un orden de magnitud, de modo que superarlo es solo un aviso.
      en: The circular gives an order of magnitude, so exceeding it is only an advisory.
    element: intersection
    judges: merging_angle
    inputs:
      merging_angle: {title: {es: Ángulo de convergencia o divergencia, en: Merging or diverging angle}, unit: deg, min: 0, max: 180}
    desirable_max: merge_geometry.angle.max
    examples:
      - {by: us, inputs: {}, value: {desirable_max: 15}}

  - id: speed_change_lanes_with_heavy_traffic
    kind: clause
    force: required
    title: {es: Vías de cambio de velocidad con mucho tráfico, en: Speed-change lanes with heavy traffic}
    source: {label: "4.4", lines: [71, 71]}
    text:
      es: Con mucho tráfico, entradas y salidas llevan vía de cambio de velocidad.
      en: With heavy traffic, entries and exits have a speed-change lane.

  - id: s4_5
    kind: section
    title: {es: Separación de los puntos de conflicto, en: Separating conflict points}
    source: {label: "4.5", lines: [73, 73]}
    text:
      es: El conductor debería atender a un solo conflicto cada vez.
      en: A driver should face one conflict at a time.

  - id: conflict_point_spacing
    kind: clause
    force: recommended
    title: {es: Separar o concentrar los conflictos, en: Spreading or gathering conflicts}
    source: {label: "4.5", lines: [73, 73]}
    text:
      es: >-
        La canalización permite alejar unos conflictos de otros. Con semáforos interesa más bien agrupar algunos, porque ya
        los separan las fases.
      en: Channelising can move conflicts apart. With signals it is better to gather some, since the phases already part them.

  - id: s4_6
    kind: section
    title: {es: Separación de los movimientos, en: Separating movements}
    source: {label: "4.6", lines: [75, 75]}
    text:
      es: Un movimiento con bastante tráfico merece calzada propia.
      en: A movement with enough traffic deserves its own roadway.

  - id: own_roadway_volume
    kind: clause
    force: recommended
    title: {es: Vía propia para un movimiento, en: A movement's own roadway}
    source: {label: "4.6", lines: [75, 75]}
    text:
      es: >-
        Desde unos {volume} en la hora de proyecto conviene dar al movimiento su vía de sentido único, con cambio de
        velocidad si lo necesita. Las isletas que resultan alojan las señales.
      en: >-
        From about {volume} in the design hour a movement should get its own one-way roadway, with a speed-change lane if it
        needs one. The resulting islands hold the signs.
    values:
      volume: {value: 25 veh/h, title: {es: Intensidad horaria de proyecto, en: Design hour volume}}

  - id: separate_roadway_advised
    kind: formula
    title: {es: Si conviene dar vía propia a un movimiento, en: Whether a movement should have its own roadway}
    source: {label: "4.6", lines: [75, 75]}
    inputs: [turning_volume]
    type: boolean
    formula: turning_volume >= own_roadway_volume.volume
    examples:
      - {by: us, inputs: {turning_volume: 25}, value: true}
      - {by: us, inputs: {turning_volume: 24}, value: false}

  - id: s4_7
    kind: section
    title: {es: Control de la velocidad, en: Speed control}
    source: {label: "4.7", lines: [77, 77]}
    text:
      es: El trazado puede frenar a quien llega.
      en: The layout can slow those who arrive.

  - id: speed_control
    kind: clause
    force: permitted
    title: {es: Curvas y embudos para frenar, en: Curves and funnels to slow traffic}
    source: {label: "4.7", lines: [77, 77]}
    text:
      es: >-
        La velocidad de entrada puede moderarse con curvas o estrechando la calzada en embudo, lo que además impide
        adelantar en la zona de conflicto.
      en: Entry speed may be tempered by curves or by funnelling the carriageway, which also stops overtaking in the conflict area.

  - id: s4_8
    kind: section
    title: {es: Control de los puntos de giro, en: Controlling where vehicles turn}
    source: {label: "4.8", lines: [79, 79]}
    text:
      es: Las isletas impiden girar donde no interesa.
      en: Islands prevent turns where they are unwanted.

  - id: raised_islands_against_turns
    kind: clause
    force: recommended
    title: {es: Isletas que impiden giros, en: Islands that block turns}
    source: {label: "4.8", lines: [79, 79]}
    text:
      es: Para cerrar un giro es más segura una isleta con relieve que una pintada.
      en: To close off a turn, a raised island is safer than a painted one.

  - id: s4_9
    kind: section
    title: {es: Creación de zonas protegidas, en: Sheltered areas}
    source: {label: "4.9", lines: [81, 81]}
    text:
      es: Al abrigo de una isleta un vehículo puede esperar hueco y cruzar una carretera ancha por partes.
      en: In an island's shelter a vehicle can wait for a gap and cross a wide road in stages.

  - id: s4_10
    kind: section
    title: {es: Visibilidad, en: Visibility}
    source: {label: "4.10", lines: [83, 85]}
    text:
      es: La velocidad de llegada se ajusta a lo que se ve.
      en: Approach speed is matched to what can be seen.

  - id: sight_to_conflict_point
    kind: clause
    force: required
    title: {es: Distancia de parada hasta el conflicto, en: Stopping distance to the conflict}
    source: {label: "4.10", lines: [83, 85]}
    text:
      es: >-
        Quien descubre a un vehículo con prioridad ha de tener aún espacio para detenerse antes del conflicto. Si no lo hay,
        se limita su velocidad o se le obliga a parar.
      en: >-
        A driver who first sees a vehicle with priority must still have room to stop short of the conflict. Failing that,
        speed is limited or a stop imposed.

  - id: s4_11
    kind: section
    title: {es: Previsión, en: Foresight}
    source: {label: "4.11", lines: [87, 87]}
    text:
      es: Canalizar ocupa mucho terreno.
      en: Channelising takes much land.

  - id: reserve_land
    kind: clause
    force: required
    title: {es: Reserva de espacio, en: Reserving room}
    source: {label: "4.11", lines: [87, 87]}
    text:
      es: Hay que contar con el suelo que pedirá la canalización al proyectar carreteras nuevas y al dar licencias junto a ellas.
      en: The land that channelising will need must be allowed for when designing new roads and when granting permits beside them.

  - id: s4_12
    kind: section
    title: {es: Sencillez y claridad, en: Simplicity and clarity}
    source: {label: "4.12", lines: [89, 89]}
    text:
      es: Un cruce debe entenderse sin vacilar.
      en: A junction must be understood without hesitation.

  - id: simple_channelization
    kind: clause
    force: required
    title: {es: Canalización sencilla, en: Simple channelising}
    source: {label: "4.12", lines: [89, 89]}
    text:
      es: La canalización no sembrará dudas ni impondrá maniobras incómodas o grandes rodeos.
      en: Channelising must not sow doubt or impose awkward manoeuvres or long detours.
