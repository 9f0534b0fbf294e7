// The declarations of a compiled catalogue's messages.
import { originalKeys, type CatalogueState } from "../catalogue/state";
import { withIncluded } from "../check/includes/graph";
import { includedKey } from "../parse/nodes";
import type { Settings } from "../render/types";
import { messageType } from "./data-types";
import { docComment } from "./declarations";
import { exportName, literal } from "./module-writer";
import { Outlines } from "./outline";
import type { ParsedSource, Sources } from "./sources";

/** TypeScript reads a quoted name only from 5.6 on. */
function spellExport(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : literal(name);
}

export function declareMembers(
  state: CatalogueState,
  sources: Sources,
  keys: readonly string[],
): string {
  const originals = originalKeys(state);
  const sourceOf = (key: string): ParsedSource[] => {
    const source = originals.has(key) && sources.get(originals.get(key)!, key);
    return source ? [source] : [];
  };
  const outlines = new Outlines(
    (key) => sourceOf(key).map(({ text, tagged }) => ({ source: text, nodes: tagged }))[0],
    state.settings,
  );
  const members = keys.map((key, index) => {
    const [own] = originals.has(key)
      ? sourceOf(key)
      : [...sourceOf(`${key}_other`), ...sources.keysFor(key).flatMap(sourceOf)];
    const { limits } = state.settings;
    const includedBy = (source: ParsedSource): ParsedSource[] =>
      sources.includedBy(source).flatMap(sourceOf);
    const surelyIncludedBy = (source: ParsedSource): ParsedSource[] =>
      source.nodes.flatMap((node) => {
        const isPlain = node.type === "placeholder" && !node.format && !source.rules.syntax;
        const included = isPlain ? includedKey(node) : undefined;
        return included === undefined ? [] : sourceOf(included);
      });
    const owns = own ? [own] : [];
    const sure = withIncluded(owns, surelyIncludedBy, limits);
    const reached = withIncluded(
      [...owns, ...sources.keysFor(key).flatMap(sourceOf)],
      includedBy,
      limits,
    );
    const type = messageType(
      sure,
      reached.filter((each) => !sure.includes(each)),
      !originals.has(key),
      own && outlines.of(own.key, true, own.key !== key),
      state.settings,
    );
    return `${docComment(own?.text ?? "")}declare const message${index}: ${type};\nexport { message${index} as ${spellExport(exportName(key))} };\n`;
  });
  return `\n${members.join("")}export {};\n`;
}

/** The signatures of a checked message that needs no reader. */
const WITHOUT_OPTIONS = `
  (...none: [undefined, Tag] extends [Absent, never] ? [] : [never, never, never]): string;
  <const Given>(data: Judged<Given, Outline> & Untagged<Tag>): string;`;

