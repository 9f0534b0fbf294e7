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

/** Templates in our own syntax, over the data of `awkward-data.mjs`. */
export const ownMessage = nested(
  [
    ..."text |<a>|<b>|<a.b>|<a[0].c>|<0>|<n>|<s.length>|<s.Length>|<n:C>|<n:N1>|<a:P0>|<n:0.0>|<d:D>|<s:upper>|<z:default(-)>|<n,6>|<s:shout>|<br/>|<br>|<xs.Count>|<d.Year>|<@part>|<.>|<.b>".split(
      "|",
    ),
    ..."<d:ago>¦<// note>¦<xs[-1]>¦<xs.Key>¦<z:or(-)>¦<n:times(1.5)|N1>¦<xs:sum>¦<b:breaks>¦<b:url>¦<xs:slice(-1)>".split(
      "¦",
    ),
    ..."<n,-9:F2>¦<s,4>¦<b,5:upper>¦<xs:list>¦<xs:list(or)>¦<b:list(', ', ' & ')>¦<xs,12:list>¦<\"[x\">¦<n:currency(<c>)>¦<a:plus(<n>)|N0>¦<s:left(<xs[1]>)>¦<s:N1|or(-)>¦<s:d>¦<n:or(x)|compact>¦<d:yyyy-MM-dd>¦<x>¦<x.b>".split(
      "¦",
    ),
  ],
  [
    "<n:plural =0[@] one[@] few[f] other[<.>]>",
    "<a:ordinal two[@] other[@]>",
    "<s:select x[@] null[@] other[<.>]>",
    "<a:select other[@]>",
    "<b:if then[@] else[@]>",
    "<n:if(over 2) then[@]>",
    "<xs:list each(x)[@<x>]>",
    "<link>@</link>",
    "<xs:list(' ') each(x, a)[<a>@] more(1)[<.>@] empty[<.:list>]>",
    "<b:list each[<.>@] empty[@]>",
    "<n,8:plural one[@] other[<.,3>]>",
    "<s:select '7', y[@] 5|other[@]>",
    '<if n over 2 and (s is "x" or not a upto -1.5) then[@] else if n is not 0 then[@]>',
    '<if n is a or s has b or b has "&" or d under 2026-03-01 then[@] else[@]>',
    '<if s is "7" or a from 1.50 then[@]>',
    "<a:if(is not 'n/a') else[@]>",
    "<n:if(under <a>) then[@] else[@]>",
    "<n:if(is not <z>) then[@] else[@]>",
    "<xs:list(<c>) each[<.>@] empty[@]>",
    "\n<b:if then[@]>\n",
    '<link href="/a,b" id="<s>">@</link>',
    "<if b then[@] else[@]>",
    '<if not b or xs has 3 then[@] else if s is "x" then[@]>',
    "<s:select x, null[@] other[@]>",
    "<let n = n:times(1.5)|round>@<n>",
    "<let xs = xs:sort|reverse|slice(0, 2)>@<xs:json>",
    "<let a = s>@",
    "<@part(a: <n>)>@<@part(s: 'y'):upper>",
    "<d:plus(1 month)|until(<d>, days)>@<$today:if then[]>",
  ],
);
