// Angle brackets belong to HTML here, so the placeholders use braces.
import { createFormatter, trusted } from "format-with";

const html = createFormatter({ delimiters: ["{", "}"], escape: "html" });

console.log(
  html.formatWith('<p title="{Author}">{Icon} {Tags:list(" ") each[<em>{.}</em>]}</p>', {
    Author: '"><script>alert(1)</script>',
    Icon: trusted('<img src="tag.svg" alt="">'),
    Tags: ["R&D", "<b>"],
  }),
);
