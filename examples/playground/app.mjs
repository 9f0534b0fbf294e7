// Reads the controls, checks and renders the template, and keeps the state in the address.
import { checkTemplate, compile } from "format-with";
import { byId, element, readControl, writeControl } from "./dom.mjs";
import { kindsIn, pathsIn, withField } from "./fields.mjs";
import { showNotes } from "./notes.mjs";
import { CHOICES, helpWith, toOptions } from "./options.mjs";
import {
  attempt,
  describeReading,
  hasTags,
  showPreview,
  showResult,
  showSyntax,
} from "./output.mjs";
import { presets } from "./presets.mjs";
import { createTemplateField } from "./template-field.mjs";

const CONTROLS = Object.keys(presets.Order).filter((name) => name !== "template");
const LONGEST_NAMED = 60;

const field = createTemplateField(byId("editor"), (before) => {
  // The first tag changes what the editor's check allows.
  if (hasTags(before) === hasTags(field.read())) update();
  else applyControls();
  save();
});

const readState = () => ({
  template: field.read(),
  ...Object.fromEntries(CONTROLS.map((name) => [name, readControl(name)])),
});

function setControl(name, value) {
  writeControl(name, value);
  applyControls();
  save();
}

const errorWith = (options) => attempt(() => checkTemplate("", options)).error;

/** Each option has a control of its name. A wrong schema is refused before there are options. */
function noteOfOption({ message }, state, options = {}) {
  const isWrong = (name) => errorWith({ syntax: options.syntax, [name]: options[name] });
  const control = Object.keys(options).find(isWrong) ?? "fields";
  const { example, meant } = helpWith(control, state[control] ?? "");
  const fixes = meant
    ? [[`Write ${meant}`, () => (setControl(control, meant), byId(control).focus())]]
    : [];
  const help = meant ? `; did you mean ${meant}?` : example ? `; an example is ${example}` : "";
  return { control, message: message + help, severity: "error", fixes };
}

/** The data and the options. Each is undefined where its controls are wrong, and `notes` then says why. */
function readControls(state) {
  const notes = [];
  function fromJson(control, read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      notes.push({ control, message: error.message, severity: "error" });
      return undefined;
    }
  }
  const parsed = fromJson("data", () => ({
    data: state.data.trim() ? JSON.parse(state.data) : undefined,
  }));
  const given = fromJson("fields", () => toOptions(state));
  const { error } = attempt(() => given && checkTemplate("", given));
  if (error) notes.push(noteOfOption(error, state, given));
  return { parsed, options: error ? undefined : given, notes };
}

/** With Fields empty, the check goes by the keys of Data. The render still reads whatever is there. */
function optionsForCheck({ parsed, options }, { template }) {
  if (!options || options.fields || parsed?.data === undefined) return options;
  const withKeys = { ...options, fields: pathsIn(parsed.data, hasTags(template)) };
  return errorWith(withKeys) ? options : withKeys;
}

