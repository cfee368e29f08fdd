// Every page but the map. Each takes the values in the address.
import { address, ask, decimal, dim, el, face, finding, fold, link, percent, show, table } from "./dom.js";

const page = (title, ...contents) => el("div", { class: "page" }, el("h1", {}, title), contents);

const source = (where) => el("p", {}, dim(`${where.file}:${where.line}`));

const archetypeLink = (name) => link(name, "archetype", { name });

/** A box for one of the address's values. */
const setting = (label, name, values, key, attributes) =>
  el("label", {}, `${label} `, el("input", {
    ...attributes,
    value: values[key],
    onchange: (event) => location.replace(address(name, { ...values, [key]: event.target.value })),
  }));

function groups(items, keyOf) {
  const all = new Map();
  for (const item of items) {
    if (!all.has(keyOf(item))) all.set(keyOf(item), []);
    all.get(keyOf(item)).push(item);
  }
  return [...all];
}

function folders(paths, depth) {
  const folderOf = (path) => (path.split("/").length > depth + 1 ? path.split("/")[depth] : "");
  return groups(paths, folderOf).sort(([a], [b]) => !a - !b).map(([folder, inside]) =>
    folder
      ? fold([folder, dim(` ${inside.length}`)], () => folders(inside, depth + 1), paths.length < 30)
      : el("div", { class: "names" }, inside.map((path) => link(path.split("/").pop(), "map", { path }))));
}

export async function maps() {
  const paths = await ask("maps");
  return page("Maps", paths.length ? folders(paths, 1) : "This world has no maps.");
}

const FIRST_HITS = 8;

const KINDS = {
  MAP: ["Maps", (hit) => link(hit.title, "map", { path: hit.target })],
  ARCHETYPE: ["Archetypes", (hit) => link(hit.title, "archetype", { name: hit.target })],
  TREASURE_LIST: ["Treasure lists", (hit) => link(hit.title, "treasure", { list: hit.target })],
  RECIPE: ["Recipes", (hit) => link(hit.title, "recipes", { q: hit.target })],
  ARTIFACT: ["Artifacts"],
  QUEST: ["Quests"],
  REGION: ["Regions"],
  RACE: ["Races"],
  BOOK: ["Book messages"],
  OBJECT: ["On maps", (hit) => link(hit.title || "(no name)", "map", { path: hit.target, x: hit.x, y: hit.y })],
};

export async function search({ q = "" }, status) {
  const found = await ask("search", { q });
  const row = (kind, hit) => [
    KINDS[kind][1]?.(hit) ?? hit.title,
    dim(hit.target, hit.x !== undefined && ` ${hit.x},${hit.y}`, hit.count > 1 && ` and ${hit.count - 1} more`),
    hit.text.length > 240 ? fold(`${hit.text.slice(0, 120)}…`, () => el("pre", {}, hit.text)) : hit.text,
  ];
  const rows = (kind, hits) => table([], hits.map((hit) => row(kind, hit)));
  return page(`Search: ${q}`,
    !status.indexed && el("p", { class: "warning" }, "The maps are still being read, so there may be more."),
    found.length === 0 && "Nothing found.",
    found.map(({ kind, total, hits }) => [
      el("h2", {}, KINDS[kind][0], dim(total > hits.length ? ` ${hits.length} of ${total}; add a word to narrow it` : ` ${total}`)),
      rows(kind, hits.slice(0, FIRST_HITS)),
      hits.length > FIRST_HITS && fold(`${hits.length - FIRST_HITS} more`, () => rows(kind, hits.slice(FIRST_HITS))),
    ]));
}

