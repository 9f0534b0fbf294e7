// The questions that we refuse on purpose, which the comparison leaves out.
import { dotnetTexts } from "./dotnet.mjs";

/** Minutes where the month must be meant, the reverse, and a space beside a standard format. */
const MIX_UP = /[yd][-/.]mm|mm[-/.][yd]|[Hh]:MM|: E0\}/;

/** The question's first placeholder that has a format. */
function alone(question) {
  const [template = question.template] = /\{\d[^{}:]*:[^{}]+\}/.exec(question.template) ?? [];
  return { ...question, template };
}

function withAnotherValue(question) {
  const args = question.args.map(({ type, value }) => {
    if (/^(date|instant|wall|day)$/.test(type)) return { type, value: "1987-06-05" };
    if (type === "time") return { type, value: "01:02:03" };
    return /^-?\d/.test(value)
      ? { type, value: value.startsWith("-") ? "-7654321" : "7654321" }
      : { type, value };
  });
  return { ...question, args };
}

/** Of the results that we refused, those that are mix-ups, or where .NET writes the same for another value. */
export function findSlips(results) {
  const refused = results.filter(({ ours, theirs }) => ours === null && theirs !== null);
  const texts = dotnetTexts(refused.map(({ question }) => alone(question)));
  const others = dotnetTexts(refused.map(({ question }) => withAnotherValue(alone(question))));
  const unsigned = (text) => text?.replace(/[-−\u200e\u061c]/g, "");
  return new Set(
    refused.filter(
      ({ question }, index) =>
        MIX_UP.test(question.template) || unsigned(others[index]) === unsigned(texts[index]),
    ),
  );
}
