"""The five refusals, and the bad inputs that several packages meet. Each message is in both languages."""

from typing import Any

from normavial.language import Json, excerpt


class NormavialError(Exception):
    """A question that has no answer, or a file that cannot be read. `status` says which kind."""

    status = "invalid_input"
    exit_code = 2

    def __init__(self, es: str, en: str, **details: Any) -> None:
        super().__init__(es, en)
        self.text = {"es": es, "en": en}
        self.details = details
        self.lang = "en"

    def __str__(self) -> str:
        return self.text[self.lang]

    @property
    def message(self) -> str:
        return str(self)

    def to_dict(self, lang: str | None = None) -> Json:
        head = {"rule": self.details["rule"]} if "rule" in self.details else {}
        return {**head, "status": self.status, "message": self.text[lang or self.lang], **self.details}


class InvalidInput(NormavialError):
    """An unknown rule or input, a missing input, a wrong unit or a malformed file."""


class OutOfRange(NormavialError):
    """Beyond what the table or formula covers."""

    status = "out_of_range"
    exit_code = 3


class NotTabulated(NormavialError):
    """A blank cell, or a value between the keys of an exact axis."""

    status = "not_tabulated"
    exit_code = 3


class NotStated(NormavialError):
    """The source does not decide the case, or that part of it is missing."""

    status = "not_stated"
    exit_code = 3


class NotInForce(NormavialError):
    """No text was in force on the date asked for."""

    status = "not_in_force"
    exit_code = 3


REFUSALS: dict[str, type[NormavialError]] = {
    kind.status: kind for kind in (InvalidInput, OutOfRange, NotTabulated, NotStated, NotInForce)
}


def unreadable(path: str, error: OSError) -> InvalidInput:
    return InvalidInput(
        es=f"No se puede leer {path}: {error.strerror}.", en=f"{path} cannot be read: {error.strerror}."
    )


def too_large(name: str, limit: int) -> InvalidInput:
    return InvalidInput(
        es=f"{name} supera el límite de {limit} bytes.", en=f"{name} is over the limit of {limit} bytes."
    )


def given_twice(name: str) -> InvalidInput:
    return InvalidInput(es=f"«{excerpt(name)}» se da dos veces.", en=f"'{excerpt(name)}' is given twice.")


def missing_extra(extra: str, package: str | None) -> InvalidInput:
    """`package` is the one of that extra that cannot be imported."""
    command = f'pip install "normavial[{extra}]"'
    return InvalidInput(
        es=f"Falta {package}. Instálelo con: {command}", en=f"{package} is missing. Install it with: {command}"
    )
