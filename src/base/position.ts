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

/** Gives the position of any offset, after one pass over the source. */
export function positionFinder(source: string): (offset: number) => Position {
  const starts = Array.from(source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length);
  return (offset) => {
    let low = 0;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return { offset, line: low + 1, column: offset - (starts[low - 1] ?? 0) + 1 };
  };
}

const EXCERPT_REACH = 50;

/** The position, and the end of a message that shows it. Control characters are blanked to keep terminals safe. */
export function describePlace({ source, offset }: Place): [Position, string] {
  const { line, column } = positionFinder(source.slice(0, offset))(offset);
  const lineStart = offset - column + 1;
  const before = source.slice(Math.max(lineStart, offset - EXCERPT_REACH), offset);
  const [after] = source.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/);
  const indent = " ".repeat(before.replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, "  ").length);
  return [
    { offset, line, column },
    ` (line ${line}, column ${column})\n  ${(before + after).replace(/\p{Cc}/gu, " ")}\n  ${indent}^`,
  ];
}
