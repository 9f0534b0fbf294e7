import fc from "fast-check";

/** Text from `leaves`, and from `shapes` with more such text in place of each `@`. */
export function nested(leaves, shapes) {
  return fc.letrec((tie) => ({
    text: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      fc
        .tuple(fc.constantFrom(...shapes), tie("text"), tie("text"))
        .map(([shape, ...inner]) => shape.replace(/@(?!\w)/g, () => inner.shift() ?? "z")),
    ),
  })).text;
}

export const icuMessage = nested(
  [
    ..."a|it's |''|'{'|'#'|#|<b>|'<i>'| }|{s}|{n}|{n, number}|{n, number, integer}|{n, number, percent}".split(
      "|",
    ),
    ..."currency/EUR|compact-short|.00|percent scale/100|unit/meter|sign-always"
      .split("|")
      .map((skeleton) => `{n, number, ::${skeleton}}`),
    ..."date|date, short|date, full|time|time, short|time, long|date, ::yMMMd|time, ::jmm|time, ::Hms"
      .split("|")
      .map((style) => `{d, ${style}}`),
  ],
  [
    "{n, plural, one {@} other {@}}",
    "{n, plural, offset:1 =0 {@} =1.5 {x} few {@} other {#}}",
    "{n, selectordinal, two {@} other {@}}",
    "{s, select, a {@} 7 {x} null {y} other {@}}",
  ],
);
