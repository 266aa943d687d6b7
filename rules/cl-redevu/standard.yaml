# yaml-language-server: $schema=../../schemas/standard.schema.json
format: 1
id: cl-redevu
name: REDEVU 2009
title:
  es: "Manual de Vialidad Urbana: Recomendaciones para el diseño de elementos de infraestructura vial urbana"
  en: "Urban Roads Manual: recommendations for the design of urban road infrastructure"
issuer: {es: "Ministerio de Vivienda y Urbanismo (MINVU), Chile", en: "Ministry of Housing and Urbanism (MINVU), Chile"}
edition: "2009"
date: 2009-01-02
standing:
  es: >-
    Indicativo, según su propio decreto (827 exento, del 5 de diciembre de 2008). Prevalece la Ordenanza General de
    Urbanismo y Construcciones. Se desconoce si hay modificaciones posteriores.
  en: >-
    Indicative by its own decree (827 exento, of 5 December 2008). The Ordenanza General de Urbanismo y Construcciones
    prevails. Later amendments are unknown.
transcription: {file: cl-redevu.txt, sha256: f841c43f2580722afb8d93a5af698194a61602ff006d743728fdd7ff3428e60f}
quantities:
  vehicle:
    choices:
      L: {es: vehículo liviano, en: light vehicle, aliases: [vehículo ligero, ligero, liviano, automóvil, car]}
      C: {es: camión o bus, en: lorry or bus, aliases: [camión, bus, autobús, lorry, truck]}
      VA: {es: vehículo articulado, en: articulated vehicle, aliases: [V.A., articulado, articulated]}
  rotated_lanes:
    title: {es: Pistas entre el eje de giro y el borde, en: Lanes between the axis of rotation and the edge}
    min: 1
    max: 10
    default: 1
  lane_type:
    title: {es: Tipo de pista, en: Type of lane}
    default: normal
    choices:
      normal: {es: normal, en: normal, aliases: [N]}
      bus: {es: solobús, en: bus lane, aliases: [S]}
      bus_pair: {es: dos pistas solobús juntas, en: two bus lanes together}
      frontage_single: {es: lateral única, en: single frontage lane}
      frontage: {es: lateral junto a otra pista, en: frontage lane beside another, aliases: [L, lateral]}
  cycleway_type:
    title: {es: Tipo de ciclovía, en: Type of cycleway}
    choices: {track: {es: ciclopista, en: cycle track}, lane: {es: ciclobanda, en: cycle lane}}
  parking_angle: {title: {es: Ángulo de estacionamiento, en: Parking angle}, unit: deg, min: 0, max: 90}
  slope_break:
    title: {es: Diferencia de inclinación con la pista vecina, en: Difference in cross slope from the next lane}
    unit: "%"
    min: -100
    max: 100
  steepest_slope:
    title: {es: Inclinación de la línea de máxima pendiente, en: Slope along the line of steepest descent}
    unit: "%"
    min: 0
    max: 100
  width_change:
    title: {es: Cambio de la calzada, en: Change in the carriageway}
    choices:
      lane_gain: {es: aumento de una pista, en: lane gain}
      lane_drop: {es: disminución de una pista, en: lane drop}
      bus_bay: {es: parada de buses, en: bus bay}
  paving:
    title: {es: Tipo de pavimento, en: Type of pavement}
    choices: {high_type: {es: superior, en: high type}, other: {es: otro, en: other}}
  annual_rainfall: {title: {es: Precipitación anual, en: Annual rainfall}, unit: mm, min: 0}
  separator:
    title: {es: Dispositivo, en: Kind of separator}
    choices: {side: {es: bandejón, en: side separator}, median: {es: mediana, en: median}}
  express_type:
    title: {es: Tipo de vía expresa, en: Type of express road}
    choices: {motorway: {es: autopista, en: motorway}, expressway: {es: autovía, en: expressway}}
  outward_slope:
    title: {es: Inclinación transversal hacia afuera, en: Outward cross slope}
    unit: "%"
    min: -100
    max: 100
  high_side: {title: {es: En el borde alto de la calzada, en: On the high edge of the carriageway}, type: boolean}
