import datetime
import io
import zipfile

import openpyxl
import pytest

from normavial.errors import InvalidInput
from normavial.sheets import Percent, Unreadable, column_letters, find_header, read_sheets, split_heading
from normavial.sheets.delimited import MAX_LINE
from normavial.sheets.reading import MAX_TITLE_ROWS
from normavial.sheets.workbook import MAX_SHEETS, MAX_UNPACKED


def cells(data):
    return [row.cells for sheet in read_sheets(io.BytesIO(data), "file") for row in sheet.rows]


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def book_of(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def rewritten(data, old, new):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream, "w") as target:
        assert old in source.read("xl/worksheets/sheet1.xml")
        for part in source.namelist():
            target.writestr(part, source.read(part).replace(old, new))
    return stream.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("delimiter", [";", "\t", "|"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_delimiters_and_line_ends(encoding, delimiter, end):
    rows = [["Peñalolén, tramo 2, revisión"], ["vía", "área"], ["A – 1", "4,5"], ["B", "7,25"]]
    assert cells(end.join(delimiter.join(row) for row in rows).encode(encoding)) == rows


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("speed\n4,5\n5,5\n", [["speed"], ["4,5"], ["5,5"]]),
        ("a,b\n1,2\n", [["a", "b"], ["1", "2"]]),
        ("Title; draft\na,b\n1,2\n3,4\n", [["Title; draft"], ["a", "b"], ["1", "2"], ["3", "4"]]),
        ('a, b\n"x;y", "4,5"\n', [["a", "b"], ["x;y", "4,5"]]),
        ("sep=;\na, b\n1,5\n", [["a, b"], ["1,5"]]),
        (" a ;\u00a0b\u200b\n;\n\n1;\n\x1a", [["a", "b"], ["1", None]]),
        ("", []),
    ],
)
def test_delimiter_is_found(text, expected):
    assert cells(text.encode()) == expected


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    (sheet,) = read_sheets(io.BytesIO(b'Title\n\na;b\n"two\nlines";1\nx;2\n'), "file")
    above, header = find_header(sheet.rows, lambda row: "a" in row.cells)
    assert ([row.number for row in above], header.number, [row.number for row in sheet.rows]) == ([1], 3, [4, 5])


@pytest.mark.parametrize(("titles", "found"), [(MAX_TITLE_ROWS, True), (MAX_TITLE_ROWS + 1, False)])
def test_limit_on_rows_above_the_headings(titles, found):
    (sheet,) = read_sheets(io.BytesIO(b"title\n" * titles + b"a;b\n"), "file")
    assert (find_header(sheet.rows, lambda row: "a" in row.cells)[1] is not None) == found


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'a;b\n1;"2\n3;4\n', "row 2: a quotation mark is never closed"),
        (b"x" * (MAX_LINE + 1), "line 1: over the limit"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither a text file"),
        ("a;b\n1;2".encode("utf-16")[:-1], "truncated"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old .xls"),
        (saved(book_of([1]))[:-100], "truncated or damaged"),
        (rewritten(saved(book_of([1])), b"</sheetData>", b""), "truncated or damaged"),
        (rewritten(saved(book_of([1])), b'<row r="1"', b'<row r="9999999999"'), "damaged"),
        (rewritten(saved(book_of([1])), b"<worksheet", b'<!DOCTYPE x [<!ENTITY a "a">]><worksheet'), "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_the_cause(data, cause):
    with pytest.raises(InvalidInput, match=cause):
        cells(data)


def test_limit_on_unpacked_size():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(MAX_UNPACKED + 1))
    with pytest.raises(InvalidInput, match="over the limit of 100 MB"):
        cells(stream.getvalue())


def test_limit_on_sheets():
    book = book_of([1])
    for _ in range(MAX_SHEETS):
        book.create_sheet()
    with pytest.raises(InvalidInput, match="200 sheets"):
        cells(saved(book))


def test_workbook_cells_are_what_the_user_sees():
    book = book_of([], [0.085, 8.5, " 4,5 ", True, 0, "#DIV/0!", datetime.date(2020, 5, 3), "=1+1"])
    book.active["A2"].number_format = "0.0%"
    book.active["B2"].number_format = '0.0" %"'
    (row,) = cells(saved(book))
    assert row == [8.5, 8.5, "4,5", True, 0, "#DIV/0!", "2020-05-03 00:00:00", "=1+1"]
    assert list(map(type, row)) == [Percent, float, str, bool, int, Unreadable, Unreadable, Unreadable]


def test_a_calculated_formula_gives_its_result():
    data = rewritten(saved(book_of(["a"], ["=1+1", '=""', 3])), b"<f>1+1</f><v />", b"<f>1+1</f><v>2</v>")
    assert cells(rewritten(data, b'<c r="B2">', b'<c r="B2" t="str">')) == [["a"], [2, None, 3]]


def test_a_wrong_stated_extent_cuts_nothing_off():
    assert cells(rewritten(saved(book_of([1, 2], [3, 4])), b'ref="A1:B2"', b'ref="A1"')) == [[1, 2], [3, 4]]


def test_headings_and_column_letters():
    assert split_heading("Radio\n(m)") == ("Radio", "m")
    assert split_heading("speed[km/h]") == ("speed", "km/h")
    assert split_heading("Pendiente %") == ("Pendiente", "%")
    assert split_heading("lanes:") == ("lanes", None)
    assert [column_letters(index) for index in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]
