import { byId, element, markTemplate, showNote } from "./dom.mjs";
import {
  checkTemplate,
  compile,
  FormatWithError,
  unformat,
  untrustedLimits,
} from "./format-with/index.mjs";
import { i18next, icu } from "./format-with/syntaxes.mjs";
import { presets } from "./presets.mjs";

const FIELDS = Object.keys(presets.Order);
const tags = Object.fromEntries(
  ["b", "i"].map((name) => [name, (children) => element(name, {}, ...children)]),
);

const readState = () => Object.fromEntries(FIELDS.map((name) => [name, byId(name).value]));

/** The result of `action`, or the error that format-with threw. */
function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (!(error instanceof FormatWithError)) throw error;
    return { error };
  }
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
    fields: given("fields")?.split(/\s*,\s*/),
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
function showResult(template, data) {
  if (/<\/[bi]>/.test(template.source)) {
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

function showProblems(source, problems, placeholders) {
  const spans = problems.map(({ offset, severity }) => ({
    start: offset,
    end: placeholders.find(({ start }) => start === offset)?.end ?? offset + 1,
    className: severity === "warning" ? "doubt" : "fault",
  }));
  markTemplate(source, [
    ...spans.filter(({ start }) => start >= 0),
    ...placeholders.map((span) => ({ ...span, className: "placeholder" })),
  ]);
  for (const { message, severity, line, column } of problems) {
    const [text] = message.split(/ \(line \d+, column \d+\)/);
    showNote("template", line ? `${line}:${column} ${text}` : text, severity);
  }
}

/** Gives the result's text; undefined where there is none. */
function render(state, options) {
  const parsed = readData(state.data);
  const { value: problems = [], error: badOption } = attempt(() =>
    checkTemplate(state.template, options),
  );
  if (badOption) showNote(/"(\w+)"/.exec(badOption.message)[1], badOption.message);
  const { value: template } = attempt(() => compile(state.template, options));
  const isSound = template && parsed && problems.every(({ severity }) => severity !== "error");
  const { value: text, error } = isSound ? attempt(() => showResult(template, parsed.data)) : {};
  showProblems(
    state.template,
    error ? [error, ...problems] : problems,
    template?.placeholders ?? [],
  );
  return text;
}

function describeReading(template, text, options) {
  if (text === undefined) return "";
  const { value, error } = attempt(() => unformat(template, text, options));
  if (error) return error.message.split("\n")[0];
  if (value === undefined) return "The text does not fit the template.";
  return JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `${each}` : each), 2);
}

function update() {
  const state = readState();
  const options = toOptions(state);
  for (const name of FIELDS) byId(name).removeAttribute("aria-invalid");
  for (const output of document.querySelectorAll("[role=alert], output")) output.replaceChildren();
  byId("delimiters").disabled = !!state.syntax;
  const result = render(state, options);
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
    element("button", { type: "button", onclick: () => (load(preset), save()) }, name),
  );
}
suggest("locales", "en-US en-GB en-IN de-DE fr-FR pl-PL ru-RU ja-JP ar-EG invariant".split(" "));
suggest("zones", ["UTC", ...Intl.supportedValuesOf("timeZone")]);
suggest("currencies", Intl.supportedValuesOf("currency"));
suggest("pairs", ["< >", "{ }", "${ }", "{{ }}", "% %"]);
document.addEventListener("input", () => (update(), save()));
addEventListener("hashchange", loadFromUrl);
loadFromUrl();

// A browser brings only the caret into view, which can leave a field under a phone's pinned result.
document.addEventListener("focusin", ({ target }) => {
  if (target.matches("textarea, input")) target.scrollIntoView({ block: "nearest" });
});
