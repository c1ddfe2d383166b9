// Lays the tree of enclosures out as nested boxes, which the browser wraps to the width that it has.
import { el } from "../dom.js";
import { arrange } from "./enclosures.js";
import { bayCell, bayTile, bundleState, deviceBox, shelfHeading, socket } from "./pieces.js";
import { stateOf } from "../picture.js";
/** @import { Device, Picture } from "../picture.js" */
/** @import { Port } from "../server/replies.js" */
/** @import { Enclosure, Shelf } from "./enclosures.js" */
/** @import { Painter } from "./pieces.js" */

/**
 * @typedef {object} Cable
 * @property {HTMLElement} from a device's box
 * @property {HTMLElement} to a socket, or a bay's phy
 * @property {(picture: Picture) => string} state
 */

/** Shelves start unfolded in a fabric of up to this many bays. */
const FEW_BAYS = 16;
/** In such a fabric, a lone shelf of up to this many has its cables drawn, and does not fold. */
const FEW_IN_A_SHELF = 4;
export const TRACK_PITCH = 6;

export class Rack {
  /** @type {Painter[]} */
  painters = [];
  /** @type {Cable[]} */
  cables = [];
  /** @type {Map<string, HTMLElement>} */
  #boxes = new Map();
  #picture;
  #toggled;
  #bundles;

  /**
   * @param {Picture} picture
   * @param {Set<string>} toggled the shelves that the user has folded or unfolded
   */
  constructor(picture, toggled) {
    const { root, bundles } = arrange(picture);
    this.#picture = picture;
    this.#toggled = toggled;
    this.#bundles = d3.group(bundles, (bundle) => bundle.to);
    for (const name of root.descendants().flatMap((node) => node.data.devices)) {
      this.#boxes.set(name, deviceBox(/** @type {Device} */ (picture.devices.get(name)), this.painters));
    }
    this.element = this.#block(root);
  }

  /** @param {string} device */
  #box(device) {
    return /** @type {HTMLElement} */ (this.#boxes.get(device));
  }

  /**
   * @param {d3.HierarchyNode<Enclosure>} node
   * @returns {HTMLElement}
   */
  #block({ data, children, depth }) {
    const card = el(
      "div",
      { class: depth === 0 && data.shelves.length === 0 ? "card bare" : "card" },
      el("div", { class: "slots" }, ...data.devices.map((device) => this.#slot(device))),
      ...data.shelves.map((shelf) => this.#shelf(data, shelf)),
    );
    const below = children && el("div", { class: "below" }, ...children.map((child) => this.#block(child)));
    const block = el("div", { class: "block" }, card, below);
    block.style.setProperty("--tracks", `${data.devices.length * TRACK_PITCH}px`);
    return block;
  }

  /** @param {string} device */
  #slot(device) {
    const sockets = (this.#bundles.get(device) ?? []).map((bundle) => {
      const to = socket(bundle, this.painters);
      this.cables.push({ from: this.#box(bundle.from), to, state: (picture) => bundleState(picture, bundle) });
      return to;
    });
    return el("div", { class: "slot" }, el("div", { class: "sockets" }, ...sockets), this.#box(device));
  }

  /**
   * @param {Enclosure} enclosure
   * @param {Shelf} shelf
   */
  #shelf(enclosure, shelf) {
    const small = this.#picture.bays.length <= FEW_BAYS;
    const tiles = () => el("div", { class: "bays" }, ...shelf.bays.map((bay) => bayTile(bay, this.painters)));
    if (small && enclosure.shelves.length === 1 && shelf.bays.length <= FEW_IN_A_SHELF) {
      const wired = el("div", { class: "shelf wired" }, tiles());
      for (const to of wired.querySelectorAll("button")) {
        const end = to.dataset.name ?? "";
        if (to.matches(".phy")) {
          const state = (/** @type {Picture} */ picture) => stateOf(/** @type {Port} */ (picture.ports.get(end)));
          this.cables.push({ from: this.#box(end.split(":")[0]), to, state });
        }
      }
      return wired;
    }
    const key = `${this.#picture.fabric} ${enclosure.id} ${shelf.name}`;
    const open = small !== this.#toggled.has(key);
    return el(
      "div",
      { class: "shelf" },
      shelfHeading(shelf, key, open, this.painters),
      open ? tiles() : el("div", { class: "cells" }, ...shelf.bays.map((bay) => bayCell(bay, this.painters))),
    );
  }
}
