"""The `normavial` command. Each subcommand is a module with `configure` and `run`, imported only when it is used."""

import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from normavial.cli.options import Parser, print_json
from normavial.errors import InvalidInput, NormavialError
from normavial.language import LANGUAGES, excerpt, locale_language, say, suggestion
from normavial.version import VERSION

COMMANDS = {
    "eval": say("Responde una pregunta, con su cita", "Answer a question, with its citation"),
    "list": say("Lista las normas y sus reglas", "List the standards and their rules"),
    "show": say("Muestra una regla, por su id o su rótulo impreso", "Show an item, by id or printed label"),
    "search": say("Busca por palabras", "Search by words"),
    "compare": say("Hace la misma pregunta a todas las normas", "Put one question to every standard"),
    "solve": say("Busca la entrada que da un resultado", "Find the input that gives a result"),
    "batch": say("Responde cada fila de un CSV o un Excel", "Answer each row of a CSV or Excel file"),
    "check": say("Comprueba un diseño con una norma", "Check a design against a standard"),
    "template": say("Escribe una plantilla de diseño en blanco", "Write a blank design template"),
    "export": say("Exporta las reglas", "Export the rules"),
    "manual": say("Genera el manual", "Build the manual"),
    "serve": say("Sirve la API HTTP", "Serve the HTTP API"),
    "new": say(
        "Empieza una norma, tabla, fórmula, cláusula o revisión", "Start a standard, table, formula, clause or revision"
    ),
    "validate": say("Busca errores en los archivos de reglas", "Find mistakes in rule files"),
    "verify": say("Coteja las reglas con las transcripciones", "Hold the rules to the transcriptions"),
    "audit": say("Comprueba la aritmética de las normas", "Check the standards' own arithmetic"),
    "diff": say("Muestra qué cambia una enmienda", "Show what an amendment changes"),
}

_USAGE = say(
    "uso: normavial ORDEN ...\n\nNormas de diseño vial como datos ejecutables y citados.\n\n{commands}\n\n"
    "«normavial ORDEN --help» explica cada una. Pruebe:\n  {example}",
    "usage: normavial COMMAND ...\n\nRoad design standards as executable, cited data.\n\n{commands}\n\n"
    "'normavial COMMAND --help' explains each one. Try:\n  {example}",
)
_EXAMPLE = "normavial search radio minimo"


def main(argv: Sequence[str] | None = None) -> int:
    words = [*(sys.argv[1:] if argv is None else argv)]  # `list` here is the module of that command
    lang = _language(words)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    try:
        code = _run(words, lang, own_process=argv is None)
        sys.stdout.flush()
        return code
    except NormavialError as error:
        if "--json" in words:
            print_json(error.to_dict(lang))
        else:
            print(f"{error.status}: {error.text[lang]}", file=sys.stderr)
        return error.exit_code
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again as it exits
        return 141
    finally:
        if argv is None:
            gc.freeze()  # the process is about to end, and need not search its objects for cycles first


def _language(words: list[str]) -> str:
    """Known before parsing, so that help and parsing errors are in it too."""
    asked = [b for a, b in zip(words, words[1:], strict=False) if a == "--lang"]
    asked += [word.removeprefix("--lang=") for word in words if word.startswith("--lang=")]
    return asked[-1] if asked and asked[-1] in LANGUAGES else locale_language()


def _run(words: list[str], lang: str, own_process: bool) -> int:
    valued = ("--lang", "--rules", "--as-of")
    place = next(
        (n for n, w in enumerate(words) if not w.startswith("-") and (not n or words[n - 1] not in valued)), None
    )
    if place is None or words[place] == "help":
        commands = "\n".join(f"  {name:<10}{summary[lang]}" for name, summary in COMMANDS.items())
        print(
            f"normavial {VERSION}" if "--version" in words else _USAGE[lang].format(commands=commands, example=_EXAMPLE)
        )
        return 0
    name = words.pop(place)
    if name not in COMMANDS:
        hint = suggestion(name, COMMANDS)
        raise InvalidInput(
            es=f"No hay una orden «{excerpt(name)}».{hint['es']} «normavial --help» las lista.",
            en=f"There is no command '{excerpt(name)}'.{hint['en']} 'normavial --help' lists them.",
        )
    if own_process and name != "serve":
        gc.set_threshold(1_000_000, 100)  # nearly all that a command makes lives to its end
    code: int = import_module(f"normavial.cli.{name}").run(parser_for(name, lang).parse_intermixed_args(words))
    return code


def parser_for(name: str, lang: str) -> Parser:
    parser = Parser(name, COMMANDS[name], lang)
    import_module(f"normavial.cli.{name}").configure(parser)
    return parser
