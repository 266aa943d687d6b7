// One calculator on a page: read its form, show the answer, mark the cells used and keep the inputs in the address.

import conventions from "./conventions.js";
import { Evaluator } from "./evaluator.js";
import { keyText, valueText } from "./phrases.js";

const PAUSE = 350; // ms after the last key, so that a half-typed number is not announced as refused

/** The cells marked on the page. Two calculators may read the same table, so only the latest answer marks any. */
let marked = [];

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function button(label, action) {
  return Object.assign(element("button", "", label), { type: "button", onclick: action });
}

// An input may itself be called "rule".
const parameter = (name) => (name === "rule" ? "input.rule" : name);

export class Panel {
  constructor(form, items) {
    this.form = form;
    this.lang = form.getAttribute("lang");
    this.name = form.dataset.calculator.split("/")[1];
    this.item = items[this.name];
    this.evaluator = new Evaluator(items);
    this.controls = [...form.querySelectorAll(".nv-calc-field [name]")];
    this.answer = form.querySelector(".nv-calc-answer");
    this.account = form.querySelector(".nv-calc-account");
  }

  word(key) {
    return conventions.words[key][this.lang];
  }

  get typed() {
    return Object.fromEntries(this.controls.filter((each) => each.value.trim()).map((each) => [each.name, each.value]));
  }

  get link() {
    const url = new URL(location.href);
    const inputs = Object.entries(this.typed).map(([name, text]) => [parameter(name), text.trim()]);
    url.search = String(new URLSearchParams([["rule", this.item.id], ...inputs])).replaceAll("%2F", "/");
    url.hash = this.form.getAttribute("id");
    return url.href;
  }

  restore() {
    const query = new URLSearchParams(location.search);
    this.fill(Object.fromEntries(this.controls.map(({ name }) => [name, query.get(parameter(name))])));
    this.form.scrollIntoView();
  }

  fill(texts) {
    for (const control of this.controls) {
      const text = texts[control.name] ?? "";
      // A link may give a choice by an alias, or wrongly: it is put to the rule as it came.
      if (control.options && ![...control.options].some((each) => each.value === text))
        control.add(new Option(text, text));
      control.value = text;
    }
    this.calculate();
  }

  /** The old answer goes at once, so that it never stands beside other inputs than its own. */
  edited() {
    this.clear();
    const ready = this.controls.every((each) => each.value.trim() || !each.hasAttribute("aria-required"));
    if (ready) this.timer = setTimeout(() => this.calculate(), PAUSE);
    else history.replaceState(history.state, "", location.pathname + location.hash);
  }

  clear() {
    clearTimeout(this.timer);
    this.answer.replaceChildren();
    this.account.replaceChildren();
    delete this.answer.dataset.status;
    for (const control of this.controls) control.removeAttribute("aria-invalid");
    for (const cell of marked) cell.classList.remove("nv-used");
    marked = [];
  }

  calculate() {
    this.clear();
    const outcome = this.evaluator.evaluate(this.name, this.typed);
    history.replaceState(history.state, "", this.link);
    this.answer.dataset.status = outcome.status;
    // A run of citations names its standard once.
    const citations = outcome.citations.map(({ name, text }, n, all) =>
      n && all[n - 1].text.en.startsWith(`${name}, `) ? text[this.lang].replace(`${name}, `, "") : text[this.lang],
    );
    if (outcome.status === "ok") this.showAnswer(outcome);
    else this.showRefusal(outcome);
    if (citations.length)
      this.account.append(element("p", "nv-calc-source", `${this.word("source")}: ${citations.join("; ")}`));
    const said = element("span", "nv-calc-copied");
    said.setAttribute("role", "status");
    const copy = (label, text) => button(this.word(label), () => this.copy(text, said));
    const buttons = element(
      "div",
      "nv-calc-buttons",
      copy("copy_answer", this.quotation(outcome, citations)),
      copy("copy_link", this.link),
    );
    if (marked.length)
      buttons.append(
        button(this.word("show_cells"), () => marked[0]?.scrollIntoView({ block: "center", inline: "center" })),
      );
    this.account.append(buttons, said);
  }

  showRefusal({ status, message, input }) {
    this.answer.append(element("strong", "", this.word(status)), element("p", "", message[this.lang]));
    this.controls.find((each) => each.name === input)?.setAttribute("aria-invalid", "true");
  }

