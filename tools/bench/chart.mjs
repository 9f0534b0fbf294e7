import { createFormatter } from "../../dist/index.mjs";

const svg = createFormatter({ delimiters: ["{", "}"], escape: "html" });
const LEFT = 170;
const LONGEST = 470;
const ROW = 20;

const TEMPLATE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 {height}" font-family="system-ui, sans-serif" font-size="13" fill="#1b2230">
<rect width="760" height="{height}" fill="#fff"/>
<text x="12" y="22">Time as a multiple of hand-written code (the dark line). Shorter is better; each group has its own scale.</text>
{groups:list("\\n") each[<text x="12" y="{.y}" font-weight="600">{.title}</text>
{.bars:list("\\n") each[<text x="${LEFT - 8}" y="{.y}" dy="12" text-anchor="end">{.name}</text><rect x="${LEFT}" y="{.y}" width="{.width:F1}" height="15" fill="{.fill}"/><text x="{.end:F1}" y="{.y}" dy="12">{.label}</text>]}
<path d="M{.line:F1} {.top}v{.length}" stroke="#1b2230"/>]}
</svg>
`;

/** Bars for us and the three fastest peers that need no eval. */
export function drawChart(results, figure) {
  let y = 26;
  const groups = results.map(({ title, ours, peers }) => {
    const shown = [
      { name: "format-with", ratio: ours },
      ...peers.filter(({ usesEval }) => !usesEval).slice(0, 3),
    ];
    const scale = LONGEST / Math.max(...shown.map(({ ratio }) => ratio));
    const heading = (y += 28);
    const bars = shown.map(({ name, ratio }, index) => ({
      name,
      y: heading + 8 + index * ROW,
      width: ratio * scale,
      end: LEFT + Math.max(ratio, 1) * scale + 6,
      label: figure(ratio),
      fill: index ? "#b4bccb" : "#4f79e8",
    }));
    y += shown.length * ROW + 4;
    return {
      title,
      y: heading,
      bars,
      line: LEFT + scale,
      top: heading + 5,
      length: shown.length * ROW,
    };
  });
  return svg.formatWith(TEMPLATE, { groups, height: y + 14 });
}
