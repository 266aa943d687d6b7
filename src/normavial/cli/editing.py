"""What `validate`, `verify` and `audit` share: their arguments, the rules that these name, and the report."""

import argparse
import os
from collections.abc import Sequence

from normavial.cli.options import Parser, open_rules, print_json
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, Text
from normavial.model.problems import Problem
from normavial.review.checkout import checkout_rules
from normavial.store.folders import discover


def add_arguments(parser: Parser) -> None:
    parser.add(
        "folder",
        nargs="?",
        metavar="DIR",
        es="una norma o una carpeta de normas (por omisión, rules/)",
        en="a standard or a folder of standards (default: rules/)",
    )
    parser.add(
        "--standard",
        action="append",
        default=[],
        metavar="S",
        es="solo esta norma o superposición; puede repetirse",
        en="only this standard or overlay; may be repeated",
    )
    parser.common("json", "rules")
    parser.add(
        "--github",
        action="store_true",
        default=os.environ.get("GITHUB_ACTIONS") == "true",
        es="escribe anotaciones de GitHub (automático en GitHub Actions)",
        en="write GitHub annotations (automatic in GitHub Actions)",
    )


def open_for_editing(args: argparse.Namespace) -> tuple[KnowledgeBase, list[str]]:
    """The rules to work on, and the standards to look at. An overlay counts as the standard that it extends.

    These are those of --standard, or else of DIR and --rules, or else all: the checkout's, when run in one.
    """
    own = [args.folder] if args.folder else []
    kb = open_rules(args, (args.folder and checkout_rules(args.folder)) or checkout_rules(), own)
    named = args.standard or [each.id for path in (*own, *args.rules) for each in discover(path)[0]]
    return kb, list(dict.fromkeys(map(kb._catalog.standard_id, named or kb._library)))


def report(args: argparse.Namespace, problems: Sequence[Problem], summary: Text, details: Json | None = None) -> int:
    """Prints the problems and then the summary, as text, JSON or GitHub annotations. Gives the exit code."""
    if args.json:
        print_json({"ok": not problems, "problems": [each.to_dict(args.lang) for each in problems], **(details or {})})
    else:
        for each in problems:
            print(_annotation(each, args.lang) if args.github else each.describe(args.lang))
        print(summary[args.lang])
    return 1 if problems else 0


def _annotation(problem: Problem, lang: str) -> str:
    def escaped(text: str, special: str) -> str:
        return "".join(f"%{ord(c):02X}" if c in special else c for c in text)

    file, message = escaped(problem.file, "%\r\n:,"), escaped(problem.describe(lang), "%\r\n")
    return f"::error file={file},line={problem.line}::{message}"
