"""The small values of the format: numbers, names, units, dates and bilingual text."""

import datetime
import re
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from normavial.language import excerpt, suggestion
from normavial.model.problems import Mistake
from normavial.units import UNITS, is_unit, named_unit

NUMERAL = r"[-+]?[0-9]{1,15}(?:\.[0-9]{1,15})?"
_NUMERAL = re.compile(NUMERAL)
THOUSANDS = re.compile(r"(?<!\w)(?<!\d\.)[1-9]\d{0,2}\.\d\d0(?!\w)")
_NEAR_NUMBERS = (
    (r"[\d.]+ ?[-–—] ?\d", " Un rango se escribe 2..12.", " A range is written 2..12."),
    (r"[−–]\d", " Escriba el signo menos con el guion del teclado.", " Type the minus sign as a plain hyphen."),
    (r"[≤≥]", ' Escriba "<=" o ">=", y todo entre comillas.', ' Write "<=" or ">=", with quotes around the whole.'),
    (
        r"[\d.]+(?: \D|[%°*]|m$)",
        " La unidad va en «unit», y una marca se declara en «notes».",
        " The unit goes in 'unit', and a mark is declared under 'notes'.",
    ),
)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


def number(text: Any) -> int | float:
    if isinstance(text, str) and _NUMERAL.fullmatch(text):
        return float(text) if "." in text else int(text)
    shown = excerpt(text)
    if re.fullmatch(r"[-+]?\d+,\d+", shown):
        raise decimal_comma(shown)
    es, en = next(((es, en) for pattern, es, en in _NEAR_NUMBERS if re.match(pattern, shown)), ("", ""))
    raise Mistake(
        f"Se esperaba un número, como 4.80, y no «{shown}».{es}", f"Expected a number such as 4.80, not '{shown}'.{en}"
    )


def decimal_comma(text: str, in_list: bool = False) -> Mistake:
    fixed = text.replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):  # or a thousands separator, as Mexico writes it
        whole = text.replace(",", "")
        es, en = f"Escriba {fixed}, o {whole} si separa millares", f"Write {fixed}, or {whole} if it marks thousands"
    else:
        es, en = f"Escriba {fixed}", f"Write {fixed}"
    if in_list:
        es, en = f"{es}. Si son dos números, deje un espacio", f"{en}. If they are two numbers, put a space between"
    return Mistake(f"«{text}» parece llevar coma decimal. {es}.", f"'{text}' looks like a decimal comma. {en}.")


def thousands_mark(text: str) -> Mistake:
    whole, small = text.replace(".", ""), f"{float(text):g}" if text.endswith("0") else text + "0"
    return Mistake(
        f"«{text}» parece llevar punto de millares. Escriba {whole}, o {small} si es un decimal.",
        f"'{text}' looks like a thousands separator. Write {whole}, or {small} if it is a decimal.",
    )


def no_thousands_mark(text: Any) -> Any:
    """A numeral such as `1.700` or `2.250`, whose last zero a decimal would not need, is taken for thousands."""
    if isinstance(text, str) and (found := THOUSANDS.search(text)):
        raise thousands_mark(found[0])
    return text


def _unit(text: Any) -> Any:
    if isinstance(text, list) and len(text) == 1 and isinstance(text[0], str):
        text = f"[{text[0]}]"  # YAML reads an unquoted [ped/m2] as a list
    return checked_unit(text) if isinstance(text, str) else text


def checked_unit(text: str) -> str:
    if is_unit(text):
        return text
    squared = f"{named_unit(text[:-1])}2" if text.endswith(("2", "²")) else ""
    hint = suggestion(named_unit(text) or (squared if squared in UNITS else text), UNITS)
    raise Mistake(
        f"Unidad desconocida «{excerpt(text)}».{hint['es']} Las que no están en la lista van entre corchetes.",
        f"Unknown unit '{excerpt(text)}'.{hint['en']} One that is not in the list goes in brackets.",
    )


def _matching(pattern: str, es: str, en: str) -> AfterValidator:
    compiled = re.compile(pattern)

    def check(text: str) -> str:
        if not compiled.fullmatch(text):
            raise Mistake(f"«{excerpt(text)}» no sirve: use {es}.", f"'{excerpt(text)}' will not do: use {en}.")
        return text

    return AfterValidator(check)


def _date(text: str) -> str:
    try:
        return datetime.date.fromisoformat(text).isoformat()
    except ValueError:
        raise Mistake(
            f"«{excerpt(text)}» no es una fecha. Escríbala como 2024-07-01.",
            f"'{excerpt(text)}' is not a date. Write it as 2024-07-01.",
        ) from None


def _span(lines: list[int]) -> list[int]:
    if len(lines) != 2 or not 1 <= lines[0] <= lines[1] <= 10_000_000:
        raise Mistake(
            "Indique la primera y la última línea, en ese orden: [39, 58].",
            "Give the first and the last line, in that order: [39, 58].",
        )
    return lines


Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Number = Annotated[int | float, BeforeValidator(number), WithJsonSchema({"type": "number"})]
Bound = Annotated[Number, BeforeValidator(no_thousands_mark)]
Unit = Annotated[
    str,
    BeforeValidator(_unit),
    WithJsonSchema({"anyOf": [{"enum": list(UNITS)}, {"type": "string", "pattern": r"^\[.+\]$"}, {"type": "array"}]}),
]
Name = Annotated[
    str,
    _matching(r"[a-z][a-z0-9_]{0,79}", "hasta 80 minúsculas, cifras y _", "up to 80 lower-case letters, digits and _"),
]
Symbol = Annotated[str, _matching(r"[^\W\d]\w{0,79}", "letras, cifras y _", "letters, digits and _")]
ChoiceId = Annotated[str, _matching(r"\w[\w.+-]{0,79}", "letras, cifras, _ . + y -", "letters, digits, _ . + and -")]
StandardId = Annotated[
    str, _matching(r"[a-z][a-z0-9-]{0,59}", "minúsculas, cifras y guiones", "lower-case letters, digits and hyphens")
]
Date = Annotated[str, AfterValidator(_date), WithJsonSchema({"type": "string", "format": "date"})]
Lines = Annotated[list[int], AfterValidator(_span)]
Words = Annotated[Scalar, Field(min_length=1, max_length=10_000)]


class Wording(Model):
    """Text for people, in both languages."""

    es: Words
    """In Spanish."""
    en: Words
    """In English."""
