// Each construct of the three grammars, written so that a generator can stretch, repeat and nest it.
// ⟨text⟩ is repeated to stretch it, ¶ is a line break, and § is a block's body. The other marks differ at each use:
// № is a number, ¤ a currency, ⌚ a time zone, ⚑ a locale, and ⧗ an ICU date skeleton.
const lines = (text) => text.trim().split(/\s*¦\s*|\n\s*/);

const OURS = {
  leaves: lines(String.raw`
    ⟨x⟩ ¦ ⟨<<⟩ ¦ ⟨>>⟩ ¦ ⟨[⟩ ¦ ⟨[]⟩ ¦ ⟨<⟩ ¦ ⟨>⟩ ¦ ⟨<a⟩ ¦ ⟨<"⟩ ¦ ⟨<a:x(⟩ ¦ ⟨<a:if(⟩ ¦ ⟨<a:list each[⟩ ¦ ⟨＜a⟩ ¦ ⟨＜a,⟩＞
    <a> ¦ <k№> ¦ <.> ¦ <.a> ¦ <⟨a⟩> ¦ <⟨ ⟩a> ¦ <⟨o.⟩a> ¦ <o⟨[0]⟩> ¦ <o["⟨\n⟩"]> ¦ <x.a> ¦ <all> ¦ <d> ¦ <d.Year> ¦ <O.A№>
    <"⟨x⟩"> ¦ <"⟨x⟩",5> ¦ <a,1000> ¦ <a,⟨0⟩1> ¦ <b>x</b> ¦ ⟨<b>⟩ ¦ <t№/> ¦ <t№>x</t№> ¦ </⟨a⟩ ¦ <⟨a ⟩b=/
    <@part> ¦ <@many> ¦ <@link0> ¦ <@⟨x⟩> ¦ <@k№> ¦ <@loop> ¦ <@part,9>
    <a:C> ¦ <a:F1000> ¦ <a:E1000> ¦ <a:B> ¦ <a:⟨0⟩> ¦ <a:⟨#⟩> ¦ <a:0.⟨#⟩> ¦ <a:0⟨,⟩> ¦ <a:0⟨%⟩> ¦ <a:0⟨;⟩> ¦ <a:0⟨''⟩>
    <a:0 '№'> ¦ <a:⟨0|⟩> ¦ <a:N⟨0⟩> ¦ <a:⟨ ⟩0> ¦ <a:⟨'⟩> ¦ <a:⟨\⟩> ¦ <a:x ⟨y ⟩[> ¦ <a:⟨e+⟩> ¦ <all:N2> ¦ <all:⟨#⟩>
    <"⟨9⟩":N2> ¦ <"⟨9⟩":X> ¦ <"0.⟨0⟩1":G> ¦ <"1e999":N0> ¦ <"⟨9⟩":duration(s)> ¦ <"⟨9⟩":compact> ¦ <"⟨9⟩":epoch(s)>
    <d:F> ¦ <d:⟨yM⟩> ¦ <d:⟨d ⟩> ¦ <d:⟨y⟩> ¦ <d:⟨F.⟩> ¦ <d:⟨z ⟩> ¦ <d:yyyy-MM-dd '№'> ¦ <k№:dddd d MMMM yyyy '№'>
    <d:⟨Y ⟩d> ¦ <d:⟨h:mm a⟩> ¦ <d:d⟨''⟩> ¦ <"2026-03-01T18:20:05.⟨0⟩":O> ¦ <"2026-03-01T18:20[⌚]":g> ¦ <"⟨1:⟩":t>
    <"№-03-01T18:20Z":zone(Asia/Tokyo)|g> ¦ <d:zone(⌚)|t> ¦ <d:zone(⌚)|time(full)> ¦ <d:zone(x№)> ¦ <"2026-03-01T18:20[Asia/x№]":g> ¦ <d:ago> ¦ <d:date(long)>
    <a:currency(¤)> ¦ <a:currency(¤,name)> ¦ <a:unit(meter-per-second)> ¦ <a:relative(day)> ¦ <a:bytes> ¦ <all:compact>
    <a:duration(s)|words> ¦ <a:duration(s)|⟨h\:⟩> ¦ <s:⟨upper|⟩trim> ¦ <s:⟨title|⟩trim> ¦ <s:left(1000)⟨|upper⟩>
    <"⟨ß⟩":upper> ¦ <"⟨é ⟩":title> ¦ <"⟨é⟩":slice(1)> ¦ <"a⟨́⟩":left(5)> ¦ <"⟨👍🏽⟩":truncate(999)> ¦ <s:center(1000,"é")>
    <"⟨a⟩":replace(a,"")> ¦ <s:replace(A,"⟨x⟩")> ¦ <s:⟨replace(A,AA)|⟩trim> ¦ <s:like("⟨A⟩")> ¦ <"⟨1⟩":sub(digit,x)>
    <"⟨a⟩":match(word)> ¦ <z:default("⟨x⟩")> ¦ <s:left(⟨1,⟩1)> ¦ <s:left(<a>)> ¦ <s:⟨left(<a>)|⟩trim> ¦ <s:x(⟨<a>,⟩1)>
    <a:currency(<c>)> ¦ <s:default(<⟨o.⟩a>)> ¦ <s:uper№> ¦ <all:list> ¦ <all:list(or)> ¦ <all:list("⟨,⟩")> ¦ <all:list(<s>)>
    <// ⟨x⟩> ¦ <//k№> ¦ <//⟨<⟩ ¦ ⟨<// ⟩⟨>⟩ ¦ ⟨<//a"⟩ ¦ <// ⟨<a[⟩ ¦ ⟨<if a ⟩ ¦ ⟨<if "⟩ ¦ <⟨a | ⟩b> ¦ <⟨a or ⟩b:if then[]> ¦ ⟨{a}}⟩ ¦ ⟨<a:select a,⟩
    <a:⟨times(9.9)|⟩N0> ¦ <a:⟨divide(7)|⟩N0> ¦ <a:divide(⟨7⟩)> ¦ <"1e999":divide(7e-999)> ¦ <a:plus(<a>)> ¦ <all:times(⟨9⟩)> ¦ <all:sum> ¦ <all:⟨sum(a)|⟩N0>
    <all:sum(⟨a.⟩a)> ¦ <all:slice(-1)> ¦ <all[-1]> ¦ <z:or("⟨ ⟩")> ¦ <"⟨é ⟩":slug> ¦ <"⟨%⟩":⟨url|⟩trim> ¦ <"⟨&\n⟩":breaks> ¦ <"a⟨́⟩":slug>
    <let k№ = a> ¦ <let ⟨x⟩ = ⟨o.⟩a> ¦ <let s = s:replace(A,AA)> ¦ <let a = a:times(<a>)> ¦ <let k№ = "⟨x⟩":split(x)> ¦ <let all = all:sort|reverse> ¦ <let o = o.o><o.a> ¦ ⟨<let a = ⟩
    <all:⟨sort|⟩reverse> ¦ <all:sort(⟨a.⟩a)> ¦ <all:where(a, ⟨9⟩)> ¦ <"⟨é,⟩":split(",")|sort> ¦ <"⟨2026-03-01T18:20Z,⟩":split(",")|sort> ¦ <"⟨1,⟩":split(",")|N2> ¦ <s:⟨json|⟩trim> ¦ <all:json>
    <d:⟨plus(1 month)|⟩iso> ¦ <d:plus(№ years)|D> ¦ <d:until(<d>, days)> ¦ <"№-03-01T18:20":assume(⌚)|iso> ¦ <$now:F> ¦ <$today> ¦ <all:money(¤)> ¦ <"⟨9⟩":money(USD)> ¦ <"0.⟨9⟩":round(999)> ¦ <a:decimals(999)> ¦ <a:duration(s)|clock>
    <@part(a: 1)> ¦ <@many(a: <s>)> ¦ <@many(k№: 1)> ¦ <@part(⟨k№: 1, ⟩a: 1)> ¦ <@part(a: "⟨x⟩")> ¦ <@many:upper> ¦ <@link0(a: №):⟨upper|⟩trim> ¦ ⟨<@a(b: ⟩`),
  blocks: lines(String.raw`
    <a:select other[§]> ¦ <⟨o.⟩a:select other[§]> ¦ <⟨a⟩:select null[§] other[]> ¦ <s:select ⟨k№[] ⟩other[§]>
    <s:select "⟨x⟩"[] other[§]> ¦ <a,1000:select other[§]> ¦ <a:select⟨ ⟩ other[§]> ¦ <"⟨9⟩":select 1[] other[§]> ¦ <all:select a[] other[§]>
    <a:plural one[] other[§]> ¦ <a:plural ⟨=№[] ⟩other[§]> ¦ <a:plural =⟨9⟩[] other[§]> ¦ <a:plural(⟨#⟩) other[§<.>]>
    <a:plural(F1000) other[§]> ¦ <a:plural(currency(¤)) other[§]> ¦ <a:plural(offset:1) other[§]> ¦ <a:ordinal other[§]>
    <"⟨9⟩":plural other[§<.>]> ¦ <"0.⟨9⟩":plural(offset:1) other[§]> ¦ <a:plural(left(<a>)) other[§<.>]>
    <a:if then[§]> ¦ <z:if else[§]> ¦ <a:if(under ⟨9⟩) then[§]> ¦ <a:if(⟨over 0,⟩over 0) then[§]> ¦ <s:if(is "⟨x⟩") else[§]>
    <d:if(over 2020-01-01) then[§]> ¦ <d:if(over "2020-01-01T00:00[⌚]") then[§]> ¦ <a:if(is <⟨o.⟩a>) then[§]> ¦ <a:if(over 1.5⟨0⟩) else[§]>
    <all:list each[§]> ¦ <two:list("") each[§]> ¦ <all:list("") each(x, i)[§]> ¦ <two:list each(⟨x⟩, n№)[§]> ¦ <all:list more(299)[§]>
    <all:list(", ", <s>) each[§]> ¦ <z:list empty[§]> ¦ <⟨o.⟩two:list each(x)[§]> ¦ <all:list more(⟨0⟩1)[§]> ¦ <b>§</b>
    <if ⟨z or ⟩a then[§]> ¦ <if ⟨a over № and ⟩a or a then[§]> ¦ <if ⟨(not ⟩a⟨)⟩ then[§]> ¦ <if z then[] ⟨else if z then[] ⟩else[§]> ¦ <if all has 1.⟨5⟩ then[] else[§]>
    <if ⟨o.⟩a then[§]> ¦ <if a under ⟨9⟩ then[§]> ¦ <if z then[] else if a is ⟨o.⟩a then[§]> ¦ <if z then[] else if ⟨9⟩ over ⟨9⟩ then[] else[§]>
    <if s has "⟨x⟩" or a then[§]> ¦ <if ⟨o.⟩a is ⟨o.⟩a then[§]> ¦ <s:select ⟨k№, ⟩k[] other[§]> ¦ ¶⟨ ⟩<s:select ⟨k№[x] ⟩other[¶§¶]>¶ ¦ ⟨¶ ⟩<if a then[¶§¶]>⟨ <// x>⟩¶`),
  loop: "<all:list each[§]>",
  include: (key) => `<@${key}>`,
};

