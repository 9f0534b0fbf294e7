// The formats that cases use, by the kind of value that they are for.
const list = (text) => text.split(/ ¦ |\n\s*/).map((each) => each.replaceAll("␣", " "));

export const FORMATS = {
  number: list(`C ¦ C0 ¦ c3 ¦ N ¦ N0 ¦ N2 ¦ F1 ¦ P ¦ P1 ¦ E2 ¦ G ¦ G3 ¦ R ¦ D ¦ D5 ¦ X4 ¦ x ¦ B
    0.00 ¦ #,##0.00;(#,##0.00);nil ¦ 0,,.0M ¦ 0.0% ¦ 0.###E+0 ¦ Yes;;No ¦ 0 'items' ¦ 0.0 ms
    (###) ###-####
    currency(EUR) ¦ currency(JPY,name) ¦ compact ¦ compact(long) ¦ unit(meter,long) ¦ relative(day)
    N1|upper ¦ N0|right(8,".") ¦ C|default("-")`),
  date: list(`d ¦ D ¦ t ¦ T ¦ f ¦ g ¦ M ¦ Y ¦ O ¦ R ¦ s ¦ u ¦ U ¦ %d ¦ yyyy-MM-dd ¦ HH:mm:ss.fff zzz
    ddd d MMM, h:mm tt ¦ dddd, d MMMM yyyy g ¦ yyyy-MM-ddTHH:mm:ssZ ¦ M/d/yy ¦ ss.FFF K ¦ HH:00
    MMMM|upper ¦ date(long) ¦ date ¦ time(short) ¦ time(long)`),
  text: list(`upper ¦ lower ¦ capitalize ¦ trim ¦ replace(" ","-") ¦ like("Aaa") ¦ default("none")
    left(6,".") ¦ right(5) ¦ center(9,"*") ¦ truncate(4) ¦ trim|upper|left(4) ¦ twice ¦ N1|twice`),
  slip: list(`uper ¦ own ¦ Upper ¦ left ¦ left(x) ¦ Q ¦ kg ¦ ␣N2 ¦ N0 items ¦ .2f ¦ YYYY-MM-DD
    yyyy-mm-dd ¦ HH:MM ¦ h:mm A ¦ %Y-%m-%d ¦ HH:mm:ss.SSS ¦ currency(cur) ¦ plurl one[a] other[b]`),
};

/** Patterns that look like slips, and that somebody may mean. */
export const DOUBTFUL_FORMATS = {
  number: list(`MM 0 ¦ MM0000 ¦ HH-000 ¦ H:0 ¦ F1 0 ¦ N2 0.00 ¦ ␣Q0 ¦ ␣D00 ¦ EUR € 0.00 [net]`),
  date: list(`INV-yyyyMMdd-XXXX ¦ M/d #1 ¦ ADD-yyyy ¦ D-yyyyMM ¦ yyyyMMdd-SSS ¦ ␣d ¦ h␣
    dd/MM/yyyy (DD/MM/YYYY) ¦ tt h:mm [z]`),
};

/** Those that came with 0.2.0. */
export const LATER_FORMATS = {
  number: list(`epoch(ms)|d ¦ epoch(s)|O ¦ duration(s)|m\\:ss ¦ duration(h)|words ¦ bytes`),
  date: list(`zone(Asia/Tokyo)|g ¦ zone(own)|t ¦ zone(-03:30) ¦ ago ¦ c ¦ hh\\:mm ¦ words(short)`),
  text: list(`title ¦ slice(1,3) ¦ slice(-2) ¦ sub(digit,"*") ¦ match(word)`),
};

export function formatsOf(since, ...kinds) {
  const tables = [FORMATS, DOUBTFUL_FORMATS, ...(since === "0.1.0" ? [] : [LATER_FORMATS])];
  return tables.flatMap((table) => kinds.flatMap((kind) => table[kind] ?? []));
}
