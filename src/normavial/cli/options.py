"""What the commands share: their parser, the common flags, and opening the rules."""

import argparse
import json
import re
import sys
from collections.abc import Iterable
from functools import partial
from typing import Any, NoReturn

from normavial.errors import InvalidInput, given_twice
from normavial.knowledge import KnowledgeBase, open_library
from normavial.language import LANGUAGES, Text, excerpt, say

_COMMON: dict[str, tuple[Text, dict[str, Any]]] = {
    "json": (say("responde en JSON", "answer in JSON"), {"action": "store_true"}),
    "rules": (
        say("añade una carpeta con una norma o una superposición", "add a folder with a standard or an overlay"),
        {"action": "append", "default": [], "metavar": "DIR"},
    ),
    "as-of": (say("usa el texto vigente en esa fecha", "use the text in force on that date"), {"metavar": "DATE"}),
    "as-printed": (say("no aplica las correcciones", "do not apply corrections"), {"action": "store_true"}),
}
_COMPILING = say(
    "Compilando {standard}; solo ocurre cuando cambian sus archivos…",
    "Compiling {standard}; this happens only when its files change…",
)


class Parser(argparse.ArgumentParser):
    """Help is given in both languages, and a wrong call is refused like any other bad input."""

    def __init__(self, command: str, summary: Text, lang: str) -> None:
        # argparse makes a formatter for each argument. With no width, that imports shutil to ask the terminal for one.
        unsized = partial(argparse.HelpFormatter, width=80)
        super().__init__(f"normavial {command}", description=summary[lang], formatter_class=unsized, allow_abbrev=False)
        self.lang = lang
        self.add(
            "--lang",
            es="idioma (por omisión, el del sistema)",
            en="language (default: the locale's)",
            choices=LANGUAGES,
        )
        self.set_defaults(lang=lang, json=False, rules=[], as_of=None, as_printed=False)

    def add(self, *names: str, es: str, en: str, **options: Any) -> None:
        self.add_argument(*names, help=(es if self.lang == "es" else en).replace("%", "%%"), **options)

    def add_rule(self) -> None:
        self.add("rule", metavar="RULE", es="id de la regla: norma/nombre", en="the rule's id: standard/name")

    def common(self, *names: str) -> None:
        """Add some of --json, --rules, --as-of and --as-printed; all of them by default."""
        for name in names or _COMMON:
            text, options = _COMMON[name]
            self.add(f"--{name}", **text, **options)

    def format_help(self) -> str:
        self.formatter_class = argparse.HelpFormatter
        return super().format_help()

    def error(self, message: str) -> NoReturn:
        usage = self.format_usage().strip()
        raise InvalidInput(es=f"Llamada incorrecta: {message}.\n{usage}", en=f"{message}.\n{usage}")


def open_rules(args: argparse.Namespace, base: str | None = None, more: Iterable[str] = ()) -> KnowledgeBase:
    def announce(standard: str) -> None:
        print(_COMPILING[args.lang].format(standard=standard), file=sys.stderr, flush=True)

    return open_library([*args.rules, *more], base, args.as_of, args.as_printed, args.lang, announce)


def assignments(words: Iterable[str]) -> dict[str, str]:
    """`name=value` words. One with no `=` continues the value before it, as the unit in `radius=100 ft` does."""
    inputs: dict[str, str] = {}
    name = None
    for word in words:
        if "=" in word:
            name, _, value = (part.strip() for part in word.partition("="))
            if name in inputs:
                raise given_twice(name)
            inputs[name] = value
        elif name is None or word[:1].isdigit():
            raise InvalidInput(
                es=f"«{excerpt(word)}» no tiene nombre. Escriba cada entrada como nombre=valor.",
                en=f"'{excerpt(word)}' has no name. Write each input as name=value.",
            )
        else:
            inputs[name] += f" {word}"
    return inputs


def line_span(text: str) -> tuple[int, int]:
    """The value of --lines: one line, or the first and the last."""
    match = re.fullmatch(r"([0-9]{1,7})(?:(?:-|\.\.)([0-9]{1,7}))?", text)
    if not match or not 1 <= int(match[1]) <= int(match[2] or match[1]):
        raise InvalidInput(
            es=f"--lines pide la primera y la última línea, como 120-340, y no «{excerpt(text)}».",
            en=f"--lines takes the first and the last line, such as 120-340, not '{excerpt(text)}'.",
        )
    return int(match[1]), int(match[2] or match[1])


def print_json(value: Any) -> None:
    """Escaped where the terminal is not UTF-8, so that the JSON stays exact."""
    plain = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    print(json.dumps(value, ensure_ascii=not plain, indent=2, allow_nan=False))
