// Joins the map, the inspector, the clock and the tabs to one fabric and one selection.
import { Actions } from "./act/actions.js";
import { ClockBar } from "./act/clock.js";
import { tell } from "./act/commands.js";
import { askForFault } from "./act/new-fault.js";
import { byId, el, find, setOptions, touch } from "./dom.js";
import { reason } from "./format.js";
import { showEvents, showFaults, showRequests } from "./history/tables.js";
import { Tabs } from "./history/tabs.js";
import { Inspector } from "./inspect/inspector.js";
import { FabricMap } from "./map/map.js";
import { Problem } from "./server/gateway.js";
import { Timing } from "./timing/timing.js";
/** @import { Picture } from "./picture.js" */
/** @import { Clock } from "./server/replies.js" */

export class Workbench {
  #map = new FabricMap((name) => this.#pick(name));
  #inspector = new Inspector();
  #clock = new ClockBar();
  #timing = new Timing();
  #tabs = new Tabs(() => this.#refreshTab());
  #initiator = find("#initiator", HTMLSelectElement);
  /** @type {Picture | null} */
  #picture = null;
  #selected = "";
  #onPick;
  #tabBusy = false;
  #tabStale = false;

  /** @param {(name: string) => void} onPick hears of each selection that the user makes */
  constructor(onPick) {
    this.#onPick = onPick;
    this.#initiator.addEventListener("change", () => this.#refresh());
    for (const pane of ["inspector", "dock"]) {
      byId(pane).addEventListener("click", ({ target }) => {
        const { name, faultAt } = (target instanceof Element && target.closest("button")?.dataset) || {};
        if (name !== undefined) {
          this.#pick(name);
        } else if (faultAt !== undefined) {
          const kind = this.#picture?.devices.get(faultAt.split(":")[0])?.kind;
          askForFault(this.#actions(), faultAt, kind).catch((error) => tell(reason(error), "DOWN"));
        }
      });
    }
    byId("find").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#search(find("#find input", HTMLInputElement).value.trim().toLowerCase());
    });
  }

  /** @param {Picture} picture */
  showPicture(picture) {
    const before = this.#picture;
    this.#picture = picture;
    if (picture.wiring !== before?.wiring) {
      const hosts = picture.ofKind("INITIATOR").map(({ name }) => name);
      setOptions(this.#initiator, hosts, hosts.includes(this.#initiator.value) ? this.#initiator.value : hosts[0]);
      const names = [...picture.devices.keys()].map((value) => el("option", { value }));
      byId("names").replaceChildren(...names);
    }
    const faults = picture.faults.filter(({ state }) => state !== "ENDED").length;
    touch(byId("faults-tab"), {}, faults > 0 ? `Faults (${faults})` : "Faults");
    this.#map.show(picture);
    if (before) {
      this.#refresh();
    } else {
      this.select(this.#selected);
    }
  }

  /**
   * @param {string} fabric
   * @param {Clock} clock
   */
  showClock(fabric, clock) {
    byId("clock").hidden = false;
    this.#clock.show(clock, new Actions(fabric, ""));
  }

  showRequests() {
    if (this.#tabs.visible() === "requests") {
      this.#refreshTab();
    }
  }

  clear() {
    this.#picture = null;
    this.#map.show(null);
    this.#inspector.clear();
    this.#timing.show("", undefined);
    byId("clock").hidden = true;
    ["requests", "events", "faults", "initiator"].forEach((id) => byId(id).replaceChildren());
  }

  /**
   * Shows a device or an end, and sends nothing into the fabric.
   * @param {string} name
   */
  select(name) {
    this.#selected = name;
    if (this.#bay()) {
      this.#tabs.offer();
    }
    this.#map.select(name);
    this.#refresh().then(() => this.#map.select(this.#selected));
  }

  /** @param {string} name */
  #pick(name) {
    const fromInspector = byId("inspector").contains(document.activeElement);
    this.select(name);
    this.#onPick(name);
    this.#inspector.read();
    if (fromInspector) {
      byId("inspector").querySelector("button")?.focus();
    }
  }

  /** @param {string} text */
  #search(text) {
    const names = [...(this.#picture?.devices.keys() ?? []), ...(this.#picture?.ports.keys() ?? [])];
    const found =
      names.find((name) => name.toLowerCase() === text) ?? names.find((name) => name.toLowerCase().includes(text));
    if (found === undefined) {
      tell(`There is no device or phy '${text}'`, "DOWN");
    } else if (text) {
      this.#pick(found);
    }
  }

  /** The first initiator is the gateway's default, so its curl lines are shorter. */
  #actions() {
    return new Actions(this.#picture?.fabric ?? "", this.#initiator.selectedIndex > 0 ? this.#initiator.value : "");
  }

  #bay() {
    return this.#picture?.bayOf(this.#selected)?.name ?? this.#picture?.ports.get(this.#selected)?.end;
  }

  async #refresh() {
    if (this.#picture) {
      this.#inspector.show(this.#picture, this.#actions(), this.#selected);
      await this.#refreshTab();
    }
  }

  /** One reading at a time; changes that come meanwhile make one more. */
  async #refreshTab() {
    this.#tabStale = true;
    while (this.#tabStale && !this.#tabBusy) {
      this.#tabStale = false;
      this.#tabBusy = true;
      try {
        await this.#readTab();
      } catch (error) {
        // The banner tells of a gateway or a fabric that has gone.
        if (!(error instanceof Problem && (error.status === 0 || error.status === 404))) {
          tell(reason(error), "DOWN");
        }
      } finally {
        this.#tabBusy = false;
      }
    }
  }

  async #readTab() {
    const picture = this.#picture;
    switch (picture && this.#tabs.visible()) {
      case "timing":
        return this.#timing.show(this.#actions().fabric, this.#bay());
      case "requests":
        return showRequests(this.#actions());
      case "events":
        return showEvents(this.#actions());
      case "faults":
        return showFaults(picture?.faults ?? [], this.#actions());
    }
  }
}
