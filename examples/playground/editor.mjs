// All the glue between format-with and CodeMirror 6: colours, completion, and problems with their fixes.
import { autocompletion } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { checkTemplate } from "format-with";
import { complete, tokenize } from "format-with/editor";

/** @typedef {import("format-with/editor").EditorOptions} Options */

/**
 * Each token gets a class, such as `token-path`, for your style sheet to colour.
 * @param {Options} options
 */
function colours(options) {
  return EditorView.decorations.compute(["doc"], ({ doc }) =>
    Decoration.set(
      tokenize(doc.toString(), options)
        .filter(({ kind }) => kind !== "text")
        .map(({ kind, start, end }) =>
          Decoration.mark({ class: `token-${kind}` }).range(start, end),
        ),
    ),
  );
}

/** @param {Options} options */
function completion(options) {
  /** @type {import("@codemirror/autocomplete").CompletionSource} */
  function source({ state, pos, explicit }) {
    const { from, to, items } = complete(state.doc.toString(), pos, options);
    // An open list takes Enter. So it stays shut where a line may end: after a blank, or a finished word.
    const isFinished = items.length === 1 && items[0]?.label === state.sliceDoc(from, to);
    const followsBlank = from === pos && /\s/.test(state.sliceDoc(pos - 1, pos));
    if (!explicit && (isFinished || followsBlank)) return null;
    return {
      from,
      to,
      filter: false,
      options: items.map(({ label, kind }) => ({ label, detail: kind })),
    };
  }
  return autocompletion({ override: [source], icons: false });
}

/** @param {Options} options */
function problems(options) {
  /** @param {import("format-with").TemplateProblem} problem */
  const toDiagnostic = ({ offset, end = offset, severity, message, suggestion }) => {
    const diagnostic = { from: offset, to: end, severity, message };
    if (suggestion === undefined) return diagnostic;
    /** @type {import("@codemirror/lint").Action["apply"]} */
    const apply = (view, from, to) => view.dispatch({ changes: { from, to, insert: suggestion } });
    return { ...diagnostic, actions: [{ name: `Write ${suggestion}`, apply }] };
  };
  return linter(({ state }) => checkTemplate(state.doc.toString(), options).map(toDiagnostic), {
    delay: 250,
  });
}

/** `basicSetup` would close `{{` and `[`, and an author who ends the block lines later would leave a second `]}}`. */
const noAutoClosing = EditorState.languageData.of(() => [{ closeBrackets: { brackets: [] } }]);

/**
 * The extensions for an editor of templates.
 * @param {Options} options those that you render with
 */
export function templateSupport(options) {
  return options.syntax
    ? [problems(options)]
    : [colours(options), completion(options), problems(options), noAutoClosing];
}
