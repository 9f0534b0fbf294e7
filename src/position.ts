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

const EXCERPT_REACH = 50;

/** The position, and the end of a message that shows it. Control characters are blanked to keep terminals safe. */
export function describePlace({ source, offset }: Place): [Position, string] | [] {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  const line = lines.length;
  const column = lines[line - 1]!.length + 1;
  const before = lines[line - 1]!.slice(-EXCERPT_REACH);
  const [after] = source.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/);
  const indent = " ".repeat(before.replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, "  ").length);
  return [
    { offset, line, column },
    ` (line ${line}, column ${column})\n  ${(before + after).replace(/\p{Cc}/gu, " ")}\n  ${indent}^`,
  ];
}