  showAnswer({ value, notices, working }) {
    const rows = this.rows(value).map(([title, text]) =>
      element("div", "", element("dt", "", title), element("dd", "", text)),
    );
    this.answer.append(rows.length ? element("dl", "", ...rows) : element("p", "", this.word("no_bounds")));
    const remarks = notices.map(({ code, message }) => {
      const entry = element("li", "", element("b", "", conventions.notices[code][this.lang]), " ", message[this.lang]);
      entry.dataset.code = code;
      return entry;
    });
    if (remarks.length) this.answer.append(element("ul", "nv-calc-notices", ...remarks));
    this.showWorking(working);
  }

  /** The title and the text of each part of a value. A requirement shows only the bounds that it sets. */
  rows(value) {
    const { result, title, kind } = this.item;
    const row = (spec, each) => [(spec.title ?? title)[this.lang], valueText(each, spec, this.lang)];
    if (!result.fields) return [row(result, value)];
    return Object.entries(value)
      .filter(([, each]) => each !== null || kind !== "requirement")
      .map(([name, each]) => row(result.fields[name], each));
  }

  showWorking(working) {
    const lines = new Map();
    let elsewhere = false;
    for (const event of working) {
      if ("step" in event) {
        // A record's own cells and steps are in the list already.
        if (event.rule.item === this.item && typeof event.value !== "object")
          lines.set(event.step, [this.stepText(event)]);
        continue;
      }
      const { id, label, table } = event.rule.item;
      const cells = document.querySelectorAll(`table[data-rule="${id}"] [data-cell="${event.cell}"]`);
      marked.push(...cells);
      elsewhere ||= !cells.length && table.axes.length > 0;
      const source = Object.assign(element("a", "", label), { href: `${this.form.dataset.pages}${id}.html` });
      lines.set(`${id} ${event.cell}`, [this.cellText(event), " — ", id === this.item.id ? label : source]);
    }
    for (const cell of marked) cell.classList.add("nv-used");
    if (!lines.size) return;
    const list = element("ul", "", ...[...lines.values()].map((parts) => element("li", "", ...parts)));
    this.account.append(
      Object.assign(element("details", "nv-calc-working", element("summary", "", this.word("working")), list), {
        open: elsewhere,
      }),
    );
  }

  stepText({ step, value }) {
    const spec = this.item.program.steps[step];
    return `${spec.title ? `${spec.title[this.lang]}: ` : ""}${step} = ${valueText(value, { unit: spec.unit }, this.lang)}`;
  }

  cellText({ rule: { item, grid }, cell }) {
    const { field, keys } = grid.keysOf(cell);
    const spec = item.result.fields?.[field] ?? item.result;
    const keyWording = (key, input) => (Array.isArray(key) ? keyText : valueText)(key, input, this.lang);
    const place = keys.map(
      ([name, key]) => `${item.inputs[name].title[this.lang]} ${keyWording(key, item.inputs[name])}`,
    );
    const value = valueText(grid.cells[cell], spec, this.lang, spec.as ?? spec.unit);
    const title = spec.title?.[this.lang] ?? `${item.title[this.lang]} (${field})`;
    return `${title}${place.length ? ` (${place.join("; ")})` : ""}: ${value}`;
  }

  quotation(outcome, citations) {
    const { title, inputs } = this.item;
    const line = ([name, text]) => `${name}: ${text}`;
    const given = outcome.inputs
      ? Object.entries(outcome.inputs)
          .filter(([, value]) => value !== null)
          .map(([name, value]) => [name, valueText(value, inputs[name], this.lang)])
      : Object.entries(this.typed);
    const rows =
      outcome.status === "ok" ? this.rows(outcome.value) : [[this.word(outcome.status), outcome.message[this.lang]]];
    return [
      `${title[this.lang]} (${this.item.id})`,
      ...given.map(([name, text]) => line([inputs[name].title[this.lang], text])),
      ...(rows.length ? rows.map(line) : [this.word("no_bounds")]).map((text) => `→ ${text}`),
      ...(outcome.notices ?? []).map(({ code, message }) =>
        line([conventions.notices[code][this.lang], message[this.lang]]),
      ),
      ...(citations.length ? [line([this.word("source"), citations.join("; ")])] : []),
      this.link,
    ].join("\n");
  }

  /** A site served over plain HTTP has no clipboard, so the text is offered for copying by hand. */
  async copy(text, said) {
    try {
      await navigator.clipboard.writeText(text);
      said.replaceChildren(this.word("copied"));
    } catch {
      const box = Object.assign(element("textarea", ""), { value: text, readOnly: true, rows: 5 });
      said.replaceChildren(element("label", "", this.word("not_copied"), box));
      box.select();
    }
  }
}
