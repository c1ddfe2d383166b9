// The tabs below the map, which fold away as a whole.
import { byId } from "../dom.js";

const NAMES = ["timing", "requests", "events", "faults", "commands"];

export class Tabs {
  #chosen = NAMES[0];
  #open = false;
  /** Once the user has folded them, only the user unfolds them. */
  #dismissed = false;
  #onShow;

  /** @param {() => void} onShow */
  constructor(onShow) {
    this.#onShow = onShow;
    NAMES.forEach((name, index) => {
      const tab = byId(`${name}-tab`);
      tab.addEventListener("click", () => this.#set(name, true));
      tab.addEventListener("keydown", ({ key }) => {
        const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? NAMES.length - 1 : 0;
        if (step > 0) {
          this.#set(NAMES[(index + step) % NAMES.length], true);
          byId(`${this.#chosen}-tab`).focus();
        }
      });
    });
    byId("dock-toggle").addEventListener("click", () => this.#set(this.#chosen, !this.#open));
    this.#draw();
  }

  /** The tab that can be seen, if any. */
  visible() {
    return this.#open ? this.#chosen : null;
  }

  /** Unfolds them for something that is worth seeing. */
  offer() {
    this.#open = !this.#dismissed;
    this.#draw();
  }

  /**
   * @param {string} name
   * @param {boolean} open
   */
  #set(name, open) {
    this.#chosen = name;
    this.#open = open;
    this.#dismissed = !open;
    this.#draw();
    this.#onShow();
  }

  #draw() {
    for (const name of NAMES) {
      byId(name).hidden = name !== this.visible();
      byId(`${name}-tab`).ariaSelected = String(name === this.visible());
      byId(`${name}-tab`).tabIndex = name === this.#chosen ? 0 : -1;
    }
    byId("dock-toggle").textContent = this.#open ? "Hide" : "Show";
    byId("dock-toggle").ariaExpanded = String(this.#open);
  }
}
