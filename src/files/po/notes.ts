// The `#.` comment of an entry. Its `msgid` is the key, so the text to translate stands here.

export interface Notes {
  readonly description?: string | undefined;
  readonly source?: string | undefined;
  /** Stands for the translation that was exported. */
  readonly mark?: string | undefined;
}

const [SOURCE, MARK] = ["Source: ", "Exported: "];

/** A comment is trimmed and has no escapes, so a source that would suffer is written as a JSON string. */
function spell(source: string): string {
  return /^["\s]|\s$|[\p{Cc}\u2028\u2029]/u.test(source) ? JSON.stringify(source) : source;
}

function unspell(written: string): string {
  try {
    return written.startsWith('"') ? (JSON.parse(written) as string) : written;
  } catch {
    return written;
  }
}

export function writeNotes({ description, source = "", mark = "" }: Notes): string[] {
  const lines = description?.split(/[\n\r]+/).map((line) => line.trim()) ?? [];
  return [...lines.filter(Boolean), SOURCE + spell(source), MARK + mark];
}

/** A comment of another tool's may start with `Source:` too, so ours is known by the line after it. */
export function readNotes(lines: readonly string[]): Notes {
  const end = lines.findLastIndex((line) => line.startsWith(MARK));
  const start = lines.findLastIndex((line, index) => index < end && line.startsWith(SOURCE));
  const own = lines.filter(
    (line, index) => (start < 0 || index < start) && !line.startsWith("js-lingui-"),
  );
  const description = own.join("\n") || undefined;
  if (start < 0) return { description };
  // An editor may have folded a long line.
  const source = unspell(lines.slice(start, end).join(" ").slice(SOURCE.length));
  return { description, source, mark: lines[end]!.slice(MARK.length) };
}
