// What the escapes share with the formatters.

/** What `escape: "line"` writes as one space. */
export const CONTROL_RUN = /[\p{Cc}\u2028\u2029]+/gu;

// A parser would turn a bare carriage return into a line feed.
const ENTITIES: Readonly<Record<number, string>> = {
  38: "&amp;",
  60: "&lt;",
  62: "&gt;",
  34: "&quot;",
  39: "&#39;",
  13: "&#13;",
};
const LAST_SPECIAL = 62;

/** Most text has nothing to escape, and a scan is three times as quick as `replace` with a function. */
export function encodeHtml(text: string): string {
  let escaped = "";
  let done = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const entity = code > LAST_SPECIAL ? undefined : ENTITIES[code];
    if (entity === undefined) continue;
    escaped += text.slice(done, at) + entity;
    done = at + 1;
  }
  return done ? escaped + text.slice(done) : text;
}

/** Whether the option `escape` is one of those for HTML. */
export function isForHtml(escape: unknown): boolean {
  return escape === "html" || escape === "handlebars" || escape === "mustache";
}

// The marks that encodeURIComponent leaves would end a quoted attribute or a Markdown link.
export function encodeUrl(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
