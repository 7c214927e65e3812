/** Pans and zooms the drawing by mouse, touch, keys and buttons. */
import { find } from "./dom.js";
import type { ViewState } from "./view-state.js";

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

const PADDING = 28;
const STEP = 1.4;
/** Below this scale names cannot be read, so a large drawing opens on a part of itself. */
const READABLE = 0.6;

/** Returns a function that brings an area into view. `opening` is a point worth seeing first. */
export function startCamera(
  whole: Area,
  opening: { x: number; y: number },
  state: Pick<ViewState, "camera">,
  signal?: AbortSignal,
): (area: Area) => void {
  const svg = find<SVGSVGElement>("#drawing");
  const view = { x: 0, y: 0, scale: 1 };
  const pan = (right: number, down: number): void => {
    view.x += right;
    view.y += down;
    state.camera = view;
    find("#view").setAttribute("transform", `translate(${view.x} ${view.y}) scale(${view.scale})`);
  };
  const scaleFor = ({ width, height }: Area): number =>
    Math.max(0.001, Math.min((svg.clientWidth - 2 * PADDING) / width, (svg.clientHeight - 2 * PADDING) / height));
  const look = ({ x, y, width, height }: Area, scale: number): void => {
    Object.assign(view, { x: -(x + width / 2) * scale, y: -(y + height / 2) * scale, scale });
    pan(svg.clientWidth / 2, svg.clientHeight / 2);
  };
  const showWhole = (): void => look(whole, Math.min(scaleFor(whole), 2));
  const zoom = (wish: number, x: number = svg.clientWidth / 2, y: number = svg.clientHeight / 2): void => {
    const factor = Math.min(Math.max(view.scale * wish, Math.min(scaleFor(whole), 1) / 2), 8) / view.scale;
    view.scale *= factor;
    pan((x - view.x) * (1 - factor), (y - view.y) * (1 - factor));
  };
  const zoomAt = (factor: number, { clientX, clientY }: MouseEvent): void => {
    const { left, top } = svg.getBoundingClientRect();
    zoom(factor, clientX - left, clientY - top);
  };

  svg.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      zoomAt(2 ** (-event.deltaY * (event.deltaMode || event.ctrlKey ? 0.02 : 0.003)), event);
    },
    { passive: false },
  );
  const pointers = new Map<number, PointerEvent>();
  svg.addEventListener("pointerdown", (event) => event.button === 0 && pointers.set(event.pointerId, event));
  for (const end of ["pointerup", "pointercancel"] as const)
    addEventListener(end, (event) => pointers.delete(event.pointerId), { signal });
  addEventListener(
    "pointermove",
    (event) => {
      const last = pointers.get(event.pointerId);
      if (!last) return;
      const other = [...pointers.values()].find((pointer) => pointer !== last);
      const reach = (from: PointerEvent, to: PointerEvent): number =>
        Math.hypot(from.clientX - to.clientX, from.clientY - to.clientY) || 1;
      if (other) zoomAt(reach(event, other) / reach(last, other), other);
      else pan(event.clientX - last.clientX, event.clientY - last.clientY);
      pointers.set(event.pointerId, event);
    },
    { signal },
  );
  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(80, 0),
    ArrowRight: () => pan(-80, 0),
    ArrowUp: () => pan(0, 80),
    ArrowDown: () => pan(0, -80),
    "+": () => zoom(STEP),
    "=": () => zoom(STEP),
    "-": () => zoom(1 / STEP),
  };
  svg.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  find("#zoom-in").onclick = keys["+"];
  find("#zoom-out").onclick = keys["-"];
  find("#zoom-fit").onclick = showWhole;

  const open = (): void => {
    const acrossScale = Math.min(scaleFor({ ...whole, height: 1 }), 1);
    if (scaleFor(whole) >= READABLE) showWhole();
    else if (acrossScale >= READABLE)
      look({ ...whole, height: (svg.clientHeight - 2 * PADDING) / acrossScale }, acrossScale);
    else look({ ...opening, width: 0, height: 0 }, 0.8);
  };
  // Until the reader moves the view, it follows the size of the window.
  const follow = (): void => {
    if (state.camera) return;
    open();
    state.camera = undefined;
  };
  Object.assign(view, state.camera);
  if (state.camera) pan(0, 0);
  follow();
  const observer = new ResizeObserver(follow);
  observer.observe(svg);
  signal?.addEventListener("abort", () => observer.disconnect());

  return (area: Area): void => {
    const [left, top] = [view.x + area.x * view.scale, view.y + area.y * view.scale];
    const isInside =
      Math.min(left, top) >= 0 &&
      left + area.width * view.scale <= svg.clientWidth &&
      top + area.height * view.scale <= svg.clientHeight;
    if (isInside && view.scale >= READABLE) return;
    // Names and badges stand to the right of the points.
    const roomy = { ...area, x: area.x - 20, width: area.width + 260 };
    look(roomy, Math.min(scaleFor(roomy), 1));
  };
}
