// All the glue between format-with and CodeMirror 6: colours, completion, and problems with their fixes.
import { autocompletion } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { Decoration, EditorView } from "@codemirror/view";
import { checkTemplate } from "format-with";
import { complete, tokenize } from "format-with/editor";

/** Each token gets a class, such as `token-path`, for your style sheet to colour. */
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

function completion(options) {
  function source({ state, pos, explicit }) {
    const { from, to, items } = complete(state.doc.toString(), pos, options);
    // An open list takes Enter. So it stays shut where a line may end: after a blank, or a finished word.
    const isFinished = items.length === 1 && items[0].label === state.sliceDoc(from, to);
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

function problems(options) {
  const toDiagnostic = ({ offset, end = offset, severity, message, suggestion }) => {
    const apply = (view, from, to) => view.dispatch({ changes: { from, to, insert: suggestion } });
    const actions = suggestion === undefined ? [] : [{ name: `Write ${suggestion}`, apply }];
    return { from: offset, to: end, severity, message, actions };
  };
  return linter(({ state }) => checkTemplate(state.doc.toString(), options).map(toDiagnostic), {
    delay: 250,
  });
}

/** The extensions for an editor of templates. `options` are those that you render with. */
export function templateSupport(options) {
  return options.syntax
    ? [problems(options)]
    : [colours(options), completion(options), problems(options)];
}
