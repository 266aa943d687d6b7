import io
import math

import openpyxl
import pytest

from normavial.errors import InvalidInput
from normavial.sheets import Percent, Table, replacing, write_csv, write_workbook


def test_csv_text_cannot_run_as_a_formula():
    stream = io.BytesIO()
    write_csv(stream, [["=1+1", "@x", "-2+3", " =1", "-6,5", -6.5, 0.1 + 0.2, None, "ñ"]], delimiter=";")
    assert stream.getvalue().decode() == "\ufeff'=1+1;'@x;'-2+3;' =1;-6,5;-6,5;0,3;;ñ\r\n"


def test_workbook_text_stays_text():
    stream = io.BytesIO()
    row = ["=1+1", "#N/A", "a\x00b", 4.8, math.inf, Percent(8.5)]
    write_workbook(stream, [Table("a/b", ["=A1"], [row]), Table("A/B", [], [])])
    book = openpyxl.load_workbook(stream)
    assert book.sheetnames == ["a b", "A B (2)"]
    assert book["a b"]["A1"].data_type == "s"
    assert [cell.value for cell in book["a b"][2]] == ["=1+1", "#N/A", "a\ufffdb", 4.8, "inf", 0.085]
    assert [cell.data_type for cell in book["a b"][2]] == list("sssnsn")


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path):
    target = tmp_path / "out.csv"
    target.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(target) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert (target.read_text(), list(tmp_path.iterdir())) == ("old", [target])
    with replacing(target) as stream:
        stream.write(b"new")
    assert (target.read_text(), list(tmp_path.iterdir())) == ("new", [target])


def test_an_unwritable_place_is_refused(tmp_path):
    with pytest.raises(InvalidInput, match="Could not write"), replacing(tmp_path / "absent" / "out.csv"):
        pass
