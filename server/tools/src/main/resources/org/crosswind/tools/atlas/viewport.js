// A map's picture under a camera that pans and zooms. Only the pieces in view are fetched.
import { el, query } from "./dom.js";

export const SQUARE = 32;
const PIECE = 50;
const KEYS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** The camera is {x, y, zoom}, in the map's pixels at the middle of the view; it is changed in place. */
export function viewport(map, revision, camera, overlay, onPick, onFollow) {
  const sheet = el("div", { class: "sheet" }, overlay);
  const node = el("div", { class: "viewport", tabindex: 0, "aria-label": "Map" }, sheet);
  const fetched = new Set();
  const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
  let drag;

  function fetchPiece(left, top) {
    const area = [left, top, left + PIECE - 1, top + PIECE - 1].join();
    if (fetched.has(area)) return;
    fetched.add(area);
    const piece = el("img", { alt: "", src: `map.png?${query({ path: map.path, area, revision })}` });
    Object.assign(piece.style, { left: `${left * SQUARE}px`, top: `${top * SQUARE}px` });
    sheet.append(piece);
  }

  function pieces(middle, size, squares) {
    const first = Math.max(0, Math.floor((middle - size / 2 / camera.zoom) / SQUARE / PIECE)) * PIECE;
    const end = Math.min(squares, (middle + size / 2 / camera.zoom) / SQUARE);
    return Array.from({ length: Math.ceil((end - first) / PIECE) }, (_, i) => first + i * PIECE);
  }

  function update() {
    const { clientWidth: width, clientHeight: height } = node;
    if (!width) return;
    camera.zoom = clamp(camera.zoom ?? Math.min(2, width / map.width / SQUARE, height / map.height / SQUARE), 0.2, 8);
    camera.x = clamp(camera.x, 0, map.width * SQUARE);
    camera.y = clamp(camera.y, 0, map.height * SQUARE);
    sheet.style.transform = `translate(${width / 2}px, ${height / 2}px) scale(${camera.zoom}) translate(${-camera.x}px, ${-camera.y}px)`;
    for (const left of pieces(camera.x, width, map.width)) {
      for (const top of pieces(camera.y, height, map.height)) fetchPiece(left, top);
    }
  }

  function pan(dx, dy) {
    camera.x -= dx / camera.zoom;
    camera.y -= dy / camera.zoom;
    update();
  }

  function fromMiddle(event) {
    const box = node.getBoundingClientRect();
    return [event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2];
  }

  /** Zooms about a point, given from the middle of the view. */
  function zoom(factor, [dx, dy] = [0, 0]) {
    camera.x += dx / camera.zoom;
    camera.y += dy / camera.zoom;
    camera.zoom = clamp(camera.zoom * factor, 0.2, 8);
    pan(dx, dy);
  }

  function atSquare(event, action) {
    const [dx, dy] = fromMiddle(event);
    const x = Math.floor((camera.x + dx / camera.zoom) / SQUARE);
    const y = Math.floor((camera.y + dy / camera.zoom) / SQUARE);
    if (x >= 0 && y >= 0 && x < map.width && y < map.height) action(x, y);
  }

  node.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    drag = { x: event.clientX, y: event.clientY, travelled: 0 };
    node.setPointerCapture(event.pointerId);
  });
  node.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
    if (!drag) return;
    pan(x - drag.x, y - drag.y);
    drag = { x, y, travelled: drag.travelled + Math.hypot(x - drag.x, y - drag.y) };
  });
  node.addEventListener("pointerup", (event) => drag?.travelled < 5 && atSquare(event, onPick));
  node.addEventListener("lostpointercapture", () => (drag = undefined));
  node.addEventListener("dblclick", (event) => atSquare(event, onFollow));
  node.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(Math.exp(-clamp(event.deltaY, -100, 100) / 400), fromMiddle(event));
  }, { passive: false });
  node.addEventListener("keydown", ({ key }) => {
    if (KEYS[key]) pan(KEYS[key][0] * 64, KEYS[key][1] * 64);
    else if (["+", "=", "-"].includes(key)) zoom(key === "-" ? 0.8 : 1.25);
  });
  new ResizeObserver(update).observe(node);

  function fit() {
    Object.assign(camera, { x: (map.width * SQUARE) / 2, y: (map.height * SQUARE) / 2, zoom: undefined });
    update();
  }

  return { node, zoom, fit };
}
