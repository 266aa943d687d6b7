import json
import re
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest
from fastapi.testclient import TestClient

import normavial
from normavial.server.app import create_app
from normavial.server.protocol import MAX_QUESTION, Limits

RULE = "/v1/rules/cl-redevu/min_radius"
INPUTS = {"design_speed": 50, "max_superelevation": 4}
DESIGN = {"standard": "cl-redevu", "elements": [{"id": "I1", "type": "island", "area": 1}]}

OVERLAY = """
- id: min_radius
  kind: formula
  title: {es: Radio, en: Radius}
  source: {label: Art. 1, lines: [1, 1]}
  inputs: [design_speed, max_superelevation]
  formula: 3 * design_speed
  unit: m
  errata:
    - {line: 1, status: corrected, in: formula, printed: "3", corrected: "4", evidence: {es: Ejemplo., en: Example.}}
  since: 2024-01-01
"""


def test_an_answer_is_the_same_object_as_in_python(client, kb):
    expected = kb.evaluate("cl-redevu/min_radius", **INPUTS).to_dict()
    assert client.post(f"{RULE}/evaluate", json={"inputs": INPUTS}).json() == expected
    assert client.get(f"{RULE}/evaluate", params=INPUTS).json() == expected
    assert expected["value"] == 85
    assert "85 m" in client.post(f"{RULE}/evaluate", json={"inputs": INPUTS, "explain": True}).json()["explanation"]


def test_a_refusal_is_the_same_object_too(client, kb):
    inputs = INPUTS | {"design_speed": 130}
    with pytest.raises(normavial.OutOfRange) as refusal:
        kb.evaluate("cl-redevu/min_radius", **inputs)
    response = client.post(f"{RULE}/evaluate?lang=es", json={"inputs": inputs})
    assert (response.status_code, response.json()) == (422, refusal.value.to_dict("es"))


