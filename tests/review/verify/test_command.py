import json
import runpy
from pathlib import Path

import pytest

import normavial
from normavial.review.verify import sources

REVISION = """\
    revisions:
      - date: 2024-07-01
        authority: Ordinance 12/2024
        source: {label: Art. 3}
        summary: {es: Sube., en: Raises it.}
        cells: [{at: {radius: 15, design_speed: 30}, value: 6.30}]
    notes:
"""
ADDED = """\
  - id: kerb
    kind: parameter
    since: 2024-07-01
    title: {es: Bordillo, en: Kerb}
    source: {label: "Ordinance 12/2024, Art. 4"}
    value: 22 cm
left_out:
"""
OVERLAY = """
  - id: island_size
    kind: clause
    force: required
    title: {es: Isletas, en: Islands}
    source: {label: Art. 1}
    text: {es: Mayores., en: Larger.}
    values: {min_area: 9 m2, length: 5..8 m, painted: 1 ratio}
"""


def test_an_altered_transcription_is_refused(verify, village):
    path = village / "sources" / "xx-village.txt"
    path.write_bytes(path.read_bytes().replace(b"4,80", b"4,30"))
    outcome = verify()
    assert outcome.code == 2
    assert "is not the transcription that xx-village cites, or it was altered" in outcome.err


def test_windows_line_ends_are_no_alteration(verify, village):
    path = village / "sources" / "xx-village.txt"
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert verify().code == 0


def test_an_absent_transcription_or_folder_is_refused(verify, village):
    (village / "sources" / "xx-village.txt").unlink()
    assert "The transcription of xx-village is absent" in verify().err
    (village / "sources").rmdir()
    assert "There is no folder of transcriptions" in verify().err


def test_a_transcription_past_the_limit_is_refused(verify, village):
    (village / "sources" / "xx-village.txt").write_bytes(b" " * (sources.MAX_BYTES + 1))
    assert "over the limit" in verify().err


def test_cited_lines_are_numbered_and_not_empty(village):
    catalog = normavial.load(village / "xx-village")._catalog
    transcription = sources.open_transcription(village / "sources", catalog.heading("xx-village"))
    (passage,) = sources.cited_lines(transcription, catalog.find("xx-village/least_radius"))
    assert (passage.label, [number for number, _ in passage.lines]) == ("2.2", [28, 30])
    assert passage.lines[1][1].startswith("$$R = ")


def test_lines_narrow_the_report(verify, edit):
    edit("4.80", "4.30")
    edit("127 *", "128 *")
    assert verify("--lines", "14-27").code == 0
    out = verify("--lines", "9-13").out
    assert "4.30" in out and "128" not in out


@pytest.mark.parametrize(
    "words",
    [
        ("--lines", "9-3"),
        ("--lines", "x"),
        ("--lines", "44-50"),
        ("--lines", "1-2", "--standard", "a-b"),
        ("--standard", "xx-vilage"),
    ],
)
def test_a_wrong_call_is_refused(verify, words):
    assert verify(*words).code == 2


def test_the_report_is_in_spanish_too(verify, edit):
    edit("4.80", "4.30")
    assert "imprime «4,80»" in verify("--lang", "es").out


def test_the_original_edition_is_held_and_amendments_are_listed(verify, edit):
    edit("    notes:\n", REVISION)
    edit("left_out:\n", ADDED)
    outcome = verify()
    assert outcome.code == 0
    assert "not verified: xx-village/lane_width, 2024-07-01, by Ordinance 12/2024, Art. 3." in outcome.out
    assert "not verified: xx-village/kerb, 2024-07-01" in outcome.out
    edit("4.80", "6.30")
    assert "prints '4,80'" in verify().out


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Art. 3}", "Art. 3, lines: [11, 11]}"),
        ("authority: Ordinance 12/2024", "authority: Village Street Code"),
        ('"Ordinance 12/2024, Art. 4"', '"1.2"'),
        ('Art. 4"}', 'Art. 4", lines: [16, 16]}'),
    ],
)
def test_an_amendment_needs_its_own_citation(verify, edit, old, new):
    edit("    notes:\n", REVISION)
    edit("left_out:\n", ADDED)
    edit(old, new)
    outcome = verify()
    assert outcome.code == 1
    assert "cites the original edition" in outcome.out


def test_a_standard_with_no_transcription_does_not_pass(run, village, town):
    outcome = run("verify", "--sources", village / "sources", "--rules", town, "--json")
    report = json.loads(outcome.out)
    assert (outcome.code, report["ok"], report["standards"][0]["status"]) == (1, False, "not_verified")


def test_an_overlay_is_reported_and_the_items_it_replaces_are_still_held(verify, edit, standard):
    overlay = standard(OVERLAY, id="xx-ward", head="extends: xx-village\n")
    outcome = verify("--rules", overlay)
    assert outcome.code == 0
    assert "xx-village: agrees" in outcome.out and "xx-ward: NOT VERIFIED" in outcome.out
    assert verify("--rules", overlay, "--standard", "xx-village", "--standard", "xx-ward").code == 1
    edit("min_area: 4 m2", "min_area: 9 m2")
    assert "9 does not stand" in verify("--rules", overlay).out


def test_every_one_of_200_random_changes_is_caught(village):
    mutate = runpy.run_path(str(Path(__file__).parents[3] / ".ci" / "mutate.py"))["mutate"]
    kb = normavial.load(village / "xx-village")
    caught, missed = mutate(kb, ["xx-village"], village / "sources", 200, 1)
    assert missed == []
    assert caught == {"changed_digit": 50, "swapped_cells": 50, "blanked_cell": 50, "dropped_row": 50}


@pytest.mark.parametrize("command", ["validate", "verify", "audit"])
def test_the_editors_commands_choose_their_standards_alike(run, village, town, command):
    def looked_at(*words):
        sources = ["--sources", village / "sources"] * (command == "verify")
        listed = json.loads(run(command, *words, *sources, "--json").out)["standards"]
        return [each if command == "validate" else each.get("id") or each["standard"] for each in listed]

    assert looked_at(village / "xx-village") == ["xx-village"]
    assert looked_at(village / "xx-village", "--rules", town) == ["xx-village", "xx-town"]
    assert looked_at(village / "xx-village", "--rules", town, "--standard", "xx-town") == ["xx-town"]
