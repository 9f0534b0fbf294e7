// ICU as Angular takes it: a label of `select` may be any text, and `other` may be left out.

interface IcuBlock {
  /** What it chooses on, such as `VAR_SELECT`. */
  readonly name: string;
  /** Each label, and where it starts. */
  readonly labels: (readonly [text: string, start: number])[];
  readonly isSelect: boolean;
  /** Where its closing brace stands. */
  end: number;
}

/** Angular has no quoting, so the braces alone give the structure. */
function blocksIn(text: string): IcuBlock[] {
  const blocks: IcuBlock[] = [];
  const open: (IcuBlock | undefined)[] = [];
  const head = /\s*(\w+)\s*,\s*(plural|select)\s*,/y;
  let done = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    const around = open.at(-1);
    const before = text.slice(done, index);
    done = index + 1;
    if (brace === "}") {
      if (open.pop()) around!.end = index;
    } else if (around) {
      around.labels.push([before.trim(), index - before.trimStart().length]);
      open.push(undefined);
    } else {
      head.lastIndex = done;
      const [, name, kind] = head.exec(text) ?? [];
      const block = name ? { name, labels: [], isSelect: kind === "select", end: -1 } : undefined;
      open.push(block);
      if (!block) continue;
      blocks.push(block);
      done = head.lastIndex;
    }
  }
  return blocks;
}

function lacksOther({ labels, end }: IcuBlock): boolean {
  return end >= 0 && labels.length > 0 && !labels.some(([label]) => /(^|\s)other$/.test(label));
}

/**
 * Angular writes nothing where no label fits. A translation that drops an `other` of its source
 * gets none, and so falls back.
 */
export function withOtherAdded(text: string, source: string): string {
  const names = blocksIn(source).flatMap((block) => (lacksOther(block) ? block.name : []));
  const blocks = blocksIn(text).filter((block) => lacksOther(block) && names.includes(block.name));
  return blocks
    .map(({ end }) => end)
    .sort((a, b) => b - a)
    .reduce((whole, end) => `${whole.slice(0, end)} other {}${whole.slice(end)}`, text);
}

/** The text with a private-use character for each one that ICU refuses in a label of `select`. */
export function disguiseLabels(text: string): string {
  const characters = text.split("");
  for (const [label, start] of blocksIn(text).flatMap((each) =>
    each.isSelect ? each.labels : [],
  )) {
    for (const { 0: mark, index } of label.matchAll(/[\p{Pattern_Syntax}\s]/gu)) {
      characters[start + index] = String.fromCharCode(0xe000 + (mark.charCodeAt(0) % 0x1800));
    }
  }
  return characters.join("");
}
