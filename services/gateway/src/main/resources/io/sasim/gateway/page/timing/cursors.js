// The two cursors of the timing diagram, and what they measure.
import { byId, el, refill, shape } from "../dom.js";
import { duration } from "../format.js";
/** @import { Scale } from "./drawing.js" */

/** @typedef {{time: number, label: string}} Stop */

const FLAG = 14;

export class Cursors {
  /** @type {(Stop | null)[]} */
  stops = [null, null];
  /** The one that a click or a key moves. */
  current = 0;
  handles = [1, 2].map((number) =>
    shape(
      "g",
      { class: `cursor cursor-${number}` },
      shape("line", { y1: 0 }),
      shape("rect", { x: number === 1 ? -FLAG : 0, y: -2, width: FLAG, height: FLAG, rx: 2 }),
      shape("text", { x: (number === 1 ? -FLAG : FLAG) / 2, y: 9 }, String(number)),
    ),
  );

  clear() {
    this.stops = [null, null];
    this.current = 0;
  }

  /** @param {Stop} stop */
  move(stop) {
    this.stops[this.current] = stop;
  }

  takeOther() {
    this.current = 1 - this.current;
  }

  /**
   * @param {Scale} x
   * @param {number} origin
   * @param {number} bottom where the lanes end; the flags stand below
   */
  draw(x, origin, bottom) {
    const [from, to] = x.domain();
    this.stops.forEach((stop, index) => {
      const shown = stop !== null && from <= stop.time && stop.time <= to;
      const handle = this.handles[index];
      handle.setAttribute("display", shown ? "inline" : "none");
      handle.setAttribute("transform", `translate(${shown ? x(stop.time) : 0},${bottom + 2})`);
      handle.firstElementChild?.setAttribute("y2", String(16 - bottom));
    });
    const [first, second] = this.stops;
    const readings = this.stops.map((stop, index) =>
      el(
        "span",
        { class: `cursor-${index + 1}`, title: stop?.label, "aria-current": index === this.current },
        el("b", {}, String(index + 1)),
        stop ? ` ${duration(stop.time - origin)} ` : " – ",
        el("span", { class: "edge" }, stop?.label),
      ),
    );
    const between = first && second ? duration(Math.abs(second.time - first.time)) : "–";
    refill(byId("measure"), ...readings, el("strong", {}, `Δ ${between}`));
  }
}
