// Chooses the page from the address, and draws it again when the world is saved.
import { address, ask, el, show } from "./dom.js";
import { map } from "./map.js";
import * as lists from "./pages.js";

const pages = new Map(Object.entries({ ...lists, map }));
const main = document.querySelector("main");
const search = document.querySelector("#search");
const statusLine = document.querySelector("#status");
let status = {};
let latest = 0;
let typing;

function here() {
  const [name, values] = location.hash.slice(1).split(/\?(.*)/);
  return { name: pages.has(name) ? name : "maps", values: Object.fromEntries(new URLSearchParams(values)) };
}

async function draw(refreshing) {
  const mine = ++latest;
  const { name, values } = here();
  if (name === "search" && document.activeElement !== search) search.value = values.q ?? "";
  const page = await pages.get(name)(values, status, refreshing)
    .catch((fault) => el("p", { class: "page error" }, fault.message));
  if (mine !== latest) return;
  const scrolled = refreshing ? main.scrollTop : 0;
  show(main, page).scrollTop = scrolled;
  document.title = `${main.querySelector("h1")?.textContent ?? "Crosswind"} - atlas`;
}

async function follow() {
  try {
    const before = status;
    status = await ask("status");
    statusLine.textContent = status.activity;
    const stale = { search: "indexed", findings: "checks" }[here().name];
    if (status.revision !== before.revision || status[stale] !== before[stale]) draw(true);
    else if (status.checks !== before.checks) main.firstChild?.dispatchEvent(new Event("checked"));
  } catch {
    statusLine.textContent = "The atlas has stopped.";
  }
  setTimeout(follow, 500);
}

function find() {
  const target = address("search", { q: search.value });
  if (here().name === "search") location.replace(target);
  else location.assign(target);
}

search.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(find, 200);
});
search.addEventListener("keydown", (event) => event.key === "Enter" && find());
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target.tagName !== "INPUT") {
    event.preventDefault();
    search.select();
  }
});
addEventListener("hashchange", () => draw(false));
follow();
