// The result, its preview, its reading by `unformat`, and the guide to the syntax.
import { FormatWithError, unformat } from "format-with";
import { byId, element } from "./dom.mjs";

const tags = Object.fromEntries(
  ["b", "i"].map((name) => [name, (children) => element(name, {}, ...children)]),
);

export const hasTags = (template) => /<\/[bi]>/.test(template);

/** The result of `action`, or the error that format-with threw. */
export function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (!(error instanceof FormatWithError)) throw error;
    return { error };
  }
}

/** Shows the result, and gives its text, unless it has tags. */
export function showResult(template, data, { escape }) {
  if (escape !== "html" && hasTags(template.source)) {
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

/** Many a good template cannot be reversed, so that is said only of text that was typed in. */
export function describeReading({ template, text }, result, options) {
  if (!text && result === undefined) return "";
  const { value, error } = attempt(() => unformat(template, text || result, options));
  if (error) return text ? error.message.split("\n")[0] : "";
  if (value === undefined) return "The text does not fit the template.";
  return JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `${each}` : each), 2);
}

/** A new frame each time, since loading another page into one would add to the browser's history. */
export function showPreview(html) {
  byId("preview").hidden = html === undefined;
  byId("frame")?.remove();
  if (html === undefined) return;
  const title = "The result as HTML";
  // Tab skips a frame that has nothing to focus, and the keyboard could then not scroll it.
  const srcdoc = `<html tabindex="0">${html}`;
  byId("preview").append(element("iframe", { id: "frame", title, sandbox: "", srcdoc }));
}

const SAMPLES = Array.from(byId("guide").querySelectorAll("dt:not(.tag)"), (term) => [
  term,
  term.textContent,
]);

export function showSyntax([open = "<", close = ">"] = []) {
  for (const [term, text] of SAMPLES) {
    term.textContent = text.replace(/[<>]/g, (mark) => (mark === "<" ? open : close));
  }
}
