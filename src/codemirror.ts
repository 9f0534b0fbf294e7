// Joins format-with to CodeMirror 6: colours, completion, and problems with their fixes.
import {
  acceptCompletion,
  autocompletion,
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { linter, type Action, type Diagnostic } from "@codemirror/lint";
import { EditorState, Prec, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap } from "@codemirror/view";
import { checkTemplate } from "./api";
import type { TemplateProblem } from "./check/problem";
import { complete, tokenize, type CompletionItem, type EditorOptions } from "./editor";
import { formatterRow, requiredOf } from "./formats/formatters/table";

/** Each kind of token, with its colour on a light ground and on a dark one. */
const COLOURS = {
  delimiter: ["#596275", "#a0a9ba"],
  comment: ["#596275", "#a0a9ba"],
  path: ["#2753c7", "#9db6ff"],
  format: ["#0a6e6e", "#6fd6cf"],
  keyword: ["#8a2ba8", "#dfa8f5"],
  string: ["#9a4a00", "#f5b97f"],
  error: ["#b3261e", "#ffb4ab"],
} as const;

/** Each token gets a class such as `token-path`, whose colour a page may set as `--token-path`. */
function colours(options: EditorOptions): Extension {
  const rules = Object.entries(COLOURS).flatMap(([kind, [light, dark]]) => [
    [`&light .token-${kind}`, { color: `var(--token-${kind}, ${light})` }] as const,
    [`&dark .token-${kind}`, { color: `var(--token-${kind}, ${dark})` }] as const,
  ]);
  const marks = EditorView.decorations.compute(["doc"], ({ doc }) =>
    Decoration.set(
      tokenize(doc.toString(), options)
        .filter(({ kind }) => kind !== "text")
        .map(({ kind, start, end }) =>
          Decoration.mark({ class: `token-${kind}` }).range(start, end),
        ),
    ),
  );
  return [marks, EditorView.baseTheme(Object.fromEntries<{ color: string }>(rules))];
}

/** A formatter that needs an argument comes with its parentheses. The cursor goes between them, and Tab leaves them. */
function toOption(
  { label, kind, detail }: CompletionItem,
  next: string,
  options: EditorOptions,
): Completion {
  const isOurs = kind === "format" && !Object.hasOwn(options.formatters ?? {}, label);
  const row = isOurs && next !== "(" ? formatterRow(label) : undefined;
  const option = { label, detail };
  const needsArgument = row && (requiredOf(row).length > 0 || row.args[0] === "itemPath");
  return needsArgument ? snippetCompletion(`${label}(#{1})#{2}`, option) : option;
}

/** An author who types the `)` that completion has written steps over it. */
function typingOver(): Extension {
  return EditorView.inputHandler.of((view, from, to, typed) => {
    const { text: line, from: start } = view.state.doc.lineAt(from);
    const isBalanced = line.split("(").length === line.split(")").length;
    if (typed !== ")" || from !== to || line[from - start] !== ")" || !isBalanced) return false;
    view.dispatch({ selection: { anchor: from + 1 } });
    return true;
  });
}

/** A line does not end after these words, so a list may open at their blank. */
const GOES_ON = /\b(if|is|not|has|and|or|over|under|from|upto|select|plural|ordinal|list) $/;

function completion(options: EditorOptions): Extension {
  function source({ state, pos, explicit }: CompletionContext): CompletionResult | null {
    const { from, to, items } = complete(state.doc.toString(), pos, options);
    const offered = items.map((item) => toOption(item, state.sliceDoc(to, to + 1), options));
    const [first, second] = offered;
    // An open list takes Enter. So it stays shut where a line may end: after a blank, or a finished word.
    const isFinished = !second && first?.label === state.sliceDoc(from, to) && !first.apply;
    const before = state.sliceDoc(Math.max(pos - 10, 0), pos);
    const followsBlank = from === pos && /\s$/.test(before) && !GOES_ON.test(before);
    return !explicit && (isFinished || followsBlank)
      ? null
      : { from, to, filter: false, options: offered };
  }
  // With no list open, Tab still moves the focus on.
  const onTab = Prec.highest(keymap.of([{ key: "Tab", run: acceptCompletion }]));
  return [onTab, typingOver(), autocompletion({ override: [source], icons: false })];
}

const LONGEST_NAMED = 60;

function toDiagnostic({
  offset,
  end = offset,
  severity,
  message,
  suggestion,
}: TemplateProblem): Diagnostic {
  const diagnostic = { from: offset, to: end, severity, message };
  if (suggestion === undefined) return diagnostic;
  const apply: Action["apply"] = (view, from, to) => {
    const selection = { anchor: from + suggestion.length };
    view.dispatch({ changes: { from, to, insert: suggestion }, selection, scrollIntoView: true });
    view.focus();
  };
  const isShort = suggestion.length <= LONGEST_NAMED && !suggestion.includes("\n");
  return {
    ...diagnostic,
    actions: [{ name: isShort ? `Write ${suggestion}` : "Fix this", apply }],
  };
}

function problems(options: EditorOptions): Extension {
  return linter(({ state }) => checkTemplate(state.doc.toString(), options).map(toDiagnostic), {
    delay: 250,
  });
}

/** `basicSetup` would close `{{` and `[`, and an author who ends the block lines later would leave a second `]}}`. */
function noAutoClosing(): Extension {
  return EditorState.languageData.of(() => [{ closeBrackets: { brackets: [] } }]);
}

/** The extension for an editor of templates. It takes the options that you render with; ICU and i18next get only their problems. */
export function templateSupport(options: EditorOptions = {}): Extension {
  // A wrong option would otherwise throw inside CodeMirror, at each key.
  checkTemplate("", options);
  return options.syntax
    ? problems(options)
    : [colours(options), completion(options), problems(options), noAutoClosing()];
}
