// Search by words, printed labels and ids, without regard to accents. manual/search.py writes the index.
window.normavialSearch = (() => {
  "use strict";

  const SHOWN = 30;
  const SYNONYM = 0.8;
  const MAX_VARIANTS = 24;
  const STOP = new Set("a al con de del el en la las lo los para por que un una y an and at for in of on the to".split(" "));
  const LABEL_WORD = /^(tablas?|table|cuadro|figuras?|figure|figs?|lamina|seccion|section|apartado)\b/;

  const fold = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const tokens = (text) => fold(text).match(/\d+(?:\.\d+)*|[a-z]+/g) || [];
  // Enough of a stem to join plurals and genders: "mínimas" and "mínimo".
  const stem = (word) => (word.length > 4 ? word.replace(/[aeo]?s?$/, "") : word.replace(/(?<=...)s$/, ""));
  const stems = (text) => tokens(text).filter((word) => !STOP.has(word)).map(stem);
  const labelKey = (text) => tokens(fold(text).trim().replace(LABEL_WORD, "")).join(".") + ".";

  let entries, words, synonyms;

  function load(index) {
    const groups = index.groups.map(([kind, kindName, standard, more]) => (
      { kind, kindName, standard, about: stems(`${kindName} ${standard} ${more}`) }
    ));
    entries = index.entries.map(([place, title, label, group, weight, names]) => {
      const name = place.split(/[/#]/).pop();
      const ids = [name, `${place.split("/")[0]}/${name}`];
      const fields = { heading: stems(title), others: stems(`${names} ${name}`), cited: tokens(label).map(stem) };
      return { place, title, label, weight, ids, key: labelKey(label), ...fields, ...groups[group] };
    });
    words = Object.entries(index.words).map(([word, gaps]) => [stem(word), gaps]);
    synonyms = index.synonyms.map((group) => group.map((phrase) => ` ${stems(phrase).join(" ")} `));
    show();
  }

  // The query as typed, and then with each of its terms as the other countries say it.
  function variants(query) {
    const typed = ` ${stems(query).join(" ")} `;
    const found = new Map([[typed, 1]]);
    for (const group of synonyms) {
      const phrase = group.filter((each) => typed.includes(each)).sort((a, b) => b.length - a.length)[0];
      for (const [text, factor] of phrase ? [...found] : []) {
        for (const other of group) {
          const variant = text.replace(phrase, other);
          if (!found.has(variant) && found.size < MAX_VARIANTS) found.set(variant, factor * SYNONYM);
        }
      }
    }
    return [...found].map(([text, factor]) => [text.trim().split(" ").filter(Boolean), factor]);
  }

  const begins = (word, term) => word.startsWith(/\d$/.test(term) ? `${term}.` : term);
  const match = (list, term) => (list.includes(term) ? 1 : list.some((word) => begins(word, term)) ? 0.6 : 0);

  function inText(term) {
    const found = new Set();
    for (const [word, gaps] of words) {
      if (word !== term && !(term.length > 3 && begins(word, term))) continue;
      let number = 0;
      for (const gap of gaps) found.add((number += gap));
    }
    return found;
  }

  // Every term must be found somewhere, unless the search is `loose`. A title that says nothing more than the query is the best match.
  function wordScore(entry, number, terms, texts, loose) {
    let sum = 0;
    let titled = 0;
    for (const [place, term] of terms.entries()) {
      const heading = match(entry.heading, term);
      const best = Math.max(
        40 * heading,
        34 * match(entry.cited, term),
        26 * match(entry.others, term),
        24 * match(entry.about, term),
        texts[place].has(number) ? 8 : 0,
      );
      if (!best && !loose) return 0;
      sum += best;
      titled += heading;
    }
    return sum / terms.length + (14 * titled) / Math.max(entry.heading.length, terms.length);
  }

  function labelScore(entry, key, kindAsked) {
    if (!entry.key.startsWith(key)) return 0;
    const exact = entry.key === key;
    if (entry.kind === "table") return exact ? 500 : 300;
    if (entry.kind === "section") return exact ? (kindAsked ? 200 : 290) : 100;
    return exact ? 150 : 100;
  }

  function find(query, loose) {
    const typed = fold(query).trim();
    const kindAsked = /^(tabl|cuadro|fig)/.test(typed);
    const key = /\d/.test(typed) || (kindAsked && labelKey(query) !== ".") ? labelKey(query) : null;
    const scores = entries.map((entry) => (
      entry.ids.includes(typed) && /[_/]/.test(typed) ? 1000 : key ? labelScore(entry, key, kindAsked) : 0
    ));
    for (const [terms, factor] of variants(query)) {
      const texts = terms.map(inText);
      for (const [number, entry] of terms.length ? entries.entries() : []) {
        scores[number] = Math.max(scores[number], factor * wordScore(entry, number, terms, texts, loose));
      }
    }
    const found = entries
      .map((entry, number) => [entry, scores[number] && scores[number] + entry.weight])
      .filter(([, score]) => score)
      .sort((a, b) => b[1] - a[1])
      .map(([entry]) => entry);
    // The section of that very number is not buried under its tables.
    const section = kindAsked ? -1 : found.findIndex((entry) => entry.kind === "section" && entry.key === key);
    if (section > 1 && found[1].key !== key) found.splice(1, 0, ...found.splice(section, 1));
    return found;
  }

  const form = document.querySelector(".nv-search");
  const input = form.querySelector("input");
  const panel = form.querySelector(".nv-results");
  const [status, list] = panel.children;
  const say = (es, en) => (document.documentElement.lang === "es" ? es : en);
  let script = null;
  let chosen = 0;
  let submitted = false;

  function request() {
    if (script) return;
    script = Object.assign(document.createElement("script"), { src: `${form.dataset.base}search-index.js` });
    script.onerror = () => {
      script = null;
      status.textContent = say("No se pudo cargar el índice.", "The index could not be loaded.");
    };
    document.head.append(script);
  }

  function option(entry, number) {
    const [path, anchor] = entry.place.split("#");
    const link = document.createElement("a");
    link.href = `${form.dataset.base}${path}.html${anchor ? `#${anchor}` : ""}`;
    Object.assign(link, { id: `nv-result-${number}`, tabIndex: -1 }).setAttribute("role", "option");
    link.appendChild(document.createElement("strong")).textContent = entry.title;
    const kind = fold(entry.label).startsWith("tabla") && entry.kind === "table" ? "" : entry.kindName;
    link.appendChild(document.createElement("small")).textContent =
      [kind, entry.label, entry.standard].filter(Boolean).join(" · ");
    return link;
  }

  function choose(number) {
    const options = [...list.children];
    chosen = (number + options.length) % options.length;
    options.forEach((each, place) => each.setAttribute("aria-selected", place === chosen));
    input.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
    options[chosen]?.scrollIntoView({ block: "nearest" });
  }

  function open(visible) {
    panel.hidden = !visible;
    input.setAttribute("aria-expanded", visible);
  }

  function show() {
    const query = input.value.slice(0, 200);
    open(Boolean(query.trim()));
    if (!entries) {
      status.textContent = say("Cargando…", "Loading…");
      return request();
    }
    let found = panel.hidden ? [] : find(query, false);
    status.textContent = say(`Resultados: ${found.length}`, `Results: ${found.length}`);
    if (!found.length && !panel.hidden) {
      // Figures in a query that finds nothing are more likely inputs than labels: "radio minimo 50 km/h".
      found = find(query.replace(/\d\S*( ?(km\/h|m|%)(?!\w))?/g, ""), true);
      status.textContent = found.length
        ? say("Nada tiene todas las palabras. Lo más parecido:", "Nothing has all the words. The nearest:")
        : say("Sin resultados. Pruebe con otras palabras.", "No results. Try other words.");
    }
    list.replaceChildren(...found.slice(0, SHOWN).map(option));
    choose(0);
    if (submitted) list.children[0]?.click();
    submitted = false;
  }

  input.addEventListener("focus", show);
  input.addEventListener("input", show);
  input.addEventListener("keydown", (event) => {
    if (event.key === "Escape" || event.key === "Tab") open(false);
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    choose(chosen + (event.key === "ArrowDown" ? 1 : -1));
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submitted = !entries;
    list.children[chosen]?.click();
  });
  document.addEventListener("click", ({ target }) => {
    const sample = target.closest("[data-search]");
    if (sample) {
      input.value = sample.dataset.search;
      input.focus();
    } else if (target !== input) open(false);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target.closest("input, select, textarea")) return;
    event.preventDefault();
    input.focus();
    input.select();
  });

  return { load };
})();
