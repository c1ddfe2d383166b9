// Draws the cables between the boxes of the map, wherever the browser has put those.
import { shape } from "../dom.js";
import { TRACK_PITCH } from "./rack.js";
/** @import { Picture } from "../picture.js" */
/** @import { Cable } from "./rack.js" */

/** @typedef {{left: number, right: number, top: number, bottom: number, x: number, y: number}} Box */
/** @typedef {(element: Element | null | undefined) => Box} Ruler */

const CLEARANCE = 7;
const CORNER = 6;

/** Where cables share a track, the healthiest is on top, so only the last stretch shows a cable that is down. */
const LAYERS = ["DOWN", "DEGRADED", "STANDBY", "ACTIVE"];

/**
 * @param {HTMLElement} map
 * @param {Cable[]} cables
 * @param {Picture} picture
 */
export function drawCables(map, cables, picture) {
  const measure = rulerFor(map);
  const paths = [...d3.group(cables, (cable) => cable.from)].flatMap(([from, own]) => {
    const source = measure(from);
    const toBays = own.filter(({ to }) => to.matches(".phy") && inFirstRow(to.closest(".bay"), measure));
    const toDevices = own.filter(({ to }) => !to.matches(".phy"));
    const clear =
      !from.closest(".card")?.querySelector(".shelf") &&
      toDevices.every(({ to }) => inFirstRow(to.closest(".block"), measure));
    const direct = d3.sort([...toBays, ...(clear ? toDevices : [])], ({ to }) => measure(to).x);
    const spread = d3.scalePoint(d3.range(direct.length), [source.left, source.right]).padding(1);
    return [
      ...direct.map((cable, index) => ({ cable, d: curve(spread(index) ?? source.x, source, measure(cable.to)) })),
      ...(clear ? [] : toDevices).map((cable) => ({ cable, d: detour(cable, measure) })),
    ];
  });
  return d3
    .sort(paths, ({ cable }) => LAYERS.indexOf(cable.state(picture)))
    .map(({ cable, d }) => shape("path", { d, "data-state": cable.state(picture) }));
}

/**
 * Measures in the map's own pixels, whatever its zoom.
 * @param {HTMLElement} map
 * @returns {Ruler}
 */
function rulerFor(map) {
  const frame = map.getBoundingClientRect();
  const scale = frame.width / map.offsetWidth;
  return (element) => {
    const box = element?.getBoundingClientRect() ?? frame;
    const [left, right] = [box.left, box.right].map((x) => (x - frame.left) / scale);
    const [top, bottom] = [box.top, box.bottom].map((y) => (y - frame.top) / scale);
    return { left, right, top, bottom, x: (left + right) / 2, y: (top + bottom) / 2 };
  };
}

/**
 * @param {Element | null} element
 * @param {Ruler} measure
 */
function inFirstRow(element, measure) {
  return measure(element).top < measure(element?.parentElement?.firstElementChild).bottom;
}

/**
 * @param {number} x
 * @param {Box} from
 * @param {Box} to
 */
function curve(x, from, to) {
  if (to.top < from.bottom) {
    // Two devices side by side are joined by an arch.
    const top = Math.min(from.top, to.top) - 5 * CLEARANCE;
    return `M${from.right - CLEARANCE},${from.top}C${from.right - CLEARANCE},${top} ${to.x},${top} ${to.x},${to.top}`;
  }
  return d3.linkVertical()({ source: [x, from.bottom], target: [to.x, to.top] });
}

/**
 * Out to the side of the device's block, down past the bays and the rows of enclosures, and along the target's row.
 * @param {Cable} cable
 * @param {Ruler} measure
 */
function detour({ from, to }, measure) {
  const [source, target] = [measure(from), measure(to)];
  const card = from.closest(".card");
  const below = [...(card?.nextElementSibling?.children ?? [])];
  if (!below.some((block) => block === to.closest(".block"))) {
    // The tree has no track for a cable between its branches.
    return curve(source.x, source, target);
  }
  const devices = [...(card?.querySelectorAll(".slot > .device") ?? [])];
  const index = devices.indexOf(from);
  const left = index < devices.length / 2;
  const lane = left ? index : devices.length - 1 - index;
  const oneRow = inFirstRow(below.at(-1) ?? null, measure);
  const passed = [card, ...(oneRow ? [] : below)].map(measure);
  const offset = CLEARANCE + lane * TRACK_PITCH;
  const gutter = left
    ? Math.min(...passed.map((box) => box.left)) - offset
    : Math.max(...passed.map((box) => box.right)) + offset;
  const track = measure(to.closest(".card")).top - CLEARANCE - index * TRACK_PITCH;
  const start =
    lane === 0
      ? [
          [left ? source.left : source.right, source.y],
          [gutter, source.y],
        ]
      : [
          [source.x, source.bottom],
          [source.x, source.bottom + 3 * lane],
          [gutter, source.bottom + 3 * lane],
        ];
  const points = [...start, [gutter, track], [target.x, track], [target.x, target.top]];
  const radius = Math.min(CORNER, Math.abs(gutter - target.x) / 2);
  const path = d3.pathRound(1);
  path.moveTo(points[0][0], points[0][1]);
  d3.pairs(points.slice(1)).forEach(([corner, next]) => path.arcTo(corner[0], corner[1], next[0], next[1], radius));
  path.lineTo(target.x, target.top);
  return path.toString();
}
