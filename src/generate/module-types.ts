// The declarations of a compiled catalogue's messages.
import { originalKeys, type CatalogueState } from "../catalogue/state";
import { withIncluded } from "../check/includes/graph";
import { includedKey } from "../parse/nodes";
import { messageType } from "./data-types";
import { docComment } from "./declarations";
import { exportName, literal } from "./module-writer";
import type { ParsedSource, Sources } from "./sources";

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
      state.settings,
    );
    return `${docComment(own?.text ?? "")}declare const message${index}: ${type};\nexport { message${index} as ${literal(exportName(key))} };\n`;
  });
  return `\n${members.join("")}export {};\n`;
}

/** What the members are written in. In `all.mjs`, each call needs a reader. */
export function sharedTypes(needsReader: boolean): string {
  const optional = needsReader ? "" : "?";
  const locale = needsReader
    ? "locale: string | { readonly baseName: string } | readonly string[]"
    : "locale?: string | undefined";
  const rich = (data: string, tag: string = "never"): string =>
    `<Given extends Rich<Data>, Element, Names extends PropertyKey = string>(data: ${data}, options: RichOptions<Element, Names, ${tag}>): (string | Element)[];`;
  return `/** A date or a list needs a format in the message. */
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
interface Message<Data> {
  ${rich("Given")}
  <Given extends Data>(data: Given, options${optional}: Options): string;
  /** For \`<Message of>\` to read. No function has it. */
  readonly "~data"?: (data: Rich<Data>) => void;
}
interface OptionalMessage<Data> {
  ${rich("Given | undefined")}
  <Given extends Data>(${needsReader ? "data: Given | undefined" : "data?: Given"}, options${optional}: Options): string;
  readonly "~data"?: (data: Rich<Data> | undefined) => void;
}
interface TaggedMessage<Data, Tag extends string, Absent = never> {
  ${rich("Given | Absent", "Tag")}
  <Given extends Data & NeedsTags<Tag>>(data: Given, options${optional}: Options): string;
  readonly "~data"?: (data: Rich<Data> | Absent) => void;
}
`;
}