@pytest.mark.parametrize(
    ("body", "code", "cause"),
    [
        ('{"inputs": ', 400, "not valid JSON .line 1"),
        ('{"inputs": {"design_speed": NaN}}', 400, "'NaN' is not a finite"),
        ('{"inputs": {"design_speed": 1e999}}', 400, "'1e999' is not a finite"),
        ('{"inputs": {"design_speed": 1%s}}' % ("0" * 5000), 400, "is not a finite"),
        ('{"inputs": {"design_speed": 1e13}}', 400, "limit of 1e12"),
        ('{"inputs": {"design_speed": 50, "design_speed": 60}}', 400, "given twice"),
        ('{"inputs": {"design_speed": [50]}}', 400, "single value"),
        ('{"inputs": {"\\ud800": 50}}', 400, "has no input"),
        ('{"inputs": 5}', 400, "must be a JSON object"),
        ('{"asof": "2020-01-01"}', 400, "Did you mean 'as_of'"),
        ('{"as_of": "yesterday"}', 400, "not a date"),
        ('{"as_of": 2020}', 400, "must be text"),
        ('{"lang": ["fr"]}', 400, "'es' or 'en'"),
        ("[]", 400, "must be a JSON object"),
        ("[" * 60_000, 400, "nested too deeply"),
        (b"\xff\xfe", 400, "UTF-8"),
        (" " * (MAX_QUESTION + 1), 413, f"limit of {MAX_QUESTION} bytes"),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_a_bad_body_is_refused_with_its_cause(client, body, code, cause):
    response = client.post(f"{RULE}/evaluate", content=body)
    assert (response.status_code, response.json()["status"]) == (code, "invalid_input")
    assert re.search(cause, response.json()["message"])


def test_a_body_of_undeclared_length_meets_the_limit_too(client):
    assert client.post(f"{RULE}/evaluate", content=iter([b" " * MAX_QUESTION, b"{}"])).status_code == 413


def test_unknown_rules_and_routes(client):
    for path in (
        "/v1/rules/cl-redevu/min_radus/evaluate",
        "/v1/rules/cl-redevu/min_radus/solve",
        "/v1/compare/min_radus",
    ):
        response = client.post(path, json={})
        assert response.status_code == 404 and "min_radius" in response.json()["message"]
    assert client.get("/v2").json()["status"] == "invalid_input"
    response = client.get("/v1/check")
    assert (response.status_code, response.headers["allow"]) == (405, "POST")


def test_listing_searching_and_reading_rules(client, kb, run):
    assert [each["id"] for each in client.get("/v1/rules").json()] == kb.rules()
    tables = client.get("/v1/rules?standard=es-oc78&kind=table").json()
    assert tables == json.loads(run("list", "es-oc78", "--kind", "table", "--json").out)
    assert "cl-redevu/min_radius" in [each["id"] for each in client.get("/v1/rules?q=radio minimo").json()]
    assert client.get(RULE).json() == json.loads(run("show", "cl-redevu/min_radius", "--json").out)
    assert client.get("/v1/standards").json() == kb.standards()
    assert set(client.get("/health").json()["version"]["rules"]) == {each["id"] for each in kb.standards()}


def test_compare_and_solve(client, kb):
    compared = client.post("/v1/compare/taper_length", json={"inputs": {"design_speed": 80}})
    assert compared.json() == kb.compare("taper_length", design_speed=80).to_dict()
    assert client.post("/v1/compare/taper_length", json={"inputs": {"design_speed": 290}}).status_code == 422
    question = {"for": "design_speed", "target": "100 m", "inputs": {"max_superelevation": 4}}
    assert client.post(f"{RULE}/solve", json=question).json()["value"] == 53
    assert "'target'" in client.post(f"{RULE}/solve", json={"for": "design_speed"}).json()["message"]
    question = {"for": "grade", "target": 70, "inputs": {"design_speed": 60}}
    solved = client.post("/v1/rules/cl-redevu/stopping_sight_distance/solve", json=question).json()
    assert solved["solutions"][0]["method"] == "closed_form"


def test_a_batch_by_rows_or_by_columns(client):
    shared = {"max_superelevation": 4}
    rows = [{"design_speed": speed} for speed in (50, 130, "x")]
    by_rows = client.post(f"{RULE}/batch", json={"rows": rows, "inputs": shared}).json()
    assert [each["status"] for each in by_rows["results"]] == ["ok", "out_of_range", "invalid_input"]
    assert by_rows["results"][0]["value"] == 85 and by_rows["summary"]["ok"] == 1
    assert client.post(f"{RULE}/batch", json={"inputs": shared | {"design_speed": [50, 130, "x"]}}).json() == by_rows
    for body in (
        {},
        {"rows": [1]},
        {"rows": [{"sped": 1}]},
        {"inputs": {"design_speed": [1], "max_superelevation": []}},
    ):
        assert client.post(f"{RULE}/batch", json=body).status_code == 400


def test_a_design_as_json_or_as_a_file(client):
    assert client.post("/v1/check", json=DESIGN).json()["findings"][0]["verdict"] == "fail"
    response = client.post("/v1/check?standard=cl-redevu&set=area=1&format=html", content="id,type\nI1,island\n")
    assert response.headers["content-disposition"] == 'attachment; filename="report.html"' and "I1" in response.text
    assert client.post("/v1/check", files={"file": b"id,type"}).status_code == 415


def test_a_station_keeps_its_plus_sign_in_the_query(client, kb):
    design = DESIGN | {
        "elements": [{"id": "G", "type": "grade", "station": "1+010", "grade": 5, "road_class": "trunk"}]
    }
    findings = client.post("/v1/check?speed=1+000..1+050=60", json=design).json()["findings"]
    assert findings == kb.check(design, speeds=[(1000, 1050, 60)]).to_dict()["findings"]
    assert findings != kb.check(design).to_dict()["findings"]


def test_a_body_is_never_taken_for_a_path(client, tmp_path):
    path = tmp_path / "design.json"
    path.write_text(json.dumps(DESIGN))
    assert client.post("/v1/check", params={"name": str(path)}, content=str(path)).status_code == 400


def test_limits_on_rows_bytes_time_and_queue(kb):
    def batch(count, **limits):
        response = TestClient(create_app(kb, limits=Limits(**limits))).post(
            f"{RULE}/batch", json={"rows": [INPUTS] * count}
        )
        return response.status_code, response.json().get("message")

    assert batch(3, rows=3) == (200, None)
    assert batch(4, rows=3) == (413, "4 rows are over the limit of 3.")
    assert batch(4, body=100) == (413, "The body is over the limit of 100 bytes.")
    assert "limit of 0.001 s" in batch(5000, seconds=0.001)[1]
    assert batch(1, workers=1, waiting=-1)[0] == 429


def test_overlays_dates_and_corrections_for_each_request(standard):
    client = TestClient(create_app(normavial.load(standard(OVERLAY, head="extends: cl-redevu\n"))))

    def values(**options):
        one = client.post(f"{RULE}/evaluate", json={"inputs": INPUTS, **options}).json()
        many = client.post(f"{RULE}/batch", params=options, json={"rows": [INPUTS]}).json()
        return one.get("value"), many.get("results", [{}])[0].get("value")

    assert values() == (200, 200)
    assert values(as_printed=True) == (150, 150)
    assert values(as_of="2020-01-01") == (85, 85)
    assert values(as_of="2000-01-01") == (None, None)


def test_etags_follow_the_rules(client, kb, standard):
    tag = client.get(RULE).headers["etag"]
    response = client.get(RULE, headers={"If-None-Match": f'"other", W/{tag}'})
    assert (response.status_code, response.content) == (304, b"")
    assert TestClient(create_app(kb)).get(RULE).headers["etag"] == tag
    amended = TestClient(create_app(normavial.load(standard(OVERLAY, head="extends: cl-redevu\n"))))
    assert amended.get(RULE, headers={"If-None-Match": tag}).status_code == 200


def test_cors_is_off_unless_asked_for(client, kb):
    origin = {"Origin": "https://tools.example"}
    assert "access-control-allow-origin" not in client.get("/health", headers=origin).headers
    shared = TestClient(create_app(kb, cors=["https://tools.example/"]))
    asking = {"Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "content-type"}
    assert shared.options(f"{RULE}/evaluate", headers=origin | asking).status_code == 200
    assert "access-control-allow-origin" not in shared.get("/health", headers={"Origin": "https://x.example"}).headers


def test_a_manual_beside_the_api(kb, tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "index.html").write_text("<h1>Manual</h1>")
    (tmp_path / "outside.txt").write_text("outside")
    client = TestClient(create_app(kb, manual=str(tmp_path / "site")))
    assert client.get("/manual").text == "<h1>Manual</h1>"
    assert client.get("/manual/%2e%2e/outside.txt").status_code == 404
    assert client.get("/manual/%00").status_code == 404


def test_threads_get_their_own_answers(client):
    def ask(n):
        inputs = {"design_speed": 20 + n, "grade": n % 5}
        path = f"/v1/rules/cl-redevu/stopping_sight_distance/evaluate?as_of=2021-01-{1 + n % 4:02}"
        return client.post(path, json={"inputs": inputs}).json()["inputs"] == inputs

    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(ask, range(64)))


def test_every_rule_has_typed_inputs_and_an_example_that_holds(api, kb):
    def validate(value, schema):
        jsonschema.Draft202012Validator(schema | {"components": api["components"]}).validate(value)

    for rule in kb.rules():
        item, operation = kb._catalog.item(rule), api["paths"][f"/v1/rules/{rule}/evaluate"]["post"]
        body, answer = (
            part["content"]["application/json"] for part in (operation["requestBody"], operation["responses"]["200"])
        )
        assert set(body["schema"]["properties"]["inputs"]["properties"]) == set(item["inputs"])
        assert body.get("examples"), rule
        if "example" in answer:
            example = body["examples"]["example_1"]["value"]
            validate(example, body["schema"])
            validate(answer["example"], answer["schema"])
            assert kb.evaluate(rule, **example["inputs"]).to_dict() == answer["example"]
        else:
            assert all("refuse" in case for case in item["program"]["cases"]), rule


def test_the_general_routes_answer_their_own_examples(api, client):
    general = [
        (p, verb, each) for p, verbs in api["paths"].items() for verb, each in verbs.items() if "API" in each["tags"]
    ]
    assert len(general) == 10
    for path, verb, operation in general:
        shown = {each["name"]: each["example"] for each in operation["parameters"] if "example" in each}
        examples = operation.get("requestBody", {}).get("content", {}).get("application/json", {}).get("examples")
        body = examples and examples["example_1"]["value"]
        response = client.request(verb, path.format(**shown), params=shown.get("inputs"), json=body)
        assert response.status_code == 200, (path, response.text)
        schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
        jsonschema.Draft202012Validator(schema | {"components": api["components"]}).validate(response.json())
