// Templates that stretch, repeat and nest each construct up to `untrustedLimits`.
import { createRandom } from "../random.mjs";
import { GRAMMARS } from "./grammars.mjs";

const LONGEST = 150_000;
const DEEPEST = 15;
/** Around each length at which some rule begins to charge or to refuse. */
const LENGTHS = [1, 30, 190, 490, 990, 9900, 4e4, LONGEST];
const TOTALS = [9900, 2e4, 4e4, 7e4, LONGEST];

const ZONES = Intl.supportedValuesOf("timeZone");
const LOCALES =
  "ar bg cs da de el es fa fi fr he hi hu id it ja ko nl pl pt ro ru sv th tr uk vi zh".split(" ");
const SKELETON = ["y", "yy", "M", "MMM", "MMMM", "d", "E", "EEEE", "H", "m", "s", "z"];

const letters = (count) =>
  [1, 26, 676].map((unit) => String.fromCharCode(65 + (Math.floor(count / unit) % 26)));
/** Intl takes a zone's name in any letter case, so there are thousands. */
const inSomeCase = (name, count) =>
  name.replace(/[a-z]/g, (char, at) => ((count >> (at % 8)) & 1 ? char.toUpperCase() : char));

const MARKS = {
  "№": (count) => 1000 + count,
  "¤": (count) => letters(count).join(""),
  "⌚": (count) => inSomeCase(ZONES[count % ZONES.length], count / ZONES.length),
  "⚑": (count) => `${LOCALES[count % LOCALES.length]}-x-${count}`,
  "⧗": (count) => SKELETON.filter((_, bit) => ((count + 1) >> bit) & 1).join(" "),
};
const MARK = /[№¤⌚⚑⧗]/g;

const widthOf = (text) =>
  text.replace(MARK, (mark) => (mark === "⌚" ? "x".repeat(19) : "x".repeat(8))).length;

function stretch(construct, length) {
  return construct.replace(/⟨(.*?)⟩/g, (_, unit) =>
    unit.repeat(Math.max(length / widthOf(unit), 1)),
  );
}

/** `blocks` go around as many of `leaf` as fit in `total` characters; with none, around one. */
export function toTemplate({ blocks, leaf, length, blockLength, total }) {
  const frame = blocks.reduce(
    (outer, block) =>
      outer.replace("§", () =>
        stretch(block, Math.min(blockLength, (LONGEST - 2000) / blocks.length)),
      ),
    "§",
  );
  const room = LONGEST - widthOf(frame) - 100;
  const one = stretch(leaf, Math.min(length, room));
  const body = one.repeat(Math.max(Math.min(total, room) / widthOf(one), 1));
  let count = 0;
  return frame
    .replace("§", () => body)
    .replaceAll("¶", "\n")
    .replace(MARK, (mark) => MARKS[mark](count++));
}

/** Each construct alone: long, many times, and inside two loops. */
function* alone({ leaves, blocks, loop }) {
  for (const leaf of [...leaves, ...blocks.map((block) => block.replace("§", ""))]) {
    const shape = { leaf, blocks: [], blockLength: 1 };
    const lengths = leaf.includes("⟨") ? [190, 990, 9900, LONGEST] : [1];
    for (const length of lengths) {
      for (const total of length > 1 ? [LONGEST] : [2e4, 7e4, LONGEST]) {
        yield { ...shape, length, total };
      }
      if (loop.includes("all")) yield { ...shape, blocks: [loop, loop], length, total: 0 };
    }
  }
}

function mixed({ below, pick }, { leaves, blocks }) {
  const depth = pick([1, 1, 2, 3, DEEPEST]);
  const first = pick(blocks);
  return {
    blocks: Array.from({ length: depth }, () => (below(2) ? first : pick(blocks))),
    blockLength: pick(LENGTHS.slice(0, -1)),
    leaf: pick(below(4) ? leaves : ["<.>", "<.a>", "<x>"]),
    length: pick(LENGTHS),
    total: pick([0, ...TOTALS]),
  };
}

export const FLAGS = [
  "fields",
  "escape",
  "ignoreCase",
  "onMalformed",
  "locale",
  "braces",
  "isolate",
  "described",
  "trimBlocks",
];

/** Each recipe is small plain data, from which `toTemplate` makes the text. */
export function generateRecipes(seed) {
  const random = createRandom(seed);
  return Object.entries(GRAMMARS).flatMap(([syntax, grammar]) => {
    const mixes = Array.from({ length: grammar.blocks.length * 12 }, () => mixed(random, grammar));
    return [...alone(grammar), ...mixes].map((shape) => ({
      syntax,
      ...shape,
      flags: FLAGS.filter(() => !random.below(3)),
    }));
  });
}
