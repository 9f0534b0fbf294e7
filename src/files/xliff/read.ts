// XLIFF 1.2 and 2.
import type * as Xml from "@rgrove/parse-xml";
import { quote } from "../../base/errors";
import { invalidFile, lineFinder, withinStack } from "../file-error";
import type { Member } from "../tree";
import { childrenNamed, descendantsOf, isElement, nameOf, readXml } from "../xml";
import { plainReading } from "./plain";
import { readUnit, type ReadUnit, type UnitText } from "./unit";

/** A unit's text under one of its keys. */
export interface XliffMember extends Member, Pick<UnitText, "refusal" | "losses"> {
  /** What the unit holds for the tool that wrote it. */
  readonly extra: string | undefined;
}

export interface Xliff {
  readonly sourceLanguage: string | undefined;
  readonly targetLanguage: string | undefined;
  /** Whether it was made from a .resx file, and so has .NET's braces. */
  readonly isFromResx: boolean;
  readonly sources: readonly XliffMember[];
  /** One for each of the sources. */
  readonly targets: readonly XliffMember[];
}

function* unitsIn(parent: Xml.XmlElement): Generator<Xml.XmlElement> {
  for (const child of parent.children.filter(isElement)) {
    if (["trans-unit", "unit"].includes(nameOf(child))) yield child;
    else if (["file", "body", "group"].includes(nameOf(child))) yield* unitsIn(child);
  }
}

function isXcodePart(part: Xml.XmlElement): boolean {
  const tools = childrenNamed(part, "header").flatMap((header) => childrenNamed(header, "tool"));
  return (
    tools.some(({ attributes }) => attributes["tool-id"] === "com.apple.dt.xcode") ||
    /\.((xc)?strings(dict)?|storyboard|xib)$/.test(part.attributes.original ?? "")
  );
}

/** Version 2 has its notes in an element of their own. */
function notesOf(unit: Xml.XmlElement): string | undefined {
  const notes = descendantsOf(unit).filter((each) => nameOf(each) === "note");
  return notes.map(({ text }) => text).join("\n") || undefined;
}

interface Keyed extends ReadUnit {
  readonly key: string;
  /** The name of the `<file>` that holds it. */
  readonly part: string;
  /** Set where this is a second key for it. */
  readonly isRepeat?: true;
  readonly loss?: string;
  readonly description: string | undefined;
  readonly extra: string | undefined;
  readonly isFromSymfony: boolean;
  readonly isFromXcode: boolean;
}

/** An id need only be unique within its `<file>`. The last keeps the bare key, as it would in any other file. */
function withPartNames(units: readonly Keyed[]): Keyed[] {
  const last = new Map(units.map((unit) => [unit.key, unit]));
  const shared = new Set(
    units.flatMap(({ key, part }) => (last.get(key)!.part === part ? [] : key)),
  );
  return units.flatMap((unit): Keyed[] => {
    if (!shared.has(unit.key)) return [unit];
    const own = { ...unit, key: `${unit.part}.${unit.key}` };
    if (last.get(unit.key) !== unit) return [own];
    const loss = `an id that several <file>s have gives the last one's text; call each with its file's name in front`;
    return [
      { ...own, loss },
      { ...unit, isRepeat: true },
    ];
  });
}

/** Symfony numbers its units, and calls each by its source. Its numbers need not agree between locales, so there the checks go by the source. */
function withSourcesAsKeys(units: readonly Keyed[]): Keyed[] {
  const keys = new Set(units.map(({ key }) => key));
  const numbered = units.filter(
    ({ key, isPlain, source }) =>
      isPlain && /^\d+$/.test(key) && source.text && !keys.has(source.text),
  );
  const bySource = new Map(numbered.map((unit) => [unit.source.text, unit]));
  return units.flatMap((unit): Keyed[] => {
    const key = unit.source.text;
    if (bySource.get(key) !== unit) return [unit];
    return unit.isFromSymfony
      ? [
          { ...unit, isRepeat: true },
          { ...unit, key },
        ]
      : [unit, { ...unit, key, isRepeat: true }];
  });
}

export function readXliff(text: string, file: string): Xliff {
  const root = readXml(text, file, "xliff");
  const findLine = lineFinder(text);
  const parts = childrenNamed(root, "file");
  const { attributes } = parts[0] ?? root;
  const sourceLanguage = root.attributes.srcLang ?? attributes["source-language"];
  const originals = parts.map(({ attributes }) => attributes.original);

  function readPart(part: Xml.XmlElement, index: number): Keyed[] {
    const { id, original = "" } = part.attributes;
    const isOwn = !!original && originals.indexOf(original) === originals.lastIndexOf(original);
    const name = id ?? (isOwn ? original : `${index + 1}`);
    const isFromXcode = isXcodePart(part);
    return Array.from(unitsIn(part), (unit) => {
      const { resname, name: key = resname ?? unit.attributes.id } = unit.attributes;
      if (key === undefined) throw invalidFile(file, findLine(unit.start), "A unit has no id");
      return {
        ...readUnit(unit, /^ng2?\.template$/.test(original)),
        key,
        part: name,
        description: notesOf(unit),
        extra: unit.attributes.extradata,
        isFromSymfony: original === "file.ext",
        isFromXcode,
      };
    });
  }

  function toMember(unit: Keyed, own: UnitText): XliffMember {
    const { key, part, isRepeat, loss, source, description, extra } = unit;
    const isPlainText = (unit.isAngular || unit.isFromXcode) && !own.syntax;
    return {
      name: key,
      line: findLine(own.start),
      tree: { text: own.text, value: own.text },
      extra,
      reading: {
        part,
        description,
        ...(!source.refusal && { source: { text: source.text, language: sourceLanguage } }),
        ...(isPlainText && { plain: plainReading(source.text) }),
        ...(own.syntax && { syntax: own.syntax }),
        ...(isRepeat && { standing: "repeat" }),
      },
      ...(own.refusal &&
        !isRepeat && { refusal: own.refusal.replace("This unit", `The unit ${quote(key)}`) }),
      losses: isRepeat ? [] : [...own.losses, ...(loss ? [loss] : [])],
    };
  }

  const units = withinStack(file, () => (parts.length ? parts : [root]).flatMap(readPart));
  const keyed = withSourcesAsKeys(withPartNames(units));
  return {
    sourceLanguage,
    targetLanguage: root.attributes.trgLang ?? attributes["target-language"],
    isFromResx: /\.res[xw]$/i.test(attributes.original ?? "") || attributes.datatype === "resx",
    sources: keyed.map((unit) => toMember(unit, unit.source)),
    targets: keyed.map((unit) => toMember(unit, unit.target)),
  };
}
