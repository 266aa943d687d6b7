import io
import json

import openpyxl
import pytest

from normavial import InvalidInput
from normavial.check.design import MAX_ELEMENTS
from normavial.check.reading.files import MAX_DOCUMENT

CLEAN = "id,type,radius,grade\nCañón,horizontal_curve,130.5,\nG,grade,,8.5\n"
FOUND = [("Cañón", "radius", 130.5, "advisory"), ("G", "grade", 8.5, "fail")]
YAML = "elements:\n  - {id: Cañón, type: horizontal_curve, radius: 130.5}\n  - {id: G, type: grade, grade: 8.5}\n"
MAPPING = {
    "elements": [
        {"id": "Cañón", "type": "horizontal_curve", "radius": 130.5},
        {"id": "G", "type": "grade", "grade": 8.5},
    ]
}


def found(report):
    return [(each.element, each.quantity, each.provided, each.verdict) for each in report.findings]


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cell in (cell for row in sheet for cell in row if cell.value == 0.085):
            cell.number_format = "0.0%"
        sheet.sheet_state = "hidden" if name == "old" else "visible"
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "Avenida, tramo 2\r\n\r\n ID ;TIPO;Radio (m);Pendiente (%)\r\n;;;\r\n"
        "Cañón; Curva Horizontal ;130,5;-\r\nG;RASANTE;;8,5 %\r\n",
        "Elemento\tTipo de elemento\tRADIO [cm]\tgrade\nCañón\tcurva circular\t13050\t\nG\tgrade\t\t8,5\n",
        "Nombre;Elemento;radio;pendiente\n;;(cm);%\nCañón;horizontal-curve;13050;\nG;grade;;8,5\n",
        "id;type;radius\nCañón;horizontal_curve;130,5\n# the profile\nid;type;grade\nG;grade;8,5\n",
        "type;id;radius\nhorizontal_curve;Cañón;130,5\nid;type;grade\nG;grade;8,5\n",
        'id,type,radius (ft),grade\nCañón,horizontal_curve,"130,5 m",\nG,grade,,8.5\n',
        YAML,
        YAML.replace(".5", ",5").replace("\n", "\r\n"),
        YAML.replace("elements", "Elementos").replace("type", "Tipo").replace("radius", "Radio (m)"),
        json.dumps(MAPPING, ensure_ascii=False),
        json.dumps(MAPPING["elements"]),
    ],
    ids=range(12),
)
def test_files_as_people_save_them(check, text, encoding):
    report = check(text.encode(encoding))
    assert (found(report), report.notices) == (FOUND, [])


def test_a_path_a_mapping_and_bytes_agree(kb, tmp_path):
    (tmp_path / "design").write_text(YAML, "utf-8")
    for design in (tmp_path / "design", str(tmp_path / "design"), MAPPING, YAML.encode()):
        assert found(kb.check(design, "cl-redevu", defaults={"Categoría": "troncal", "design_speed": "60"})) == FOUND


def test_a_workbook_with_a_sheet_for_each_type(check):
    data = workbook(
        cover=[["Avenida"], ["Norma", "cl-redevu"]],
        horizontal_curve=[["Curvas"], [], ["Id", "Radio (m)"], ["Cañón", " 130,5 "]],
        Rasante=[["Id", "Pendiente (%)"], ["G", 0.085]],
        old=[["id", "type", "area"], ["I", "island", 1]],
    )
    report = check(data, standard=None)
    assert found(report) == FOUND
    assert ["cover" in report.notices[0], "'old' is hidden" in report.notices[1]] == [True, True]


def test_a_bad_cell_of_a_workbook_is_named(check):
    report = check(workbook(A=[["id", "type", "area"], ["I", "island", "#REF!"], ["J", "island", 0.085]]))
    assert report.summary["not_checked"] == 2
    assert report.findings[0].message.startswith("Row 2, column C (area), sheet 'A': '#REF!' is an error")


@pytest.mark.parametrize(
    ("cells", "radius"),
    [
        (["1.700", "200"], None),
        (["1,700", "130,5"], None),
        (["1.700", "130,5"], None),
        (["1.700", "130.5"], None),
        (["22.125", "200"], None),
        (["22.125", "130,5"], None),
        (["22,125", "130,5"], 22.125),
        (["22.500", "130.000"], 22.5),
        (["130.125", "200"], 130.125),
        (["1.700,5", "200"], 1700.5),
    ],
)
def test_an_ambiguous_number_is_refused_with_its_place(check, cells, radius):
    first, second = check(
        "id;type;Radio\n" + "".join(f"C{n};horizontal_curve;{c}\n" for n, c in enumerate(cells))
    ).findings
    assert first.provided == radius and second.verdict != "not_checked"
    assert radius or (first.verdict == "not_checked" and first.message.startswith("Row 2, column C (Radio): radius"))


def test_a_volume_is_never_read_as_three_decimals(check):
    data = "id,type,turning_volume,storage_length\nL,deceleration_lane,120.125,30.5\n"
    assert "ambiguous" in check(data).findings[0].message


def test_a_bad_value_is_not_replaced_by_the_default(check):
    (finding,) = check("id;type;radius;design_speed\nC;horizontal_curve;500;6o\n").findings
    assert finding.verdict == "not_checked" and "column D" in finding.message