/** A path that Data has is not misspelt, and only needs listing. */
function unlistedIn({ code, offset, end }, state, { parsed, options }) {
  if (code !== "unknown-placeholder" || !options.fields || !parsed) return undefined;
  const kinds = kindsIn(parsed.data);
  const written = state.template.slice(offset, end);
  const isNamed = (path) => written.includes(path.match(/[^.[\]"]+/g)?.at(-1));
  function clearsIt(path) {
    const fields = { ...options.fields, [path]: options.fields[path] ?? "any" };
    const { value: problems } = attempt(() =>
      checkTemplate(state.template, { ...options, fields }),
    );
    return problems?.every((each) => each.code !== code || each.offset !== offset);
  }
  const path = [...kinds.keys()].filter(isNamed).find(clearsIt);
  if (!path) return undefined;
  const listed = withField(state.fields, path, kinds.get(path));
  const fixes = listed
    ? [[`Add ${path} to Fields`, () => (setControl("fields", listed), field.focus())]]
    : [];
  return {
    message: `"${path}" is in Data, but not among the fields that this template may use`,
    fixes,
  };
}

function noteOfProblem(problem, state, read) {
  const { severity = "error", line, column, offset, end, suggestion } = problem;
  const [message] = problem.message.split(/ \(line \d+, column \d+\)/);
  const isShort = suggestion?.length <= LONGEST_NAMED && !suggestion.includes("\n");
  const fix = [
    isShort ? `Write ${suggestion}` : "Fix this",
    () => field.mend(suggestion, offset, end),
  ];
  const note = { control: "template", message, severity, place: line && `${line}:${column}` };
  return {
    ...note,
    fixes: suggestion === undefined ? [] : [fix],
    ...unlistedIn(problem, state, read),
  };
}

/** Gives the problems, and the result's text where there is one. */
function render(state, read) {
  const { parsed, options } = read;
  const problems = checkTemplate(state.template, optionsForCheck(read, state));
  // A key that this data lacks may be in other data, so it does not hold the result back.
  const isGrave = ({ code, severity }) =>
    severity === "error" && (options.fields || code !== "unknown-placeholder");
  if (!parsed || problems.some(isGrave)) return { problems };
  const { value: text, error } = attempt(() =>
    showResult(compile(state.template, options), parsed.data, options),
  );
  const isTold = problems.some(
    ({ offset, severity }) => severity === "error" && offset === error?.offset,
  );
  return { text, problems: error && !isTold ? [error, ...problems] : problems };
}

function update() {
  const state = readState();
  const read = readControls(state);
  const { options, notes } = read;
  byId("result").replaceChildren();
  byId("delimiters").disabled = !!state.syntax;
  const { text, problems = [] } = options ? render(state, read) : {};
  showNotes([...notes, ...problems.map((problem) => noteOfProblem(problem, state, read))]);
  byId("unformatted").textContent = options ? describeReading(state, text, options) : "";
  showPreview(state.escape === "html" ? (text ?? "") : undefined);
  showSyntax(options?.delimiters);
  for (const button of byId("presets").children) {
    const preset = presets[button.textContent];
    const isShown = Object.keys(state).every((name) => preset[name] === state[name]);
    button.setAttribute("aria-pressed", isShown);
  }
}

function applyControls() {
  const state = readState();
  field.setOptions(optionsForCheck(readControls(state), state));
  update();
}

// Browsers throttle history updates, so a burst of typing makes one.
let pendingSave;
const toAddress = (state) => `#${new URLSearchParams(state)}`;

function saveNow() {
  clearTimeout(pendingSave);
  history.replaceState(null, "", toAddress(readState()));
}

function save() {
  clearTimeout(pendingSave);
  pendingSave = setTimeout(saveNow, 150);
}

function loadFromAddress() {
  clearTimeout(pendingSave);
  const state = {
    ...presets.Order,
    ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))),
  };
  for (const name of CONTROLS) writeControl(name, state[name]);
  field.load(state.template);
  applyControls();
}

/** A preset is a new entry of the history, so that Back brings back what it replaced. */
function choose(preset) {
  saveNow();
  if (location.hash !== toAddress(preset)) history.pushState(null, "", toAddress(preset));
  loadFromAddress();
}

for (const [name, preset] of Object.entries(presets)) {
  byId("presets").append(
    element("button", { type: "button", onclick: () => choose(preset) }, name),
  );
}
for (const [name, values] of Object.entries({
  ...CHOICES,
  delimiters: ["< >", "{ }", "${ }", "{{ }}", "% %"],
})) {
  byId(name).list.append(...values.map((value) => element("option", { value })));
}
for (const name of CONTROLS) byId(name).addEventListener("input", () => (applyControls(), save()));
addEventListener("hashchange", loadFromAddress);
loadFromAddress();

// A browser brings only the caret into view, which can leave a field under a phone's pinned result.
// A scroll between a press and its release would drag out a selection, so a click gets none.
let isPressed = false;
for (const type of ["pointerdown", "pointerup", "pointercancel"]) {
  document.addEventListener(type, () => (isPressed = type === "pointerdown"), true);
}
document.addEventListener("focusin", ({ target }) => {
  const box = target.closest("textarea, input, #editor");
  if (!isPressed) box?.scrollIntoView({ block: "nearest" });
});
