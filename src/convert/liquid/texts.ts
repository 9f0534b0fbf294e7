// Liquid's filters for text. They make empty text of nil, where our steps skip it.
import { quote } from "../../base/errors";
import { unsupported } from "../findings";
import { sure } from "../known";
import { asArgument, literalOf, withSteps, type Simple } from "../values";
import type { Writer } from "../writer";
import type { Filter } from "./filter";

export function onText(
  writer: Writer,
  value: Simple,
  steps: readonly string[],
  args: readonly Simple[] = [],
): Simple {
  writer.findings.assume(value, ["text", "number", "boolean", "day"], "changed");
  const mayBeNil = !!value.tail || (value.known.mayBeNil && value.literal === undefined);
  const tail = mayBeNil ? 'default("")' : undefined;
  return { ...withSteps(value, steps, sure("text"), args), tail };
}

function replacing(...pairs: readonly (readonly [from: string, to: string])[]): string[] {
  return pairs.map((pair) => `replace(${pair.map((text) => literalOf(text).head).join(", ")})`);
}

function fixed(...steps: string[]): Filter {
  return (writer, value, args) =>
    args.length
      ? unsupported("an argument that this filter seldom has", "leave it out")
      : onText(writer, value, steps);
}

/** `reason` follows the value's name. */
function nearly(cause: string, reason: string, filter: Filter): Filter {
  return (writer, value, args) => {
    writer.findings.warn(cause, `${quote(value.label)} ${reason}`);
    return filter(writer, value, args);
  };
}

function asText(writer: Writer, value: Simple): Simple {
  if (value.literal !== undefined) return literalOf(`${value.literal ?? ""}`);
  writer.findings.assume(value, ["text", "integer", "day"], "an argument");
  return writer.namedOrEmpty(value);
}

const replace: Filter = (writer, value, [pattern = literalOf(""), by = literalOf("")]) => {
  const args = [asText(writer, pattern), asText(writer, by)];
  if (args[0]!.literal === "") unsupported("replacing empty text", "give the text to look for");
  if (args[0]!.literal === undefined) {
    writer.findings.warn(
      "replacing empty text",
      `Where ${quote(pattern.label)} is empty, nothing is now replaced`,
    );
  }
  return onText(writer, value, [`replace(${args.map(asArgument).join(", ")})`], args);
};

/** Only the option `escape` has a name for this, and that would take every value. */
const escape = fixed(
  ...replacing(["&", "&amp;"], ["<", "&lt;"], [">", "&gt;"], ['"', "&#34;"], ["'", "&#39;"]),
);

/** These treat each character by itself, so joined text can have them a part at a time. */
export const BY_CHARACTER: Readonly<Record<string, Filter>> = {
  upcase: fixed("upper"),
  downcase: fixed("lower"),
  escape,
  xml_escape: escape,
  escape_once: nearly("escape_once", "is escaped again where it has an entity already", escape),
  cgi_escape: fixed("url", ...replacing(["%20", "+"])),
  url_encode: nearly(
    "url_encode",
    "now has ! ' ( ) * encoded too, which is the same URL",
    fixed("url", ...replacing(["%20", "+"])),
  ),
};

export const TEXT_FILTERS: Readonly<Record<string, Filter>> = {
  ...BY_CHARACTER,
  capitalize: nearly(
    "capitalize",
    "gets a capital also where signs or blanks stand before its first letter",
    fixed("lower", "capitalize"),
  ),
  strip: fixed("trim"),
  strip_newlines: fixed(...replacing(["\r\n", ""], ["\n", ""])),
  newline_to_br: fixed(...replacing(["\r\n", "\n"], ["\n", "<br />\n"])),
  replace,
  remove: (writer, value, [pattern]) => replace(writer, value, pattern ? [pattern] : []),
  truncate: nearly(
    "truncate",
    "is cut by columns, of which a wide character takes two, and a line break none",
    (writer, value, [length = literalOf(50), mark = literalOf("...")]) => {
      if (
        typeof length.literal !== "number" ||
        mark.literal === undefined ||
        length.literal < `${mark.literal}`.length
      ) {
        unsupported(
          "truncate with arguments from the data, or shorter than its mark",
          "write a number and a text",
        );
      }
      return onText(writer, value, [`truncate(${length.head}, ${asText(writer, mark).head})`]);
    },
  ),
  split: nearly(
    "split",
    "keeps an empty item at its end, and one between two blanks, and fails for an empty separator",
    (writer, value, [separator]) => {
      if (!separator || separator.literal === "" || separator.literal === null) {
        unsupported("split into characters", "do it in the application");
      }
      const given = asText(writer, separator);
      const list = onText(writer, value, [`split(${asArgument(given)})`], [given]);
      return {
        ...list,
        tail: undefined,
        known: { ...sure("list", value.known.mayBeNil), item: sure("text") },
      };
    },
  ),
};