/** What the members are written in. In `all.mjs`, each call needs a reader. */
export function sharedTypes(needsReader: boolean, { syntax }: Settings): string {
  const hasReplace = !!syntax?.keys;
  const optional = needsReader ? "" : "?";
  const locale = needsReader
    ? "locale: string | { readonly baseName: string } | readonly string[]"
    : "locale?: string | undefined";
  const rich = (data: string, tag: string = "never"): string =>
    `<Given extends Rich<Data>, Element, Names extends PropertyKey = string>(data: ${data}, options: RichOptions<Element, Names, ${tag}>): (string | Element)[];`;
  return `// @ts-ignore: only a program that has the package can ask for checkValues.
import type { DataFor, Register } from "format-with";
/** A date or a list needs a format in the message. */
type Printable = string | number | bigint | boolean | null | (object & { readonly getTime?: never; readonly [Symbol.iterator]?: never });
type Countable = Exclude<Printable, boolean>;
interface Dictionary { get(key: never): unknown; has(key: never): unknown }
type Handler = (path: string, format: string | undefined) => unknown;
/** Rich text also takes a list of elements, and children that were not given. */
type Rich<Data> = Data | (Data extends Dictionary | Handler ? never : { [Key in keyof Data]: Printable extends Data[Key] ? Data[Key] | Iterable<unknown> | (Key extends "children" ? undefined : never) : Data[Key] });
/** The message has these tags: give \`tags\` in the options. Otherwise the data must have them. */
type NeedsTags<Tag extends string> = Readonly<Record<Tag, unknown>> | Readonly<Record<\`\${Tag}/\`, unknown>> | Dictionary | Handler;

interface Options {
  readonly ${locale};
  readonly timeZone?: string | undefined;
  readonly currency?: string | undefined;
  readonly now?: Date | (() => Date) | undefined;
}
type Tags<Name extends string, Element> = Readonly<Record<Name, (children: (string | Element)[], attributes: Readonly<Record<string, string>>) => Element>>;
interface RichOptions<Element, Names extends PropertyKey, Tag extends string> extends Options {
  readonly tags: Tags<string, Element> & { readonly [Name in Names]: unknown } & NoInfer<string extends Names ? unknown : Tags<Tag, Element>>;
}
interface PlainMessage<Data> {
  ${rich("Given")}
  <Given extends Data>(data: Given, options${optional}: Options): string;
  /** For \`<Message of>\` to read. No function has it. */
  readonly "~data"?: (data: Rich<Data>) => void;
}
interface PlainOptionalMessage<Data> {
  ${rich("Given | undefined")}
  <Given extends Data>(${needsReader ? "data: Given | undefined" : "data?: Given"}, options${optional}: Options): string;
  readonly "~data"?: (data: Rich<Data> | undefined) => void;
}
interface PlainTaggedMessage<Data, Tag extends string, Absent> {
  ${rich("Given | Absent", "Tag")}
  <Given extends Data & NeedsTags<Tag>>(data: Given, options${optional}: Options): string;
  readonly "~data"?: (data: Rich<Data> | Absent) => void;
}

type ChecksValues = string extends keyof Register ? false : Register extends { checkValues: true } ? true : false;
/** The data as the message's outline judges it. With i18next's \`replace\`, it stands elsewhere. */
type Judged<Given, Outline extends string, Parts = never> = DataFor<${hasReplace ? '"replace" extends keyof Given ? string : Outline' : "Outline"}, Given, { "~gives": "compiled" | "shared" | Parts }>;
type Untagged<Tag extends string> = [Tag] extends [never] ? unknown : NeedsTags<Tag>;
/** Until the options are inferred, they may have tags. */
type IsRich<Own> = unknown extends Own ? true : Own extends { readonly tags: object } ? true : false;
/** It has one signature for each count of arguments, so that an error's first line has the fault. */
interface CheckedMessage<Data, Outline extends string, Tag extends string, Absent> {
  <const Given, Own = unknown, Element = never>(
    data: Judged<Given, Outline, IsRich<Own> extends true ? "parts" : never> & NoInfer<IsRich<Own> extends true ? unknown : Untagged<Tag>>,
    options: ${needsReader ? "" : "(undefined & Own) | "}(Own & Options & { readonly tags?: Tags<string, Element> & Tags<Tag, Element> } & NoInfer<{ readonly [Name in Exclude<keyof Own, keyof Options | "tags">]: never }>),
  ): IsRich<Own> extends true ? (string | Element)[] : string;${needsReader ? "" : WITHOUT_OPTIONS}
  readonly "~data"?: (data: Rich<Data> | Absent) => void;
  readonly "~outline"?: Outline;
}
type Message<Data, Outline extends string> = ChecksValues extends true ? CheckedMessage<Data, Outline, never, never> : PlainMessage<Data>;
type OptionalMessage<Data, Outline extends string> = ChecksValues extends true ? CheckedMessage<Data, Outline, never, undefined> : PlainOptionalMessage<Data>;
type TaggedMessage<Data, Tag extends string, Outline extends string, Absent = never> = ChecksValues extends true ? CheckedMessage<Data, Outline, Tag, Absent> : PlainTaggedMessage<Data, Tag, Absent>;
`;
}
