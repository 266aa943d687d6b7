"""Print what an editor's command found: as text, as JSON, or as GitHub annotations."""

import argparse
import os
from collections.abc import Sequence

from normavial.cli.options import Parser, print_json
from normavial.language import Json, Text
from normavial.model.problems import Problem


def add_report_flags(parser: Parser) -> None:
    parser.common("json", "rules")
    parser.add(
        "--github",
        action="store_true",
        default=os.environ.get("GITHUB_ACTIONS") == "true",
        es="escribe anotaciones de GitHub (automático en GitHub Actions)",
        en="write GitHub annotations (automatic in GitHub Actions)",
    )


def report(args: argparse.Namespace, problems: Sequence[Problem], summary: Text, details: Json | None = None) -> int:
    """Prints the problems and then the summary. Gives the exit code."""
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
