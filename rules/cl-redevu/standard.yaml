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
