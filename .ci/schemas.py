"""Write schemas/ from the models, or with --check fail if the committed files have drifted from them."""

import json
import sys
from pathlib import Path

import normavial
from normavial.schemas import published_schemas

FOLDER = Path(__file__).parent.parent / "schemas"


def main() -> int:
    wanted = published_schemas(normavial.load())
    if "--check" not in sys.argv:
        for name, schema in wanted.items():
            (FOLDER / name).write_text(json.dumps(schema, ensure_ascii=False, indent=2) + "\n", "utf-8")
    found = {path.name: json.loads(path.read_text("utf-8")) for path in FOLDER.iterdir()}
    drifted = sorted(name for name in wanted | found if wanted.get(name) != found.get(name))
    print(
        f"Out of date: {', '.join(drifted)}. Run 'make schemas'." if drifted else f"{len(found)} schemas are current."
    )
    return bool(drifted)


if __name__ == "__main__":
    sys.exit(main())
