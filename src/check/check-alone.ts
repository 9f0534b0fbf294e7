// The checks on one message by itself. `checkTemplate` and a catalogue's checks both run them.
import type { Locale } from "../locale/locale";
import type { ParseRules } from "../parse/cursor";
import { includedKey, isCounted } from "../parse/nodes";
import { describeUnbalanced, findUnbalanced } from "../parse/tags";
import type { Settings } from "../render/types";
import { describeForbidden, isAllowed } from "../resolve/fields";
import { checkCells } from "./check-cells";
import { checkDatePieces } from "./check-date-pieces";
import { checkEntities } from "./check-entities";
import { FormatChecker } from "./check-format";
import { checkForms } from "./check-forms";
import { checkGlobal } from "./check-globals";
import { checkInclude, type Includable } from "./check-includes";
import { KindChecker } from "./check-kinds";
import { checkList } from "./check-lists";
import { checkIf, checkPath, checkPound } from "./check-logic";
import { checkSigns } from "./check-signs";
import { checkText } from "./check-text";
import { runOnIn } from "./half-closed";
import { adviceFor, pathsMeantBy } from "./meant-path";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";

export interface CheckContext extends Includable {
  readonly settings: Settings;
  /** Undefined skips the checks of plural forms. */
  readonly language: Locale | undefined;
}

export function* checkAlone(parsed: Parsed, context: CheckContext): Generator<Finding> {
  const { source, nodes, uses } = parsed;
  const { settings, language } = context;
  const formats = new FormatChecker(parsed, settings);
  const kinds = settings.fieldKinds && new KindChecker(parsed, settings);
  const unbalanced = findUnbalanced(nodes);
  if (unbalanced) {
    yield {
      code: "unbalanced-tag",
      message: describeUnbalanced(unbalanced),
      offset: unbalanced.start,
    };
  }
  if (settings.escape === "csv") yield* checkCells(nodes);
  yield* checkText(parsed);
  yield* checkDatePieces(parsed);
  yield* checkSigns(parsed);
  for (const use of uses) {
    const { node } = use;
    if (includedKey(node) !== undefined) {
      yield* checkInclude(use, context, settings);
      continue;
    }
    const runOn = runOnIn(node, source, parsed.rules);
    if (runOn && kinds) {
      yield runOn;
      continue;
    }
    // A pattern may hold a brace, so where nothing is known of the fields this only warns.
    if (runOn) yield { ...runOn, code: "foreign-syntax" };
    const isListed = isAllowed(use, settings);
    if (!isListed) {
      const { start: offset } = node;
      const before = source.slice(Math.max(offset - 20, 0), offset);
      const readings = parsed.rules.syntax ? [] : pathsMeantBy(use, before, settings);
      yield {
        code: "unknown-placeholder",
        message: describeForbidden(use, settings, adviceFor(use, before, readings, settings)),
        offset,
        meant: readings.length === 1 ? readings[0] : undefined,
      };
      // Its format is the argument of another engine's filter.
      if (node.path.includes("|") && !node.block) continue;
    }
    yield* checkPath(node, parsed.rules);
    yield* checkGlobal(use, settings);
    if (!parsed.rules.syntax) yield* checkEntities(node);
    if (node.block?.kind === "if") yield* checkIf(use, source, settings);
    if (node.block?.kind === "list") yield* checkList(use, settings);
    const faults = [...formats.check(node)];
    // A format that no value can take is not judged again for this one.
    const isUnknown = faults.some(({ code }) => code !== "doubtful-format");
    const wrong = kinds && isListed && !isUnknown ? [...kinds.check(node)] : [];
    yield* wrong.length ? wrong : faults;
    if (isCounted(node.block)) yield* checkPound(node, source, parsed.rules);
    if (language && isCounted(node.block)) yield* checkForms(node, source, language);
  }
}

export function* checkFullWidth(source: string, { open, close }: ParseRules): Generator<Finding> {
  const either = (delimiter: string): string =>
    [...delimiter]
      .map((char) => {
        const code = char.codePointAt(0)!;
        return `[\\u{${code.toString(16)}}${code < 127 ? `\\u{${(code + 0xfee0).toString(16)}}` : ""}]`;
      })
      .join("");
  if (!/[！-～]/.test(source)) return;
  const shape = new RegExp(
    `${either(open)}[\\p{L}\\p{N}_. ]{1,60}(?:[,:：].{0,40}?)?${either(close)}`,
    "gu",
  );
  for (const { 0: found, index: offset } of source.matchAll(shape)) {
    if (found.startsWith(open) && found.endsWith(close)) continue;
    yield {
      code: "full-width-delimiter",
      message: `A full-width delimiter is plain text; write ${open} and ${close}`,
      offset,
      end: offset + found.length,
      suggestion: open + found.slice(open.length, -close.length).replace("：", ":") + close,
    };
  }
}
