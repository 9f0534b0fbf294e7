// Where in a template an error lies.

/** A position in a template. */
export interface Place {
  readonly source: string;
  readonly offset: number;
}

export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** Gives the positions of offsets that come in rising order, in one pass over the source. */
export function lineCounter(source: string): (offset: number) => Position {
  let line = 1;
  let lineStart = 0;
  let at = 0;
  return (offset) => {
    for (; at < offset; at++) {
      const char = source[at];
      if (char !== "\n" && char !== "\r") continue;
      if (char === "\r" || source[at - 1] !== "\r") line++;
      lineStart = at + 1;
    }
    return { offset, line, column: offset - lineStart + 1 };
  };
}

const EXCERPT_REACH = 50;

/** The position, and the end of a message that shows it. Control characters are blanked to keep terminals safe. */
export function describePlace({ source, offset }: Place): [Position, string] {
  const { line, column } = lineCounter(source)(offset);
  const lineStart = offset - column + 1;
  const before = source.slice(Math.max(lineStart, offset - EXCERPT_REACH), offset);
  const [after] = source.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/);
  const indent = " ".repeat(before.replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, "  ").length);
  return [
    { offset, line, column },
    ` (line ${line}, column ${column})\n  ${(before + after).replace(/\p{Cc}/gu, " ")}\n  ${indent}^`,
  ];
}
