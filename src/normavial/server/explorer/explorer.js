// Lists the operations of openapi.json, and sends any of them. Text only ever enters the page as text.
"use strict";

const WORDS = {
  en: { filter: "Find a route or rule", body: "Request body", file: "Or send a file", send: "Send", waiting: "Waiting…", failed: "The server did not answer" },
  es: { filter: "Busque una ruta o regla", body: "Cuerpo de la petición", file: "O envíe un archivo", send: "Enviar", waiting: "Esperando…", failed: "El servidor no respondió" },
};
const MAX_SHOWN = 200000;

const byId = (id) => document.getElementById(id);
const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/_/g, " ").toLowerCase();
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

let lang = "en", operations = [], current, parameters = [], sent = 0;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function list() {
  const words = fold(byId("filter").value).split(/\s+/);
  const shown = [];
  let tag;
  for (const operation of operations.filter((each) => words.every((word) => each.words.includes(word)))) {
    if (operation.tags[0] !== tag) shown.push(element("h2", {}, (tag = operation.tags[0])));
    shown.push(operation.link);
  }
  byId("operations").replaceChildren(...shown);
}

function field(name, schema, value, required) {
  const options = schema.enum ?? (schema.type === "boolean" ? [true, false] : null);
  const control = options
    ? element("select", { name }, ...["", ...options].map((each) => element("option", {}, String(each))))
    : element("input", { name, placeholder: schema.default ?? (schema.format === "date" ? "2024-07-01" : "") });
  control.value = typeof value === "object" ? JSON.stringify(value) : value ?? "";
  const caption = schema.title ? [schema.title, element("small", {}, name + (required ? " *" : ""))] : [name];
  byId("fields").append(element("label", {}, ...caption, control));
  return control;
}

function setInput(name, schema, text) {
  let body;
  try {
    body = JSON.parse(byId("body").value);
  } catch {
    body = {};
  }
  // Anything but a plain numeral stays text, so that the server reads its comma or unit, or finds 1.700 ambiguous.
  const numeral = !schema.enum && String(Number(text)) === text && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text) && isFinite(text);
  const value = schema.type === "boolean" ? text === "true" : numeral ? Number(text) : text;
  byId("body").value = JSON.stringify({ ...body, inputs: { ...body?.inputs, [name]: text === "" ? undefined : value } }, null, 2);
}

function choose() {
  current?.link.removeAttribute("aria-current");
  current = operations.find((each) => `#${each.operationId}` === location.hash) ?? operations[0];
  current.link.setAttribute("aria-current", "true");
  sent += 1;
  byId("summary").textContent = current.summary;
  byId("route").textContent = `${current.method} ${current.path}`;
  byId("description").textContent = current.description ?? "";
  byId("fields").replaceChildren();
  parameters = (current.parameters ?? []).map((each) => ({ ...each, control: field(each.name, each.schema, each.example) }));
  const content = current.requestBody?.content, json = content?.["application/json"];
  const example = Object.values(json?.examples ?? {})[0]?.value ?? {};
  const inputs = json?.schema.properties.inputs;
  for (const [name, schema] of Object.entries(inputs?.properties ?? {})) {
    const control = field(name, schema, example.inputs?.[name], inputs.required?.includes(name));
    control.addEventListener("input", () => setInput(name, schema, control.value.trim()));
  }
  byId("body").value = JSON.stringify(example, null, 2);
  byId("file").value = "";
  byId("payload").hidden = !content;
  byId("upload").hidden = !content?.["application/octet-stream"];
  byId("form").hidden = false;
  byId("result").hidden = true;
}

function address(body, file) {
  let path = current.path;
  const query = new URLSearchParams();
  for (const { name, in: place, schema, control } of parameters) {
    const text = control.value.trim();
    if (place === "path") path = path.replace(`{${name}}`, encodeURIComponent(text));
    else if (!text) continue;
    else if (schema.type === "object") Object.entries(JSON.parse(text)).forEach((pair) => query.append(...pair));
    else (schema.type === "array" ? text.split(/\s+/) : [text]).forEach((each) => query.append(name, each));
  }
  if (file && !query.has("name")) query.set("name", file.name);
  if (!query.has("lang") && !/"lang"\s*:/.test(body ?? "")) query.set("lang", lang);
  return new URL(`.${path}?${query}`, location.href).href;
}

function gist(reply) {
  if (reply.message) return reply.message;
  if (!reply.citations || !("value" in reply)) return "";
  const value = typeof reply.value === "object" ? JSON.stringify(reply.value) : reply.value.toLocaleString(lang, { maximumFractionDigits: 4, useGrouping: false });
  return `${value} ${reply.unit && reply.unit !== "ratio" ? reply.unit : ""} · ${[...new Set(reply.citations.map((each) => each.label))].join("; ")}`;
}

async function send(event) {
  event.preventDefault();
  const turn = ++sent, file = byId("file").files[0];
  const body = current.requestBody ? byId("body").value : undefined;
  const show = (status, summary = "", text = "") => {
    if (turn !== sent) return;
    byId("status").textContent = status;
    byId("gist").replaceChildren(summary);
    byId("reply").textContent = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
    byId("result").hidden = false;
    byId("gist").scrollIntoView({ block: "nearest" });
  };
  show(WORDS[lang].waiting);
  try {
    const url = address(body, file), type = file ? "application/octet-stream" : "application/json";
    const data = file ? `@${file.name}` : body?.replace(/\n\s*/g, body.trimStart().startsWith("{") ? "" : "$&");
    byId("curl").textContent = `curl ${quoted(url)}${data === undefined ? "" : ` -H 'Content-Type: ${type}' --data-binary ${quoted(data)}`}`;
    const response = await fetch(url, { method: current.method, body: file ?? body, headers: { "Content-Type": type } });
    const status = `${response.status} ${response.statusText}`;
    const download = response.headers.get("Content-Disposition")?.match(/filename="(.+)"/)?.[1];
    if (download) return show(status, element("a", { href: URL.createObjectURL(await response.blob()), download }, download));
    const reply = await response.json();
    show(status, gist(reply), JSON.stringify(reply, null, 2));
  } catch (error) {
    show(error instanceof SyntaxError ? "JSON" : WORDS[lang].failed, error.message);
  }
}

async function start() {
  const asked = new URLSearchParams(location.search).get("lang");
  const api = await (await fetch(Object.hasOwn(WORDS, asked) ? `openapi.json?lang=${asked}` : "openapi.json")).json();
  document.documentElement.lang = lang = api.info["x-lang"];
  document.querySelectorAll("[data-words]").forEach((each) => (each.textContent = WORDS[lang][each.dataset.words]));
  const other = byId("language");
  other.textContent = lang === "es" ? "English" : "Español";
  other.search = lang === "es" ? "?lang=en" : "?lang=es";
  other.addEventListener("click", () => (other.hash = location.hash));
  byId("manual").hidden = !api.externalDocs;
  operations = Object.entries(api.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([verb, operation]) => {
      const method = verb.toUpperCase();
      const label = operation.parameters ? `${method} ${path}` : path.split("/")[4];
      const link = element("a", { href: `#${operation.operationId}` }, operation.summary, element("small", {}, label));
      return { description: api.info.description, ...operation, path, method, link, words: fold(`${path} ${operation.summary}`) };
    }),
  );
  byId("filter").addEventListener("input", list);
  byId("form").addEventListener("submit", send);
  addEventListener("hashchange", choose);
  list();
  choose();
}

start().catch((error) => (byId("summary").textContent = `${WORDS[lang].failed}: ${error.message}`));
