"""The Spanish and English words that decide what a numeral is. All are in lower case without accents."""


def _counted(words: str, first: int = 0, step: int = 1) -> dict[str, float]:
    return {word: first + step * place for place, group in enumerate(words.split()) for word in group.split("|")}


def _words(words: str) -> list[str]:
    return words.split()


CARDINALS = (
    _counted(
        "cero|nulo|nula un|uno|una dos|ambos|ambas tres cuatro cinco seis siete ocho nueve diez once doce trece "
        "catorce quince dieciseis diecisiete dieciocho diecinueve veinte veintiun|veintiuno veintidos veintitres "
        "veinticuatro veinticinco veintiseis veintisiete veintiocho veintinueve"
    )
    | _counted("treinta cuarenta cincuenta sesenta setenta ochenta noventa", 30, 10)
    | _counted(
        "cien|ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos "
        "ochocientos novecientos mil",
        100,
        100,
    )
    | _counted(
        "zero one two|both three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
        "seventeen eighteen nineteen twenty"
    )
    | _counted("thirty forty fifty sixty seventy eighty ninety hundred", 30, 10)
    | {"thousand": 1000, "millon": 1_000_000, "million": 1_000_000}
)
SCALES = frozenset(("mil", "hundred", "thousand", "millon", "million"))
MULTIPLES = _counted("doble|duplo|duplica|duplicar|double|twice triple|triplica|thrice cuadruple|quadruple", 2)
PARTS = _counted(
    "medio|media|mitad|half tercio|tercios|tercera|terceras|third|thirds "
    "cuarto|cuartos|cuarta|cuartas|quarter|quarters quinto|quintos|quinta|fifth sexto|sextos|sexta|sixth "
    "septimo|septima|seventh octavo|octava|eighth noveno|novena|ninth decimo|decima|tenth",
    2,
)

# What follows these is a label, such as "tabla 5.1".
REFERENCES = _words(
    "fig figura figure tabla table cuadro lamina plate esquema grafico capitulo chapter seccion section parrafo "
    "paragraph acapite topico inciso apartado articulo article art anexo annex apendice appendix volumen volume vol "
    "pagina page pag circular ley decreto decree ordinance clause croquis acapito ds"
)

# A small whole number after these names one of several things, such as "pista 2".
NAMED = _words(
    "pista pistas carril lane vehiculo vehiculos vehicle punto puntos point caso casos case tipo type nota note zona "
    "curva recta rama ramal movimiento movimientos grupo group columna column numero n no fase via ecuacion"
)

MONTHS = _words(
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre "
    "january february march april may june july august september october november december"
)

# Spellings that prose has beyond those that callers may type. "in" and "t" are commoner as words than as units.
UNIT_WORDS = {
    "cm": "centimetro centimetros cms centimetre centimetres",
    "mm": "milimetro milimetros millimetre millimetres",
    "km": "kilometro kilometros kms kilometre kilometres",
    "km/h": "km/hora",
    "m/s": "m/seg",
    "m/s2": "m/seg2",
    "m/s3": "m/seg3",
    "s": "segundo segundos second seconds",
    "min": "minuto minutos minute minutes",
    "h": "hora horas hrs hour hours",
    "in": "pulgada pulgadas inch inches",
    "t": "tonelada toneladas ton tonnes",
}
NOT_UNITS = frozenset(("in", "t", "o", "n", "ha", "min", "h", "ratio"))
