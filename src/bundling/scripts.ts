// Where a file's JavaScript is: all of it, or the scripts of a Vue or Svelte component.
import { extname } from "node:path";

export type Language = "jsx" | "ts" | "tsx";

export interface Scripts {
  /** The file with all else blanked out, so that every offset holds. */
  readonly text: string;
  /** What was blanked out. */
  readonly markup: string;
  readonly language: Language;
  /** Where code can be added that all of the scripts see. */
  readonly end: number;
  /** Where such code needs a script of its own, that script's opening tag. */
  readonly ownTag?: string | undefined;
  /** Of a component, where that script starts. */
  readonly start?: number;
}

/** A comment or a style may hold the word too. An attribute may hold a `>`, as Vue's `generic` does. */
const BLOCKS =
  /<!--[^]*?-->|<style\b[^]*?<\/style\s*>|(<script\b(?:"[^"]*"|'[^']*'|[^'">])*>)([^]*?)<\/script\s*>/gi;

export function languageOf(name: string): Language {
  return /^[cm]?ts$/.test(name) ? "ts" : name === "tsx" ? "tsx" : "jsx";
}

function scriptsOfComponent(source: string): Scripts | undefined {
  const scripts = Array.from(source.matchAll(BLOCKS))
    .filter(([, tag]) => tag && !/\s(src|type)=/.test(tag))
    .map(({ 1: tag = "", 2: body = "", index }) => ({ tag, body, start: index + tag.length }));
  let [text, markup] = ["", ""];
  for (const { body, start } of scripts) {
    markup += source.slice(text.length, start);
    // The semicolon keeps one script from running into the next.
    text += "\n;".padStart(start - text.length) + body;
  }
  const shared =
    scripts.find(({ tag }) => /\s(module\b|context=)/.test(tag)) ??
    scripts.find(({ tag }) => !/\ssetup\b/.test(tag)) ??
    scripts[0];
  if (!shared) return undefined;
  const [, name = ""] = /\slang=["']?(\w+)/.exec(scripts.map(({ tag }) => tag).join(" ")) ?? [];
  // Vue lifts the defaults of props out of `setup`, where they would not see our functions.
  const isSetup = /\ssetup\b/.test(shared.tag);
  return {
    text,
    markup: (markup + source.slice(text.length)).replace(/<!--[^]*?-->/g, ""),
    language: languageOf(name.replace("typescript", "ts")),
    start: shared.start,
    end: isSetup ? source.length : shared.start + shared.body.length,
    ownTag: isSetup ? `<script${name && ` lang="${name}"`}>` : undefined,
  };
}

/** Undefined for a component with no script, and for a part of one that its own plug-in has cut out. */
export function scriptsIn(source: string, file: string): Scripts | undefined {
  const extension = extname(file).slice(1);
  if (extension === "vue" || extension === "svelte") return scriptsOfComponent(source);
  return { text: source, markup: "", language: languageOf(extension), end: source.length };
}
