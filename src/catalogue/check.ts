// Every mistake in a catalogue that shows without data.
import { placed, toProblem, type Problem } from "../check/problem";
import { relativesOf } from "../locale/matching";
import { MessageChecker, type Originals } from "./check-message";
import { describeDuplicate } from "./message-table";
import { isTranslated, originalKeys, type CatalogueState, type Translation } from "./state";
import { adviseDelimiters } from "./wrong-delimiters";

// After this many, a message with errors has made its point.
const MOST_PER_MESSAGE = 20;

function* checkMessages(
  state: CatalogueState,
  translation: Translation,
  checker: MessageChecker,
): Generator<Problem> {
  const { tag } = translation.locale;
  const { duplicates, texts, origins } = translation.messages;
  for (const duplicate of duplicates) {
    yield toProblem(
      { code: "duplicate-key", message: describeDuplicate(duplicate) },
      tag,
      duplicate.key,
      duplicate.origin,
    );
  }
  for (const [key, source] of texts) {
    if (!isTranslated(state, translation, key)) continue;
    let count = 0;
    for (const finding of checker.check(translation, key)) {
      const message =
        finding.offset === undefined ? finding.message : placed(finding, source).message;
      const problem = toProblem({ code: finding.code, message }, tag, key, origins.get(key));
      yield problem;
      if (++count >= MOST_PER_MESSAGE && problem.severity === "error") break;
    }
  }
}

function* findUntranslated(
  state: CatalogueState,
  translation: Translation,
  originals: Originals,
): Generator<Problem> {
  const { tag } = translation.locale;
  const { origins } = translation.messages;
  // A regional locale need only hold what differs from its parent.
  const covering = relativesOf(translation.locale, state.translations.values()).filter(
    (each) =>
      each === translation || !each.locale.region || each.locale.tag === state.defaultLocale.tag,
  );
  const files = new Set(Array.from(origins.values(), ({ file }) => file));
  const onlyFile = files.size === 1 ? { file: [...files][0] } : undefined;
  for (const [key, original] of originals) {
    if (
      !original.messages.texts.get(key) ||
      covering.some((each) => isTranslated(state, each, key))
    )
      {continue;}
    yield toProblem(
      { code: "untranslated", message: `Not translated into ${tag}` },
      tag,
      key,
      origins.get(key) ?? onlyFile,
    );
  }
}

export function checkState(state: CatalogueState): Problem[] {
  const advice = adviseDelimiters(state);
  const originals = originalKeys(state);
  const checker = new MessageChecker(state, originals);
  return [
    ...(advice
      ? [toProblem({ code: "wrong-delimiters", message: advice }, state.defaultLocale.tag, "")]
      : []),
    ...[...state.translations.values()].flatMap((translation) => [
      ...checkMessages(state, translation, checker),
      ...findUntranslated(state, translation, originals),
    ]),
  ];
}
