def test_a_rule_is_found_filled_in_and_answered(visit, url):
    page = visit(f"{url}/docs?lang=es")
    page.wait_for_selector("#form")
    page.fill("#filter", "oc132 pavimento ramal")
    page.click('a[href="#evaluate_es_oc132_turning_roadway_width"]')
    page.fill("[name=radius]", "3000 cm")
    page.select_option("[name=operation]", "one_lane_passing")
    page.select_option("[name=traffic]", "mixed")
    page.fill("[name=curbs]", "2")
    page.click("button")
    page.wait_for_selector("#status:has-text('200')")
    assert page.inner_text("#gist") == "6,6 m · Tabla 4.1"
    assert '"radius": "3000 cm"' in page.inner_text("#curl")


def test_a_design_is_uploaded_and_its_markup_stays_text(visit, url):
    page = visit(f"{url}/docs#check")
    design = b"id,type,area\n<b>I1</b>,island,1\n"
    page.select_option("[name=standard]", "cl-redevu")
    page.set_input_files("#file", {"name": "islands.csv", "mimeType": "text/csv", "buffer": design})
    page.click("button")
    page.wait_for_selector("#status:has-text('200')")
    assert "<b>I1</b>" in page.inner_text("#reply")
