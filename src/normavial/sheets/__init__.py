"""Rows in and out of CSV files and Excel workbooks, with no knowledge of what the rows mean."""

from normavial.sheets.cells import Cell, Percent, Row, Sheet, Unreadable, cell_text, column_letters, split_heading
from normavial.sheets.reading import find_header, read_sheets
from normavial.sheets.writing import Table, csv_writer, replacing, write_csv, write_workbook

__all__ = [
    "Cell",
    "Percent",
    "Row",
    "Sheet",
    "Table",
    "Unreadable",
    "cell_text",
    "column_letters",
    "csv_writer",
    "find_header",
    "read_sheets",
    "replacing",
    "split_heading",
    "write_csv",
    "write_workbook",
]
