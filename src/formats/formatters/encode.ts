// Formatters that fit one value into a URL or a page.
import { normalize } from "../../base/normalize";
import { isTrusted, trusted } from "../../values/trusted";
import { spendSteps, type StepRun } from "../context";
import { encodeHtml, encodeUrl, isForHtml } from "../encodings";
import type { BuiltInFor } from "./types";

const CHARACTERS_PER_STEP = 2;

function charged(text: string, run: StepRun): string {
  spendSteps(run, Math.floor(text.length / CHARACTERS_PER_STEP));
  return text;
}

export const url: BuiltInFor<"url"> = (_, run) => (text) => encodeUrl(charged(text, run));

/** Latin letters that Unicode does not split into a plain one and a mark. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ł: "l",
  ı: "i",
  ħ: "h",
};

/** Letters of other scripts stay, with their marks, since those spell other words without them. */
export const slug: BuiltInFor<"slug"> = (_, run) => (text) => {
  const words = normalize(charged(text, run).replace(/\p{So}/gu, " "), "NFKD")
    .toLowerCase()
    .replace(/[ßæœøđðþłıħ]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/(?<![^\p{sc=Latin}\P{L}]|\p{M})\p{M}+|['’\p{Cf}]/gu, "")
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
  return normalize(words, "NFC");
};

/** Only the escape `html` is done by this. Any other still has its work to do. */
export const breaks: BuiltInFor<"breaks"> = (_, run) => (value) => {
  const lines = charged(run.values.textOf(value, run), run).split(/\r\n|[\r\n\u2028\u2029]/);
  const html = (isTrusted(value) ? lines : lines.map(encodeHtml)).join("<br>");
  return isForHtml(run.settings.escape) ? trusted(html) : html;
};
