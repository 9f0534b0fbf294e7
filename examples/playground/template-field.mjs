// The page's field for the template.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { templateSupport } from "format-with/codemirror";

export function createTemplateField(parent, onEdit) {
  const support = new Compartment();
  const extensions = [
    support.of([]),
    history(),
    lineNumbers(),
    keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({
      id: "template",
      "aria-labelledby": "template-label",
      "aria-describedby": "template-error",
    }),
    EditorView.updateListener.of(
      ({ docChanged, startState }) => docChanged && onEdit(`${startState.doc}`),
    ),
  ];
  const view = new EditorView({ parent, extensions });
  return {
    read: () => view.state.doc.toString(),
    /** Starts afresh, so that undo cannot reach another template, or the empty one before the first. */
    load(doc) {
      view.setState(EditorState.create({ doc, extensions }));
    },
    /** Applies a fix, and hands the focus back to the editor. */
    mend(insert, from, to) {
      const selection = { anchor: from + insert.length };
      view.dispatch({ changes: { from, to, insert }, selection, scrollIntoView: true });
      view.focus();
    },
    focus: () => view.focus(),
    /** The options are undefined while they are wrong. */
    setOptions(options) {
      view.dispatch({ effects: support.reconfigure(options ? templateSupport(options) : []) });
    },
  };
}
