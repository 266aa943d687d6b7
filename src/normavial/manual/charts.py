"""Charts as inline SVG."""

from collections.abc import Sequence

from normavial.language import Json

Series = tuple[str, Sequence[tuple[float, float | None]]]


def table_chart(item: Json, lang: str) -> str | None:
    return None


def line_chart(series: Sequence[Series], x_title: str, y_title: str, lang: str) -> str:
    return ""
