// The codes by which text tells a terminal of its colours and links, after ECMA-48.
import { spendSteps, type StepRun } from "../context";

/** A colour or another control sequence, a link or a title, or the character set that `tput sgr0` names. */
export const TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\(B)/g;

/** The numbers that turn a colour or a style off. None at all stands for 0, which turns all off. */
const TURNS_OFF = /^(0*|10|2[2-9]|[345]9|5[045])$/;

function isCloser(code: string): boolean {
  const numbers = /^\x1b\[([\d;]*)m$/.exec(code)?.[1]?.split(";");
  return numbers
    ? numbers.every((each) => TURNS_OFF.test(each))
    : /^\x1b\]8;;[\x07\x1b]/.test(code);
}

/** The codes in a text that end a colour, a style or a link, each once. */
export function closersIn(text: string, run: StepRun): string {
  if (!text.includes("\x1b")) return "";
  const closers = new Set<string>();
  for (const [code] of text.matchAll(TERMINAL_CODE)) {
    spendSteps(run, code.length);
    if (isCloser(code)) closers.add(code);
  }
  return [...closers].join("");
}
