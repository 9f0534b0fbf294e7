// Unicode's normal forms, in time that grows with the text's length.

/** Up to far more marks than any letter has. Half-width voicing marks become marks in the compatibility forms. */
const MARKS = /[\p{M}ﾞﾟ]{1,200}/gu;
const LONG_RUN = 200;

/** Engines sort a run of marks in time that grows with its square, so a long run is taken in pieces. */
export function normalize(text: string, form: "NFC" | "NFD" | "NFKD"): string {
  let normal = "";
  let done = 0;
  for (const { 0: run, index } of text.matchAll(MARKS)) {
    if (run.length < LONG_RUN) continue;
    normal += text.slice(done, (done = index + run.length)).normalize(form);
  }
  return normal + text.slice(done).normalize(form);
}
