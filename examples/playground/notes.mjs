// The messages beneath the controls, and what a screen reader hears of them.
import { byId, element } from "./dom.mjs";

const PAUSE = 1000;
let [said, pending] = ["", undefined];

/** Speaks once typing pauses, and only where the problems have changed. Their line numbers are left out, since those move as one types. */
function announce(messages) {
  const text = messages.join(" ");
  clearTimeout(pending);
  pending = setTimeout(() => {
    if (text !== said) byId("announcer").textContent = text || "No problems.";
    said = text;
  }, PAUSE);
}

function toParagraph({ message, place, severity, fixes = [] }) {
  const buttons = fixes.flatMap(([label, onclick]) => [
    " ",
    element("button", { type: "button", onclick }, label),
  ]);
  return element("p", { className: severity }, place ? `${place} ${message}` : message, ...buttons);
}

/** Each note has its `control`, a `message` and a `severity`, and perhaps a `place` and `fixes`. */
export function showNotes(notes) {
  for (const marked of document.querySelectorAll("[aria-invalid]")) {
    marked.removeAttribute("aria-invalid");
  }
  for (const list of document.querySelectorAll("div.error")) list.replaceChildren();
  for (const note of notes) {
    const control = byId(note.control);
    if (note.severity === "error") control.setAttribute("aria-invalid", "true");
    byId(control.getAttribute("aria-describedby")).append(toParagraph(note));
  }
  announce(notes.map(({ message }) => message));
}
