name: Errata / Erratum
description: Un valor o un texto parece equivocado. / A value or a passage looks wrong.
title: "Errata: "
body:
  - type: input
    id: standard
    attributes:
      label: Norma / Standard
      placeholder: REDEVU 2009
    validations:
      required: true
  - type: input
    id: place
    attributes:
      label: Dónde / Where
      description: >-
        La tabla o el apartado, con la fila y la columna, o la dirección de la página del manual. /
        The table or section, with the row and column, or the address of the manual's page.
    validations:
      required: true
  - type: input
    id: shown
    attributes:
      label: Qué da normavial / What normavial gives
    validations:
      required: true
  - type: input
    id: expected
    attributes:
      label: Qué debería dar / What it should give
      description: Déjelo vacío si no lo sabe. / Leave it empty if you do not know.
  - type: dropdown
    id: printed
    attributes:
      label: ¿Qué dice el documento impreso? / What does the printed document say?
      options:
        - Otra cosa que normavial / Something other than normavial
        - Lo mismo, pero está mal / The same, but it is wrong
        - Una enmienda posterior lo cambió / A later amendment changed it
        - No lo tengo / I do not have it
    validations:
      required: true
  - type: textarea
    id: evidence
    attributes:
      label: Prueba / Evidence
      description: >-
        Una foto de la página, con su edición; o la fórmula, el ejemplo o la tabla de la misma norma que lo contradice. /
        A photo of the page, with its edition; or the formula, example or table of the same standard that contradicts it.
    validations:
      required: true
