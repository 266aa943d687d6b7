"""`normavial manual`."""

import argparse
import os
from pathlib import Path

from normavial.cli.options import Parser, open_rules, print_json
from normavial.language import say


def configure(parser: Parser) -> None:
    parser.add(
        "action",
        choices=("build", "markdown"),
        es="build genera el sitio web; markdown, solo las páginas y el mkdocs.yml de que sale",
        en="build makes the website; markdown, only the pages and the mkdocs.yml that it is made from",
    )
    parser.add(
        "--out",
        required=True,
        metavar="DIR",
        es="una carpeta nueva o vacía, o la de un manual anterior",
        en="a new or empty folder, or that of an earlier manual",
    )
    parser.add(
        "--sources",
        metavar="DIR",
        es="muestra los pasajes citados, tomados de las transcripciones de esta carpeta",
        en="show the passages cited, from the transcriptions in this folder",
    )
    parser.add(
        "--repo-url",
        metavar="URL",
        es="el repositorio de las reglas, para los enlaces de edición",
        en="the repository of the rules, for edit links",
    )
    parser.add("--branch", default="main", es="la rama que se edita (main)", en="the branch to edit (main)")
    parser.add("--site-url", metavar="URL", es="dónde se publicará", en="where it will be published")
    parser.common()


def run(args: argparse.Namespace) -> int:
    from normavial.manual.build import build_site, write_project
    from normavial.manual.edition import Publishing

    publishing = Publishing(args.sources, args.repo_url, args.branch, args.site_url, dated=bool(args.as_of))
    kb = open_rules(args)
    (build_site if args.action == "build" else write_project)(kb, Path(args.out), publishing)
    start = os.path.join(args.out, "index.html" if args.action == "build" else "mkdocs.yml")
    if args.json:
        print_json({"out": args.out, "standards": list(kb._library.bases)})
    else:
        print(say(f"Manual escrito: {start}", f"Manual written: {start}")[args.lang])
    return 0
