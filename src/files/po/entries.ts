// The entries of a .po file, each with its line.
import { isUtf8 } from "node:buffer";
import { quote } from "../../base/errors";
import { isEncoding } from "../decode";
import { invalidFile } from "../file-error";
import { loadPo } from "../libraries";

export interface PoEntry {
  readonly key: string;
  readonly id: string;
  readonly text: string;
  /** Of its `msgstr`. */
  readonly line: number;
  readonly isFuzzy: boolean;
  /** Why it cannot be rendered. */
  readonly refusal: string | undefined;
  /** The lines of its `#.` comment. */
  readonly notes: readonly string[];
}

export interface PoFile {
  readonly language: string | undefined;
  readonly isFromLingui: boolean;
  /** Obsolete ones are left out. */
  readonly entries: readonly PoEntry[];
}

/** What the header names, for a file that has not been saved as UTF-8 since. */
export function charsetOf(bytes: Uint8Array): string | undefined {
  if (isUtf8(bytes)) return undefined;
  const [, label = ""] =
    /^"Content-Type:.*charset=([\w.:-]+)/im.exec(Buffer.from(bytes).toString("latin1")) ?? [];
  return !/^(utf|(us-)?ascii)/i.test(label) && isEncoding(label) ? label : undefined;
}

/** A keyword and a string, or a string alone. */
const LINE =
  /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*("(?:[^"\\]|\\(?:[abfnrtv"'?\\0-7]|x[\da-fA-F]))*")$/s;

/** `msgcat -E` writes each byte of a character as an escape, which the library would take for a character. */
function withWholeCharacters(string: string, fail: (reason: string) => never): string {
  return string.replace(/\\\\|(?:\\(?:[23][0-7]{2}|x[89a-fA-F][\da-fA-F]))+/g, (run) => {
    if (run === "\\\\") return run;
    const codes = run.split("\\").slice(1);
    const bytes = Buffer.from(
      codes.map((code) => (code[0] === "x" ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
    );
    return isUtf8(bytes)
      ? bytes.toString()
      : fail(`the escapes ${run} are no UTF-8; convert the file with msgconv`);
  });
}

/** The keywords that each may follow. */
const FOLLOWS: Readonly<Record<string, RegExp>> = {
  msgctxt: /^$/,
  msgid: /^(msgctxt)?$/,
  msgid_plural: /^msgid$/,
  msgstr: /^(msgid|msgid_plural|msgstr\[\d+\])$/,
};

interface Block {
  readonly lines: string[];
  /** The last keyword so far, and its line. */
  keyword: string;
  line: number;
}

/** The library gives no lines, and passes over what it cannot read. So the file is checked here, and handed to it an entry at a time. */
function cutUp(text: string, file: string): Block[] {
  const blocks: Block[] = [];
  let block: Block = { lines: [], keyword: "", line: 1 };
  text.split("\n").forEach((written, index) => {
    const line = written.trim();
    const [, keyword = "", string] = LINE.exec(line) ?? [];
    const fail = (reason: string): never => {
      throw invalidFile(file, index + 1, `Invalid .po: ${reason}`);
    };
    if (!line) return;
    const isComment = line.startsWith("#");
    if (!isComment && !string) {
      fail(
        'expected a keyword and a text in straight quotes, in which a quote is \\" and a backslash \\\\',
      );
    }
    if (block.keyword.startsWith("msgstr") && (isComment || /^msg(id|ctxt)$/.test(keyword))) {
      blocks.push(block);
      block = { lines: [], keyword: "", line: index + 1 };
    }
    // The comments above an obsolete entry are its own.
    if (line.startsWith("#~")) block.lines.length = block.keyword ? block.lines.length : 0;
    else if (isComment) block.lines.push(line);
    else {
      const isInPlace = keyword
        ? FOLLOWS[keyword.replace(/\[.*/, "")]!.test(block.keyword)
        : block.keyword;
      if (!isInPlace) {
        fail(
          `${keyword || "a text"} cannot ${block.keyword ? `follow ${block.keyword}` : "start an entry"}`,
        );
      }
      if (keyword) [block.keyword, block.line] = [keyword, index + 1];
      block.lines.push(`${keyword} ${withWholeCharacters(string!, fail)}`.trimStart());
    }
  });
  if (block.keyword.startsWith("msgstr")) return [...blocks, block];
  if (block.keyword) {
    throw invalidFile(
      file,
      block.line,
      "Invalid .po: the last entry has no msgstr; is the file cut short?",
    );
  }
  return blocks;
}

const EMPTY_HEADER = 'msgid ""\nmsgstr ""\n\n';
const PRINTF = /(?<![\w%])%(\d\$|\(\w+\))?([sd]|l+d|\.\d+f)(?![\w%])/;
/** These flags mark a format in braces, which a catalogue's syntax may read, or say that there is none. */
const NO_PRINTF = /^(no-.*|(python-brace|perl-brace|csharp|java|icu|rust|c\+\+)-format)$/;

function refusalOf(
  id: string,
  text: string,
  flags: readonly string[],
  isPlural: boolean,
): string | undefined {
  if (isPlural) {
    return "has gettext's own plural forms (msgid_plural); write it as one message with a plural in it";
  }
  const isFlagged = flags.some((flag) => flag.endsWith("-format") && !NO_PRINTF.test(flag));
  const isDenied = flags.some((flag) => /^no-.*-format$/.test(flag));
  const both = `${id} ${text}`;
  const [found] = (isFlagged ? /%\S*/.exec(both) : isDenied ? null : PRINTF.exec(both)) ?? [];
  return (
    found &&
    `has a printf format, ${quote(found)}; write a placeholder of the catalogue's syntax, or if it is text, flag the entry no-c-format`
  );
}

export function readPo(text: string, file: string): PoFile {
  const { parsePo } = loadPo();
  let header = "";
  const entries = cutUp(text, file).flatMap(({ lines, line }): PoEntry[] => {
    const [item] = parsePo(EMPTY_HEADER + lines.join("\n")).items;
    if (!item) {
      header ||= lines.join();
      return [];
    }
    const { msgid: id, msgctxt, msgid_plural, msgstr, extractedComments: notes } = item;
    const flags = Object.keys(item.flags).map((flag) => flag.trim());
    const own = msgstr.find(Boolean) ?? "";
    const key = msgctxt ? `${msgctxt}.${id}` : id;
    const reason = refusalOf(id, own, flags, msgid_plural !== null);
    const refusal = reason && `The entry ${quote(key)} ${reason}`;
    return [{ key, id, text: own, line, isFuzzy: flags.includes("fuzzy"), refusal, notes }];
  });
  const [, language] = /"Language:\s*([\w@-]+)/.exec(header) ?? [];
  return { language, isFromLingui: /"X-Generator:[^"]*lingui/i.test(header), entries };
}
