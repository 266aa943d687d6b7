# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: community_noise_reaction
    kind: table
    title: {es: Reacción de la comunidad al ruido, en: Community reaction to noise}
    source: {label: "Tabla 2.02.203 (2) A", lines: [805, 814]}
    axes:
      noise_excess: {title: {es: Exceso sobre el ruido patrón, en: Excess over the reference level}, unit: "[dBA]", read: exact}
    fields:
      category:
        title: {es: Categoría, en: Category}
        type: choice
        choices:
          nil: {es: ninguna, en: none}
          little: {es: poca, en: little}
          medium: {es: mediana, en: medium}
          strong: {es: fuerte, en: strong}
          very_strong: {es: muy fuerte, en: very strong}
      response:
        title: {es: Descripción, en: Description}
        type: choice
        choices:
          no_reaction: {es: sin reacción, en: no reaction}
          sporadic_complaints: {es: quejas aisladas, en: sporadic complaints}
          frequent_complaints: {es: quejas frecuentes, en: frequent complaints}
          threats_of_action: {es: los vecinos amenazan con actuar, en: neighbours threaten action}
          vigorous_action: {es: los vecinos actúan con energía, en: neighbours act vigorously}
    stub: [noise_excess]
    columns:
      field: [category, response]
    lines: [810, 814]
    rows:
      - [0, nil, no_reaction]
      - [5, little, sporadic_complaints]
      - [10, medium, frequent_complaints]
      - [15, strong, threats_of_action]
      - [20, very_strong, vigorous_action]
    examples:
      - {by: us, inputs: {noise_excess: 10}, value: {category: medium, response: frequent_complaints}}
      - {by: us, inputs: {noise_excess: 7}, status: not_tabulated}
