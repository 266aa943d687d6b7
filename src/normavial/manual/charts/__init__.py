"""Charts as inline SVG, coloured by assets/figures.css."""

from normavial.manual.charts.plot import line_chart
from normavial.manual.charts.tables import table_chart

__all__ = ["line_chart", "table_chart"]
