export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function readControl(id) {
  const { type, checked, value } = byId(id);
  return type === "checkbox" ? (checked ? "on" : "") : value;
}

export function writeControl(id, value) {
  Object.assign(byId(id), byId(id).type === "checkbox" ? { checked: !!value } : { value });
}
