# yaml-language-server: $schema=../../schemas/rules.schema.json
# A MADE-UP EXAMPLE. / EJEMPLO INVENTADO.
format: 1
items:
  # REDEVU has an item with this id, which asks for 2 m. This one takes its place, also in the rules that call it.
  - id: local_sidewalks
    kind: clause
    force: required
    title: {es: Aceras de la vía local, en: Sidewalks of a local street}
    source: {label: Art. 4}
    text:
      es: Una vía local lleva una acera a cada lado, de {min_width} o más.
      en: A local street has a sidewalk on each side, of {min_width} or more.
    values:
      min_width: {value: 2.40 m, title: {es: Ancho mínimo, en: Minimum width}}
    examples:
      - {by: us, value: {min_width: 2.40}}
      - {by: us, value: {min_width: 2.80}, as_of: 2025-07-01}
    # A later ordinance raises it again. The value above stays, and answers for earlier dates.
    revisions:
      - date: 2025-07-01
        authority: Ordenanza 7/2025 (inventada)
        source: {label: Art. 1}
        summary: {es: Ensancha las aceras de las vías locales., en: Widens the sidewalks of local streets.}
        cells:
          - {at: {field: min_width}, value: 2.80 m}
