// Which of an XLIFF file's two languages is read, and what is lost in reading it.
import { CatalogueError, quote } from "../../base/errors";
import { groupBy } from "../../base/group-by";
import { toLanguageTag } from "../../locale/matching";
import { invalidFile } from "../file-error";
import type { Leaf, Reading, Tree } from "../tree";
import { readXliff, type Xliff, type XliffMember } from "./read";

/** A file with no translations, or for its own source language, gives its sources. */
function messagesOf(xliff: Xliff, { file, locale, role }: Reading): readonly XliffMember[] {
  const takesSource = role === "source";
  const languageOf = (tag: string | undefined): string | undefined =>
    toLanguageTag(tag ?? "")?.writing;
  const { sourceLanguage, targetLanguage, sources, targets } = xliff;
  const isSource = !!locale && languageOf(locale) === languageOf(sourceLanguage);
  const [side, stated] = takesSource ? ["source", sourceLanguage] : ["target", targetLanguage];
  const [own, wanted] = [stated, locale].map((tag) => languageOf(tag)?.split("-")[0]);
  if (own && wanted && own !== wanted) {
    const reason = `The file's ${side} language is ${stated}, but it is read for ${locale}`;
    throw invalidFile(file, undefined, reason);
  }
  if (takesSource) {
    // The targets have been read before, and their losses told.
    const told = new Set(targets.flatMap(({ losses }) => losses));
    return sources.map((each) => ({
      ...each,
      losses: each.losses.filter((loss) => !told.has(loss)),
    }));
  }
  if (!isSource && (targetLanguage ?? locale)) return targets;
  return targets.map((target, index) => ((target.tree as Leaf).text ? target : sources[index]!));
}

/** A check finds a refused unit among the messages. Each kind of loss is told once a file. */
function reportLosses(members: readonly XliffMember[], { file, locale, decoding }: Reading): void {
  const { report, isStrict } = decoding;
  for (const { name: key, line, refusal } of members) {
    if (refusal && !isStrict) {
      report(new CatalogueError("broken-message", refusal, { file, line, locale, key }));
    }
  }
  const losses = members.flatMap(({ name, line, losses }) =>
    Array.from(new Set(losses), (loss) => ({ name, line, loss })),
  );
  for (const [loss, [first, ...more]] of groupBy(losses, (each) => each.loss)) {
    const message = `In ${quote(first!.name)}${more.length ? ` and ${more.length} more` : ""}, ${loss}`;
    report(new CatalogueError("foreign-syntax", message, { file, line: first!.line, locale }));
  }
}

export function readXliffMessages(text: string, reading: Reading): Tree {
  const xliff = readXliff(text, reading.file);
  const members = messagesOf(xliff, reading);
  reportLosses(members, reading);
  return { members, isList: false, usesBraces: xliff.isFromResx };
}
