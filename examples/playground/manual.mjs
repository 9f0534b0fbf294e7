// The manual's pages as HTML, for the playground to link to.
import { Marked } from "marked";

const marked = new Marked({
  renderer: {
    heading({ tokens, text, depth }) {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

export function toPage(markdown) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>format-with manual</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><link rel="stylesheet" href="/style.css">
<body class="manual">${marked.parse(`${markdown}`)}`;
}
