// Everything on a page is built here, from nodes and never from markup, so a world's text stays text.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false) node.setAttribute(name, value);
  }
  return show(node, children);
}

/** Replaces a node's children. Lists are flattened, and what is absent or false is left out. */
export function show(node, ...children) {
  node.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) node.append(child);
  }
  return node;
}

export const el = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const query = (values) => new URLSearchParams(Object.entries(values).filter(([, value]) => value !== undefined));

export const address = (page, values = {}) => `#${page}?${query(values)}`;

export const link = (text, page, values) => el("a", { href: address(page, values) }, text);

export const dim = (...text) => el("span", { class: "dim" }, text);

export const face = (name) => el("img", { class: "face", alt: "", src: `face.png?${query({ name })}` });

export const decimal = (number) => number.toLocaleString("en", { maximumSignificantDigits: 4 });

export const percent = (share) => `${decimal(share * 100)}%`;

export const table = (headings, rows) =>
  el("table", {},
    el("tr", {}, headings.map((heading) => el("th", {}, heading))),
    rows.map((row) => el("tr", {}, row.map((cell) => el("td", {}, cell)))));

/** A fold whose contents are made when it is first opened. */
export function fold(summary, contents, open = false) {
  const inside = el("div", { class: "branch" });
  const build = () => inside.hasChildNodes() || show(inside, contents());
  if (open) build();
  return el("details", { open, ontoggle: build }, el("summary", {}, summary), inside);
}

export const finding = (found) =>
  el("p", {},
    el("span", { class: found.severity.toLowerCase() }, `${found.severity.toLowerCase()}: `),
    found.message,
    found.suggestion && `; did you mean '${found.suggestion}'?`,
    " ",
    found.map && link(found.x === undefined ? found.map : `${found.map} ${found.x},${found.y}`, "map", { path: found.map, x: found.x, y: found.y }),
    " ",
    dim(found.line ? `${found.file}:${found.line}` : found.file));

export async function ask(what, values = {}) {
  const reply = await fetch(`api/${what}?${query(values)}`);
  if (!reply.ok) throw new Error(await reply.text());
  return reply.json();
}
