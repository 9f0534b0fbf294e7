// The guesses at what an author meant. Each row is a shape that parses, and yet would print wrongly in silence.
import { searchedPart } from "../../formats/pattern";

/** A shape, and what to tell its author. `$0` is the text that it matched, and `$1` its first group. */
type Slip = readonly [shape: RegExp, words: string];

// prettier-ignore
export const SLIPS = {
  /** In a date pattern, without its quoted text. Its words follow the name of the format. */
  datePattern: [
    [/mmm|ym|md|Mm|mM|dm|my|^[^Hhs]*(d\W+mm?\b|\bmm?\W+[dy])|\bmm[-/.](dd?[-/.])?yy|(?<![Hh]\W)\bmm[-/.]d|[dy][-/.]mm\b/, "shows minutes; write MM or MMM for the month"],
    [/[Hh]M|^(?!.*m).*[Hh]\.MM(?!M)/, "shows the month; write mm for minutes"],
    [/Hh|hH|H.*h(?!h?[:.]m)/, "shows the hour twice; for a letter h, write 'h' in quotes"],
    [/[|:] *(?![dyhmsftzg]+\b)[a-z]{3,}|\b(?![dyhmsftzg]+\b)[a-z]{2,}\(/, "prints the word after the date; for a formatter, put | before its name, and spell that right"],
    [/\b(jj|tt|gg|pp|zz)[-/.]MM|[-/.]([jarå])\2(\2\2)?(?!\p{L})/iu, "has another language's letters; in every language, write dd for the day and yyyy for the year"],
    [/\b(ww?|Q{2,})\b/, "prints its letters as they are, since .NET has no week and no quarter"],
    [/mm[:.]SS?\b/, "prints its S as it is; write ss for seconds"],
    [/[Hh]:(ii?|nn)\b/, "prints another library's letter as it is; write mm for minutes"],
    [/^(?!.*t).*[Hh]([:.]mm)?(:ss)? ?[aA]\b/, "prints its a as it is; write tt for AM and PM"],
    [/h.*\bTT\b/, "prints TT as it is; write tt for AM and PM"],
    [/^[^hH]*(?<!\p{L})t(?!\p{L})[^hH]*$|^d,? [hH]+:mm( tt)?$/u, "takes each letter for one field, d for the day's number and t for A or P; put the date and the time in a placeholder each"],
    [/^(?=.*\|)(.*\|)? *([CDGNOPRTUYcgnopru]|[CDFNP]\d\d?) *(\||$)|^[dfFgMmsty] *\| *[dfFgMmsty]$/, "is one pattern with a bar in it, and no two formats; keep one, or give each its own placeholder"],
    [/^(?!.*[tH]).*hh:mm/, "writes 18:20 as 06:20; write HH for 24 hours, or add tt for AM and PM"],
  ],
  /** In the same text, before the check for words that a pattern mangles. */
  dayOfMonth: [
    [/\bdd?(th|st|nd|rd)\b/, "takes the letters after the day for fields; write d alone, or for 1st and 2nd put ordinal on the date's .Day, if that may be read"],
  ],
  /** In a date pattern as it is written, where the zone is surely not UTC. */
  localTime: [
    [/[Hms][.,]?[fF]* ?(Z|\\Z|'Z'|"Z")(?!\p{L})/u, "writes the local time, and a Z that says UTC; put zone(UTC)| before it, or write K for the offset"],
  ],
  /** In a number pattern as it is written. */
  writtenNumberPattern: [
    [/[#0]'[#0]{3}/, "takes its apostrophe for a quote; write a comma, which shows as the locale's grouping mark"],
  ],
  /** In a custom number pattern, without its quoted text. */
  numberPattern: [
    [/^[a-z]+_[a-z_]+\(/, "prints its word as it is, since no formatter has that name"],
    [/\|[a-z]{3,}(\(.*)?$/, "prints its bar and the word after it, which names no formatter"],
    [/\| *[CDEFGNP]\d* *$|^[CDEFGNP]\d* *\|/, "is one pattern with a bar in it, and no two formats; keep one"],
    [/^[^\p{L}\d#]*[CFNP][0.][^\p{L}\d#]*$/u, "prints its letter as it is; a standard format stands alone, so put the sign outside the placeholder"],
    [/^(C\d*|[FNP]\d+);/, "prints its letter as it is; a standard format has no sections, so choose the text for zero with if"],
    [/^[CFNP] 0$/, "prints its letter as it is; leave out the space"],
    [/&#?\w+;/, "ends at the semicolon of an entity; put that text outside the placeholder"],
    [/^[Hh]+;mm/, "has a semicolon, and so is taken for a number's; write a colon"],
    [/^[CFNP]\d\d?(?<!00)\s|^\s*[a-z]\d+\s*$/i, "prints its first letter as it is; put it in quotes, or write a standard format alone"],
    [/^\s*(yy|MM|dd|HH|hh|[Hh]:|[dM][-/.][dMy])[^;]*$/, "has both a date's fields and a number's digits, and prints one of them as text; put that text in quotes"],
    [/\p{L}\.[^;]*[0#]/u, "takes the dot after a word for the decimal point; put the word and its dot in quotes"],
    [/[1-9][,.]?0|0[,.]?[1-9]|9[,.]9/, "prints 1 to 9 as they are, and puts the number's digits at each 0; put text in quotes"],
    [/^[^0#]*[1-9][^0#]*$/, "prints 1 to 9 as they are; for two decimals, write N2, C2 or P2"],
    [/^[^0;]*#[,.]#[^0;]*$/, "shows no digit for zero; write 0 for the last digit before the point, as in #,##0"],
    [/[0#],00(?![0#,.])|0,0(?![0#,.])|\.[0#]+,[0#]/, "takes its comma for grouping; write a dot, which shows as the locale's decimal mark"],
  ],
  /** The next three are the whole format of a field that has this kind. */
  number: [
    [/^[dD]$/, "For a number, $0 means digits, and refuses a fraction; write 0 or N0"],
  ],
  text: [
    [/^[ (+]*#[-# ()]*$/, "A # drops a leading zero; write 0 for each digit"],
  ],
  duration: [
    [/^(mm|ss|%[ms])$/, "$0 is only a part of the duration, as 30 is of 1:30; write words"],
  ],
  /** In a step that is refused, whose error would name no remedy. */
  refusedStep: [
    [/^sort\(.*,/, "for the highest first, write sort(…)|reverse"],
    [/^until\([^,]*\)$/, "end it with a unit, as in until(…, days)"],
  ],
  /** In the text between placeholders, under `{{ }}`. */
  prose: [
    [/\{%-? *(assign|set)\b/g, "{% $1 %} is plain text here; a value is named as {{let a = b}}"],
    [/\{%-? *(render|capture)\b/g, "{% $1 %} is plain text here; a shared text is included as {{@key(name: {{a}})}}"],
    [/\{%-? *(if|unless|case|include)\b/g, "{% $1 %} is plain text here; a block is written as {{if a then[…] else[…]}}"],
    [/\{%-? *for\b/g, "{% for %} is plain text here; a block is written as {{items:list each(item)[…]}}"],
    [/(?<=[\s\]])(then|else|other|each|(?<=^\s{1,20})(?:=\d+|one|few|many|empty|more))(?:\([\w, ]{1,60}\))?\[/g, "This $1[ is plain text, and starts no branch; see that its block opens with {{, and that the branch before it ends with ] alone"],
    [/%7B%7B[\w.]{1,60}(?=[:%])/gi, "An HTML editor has encoded these braces, so this is plain text; write them as {{ and }}"],
  ],
} as const satisfies Record<string, readonly Slip[]>;

export function wordsFor(words: string, found: RegExpMatchArray): string {
  return words.replace(/\$(\d)/g, (_, group: string) => found[+group] ?? "");
}

/** The words of the first of these slips that the text has. */
export function slipIn(slips: readonly Slip[], text: string): string | undefined {
  for (const [shape, words] of slips) {
    const found = shape.exec(searchedPart(text));
    if (found) return wordsFor(words, found);
  }
  return undefined;
}
