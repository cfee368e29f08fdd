// The map page: the picture with its wires, exits and findings, and a panel for the chosen square.
import { address, ask, dim, el, face, finding, fold, link, shape, show } from "./dom.js";
import { SQUARE, viewport } from "./viewport.js";

const shown = { Wires: true, Exits: true, Findings: true };
let camera = {};

const squareLink = (text, path, x, y) => link(text, "map", { path, x, y });

const box = (at, kind) => shape("rect", { class: kind, x: at.x, y: at.y, width: 1, height: 1 });

const flag = (found) => shape("path", { class: found.severity.toLowerCase(), d: `M${found.x + 0.4} ${found.y}h.6v.6z` });

function wireShapes(wire) {
  const hub = wire.ends.find((end) => end.sends) ?? wire.ends[0];
  const colour = `hsl(${(wire.number * 137) % 360} 100% 62%)`;
  return shape("g", { stroke: colour, "data-wire": wire.number }, wire.ends.map((end) => [
    shape("line", { x1: hub.x + 0.5, y1: hub.y + 0.5, x2: end.x + 0.5, y2: end.y + 0.5 }),
    shape("circle", { cx: end.x + 0.5, cy: end.y + 0.5, r: 0.18, fill: end.sends ? colour : "none" }),
  ]));
}

const wireEnds = (map, wire) => wire.ends.map((end) =>
  el("div", {}, dim(end.sends ? "from " : "to "), squareLink(`${end.name} ${end.x},${end.y}`, map.path, end.x, end.y)));

const destination = (way) =>
  way.generated ? `a generated map (${way.path})` : squareLink(`${way.path} ${way.toX},${way.toY}`, way.path, way.toX, way.toY);

function objectCard(map, object) {
  const wire = map.wires.find((each) => each.number === object.connected);
  return el("div", { class: "object" },
    face(object.face), el("strong", {}, object.name), " ", link(object.arch, "archetype", { name: object.arch }),
    object.message && el("pre", {}, object.message),
    object.fields && el("pre", { class: "dim" }, object.fields),
    object.exit && el("p", {}, "Leads to ", destination(object.exit)),
    object.treasure && el("p", {}, "Treasure: ", link(object.treasure, "treasure", { list: object.treasure, difficulty: map.difficulty })),
    wire && fold(`Connection ${wire.number}`, () => wireEnds(map, wire), true),
    object.inventory.length > 0 && fold(`Holds ${object.inventory.length}`, () => object.inventory.map((item) => objectCard(map, item)), object.inventory.length < 5));
}

function overview(map) {
  const { msg, ...header } = map.header;
  return [
    el("h2", {}, "Map"),
    Object.entries(map.tiles).map(([side, path]) => el("p", {}, dim(`${side.toLowerCase()} `), link(path, "map", { path }))),
    fold("Header", () => el("pre", {}, Object.entries(header).map((field) => `${field.join(" ")}\n`), msg)),
    fold(`Exits: ${map.exits.length}`, () => map.exits.map((way) =>
      el("div", {}, squareLink(`${way.name} ${way.x},${way.y}`, map.path, way.x, way.y), " to ", destination(way)))),
    fold(`Connections: ${map.wires.length}`, () => map.wires.map((wire) => [el("strong", {}, wire.number), wireEnds(map, wire)])),
  ];
}

/** As in the game, a square that is off the map stands for its entrance. */
function chosenIn(map, values) {
  const [x, y] = [values.x, values.y].map((value) => Number.parseInt(value));
  if (Number.isNaN(x + y)) return undefined;
  return x >= 0 && y >= 0 && x < map.width && y < map.height ? { x, y } : {
    x: Math.min(map.header.enter_x ?? 0, map.width - 1),
    y: Math.min(map.header.enter_y ?? 0, map.height - 1),
  };
}

export async function map(values, status, refreshing) {
  const map = await ask("map", { path: values.path });
  let chosen = chosenIn(map, values);
  let findings = [];
  if (!refreshing || camera.path !== map.path) {
    const middle = chosen ? { x: chosen.x + 0.5, y: chosen.y + 0.5 } : { x: map.width / 2, y: map.height / 2 };
    const zoom = camera.path === map.path ? camera.zoom : chosen && 1;
    camera = { path: map.path, x: middle.x * SQUARE, y: middle.y * SQUARE, zoom };
  }

  const layers = {
    Wires: shape("g", {}, map.wires.map(wireShapes)),
    Exits: shape("g", {}, map.exits.map((way) => box(way, "exit"))),
    Findings: shape("g"),
  };
  const cursor = shape("g");
  const overlay = shape("svg", { width: map.width * SQUARE, height: map.height * SQUARE, viewBox: `0 0 ${map.width} ${map.height}` }, Object.values(layers), cursor);
  const square = el("div", { id: "square" }, el("p", { class: "dim" }, "Click a square for its objects. Double-click an exit to take it."));
  const faults = el("div", { id: "faults" });

  async function describe() {
    const at = chosen;
    if (!at) return;
    show(cursor, box(at, "chosen"));
    const objects = await ask("square", { path: map.path, ...at }).catch(() => []);
    if (at !== chosen) return;
    for (const wire of layers.Wires.children) {
      wire.classList.toggle("lit", objects.some((object) => object.connected === Number(wire.dataset.wire)));
    }
    show(square, el("h2", {}, `Square ${at.x},${at.y}`),
      findings.filter((found) => found.x === at.x && found.y === at.y).map(finding),
      objects.map((object) => objectCard(map, object)));
  }

  async function mark() {
    findings = await ask("findings", { path: map.path });
    show(layers.Findings, findings.filter((found) => found.x !== undefined).map(flag));
    show(faults, fold(`Findings: ${findings.length}`, () => findings.map(finding), findings.length > 0));
    await describe();
  }

  function pick(x, y) {
    chosen = { x, y };
    history.replaceState(null, "", address("map", { path: map.path, x, y }));
    describe();
  }

  async function follow(x, y) {
    const way = (await ask("square", { path: map.path, x, y })).find((object) => object.exit && !object.exit.generated)?.exit;
    if (way) location.assign(address("map", { path: way.path, x: way.toX, y: way.toY }));
  }

  function toggle(name) {
    const set = (on) => layers[name].setAttribute("display", (shown[name] = on) ? "inline" : "none");
    set(shown[name]);
    return el("label", {}, el("input", { type: "checkbox", checked: shown[name], onchange: (event) => set(event.target.checked) }), name);
  }

  const view = viewport(map, status.revision, camera, overlay, pick, follow);
  await mark();
  return el("div", { class: "viewer", onchecked: mark }, view.node,
    el("aside", {},
      el("h1", {}, map.header.name || map.path), el("p", { class: "dim" }, `${map.path}, ${map.width} by ${map.height}`),
      el("div", { class: "controls" },
        el("button", { "aria-label": "Zoom in", onclick: () => view.zoom(1.5) }, "+"),
        el("button", { "aria-label": "Zoom out", onclick: () => view.zoom(1 / 1.5) }, "−"),
        el("button", { onclick: view.fit }, "Fit"),
        Object.keys(layers).map(toggle)),
      square, overview(map), faults));
}
