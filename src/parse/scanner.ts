// The words of the grammar: spaces, digits, quoted text and formatter calls.
// Each reader moves `at` past what it read, and on failure leaves it where it gave up.
import type { Call, PlaceholderNode } from "./nodes";

export interface Delimiters {
  readonly open: string;
  readonly close: string;
}

export interface Scanner extends Delimiters {
  readonly source: string;
  at: number;
}

const SPACE = 32;
const ZERO = 48;
const LOWER_A = 97;
const CASE_BIT = 32;
const LAST_ASCII = 127;

/** For text whose delimiters the parser has dealt with; an empty one never matches. */
export function scan(source: string, at: number = 0): Scanner {
  return { source, open: "", close: "", at };
}

/** The character under the scanner; empty at the end. */
export function peek(scanner: Scanner): string {
  return scanner.source.charAt(scanner.at);
}

export function sees(scanner: Scanner, text: string): boolean {
  const { source, at } = scanner;
  return (
    source.charCodeAt(at) === text.charCodeAt(0) && (text.length < 2 || source.startsWith(text, at))
  );
}

export function take(scanner: Scanner, text: string): boolean {
  const found = sees(scanner, text);
  if (found) scanner.at += text.length;
  return found;
}

/** Reads up to the first character that `accepts` refuses, a delimiter or the end. */
export function readWhile(scanner: Scanner, accepts: (char: string) => boolean): string {
  const { source, open, close, at: start } = scanner;
  const opener = open.charCodeAt(0);
  const closer = close.charCodeAt(0);
  let at = start;
  for (; at < source.length && accepts(source[at]!); at++) {
    const code = source.charCodeAt(at);
    if (code === closer && source.startsWith(close, at)) break;
    if (code === opener && source.startsWith(open, at)) break;
  }
  scanner.at = at;
  return source.slice(start, at);
}

export function isDigit(char: string): boolean {
  const code = char.charCodeAt(0);
  return code >= ZERO && code <= ZERO + 9;
}

export function isSpace(char: string): boolean {
  const code = char.charCodeAt(0);
  return !(code > SPACE && code <= LAST_ASCII) && char.trim() === "";
}

export function isWordCharacter(char: string): boolean {
  const code = char.charCodeAt(0);
  if (code > LAST_ASCII) return char.toLowerCase() !== char.toUpperCase();
  const lower = code | CASE_BIT;
  return (
    (lower >= LOWER_A && lower < LOWER_A + 26) || isDigit(char) || char === "_" || char === "-"
  );
}

export function skipBlanks(scanner: Scanner): void {
  while ((sees(scanner, " ") || sees(scanner, "\t")) && !sees(scanner, scanner.close)) scanner.at++;
}

export function seesQuote(scanner: Scanner): boolean {
  return sees(scanner, '"') || sees(scanner, "'");
}

/** Reads from an opening quote to its match. A backslash that starts no escape is itself. */
export function readQuoted(scanner: Scanner): string | undefined {
  const { source } = scanner;
  const mark = source[scanner.at++];
  let text = "";
  let from = scanner.at;
  while (scanner.at < source.length) {
    const char = source[scanner.at++];
    if (char === mark) return text + source.slice(from, scanner.at - 1);
    const escape = char === "\\" ? `"'\\nrt`.indexOf(peek(scanner)) : -1;
    if (escape >= 0) {
      text += source.slice(from, scanner.at - 1) + `"'\\\n\r\t`.charAt(escape);
      from = ++scanner.at;
    }
  }
  return undefined;
}

/** Reads `name` or `name(word, "text")`. `readInput` reads a placeholder that stands as an argument. */
export function readCall<Reader extends Scanner>(
  scanner: Reader,
  readInput: (scanner: Reader) => PlaceholderNode | undefined,
): Call | undefined {
  const start = scanner.at;
  const name = readWhile(scanner, isWordCharacter);
  const args: (string | PlaceholderNode)[] = [];
  if (!name) return undefined;
  const finish = (): Call => ({ name, args, text: scanner.source.slice(start, scanner.at) });
  if (!take(scanner, "(") || take(scanner, ")")) return finish();
  do {
    skipBlanks(scanner);
    const input = readInput(scanner);
    const argument = seesQuote(scanner)
      ? readQuoted(scanner)
      : readWhile(scanner, (char) => !",()|".includes(char)).trim();
    if (argument === undefined) return undefined;
    args.push(argument || (input ?? ""));
    skipBlanks(scanner);
  } while (take(scanner, ","));
  return take(scanner, ")") ? finish() : undefined;
}