const ICU = {
  leaves: lines(String.raw`
    ⟨x⟩ ¦ ⟨'⟩ ¦ ⟨'{'⟩ ¦ ⟨'<⟩ ¦ '<⟨''⟩ ¦ ⟨'<a' ⟩ ¦ ⟨{⟩ ¦ ⟨}⟩ ¦ ⟨#⟩ ¦ ⟨<⟩ ¦ <b>x</b> ¦ ⟨<b>⟩</b> ¦ <t№/> ¦ ⟨👍⟩
    {a} ¦ {k№} ¦ {⟨a⟩} ¦ {⟨ ⟩a} ¦ {all} ¦ {d} ¦ {a, number} ¦ {a, number, percent} ¦ {a, number, ⟨x⟩} ¦ {a, number, ⟨{⟩}
    {a, number, ::currency/¤} ¦ {a, number, ::.⟨0⟩} ¦ {a, number, ::⟨@⟩} ¦ {a, number, ::⟨percent ⟩} ¦ {a, number, ::scale/№}
    {a, number, ::integer-width/⟨0⟩} ¦ {a, number, ::⟨0⟩} ¦ {a, number, ::E⟨0⟩} ¦ {a, number, ::.⟨#⟩x} ¦ {a, number, ::x⟨/x⟩}
    {d, date} ¦ {d, time, full} ¦ {d, date, ::⟨yM⟩} ¦ {d, date, ::⧗} ¦ {d, time, ::⟨j⟩} ¦ {d, date, ::y⟨''y⟩} ¦ {d, date, ::y'}'⟨yM⟩}`),
  blocks: lines(`
    {a, plural, one {} other {§}} ¦ {a, plural, offset:1 other {#§}} ¦ {a, plural, ⟨=№ {} ⟩other {§}} ¦ {a, plural, offset:⟨0⟩1 other {§}}
    {a, selectordinal, other {§}} ¦ {s, select, other {§}} ¦ {s, select, ⟨k№ {} ⟩other {§}} ¦ {s, select, ⟨x⟩ {} other {§}} ¦ <b>§</b>`),
  loop: "{a, plural, other {§}}",
  include: () => "x",
};

