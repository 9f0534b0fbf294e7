import { checkTemplate, compile, FormatWithError, unformat, untrustedLimits } from "format-with";
import { i18next, icu } from "format-with/syntaxes";
import { byId, element, readControl, showNote, writeControl } from "./dom.mjs";
import { presets } from "./presets.mjs";
import { createTemplateField } from "./template-field.mjs";

const CONTROLS = Object.keys(presets.Order).filter((name) => name !== "template");
const tags = Object.fromEntries(
  ["b", "i"].map((name) => [name, (children) => element(name, {}, ...children)]),
);

const field = createTemplateField(byId("editor"), () => (update(), save()));

const readState = () => ({
  template: field.read(),
  ...Object.fromEntries(CONTROLS.map((name) => [name, readControl(name)])),
});

/** The result of `action`, or the error that format-with threw. */
function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (!(error instanceof FormatWithError)) throw error;
    return { error };
  }
}

/** `total: number, name` gives each path its kind, or any. */
function toFields(text) {
  const entries = text.split(",").filter((entry) => entry.trim());
  return Object.fromEntries(
    entries
      .map((entry) => entry.split(":").map((word) => word.trim()))
      .map(([path, kind = "any"]) => [path, kind]),
  );
}

function toOptions(state) {
  const given = (name) => state[name].trim() || undefined;
  const pair = state.delimiters.trim();
  return {
    locale: given("locale"),
    timeZone: given("timeZone"),
    currency: given("currency"),
    escape: given("escape"),
    syntax: { icu, i18next }[state.syntax],
    delimiters: state.syntax ? undefined : /\s/.test(pair) ? pair.split(/\s+/) : [...pair],
    doubling: given("doubling"),
    trimBlocks: !!state.trimBlocks,
    strict: !!state.strict,
    fields: given("fields") && toFields(state.fields),
    templates: { footer: "Sent by Example Shop" },
    // A link can hold any template, and the page must stay responsive.
    limits: untrustedLimits,
  };
}

function readData(json) {
  try {
    return { data: json.trim() ? JSON.parse(json) : undefined };
  } catch (error) {
    showNote("data", error.message);
    return undefined;
  }
}

/** Shows the result, and gives its text, unless it has tags. */
function showResult(template, data, { escape }) {
  if (escape !== "html" && /<\/[bi]>/.test(template.source)) {
    byId("result").replaceChildren(...template.rich(data, tags));
    return undefined;
  }
  // Parts allow a value with no text, which formatWith reports.
  const text = template.formatWith(data);
  const toNode = (part) =>
    part.type === "text" ? part.text : element("mark", { title: part.path }, part.text);
  byId("result").replaceChildren(...template.toParts(data).map(toNode));
  return text;
}

function showProblem({ message, severity, line, column, offset, end, suggestion }) {
  const [text] = message.split(/ \(line \d+, column \d+\)/);
  const onclick = () => field.replace(suggestion, offset, end);
  const fix =
    suggestion === undefined
      ? []
      : [" ", element("button", { type: "button", onclick }, `Write ${suggestion}`)];
  showNote("template", [line ? `${line}:${column} ${text}` : text, ...fix], severity);
}

/** Gives the result's text; undefined where there is none. */
function render(state, options) {
  const parsed = readData(state.data);
  const { value: problems = [], error: badOption } = attempt(() =>
    checkTemplate(state.template, options),
  );
  if (badOption) showNote(/"(\w+)/.exec(badOption.message)[1], badOption.message);
  const { value: template } = attempt(() => compile(state.template, options));
  const isSound = template && parsed && problems.every(({ severity }) => severity !== "error");
  const { value: text, error } = isSound
    ? attempt(() => showResult(template, parsed.data, options))
    : {};
  (error ? [error, ...problems] : problems).forEach(showProblem);
  return text;
}

/** Many a good template cannot be reversed, so that is said only of text that was typed in. */
function describeReading({ template, text }, result, options) {
  if (!text && result === undefined) return "";
  const { value, error } = attempt(() => unformat(template, text || result, options));
  if (error) return text ? error.message.split("\n")[0] : "";
  if (value === undefined) return "The text does not fit the template.";
  return JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `${each}` : each), 2);
}

/** A new frame each time, since loading another page into one would add to the browser's history. */
function showPreview(html) {
  byId("preview").hidden = html === undefined;
  byId("frame")?.remove();
  if (html === undefined) return;
  const title = "The result as HTML";
  byId("preview").append(element("iframe", { id: "frame", title, sandbox: "", srcdoc: html }));
}

const SAMPLES = Array.from(byId("guide").querySelectorAll("dt:not(.tag)"), (term) => [
  term,
  term.textContent,
]);

function showSyntax([open = "<", close = ">"] = []) {
  for (const [term, text] of SAMPLES) {
    term.textContent = text.replace(/[<>]/g, (mark) => (mark === "<" ? open : close));
  }
}

function update() {
  const state = readState();
  const options = toOptions(state);
  for (const name of Object.keys(state)) byId(name).removeAttribute("aria-invalid");
  for (const output of document.querySelectorAll("[role=alert], output")) output.replaceChildren();
  byId("delimiters").disabled = !!state.syntax;
  const result = render(state, options);
  byId("unformatted").textContent = describeReading(state, result, options);
  showPreview(options.escape === "html" ? (result ?? "") : undefined);
  showSyntax(options.delimiters);
  for (const button of byId("presets").children) {
    const preset = presets[button.textContent];
    button.setAttribute(
      "aria-pressed",
      Object.keys(state).every((name) => preset[name] === state[name]),
    );
  }
}

function applyOptions() {
  const options = toOptions(readState());
  field.setOptions(attempt(() => checkTemplate("", options)).error ? undefined : options);
  update();
}

function load(state) {
  for (const name of CONTROLS) writeControl(name, state[name]);
  field.replace(state.template);
  applyOptions();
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
    element("button", { type: "button", onclick: () => (load(preset), save()) }, name),
  );
}
suggest("locales", "en-US en-GB en-IN de-DE fr-FR pl-PL ru-RU ja-JP ar-EG invariant".split(" "));
suggest("zones", ["UTC", ...Intl.supportedValuesOf("timeZone")]);
suggest("currencies", Intl.supportedValuesOf("currency"));
suggest("pairs", ["< >", "{ }", "${ }", "{{ }}", "% %"]);
for (const name of CONTROLS) byId(name).addEventListener("input", () => (applyOptions(), save()));
addEventListener("hashchange", loadFromUrl);
loadFromUrl();

// A browser brings only the caret into view, which can leave a field under a phone's pinned result.
document.addEventListener("focusin", ({ target }) => {
  if (target.matches("textarea, input, #template")) target.scrollIntoView({ block: "nearest" });
});
