export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Marks spans of the template, on a copy that lies behind the transparent text area. Earlier spans win. */
export function markTemplate(source, spans) {
  const classes = Array(source.length + 1).fill("");
  for (const { start, end, className } of spans.toReversed()) classes.fill(className, start, end);
  const pieces = [];
  for (let start = 0, end = 1; start < classes.length; start = end++) {
    while (classes[end] === classes[start]) end++;
    const text = `${source} `.slice(start, end);
    pieces.push(classes[start] ? element("mark", { className: classes[start] }, text) : text);
  }
  byId("marks").replaceChildren(...pieces);
}

export function showNote(field, message, severity = "error") {
  if (severity === "error") byId(field).setAttribute("aria-invalid", "true");
  byId(byId(field).getAttribute("aria-describedby")).append(
    element("p", { className: severity }, message),
  );
}
