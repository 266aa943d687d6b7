# yaml-language-server: $schema=../../schemas/vocabulary.schema.json
format: 1
elements:
  turning_roadway: {es: Ramal de giro, en: Turning roadway, aliases: [ramal, enlace]}
  corner: {es: Esquina, en: Corner}
  deceleration_lane: {es: Pista de deceleración, en: Deceleration lane, aliases: [carril de desceleración, vía de deceleración]}
  acceleration_lane: {es: Pista de aceleración, en: Acceleration lane, aliases: [carril de aceleración, vía de aceleración]}
  median_opening: {es: Abertura de mediana, en: Median opening, aliases: [abertura]}
  island: {es: Isleta, en: Island, aliases: [isla]}
  intersection: {es: Intersección, en: Intersection}
  cross_section: {es: Sección transversal, en: Cross-section, aliases: [sección, perfil tipo]}
  horizontal_curve: {es: Curva horizontal, en: Horizontal curve, aliases: [curva circular]}
  spiral: {es: Clotoide, en: Spiral, aliases: [espiral, clothoid]}
  tangent: {es: Recta, en: Tangent, aliases: [tangente]}
  grade: {es: Rasante, en: Grade, aliases: [pendiente]}
  vertical_curve: {es: Curva vertical, en: Vertical curve, aliases: [acuerdo vertical]}