const I18NEXT = {
  leaves: lines(String.raw`
    ⟨x⟩ ¦ ⟨{{⟩ ¦ ⟨{{⟩}} ¦ ⟨}}⟩ ¦ ⟨{{ ⟩a}} ¦ ⟨$t(⟩ ¦ ⟨$t("⟩ ¦ $t(⟨"'⟩ ¦ $t(⟨(⟩ ¦ $t(⟨"x"⟩ ¦ $t(⟨(x)⟩ ¦ <b>x</b> ¦ <t№/>
    {{a}} ¦ {{k№}} ¦ {{- s}} ¦ {{⟨a⟩}} ¦ {{⟨o.⟩a}} ¦ {{all}} ¦ {{d}} ¦ {{all, list}} ¦ {{a⟨, number⟩}} ¦ {{a, ⟨(⟩}} ¦ {{a, x№}}
    {{a, currency(¤)}} ¦ {{a, number(x: №)}} ¦ {{a, number(⟨x№: 1;⟩)}} ¦ {{d, datetime(lng: ⚑; x: №)}} ¦ {{d, datetime(timeZone: ⌚)}}
    {{d, datetime(dateStyle: full; calendar: chinese; x: №)}} ¦ {{d⟨, datetime(x: №)⟩}} ¦ {{a, relativetime(x: №)}} ¦ {{two, list(x: №)}}
    $t(part) ¦ $t(many) ¦ $t(link0) ¦ $t(loop) ¦ $t(k№) ¦ $t(⟨x⟩) ¦ $t(⟨{{s}}⟩) ¦ $t(⟨{{all}}⟩) ¦ $t(part⟨, number⟩) ¦ $t(part⟨,{⟩)
    $t(part, {"count": №}) ¦ $t(part, {⟨"k№": 1,⟩"a": 1}) ¦ $t(part, {"a": "⟨{{all}}⟩"}) ¦ $t(part, {"a": ⟨[⟩}) ¦ $t(⟨"x,{"⟩)
    $t(dated, {"formatParams": {"d": {"lng": "⚑"}}}) ¦ $t(dated, {"timeZone": "⌚"}) ¦ $t(many, {"a": "⟨x⟩"})`),
  blocks: ["<b>§</b>"],
  loop: "§",
  include: (key) => `$t(${key})`,
};

export const GRAMMARS = { ours: OURS, icu: ICU, i18next: I18NEXT };
