# yaml-language-server: $schema=../../schemas/standard.schema.json
# A MADE-UP EXAMPLE of an overlay. No such municipality or ordinance exists.
# EJEMPLO INVENTADO de superposición. No existen el municipio ni sus ordenanzas.
format: 1
id: xx-villa
extends: cl-redevu
name: Ordenanza de Villa Ejemplo (inventada)
title: {es: Ordenanza de calles de Villa Ejemplo (inventada), en: Street ordinance of Villa Ejemplo (made up)}
issuer: {es: Un municipio inventado, en: A made-up municipality}
edition: "2022"
date: 2022-03-01
standing:
  es: Ejemplo inventado, sin valor legal. No lo use en un proyecto.
  en: A made-up example with no legal force. Do not use it in a project.
