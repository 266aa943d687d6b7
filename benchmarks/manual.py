"""How long the manual takes to build, and what a reader has to download."""

import gzip
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measures import missed, report


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        command = [sys.executable, "-m", "normavial", "manual", "build", "--out", folder]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        report("manual: build, both languages", time.perf_counter() - start, "s", at_most=90)
        site = Path(folder)
        # A redirect is not a page, and would flatter the median.
        pages = [len(text) / 1000 for file in site.rglob("*.html") if b"<article" in (text := file.read_bytes())]
        report("manual: pages", len(pages), "")
        report("manual: HTML of the median page", statistics.median(pages), "kB", at_most=150)
        report("manual: HTML of the 99th percentile", statistics.quantiles(pages, n=100)[-1], "kB", at_most=150)
        report("manual: HTML of the largest page", max(pages), "kB")
        index = (site / "es" / "search-index.js").read_bytes()
        report("manual: search index, gzipped", len(gzip.compress(index)) / 1000, "kB")
        report("manual: whole site", sum(file.stat().st_size for file in site.rglob("*") if file.is_file()) / 1e6, "MB")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