def test_bad_rows_do_not_hide_the_others(check):
    rows = ["A,island,4,5", "B,,9", "C,isle of man,9", "D,island,9", "D,island,1"]
    report = check("id,type,area\n" + "\n".join(rows))
    assert [(each.element, each.verdict) for each in report.findings] == [
        *((name, "not_checked") for name in "ABC"),
        ("D", "pass"),
        ("D (2)", "fail"),
    ]
    assert "more cells than there are headings" in report.findings[0].message
    assert "'D' is repeated" in report.notices[0]


def test_what_is_not_understood_is_reported(check):
    report = check("id;type;area;lenght;;colour;radius\nI;island;9;3;x;;50\n")
    assert len(report.notices) == 4
    for words in (
        "Column D, 'lenght', is not a known field",
        "Did you mean 'length'",
        "Column E",
        "colour",
        "uses: radius",
    ):
        assert words in " ".join(report.notices)
    report = check("titel: A\ndefaults: {sped: 3}\nelements: [{type: island, aera: 9}, island]")
    assert [word in " ".join(report.notices) for word in ("titel", "sped", "aera")] == [True] * 3
    assert report.exit_code == 2


def test_two_columns_that_disagree(check):
    assert "given twice" in check("id;type;area;Superficie\nI;island;9;3\n").findings[0].message


def test_own_value_then_setting_then_the_files_default(check):
    text = "defaults: {design_speed: 80}\nelements: [{type: horizontal_curve, radius: 9%s}]"
    assert check(text % "").findings[0].required == 125
    assert check(text % "", defaults={"road_class": "trunk"}).findings[0].required == 250
    assert check(text % ", design_speed: 50").findings[0].required == 80


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (b" \n", {}, "is empty"),
        ("just some words", {}, "no row of headings"),
        (CLEAN, {"standard": None}, "No standard is named"),
        (CLEAN, {"standard": "cl-redevo"}, "Did you mean 'cl-redevu'"),
        (CLEAN, {"defaults": {"desing_speed": 50}}, "Did you mean 'design_speed'"),
        (CLEAN, {"defaults": {"road_class": "motorway"}}, "is not one of"),
        (CLEAN, {"defaults": {"type": "motorway"}}, "no type of element"),
        (CLEAN, {"alignment": "A"}, "are for LandXML"),
        (CLEAN, {"speeds": ["0-500=50"]}, "not a stretch with its speed"),
        (CLEAN, {"speeds": [(0, 1, 50)] * 1001}, "limit of 1000"),
        (YAML[:-3], {}, ":3: This is not valid YAML"),
        ("format: 2\n" + YAML, {}, "reads format 1"),
        ("elements: &a [*a]", {}, "anchors"),
        ("elements: 3", {}, "is not a design"),
        (json.dumps(MAPPING)[:-3], {}, "not valid JSON"),
        ('{"elements": [{"area": 1, "area": 9}]}', {}, "repeats a key"),
        ('{"elements": ' + "[" * 100_000, {}, "not valid JSON"),
        (YAML.encode("utf-16")[:-1], {}, "truncated"),
    ],
    ids=range(18),
)
def test_an_unreadable_design_is_refused(check, content, options, cause):
    with pytest.raises(InvalidInput, match=cause):
        check(content, **options)


def test_limits_on_size(kb, check):
    with pytest.raises(InvalidInput, match="limit of 50 MB"):
        check(b"elements: []".ljust(MAX_DOCUMENT + 1))
    with pytest.raises(InvalidInput, match="limit of 250000 elements"):
        kb.check({"elements": [{}] * (MAX_ELEMENTS + 1)}, "cl-redevu")


@pytest.mark.parametrize("design", ["absent.yaml", ".", "a\0b", 3, None])
def test_what_is_no_file(kb, design):
    with pytest.raises(InvalidInput, match="Could not read|A design is"):
        kb.check(design, "cl-redevu")


def test_a_hole_in_a_column_is_not_checked(check):
    report = check("id,type,k,curve,length\nA,vertical_curve,2000,crest,50\nB,vertical_curve,,crest,50\n")
    assert found(report)[2:] == [("B", "length", 50, "pass"), ("B", "k", None, "not_checked")]


def test_spaces_from_a_word_processor(check):
    assert found(check("format: 1.0\n" + YAML.replace(": ", ":\u00a0"))) == FOUND


def test_a_csv_that_ends_in_mid_row_is_reported(check):
    text = "id,type,grade,note\nA,grade,3,\nB,grade,1"
    assert check(text).notices[0].startswith("Row 3: the file ends in the middle")
    assert check(text + "\n").notices == check(text + "2,").notices == []


def test_json_of_many_findings_or_none(check):
    for count in (0, 1000, 1001):
        report = check("id,type,area\n" + "".join(f"I{n},island,9\n" for n in range(count)))
        assert len(json.loads(report.to_bytes("json"))["findings"]) == count


def test_headings_with_or_without_their_articles(check):
    report = check("Código;Tipo;Longitud de cuña en m;Velocidad ramal\nD1;Carril de desaceleración;39;30\n")
    assert [(each.element, each.quantity, each.verdict) for each in report.findings] == [("D1", "taper_length", "fail")]
    assert report.notices == []


def test_a_name_that_no_file_can_have(kb):
    with pytest.raises(InvalidInput, match="Could not read"):
        kb.check("\ud800", "cl-redevu")


@pytest.mark.parametrize("option", ["standard", "alignment", "profile"])
def test_a_choice_that_is_not_text_is_refused(kb, option):
    with pytest.raises(InvalidInput, match=f"'{option}' is text"):
        kb.check({"standard": "cl-redevu", "elements": [{"type": "island", "area": 9}]}, **{option: [1, 2]})
