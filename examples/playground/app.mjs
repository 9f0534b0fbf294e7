import { compile, FormatWithError, unformat } from "./format-with/index.mjs";
import { presets } from "./presets.mjs";

const FIELDS = ["template", "data", "locale", "timeZone", "delimiters", "text"];
// A link can hold any template, and the page must stay responsive.
const limits = { output: 1e5, steps: 1e5 };

const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const readState = () => Object.fromEntries(FIELDS.map((name) => [name, byId(name).value]));

/** Marks spans of the template, on a copy that lies behind the transparent text area. */
function markTemplate(source, spans, className) {
  const pieces = [];
  let at = 0;
  for (const { start, end } of spans) {
    if (start < at) continue;
    pieces.push(
      source.slice(at, start),
      element("mark", { className, textContent: source.slice(start, end) || " " }),
    );
    at = end;
  }
  byId("marks").replaceChildren(...pieces, `${source.slice(at)}\n`);
}

function showError(field, message) {
  byId(field).setAttribute("aria-invalid", "true");
  byId(byId(field).getAttribute("aria-describedby")).textContent = message;
}

function showFailure(error, source, placeholders) {
  if (!(error instanceof FormatWithError)) throw error;
  const option = error.code === "invalid-option" && /"(\w+)"/.exec(error.message)[1];
  showError(option || "template", error.message.split("\n")[0]);
  if (error.offset === undefined) return;
  const span = placeholders.find(({ start }) => start === error.offset);
  markTemplate(source, [span ?? { start: error.offset, end: error.offset + 1 }], "fault");
}

function readData(json) {
  try {
    return { data: json.trim() ? JSON.parse(json) : undefined };
  } catch (error) {
    showError("data", error.message);
    return undefined;
  }
}

/** Shows the result, and returns its text; undefined where there is none. */
function showResult(state, options) {
  const parsed = readData(state.data);
  let placeholders = [];
  try {
    const template = compile(state.template, options);
    placeholders = template.placeholders;
    markTemplate(state.template, placeholders, "placeholder");
    if (!parsed) return undefined;
    // Parts allow a value with no text, which formatWith reports.
    const text = template.formatWith(parsed.data);
    const toNode = (part) =>
      part.type === "text"
        ? part.text
        : element("mark", { textContent: part.text, title: part.path });
    byId("result").replaceChildren(...template.toParts(parsed.data).map(toNode));
    return text;
  } catch (error) {
    showFailure(error, state.template, placeholders);
    return undefined;
  }
}

function describeReading(template, text, options) {
  if (text === undefined) return "";
  try {
    const data = unformat(template, text, options);
    if (data === undefined) return "The text does not fit the template.";
    return JSON.stringify(data, (_, value) => (typeof value === "bigint" ? `${value}` : value), 2);
  } catch (error) {
    if (!(error instanceof FormatWithError)) throw error;
    return error.message.split("\n")[0];
  }
}

function update() {
  const state = readState();
  const pair = state.delimiters.trim();
  const delimiters = /\s/.test(pair) ? pair.split(/\s+/) : [...pair];
  const options = {
    locale: state.locale.trim() || undefined,
    timeZone: state.timeZone.trim() || undefined,
    delimiters,
    limits,
  };
  for (const name of FIELDS) byId(name).removeAttribute("aria-invalid");
  for (const output of document.querySelectorAll(".error, output")) output.replaceChildren();
  markTemplate(state.template, []);
  const result = showResult(state, options);
  byId("unformatted").textContent = describeReading(state.template, state.text || result, options);
  for (const button of byId("presets").children) {
    const preset = presets[button.textContent];
    button.setAttribute(
      "aria-pressed",
      FIELDS.every((name) => preset[name] === state[name]),
    );
  }
}

function load(state) {
  for (const name of FIELDS) byId(name).value = state[name];
  update();
}

function loadFromUrl() {
  load({ ...presets.Order, ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) });
}

// Browsers throttle history updates, so a burst of typing makes one.
let pendingSave;
function save() {
  clearTimeout(pendingSave);
  pendingSave = setTimeout(
    () => history.replaceState(null, "", `#${new URLSearchParams(readState())}`),
    150,
  );
}

function suggest(id, values) {
  byId(id).append(...values.map((value) => element("option", { value })));
}

for (const [name, preset] of Object.entries(presets)) {
  byId("presets").append(
    element("button", { type: "button", textContent: name, onclick: () => (load(preset), save()) }),
  );
}
suggest("locales", "en-US en-GB en-IN de-DE fr-FR pl-PL ru-RU ja-JP ar-EG invariant".split(" "));
suggest("zones", ["UTC", ...Intl.supportedValuesOf("timeZone")]);
suggest("pairs", ["< >", "{ }", "${ }", "{{ }}", "% %"]);
document.addEventListener("input", () => (update(), save()));
addEventListener("hashchange", loadFromUrl);
loadFromUrl();
