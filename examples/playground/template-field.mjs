// The page's field for the template.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { templateSupport } from "./editor.mjs";

export function createTemplateField(parent, onEdit) {
  const support = new Compartment();
  const view = new EditorView({
    parent,
    extensions: [
      support.of([]),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        id: "template",
        "aria-labelledby": "template-label",
        "aria-describedby": "template-error",
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ],
  });
  return {
    read: () => view.state.doc.toString(),
    replace(insert, from = 0, to = view.state.doc.length) {
      view.dispatch({ changes: { from, to, insert } });
    },
    /** Undefined while the options are wrong. */
    setOptions(options) {
      view.dispatch({ effects: support.reconfigure(options ? templateSupport(options) : []) });
    },
  };
}
