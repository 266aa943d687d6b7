# yaml-language-server: $schema=../../schemas/vocabulary.schema.json
format: 1
elements:
  turning_roadway:
    es: Ramal de giro
    en: Turning roadway
    aliases: [ramal, enlace]
    judged: [radius, width, superelevation, transition_length]
  corner:
    es: Esquina
    en: Corner
    judged: [radius]
  deceleration_lane:
    es: Pista de deceleración
    en: Deceleration lane
    aliases: [carril de desceleración, vía de deceleración, carril de deceleración, carril de desaceleración, pista de desaceleración]
    judged: [length, taper_length, storage_length, width]
  acceleration_lane:
    es: Pista de aceleración
    en: Acceleration lane
    aliases: [carril de aceleración, vía de aceleración]
    judged: [length, taper_length, storage_length, width]
  median_opening:
    es: Abertura de mediana
    en: Median opening
    aliases: [abertura, apertura de mediana]
    judged: [length]
  island:
    es: Isleta
    en: Island
    aliases: [isla]
    judged: [area, length, width]
  intersection:
    es: Intersección
    en: Intersection
    judged: [min_angle, grade]
  cross_section:
    es: Sección transversal
    en: Cross-section
    aliases: [sección, perfil tipo, sección tipo]
    judged: [lane_width, carriageway_width, sidewalk_width, median_width, right_of_way]
  horizontal_curve:
    es: Curva horizontal
    en: Horizontal curve
    aliases: [curva circular]
    judged: [radius, length, superelevation, lateral_clearance]
  spiral:
    es: Clotoide
    en: Spiral
    aliases: [espiral, clothoid, curva de transición]
    judged: [parameter, length]
  tangent:
    es: Recta
    en: Tangent
    aliases: [tangente]
    judged: [length]
  grade:
    es: Rasante
    en: Grade
    aliases: [pendiente]
    judged: [grade]
  vertical_curve:
    es: Curva vertical
    en: Vertical curve
    aliases: [acuerdo vertical]
    judged: [k, length]
  grade_break:
    es: Quiebre de rasante sin curva
    en: Grade break with no curve
    aliases: [quiebre de rasante]
    judged: [grade_change]
  angle_point:
    es: Quiebre en planta sin curva
    en: Angle point with no curve
    aliases: [quiebre en planta]
    judged: [turn_angle]
