import {
  checkAgainst,
  checkAlone,
  checkFullWidth,
  usesIn,
  type Parsed,
} from "../check/check-translation";
import { toProblem, type Finding, type Problem } from "../check/problem";
import { attempt, FormatWithError } from "../errors";
import { withinNesting } from "../limits";
import { relativesOf } from "../locale/matching";
import { parseTemplate } from "../syntax/parse";
import { describeDuplicate } from "./message-table";
import {
  isTranslated,
  originalKeys,
  syntaxOf,
  type CatalogueState,
  type Translation,
} from "./state";
import { adviseDelimiters } from "./wrong-delimiters";

type Originals = ReadonlyMap<
  string,
  { readonly translation: Translation; readonly parsed: Parsed | FormatWithError }
>;

// After this many, a message with errors has made its point.
const MOST_PER_MESSAGE = 20;

function parseMessage(
  state: CatalogueState,
  translation: Translation,
  key: string,
): Parsed | FormatWithError {
  const source = translation.messages.texts.get(key)!;
  return attempt(() => ({
    source,
    uses: withinNesting(() => usesIn(parseTemplate(source, syntaxOf(state, translation, key)))),
  }));
}

function* checkMessage(
  state: CatalogueState,
  translation: Translation,
  key: string,
  originals: Originals,
): Generator<Finding> {
  const original = originals.get(key);
  const parsed =
    original?.translation === translation ? original.parsed : parseMessage(state, translation, key);
  if (!original) yield ["unused-key", `${state.defaultLocale.tag} has no such key`];
  yield* checkFullWidth(translation.messages.texts.get(key)!, syntaxOf(state, translation, key));
  if (parsed instanceof FormatWithError) {
    yield ["syntax", parsed.message];
    return;
  }
  yield* checkAlone(parsed, translation.locale.tag, state.settings);
  if (
    original &&
    original.translation !== translation &&
    !(original.parsed instanceof FormatWithError)
  ) {
    yield* checkAgainst(parsed, original.parsed, state.settings);
  }
}

function* checkTranslation(
  state: CatalogueState,
  translation: Translation,
  originals: Originals,
): Generator<Problem> {
  const { tag } = translation.locale;
  for (const duplicate of translation.messages.duplicates) {
    yield toProblem(
      ["duplicate-key", describeDuplicate(duplicate)],
      tag,
      duplicate.key,
      duplicate.origin,
    );
  }
  for (const key of translation.messages.texts.keys()) {
    if (!isTranslated(state, translation, key)) continue;
    let count = 0;
    for (const finding of checkMessage(state, translation, key, originals)) {
      const problem = toProblem(finding, tag, key, translation.messages.origins.get(key));
      yield problem;
      if (++count >= MOST_PER_MESSAGE && problem.severity === "error") break;
    }
  }
  // A regional locale need only hold what differs from its parent.
  const covering = relativesOf(translation.locale, state.translations.values()).filter(
    (each) =>
      each === translation || !each.locale.region || each.locale.tag === state.defaultLocale.tag,
  );
  const files = new Set(Array.from(translation.messages.origins.values(), ({ file }) => file));
  const onlyFile = files.size === 1 ? { file: [...files][0] } : undefined;
  for (const [key, original] of originals) {
    if (
      !original.translation.messages.texts.get(key) ||
      covering.some((each) => isTranslated(state, each, key))
    ) {
      continue;
    }
    yield toProblem(
      ["untranslated", `Not translated into ${tag}`],
      tag,
      key,
      translation.messages.origins.get(key) ?? onlyFile,
    );
  }
}

export function checkState(state: CatalogueState): Problem[] {
  const advice = adviseDelimiters(state);
  const originals = new Map(
    Array.from(originalKeys(state), ([key, translation]) => [
      key,
      { translation, parsed: parseMessage(state, translation, key) },
    ]),
  );
  return [
    ...(advice ? [toProblem(["wrong-delimiters", advice], state.defaultLocale.tag, "")] : []),
    ...[...state.translations.values()].flatMap((translation) => [
      ...checkTranslation(state, translation, originals),
    ]),
  ];
}
