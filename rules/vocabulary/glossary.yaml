# yaml-language-server: $schema=../../schemas/vocabulary.schema.json
format: 1
glossary:
  superelevation:
    title: {es: Peralte, en: Superelevation}
    text:
      es: Inclinación de la calzada hacia el interior de una curva.
      en: The tilt of the roadway towards the inside of a curve.
    words:
      es-oc132: [peralte]
      mx-intersecciones: [sobreelevación]
      cl-redevu: [peralte]
  kerb:
    title: {es: Bordillo, en: Kerb}
    text:
      es: Pieza que remata el borde de una calzada o de una isleta.
      en: The raised edging of a carriageway or an island.
    words:
      es-oc78: [bordillo]
      es-oc132: [bordillo]
      mx-intersecciones: [guarnición]
      cl-redevu: [solera]
  lane:
    title: {es: Carril, en: Lane}
    text:
      es: Franja de calzada para una fila de vehículos. En Chile, «vía» es la calle entera.
      en: A strip of carriageway for one line of vehicles. In Chile, “vía” is the whole street.
    words:
      es-oc78: [vía]
      es-oc132: [vía]
      mx-intersecciones: [carril]
      cl-redevu: [pista]
  median:
    title: {es: Mediana, en: Median}
    text:
      es: Franja que separa los dos sentidos de circulación.
      en: The strip that parts the two directions of travel.
    words:
      es-oc78: [mediana]
      es-oc132: [mediana]
      mx-intersecciones: [faja separadora, camellón]
      cl-redevu: [mediana]
  shoulder:
    title: {es: Arcén, en: Shoulder}
    text:
      es: Franja junto a la calzada donde un vehículo puede detenerse.
      en: The strip beside the carriageway where a vehicle can stop.
    words:
      es-oc132: [arcén]
      mx-intersecciones: [acotamiento]
      cl-redevu: [berma]
  sidewalk:
    title: {es: Acera, en: Sidewalk}
    text:
      es: Parte de la calle reservada a los peatones. En Chile, la vereda es su franja pavimentada.
      en: The part of a street kept for pedestrians. In Chile, the “vereda” is its paved strip.
    words:
      es-oc132: [acera]
      cl-redevu: [acera, vereda]
  island:
    title: {es: Isleta, en: Island}
    text:
      es: Zona vedada a los vehículos que ordena sus trayectorias.
      en: An area closed to vehicles that sorts out their paths.
    words:
      es-oc78: [isleta]
      es-oc132: [isleta]
      mx-intersecciones: [isleta]
      cl-redevu: [isla]
  turning_roadway:
    title: {es: Ramal de giro, en: Turning roadway}
    text:
      es: Calzada que une dos vías de una intersección.
      en: A roadway that joins two legs of an intersection.
    words:
      es-oc78: [ramal]
      es-oc132: [ramal]
      mx-intersecciones: [enlace]
      cl-redevu: [ramal]
  intersection:
    title: {es: Intersección, en: Intersection}
    text:
      es: Lugar donde dos o más vías se cruzan o se juntan.
      en: A place where two or more roads cross or meet.
    words:
      es-oc78: [intersección]
      es-oc132: [intersección]
      mx-intersecciones: [intersección, entronque]
      cl-redevu: [intersección]
  roundabout:
    title: {es: Glorieta, en: Roundabout}
    text:
      es: Intersección en que el tránsito gira alrededor de una isleta central.
      en: An intersection where traffic circles a central island.
    words:
      es-oc78: [intersección giratoria, rotonda]
      mx-intersecciones: [glorieta]
      cl-redevu: [rotonda]
  design_speed:
    title: {es: Velocidad de diseño, en: Design speed}
    text:
      es: Velocidad con que se dimensiona la geometría de una vía.
      en: The speed for which a road's geometry is sized.
    words:
      es-oc78: [velocidad específica]
      es-oc132: [velocidad específica]
      mx-intersecciones: [velocidad de proyecto]
      cl-redevu: [velocidad de diseño]
  design_vehicle:
    title: {es: Vehículo de diseño, en: Design vehicle}
    text:
      es: Vehículo cuyas dimensiones y giro gobiernan el trazado.
      en: The vehicle whose size and turning govern the layout.
    words:
      es-oc132: [vehículo tipo]
      mx-intersecciones: [vehículo de proyecto]
      cl-redevu: [vehículo tipo]
  spiral:
    title: {es: Clotoide, en: Spiral}
    text:
      es: Curva cuyo radio cambia poco a poco entre una recta y un arco.
      en: A curve whose radius changes gradually between a tangent and an arc.
    words:
      es-oc132: [clotoide, curva de transición]
      mx-intersecciones: [espiral]
      cl-redevu: [clotoide]
  tangent:
    title: {es: Recta, en: Tangent}
    text:
      es: Tramo del eje sin curvatura en planta.
      en: A stretch of alignment that is straight in plan.
    words:
      es-oc78: [recta]
      es-oc132: [recta]
      mx-intersecciones: [tangente]
      cl-redevu: [recta]
  weaving:
    title: {es: Trenzado, en: Weaving}
    text:
      es: Cruce de dos corrientes del mismo sentido que se juntan y luego se separan.
      en: Two streams in the same direction crossing as they merge and then part.
    words:
      es-oc78: [trenzado]
      mx-intersecciones: [entrecruzamiento]
      cl-redevu: [trenzado]
  deceleration_lane:
    title: {es: Carril de deceleración, en: Deceleration lane}
    text:
      es: Carril auxiliar para frenar antes de dejar la vía.
      en: An extra lane in which to slow down before leaving the road.
    words:
      es-oc78: [vía de deceleración]
      es-oc132: [vía de deceleración]
      mx-intersecciones: [carril de desceleración]
      cl-redevu: [pista de deceleración]
  acceleration_lane:
    title: {es: Carril de aceleración, en: Acceleration lane}
    text:
      es: Carril auxiliar para ganar velocidad antes de incorporarse.
      en: An extra lane in which to gain speed before merging.
    words:
      es-oc78: [vía de aceleración]
      mx-intersecciones: [carril de aceleración]
      cl-redevu: [pista de aceleración]
  taper:
    title: {es: Cuña, en: Taper}
    text:
      es: Tramo en que un carril auxiliar gana o pierde su ancho.
      en: The stretch over which an extra lane gains or loses its width.
    words:
      es-oc78: [transición]
      mx-intersecciones: [transición]
      cl-redevu: [cuña]
  storage:
    title: {es: Longitud de espera, en: Storage}
    text:
      es: Parte de un carril de giro donde hacen cola los vehículos.
      en: The part of a turning lane where vehicles queue.
    words:
      es-oc78: [espera]
      mx-intersecciones: [almacenamiento]
      cl-redevu: [espera, almacenamiento]
  turn:
    title: {es: Giro, en: Turn}
    text:
      es: Movimiento con que un vehículo pasa de una vía a otra.
      en: The movement that takes a vehicle from one road to another.
    words:
      es-oc78: [giro]
      es-oc132: [giro]
      mx-intersecciones: [vuelta]
      cl-redevu: [giro, viraje]
  u_turn:
    title: {es: Giro en U, en: U-turn}
    text:
      es: Media vuelta para tomar el sentido contrario.
      en: A half turn into the opposite direction.
    words:
      mx-intersecciones: [vuelta en U, retorno]
      cl-redevu: [giro en U]
  traffic:
    title: {es: Tránsito, en: Traffic}
    text:
      es: Los vehículos que circulan por una vía.
      en: The vehicles that move along a road.
    words:
      es-oc78: [tráfico]
      es-oc132: [tráfico]
      mx-intersecciones: [tránsito]
      cl-redevu: [tránsito]
  volume:
    title: {es: Volumen de tránsito, en: Traffic volume}
    text:
      es: Vehículos que pasan por una sección en un tiempo dado.
      en: The vehicles that pass a point in a given time.
    words:
      es-oc78: [intensidad]
      es-oc132: [intensidad]
      mx-intersecciones: [volumen]
      cl-redevu: [volumen, flujo, intensidad]
  friction:
    title: {es: Fricción, en: Friction}
    text:
      es: Agarre entre el neumático y el pavimento.
      en: The grip between tyre and pavement.
    words:
      es-oc132: [rozamiento]
      mx-intersecciones: [fricción]
      cl-redevu: [fricción, roce]
  grade:
    title: {es: Pendiente, en: Grade}
    text:
      es: Inclinación de la vía en el sentido de la marcha.
      en: The slope of the road in the direction of travel.
    words:
      es-oc78: [inclinación, pendiente]
      mx-intersecciones: [pendiente]
      cl-redevu: [pendiente]
  width:
    title: {es: Ancho, en: Width}
    text:
      es: Medida de un elemento a través de la vía.
      en: The size of an element across the road.
    words:
      es-oc78: [anchura]
      es-oc132: [ancho, anchura]
      mx-intersecciones: [ancho, anchura]
      cl-redevu: [ancho]
  widening:
    title: {es: Sobreancho, en: Widening}
    text:
      es: Ancho que se añade a la calzada en una curva.
      en: Width added to the carriageway on a curve.
    words:
      es-oc132: [sobreancho]
      mx-intersecciones: [ampliación]
      cl-redevu: [sobreancho, ensanche]
  crossover_line:
    title: {es: Arista, en: Crossover line}
    text:
      es: Línea donde se juntan dos pavimentos de distinta inclinación transversal.
      en: The line where two pavements of different cross slope meet.
    words:
      es-oc132: [arista]
      mx-intersecciones: [lomo de la corona]
      cl-redevu: [arista]
  formation:
    title: {es: Plataforma, en: Formation}
    text:
      es: La calzada junto con las franjas que la bordean.
      en: The carriageway together with the strips that flank it.
    words:
      es-oc78: [plataforma]
      es-oc132: [explanación]
      mx-intersecciones: [corona]
      cl-redevu: [plataforma]
  parking:
    title: {es: Estacionamiento, en: Parking}
    text:
      es: Espacio para dejar vehículos.
      en: Space in which to leave vehicles.
    words:
      es-oc132: [aparcamiento]
      mx-intersecciones: [estacionamiento]
      cl-redevu: [estacionamiento]
  car:
    title: {es: Vehículo ligero, en: Passenger car}
    text:
      es: El menor de los vehículos de diseño.
      en: The smallest of the design vehicles.
    words:
      es-oc132: [vehículo ligero]
      mx-intersecciones: [automóvil]
      cl-redevu: [vehículo liviano, automóvil]