export async function archetype({ name }) {
  const found = await ask("archetype", { name });
  const drops = el("div", {}, dim("Working it out…"));
  const row = (drop) => [
    link(drop.list, "treasure", { list: drop.list, difficulty: drop.difficulty }),
    drop.difficulty, percent(drop.probability), decimal(drop.expected),
    drop.carriers.map((carrier) => [archetypeLink(carrier), " "]),
  ];
  ask("drops", { name }).then(
    ({ sources }) => show(drops, sources.length ? table(["List", "Difficulty", "Chance", "Expected", "Carried by"], sources.map(row)) : "No treasure list."),
    (fault) => show(drops, fault.message));
  return page([face(found.face), found.id], source(found.source),
    el("div", { class: "controls" },
      link("Find on maps", "search", { q: found.id }),
      found.treasure && link(`Treasure: ${found.treasure}`, "treasure", { list: found.treasure })),
    el("div", { class: "columns" },
      el("div", {}, el("h2", {}, "Definition"), el("pre", {}, found.text)),
      el("div", {}, el("h2", {}, "Dropped by"), drops)));
}

export async function lists() {
  const names = await ask("lists");
  return page("Treasure lists", el("div", { class: "names" }, names.map((list) => link(list, "treasure", { list }))));
}

function branch(node, depth) {
  const label = [
    `${percent(node.chance)} `,
    node.kind === "arch" ? archetypeLink(node.name) : [dim(`${node.kind === "treasureone" ? "one of" : node.kind} `), node.name],
    node.count > 1 && ` × ${decimal(node.count)}`,
    node.probability !== node.chance && dim(` (${percent(node.probability)} overall)`),
    node.note && dim(` ${node.note}`),
  ];
  return node.children.length
    ? fold(label, () => node.children.map((child) => branch(child, depth + 1)), depth < 2)
    : el("div", {}, label);
}

export async function treasure({ list, difficulty = 1 }) {
  const odds = await ask("treasure", { list, difficulty });
  return page(`Treasure: ${odds.list}`, source(odds.tree),
    el("div", { class: "controls" }, setting("Difficulty", "treasure", { list, difficulty }, "difficulty", { type: "number", min: 0 })),
    el("div", { class: "columns" },
      el("div", {}, el("h2", {}, "Tree"), branch(odds.tree, 0)),
      el("div", {}, el("h2", {}, "Items"),
        table(["Item", "Chance", "Expected"], odds.items.map((item) => [archetypeLink(item.arch), percent(item.probability), decimal(item.expected)])))));
}

export async function recipes({ q = "", level = 1 }) {
  const book = await ask("recipes", { level });
  const mentions = (recipe) => [recipe.name, recipe.skill, ...recipe.ingredients.map((each) => each.name)]
    .some((text) => text.toLowerCase().includes(q.toLowerCase()));
  const row = (recipe) => [
    link(recipe.name, "archetype", { name: recipe.archetypes[0] }),
    recipe.ingredients.map((each, i) => [i > 0 && ", ", each.count > 1 && `${each.count} `, link(each.name, "recipes", { q: each.name, level })]),
    recipe.skill, recipe.cauldron || recipe.tools.join(", "), recipe.difficulty, percent(recipe.chance),
    recipe.danger > 0 ? recipe.danger : "none", decimal(recipe.expectedYield), recipe.experience,
  ];
  return page("Recipes",
    el("div", { class: "controls" },
      setting("Product, ingredient or skill", "recipes", { q, level }, "q", { type: "search" }),
      setting("Skill level", "recipes", { q, level }, "level", { type: "number", min: 1 })),
    table(["Product", "Ingredients", "Skill", "Made in", "Difficulty", "Success", "Danger", "Yield", "Experience"], book.filter(mentions).map(row)));
}

export async function findings(_, status) {
  const all = await ask("findings");
  return page("Findings",
    !status.checked && el("p", { class: "warning" }, "The world is being checked."),
    status.checked && all.length === 0 && "Nothing is wrong.",
    groups(all, (found) => `${found.severity.toLowerCase()}: ${found.kind}`).sort(([a], [b]) => a.localeCompare(b))
      .map(([kind, some]) => fold([kind, dim(` ${some.length}`)], () => some.map(finding), all.length < 50)));
}
