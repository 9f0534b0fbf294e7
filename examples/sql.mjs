// Each value becomes a parameter, so none is ever written into the SQL.
import { compile } from "format-with";

function query(template, data) {
  const values = [];
  const parts = compile(template, { delimiters: ["{", "}"] }).toParts(data);
  const text = parts
    .map((part) => (part.type === "text" ? part.text : `$${values.push(part.value)}`))
    .join("");
  return { text, values };
}

const { text, values } = query(
  'SELECT * FROM books WHERE author = {Author} AND year IN ({Years:list(", ")})',
  {
    Author: "'; DROP TABLE books; --",
    Years: [1843, 1952],
  },
);
console.log(text);
console.log(JSON.stringify(values));
