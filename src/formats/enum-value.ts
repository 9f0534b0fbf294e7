import { formatSymbol } from "../resolve/symbols";
import { invalidValue } from "../values/value-errors";
import { invalidFormat, type FormatContext } from "./context";
import type { Formattable } from "./format-value";

type Member = readonly [name: string, value: number | string];

/** Names the bits of a value, largest member first, as .NET does; undefined if some bit has none. */
function nameFlags(members: readonly Member[], value: number): string | undefined {
  const bitsOf = (number: number | string): bigint =>
    Number.isInteger(number) ? BigInt.asUintN(+number < 0 ? 32 : 64, BigInt(number)) : 0n;
  const names: string[] = [];
  let rest = bitsOf(value);
  for (const [name, member] of [...members].sort((a, b) => Number(bitsOf(b[1]) - bitsOf(a[1])))) {
    const bits = bitsOf(member);
    if (bits && (rest & bits) === bits) {
      names.unshift(name);
      rest ^= bits;
    }
  }
  return rest || !names.length ? undefined : names.join(", ");
}

/** TypeScript has no [Flags], so an enum counts as flags when each member is made of its one-bit members. */
function looksLikeFlags(members: readonly Member[]): boolean {
  const values = members.map(([, value]) => +value);
  const singleBits = values.reduce((all, value) => (value & (value - 1) ? all : all | value), 0);
  return values.every((value) => !(value & ~singleBits));
}

/** A member of an enum that takes .NET's formats `G`, `F`, `D` and `X`. */
export function enumValue<Enum extends Readonly<Record<string, number | string>>>(
  enumeration: Enum,
  value: Enum[keyof Enum] | number,
): Formattable {
  // A numeric enum also maps each number back to its name.
  const members = Object.entries(enumeration).filter(([name]) => `${+name}` !== name);
  return {
    [formatSymbol](format: string, context: FormatContext): string {
      const letter = format.toUpperCase() || "G";
      if (letter === "D") return `${value}`;
      if (letter === "X") {
        if (typeof value !== "number") invalidValue("a numeric enum", value);
        return context.format(value, "X8");
      }
      if (letter !== "G" && letter !== "F") {
        invalidFormat(format, "is no enum format; use G, F, D or X");
      }
      const exact = members.find(([, member]) => member === value)?.[0];
      const combines = typeof value === "number" && (letter === "F" || looksLikeFlags(members));
      return exact ?? ((combines && nameFlags(members, value)) || `${value}`);
    },
  };
}
