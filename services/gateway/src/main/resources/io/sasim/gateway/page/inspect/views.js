// What the inspector shows for a fabric, a host or expander, a bay's device, and an end.
import { actionButton } from "../act/commands.js";
import { el, status } from "../dom.js";
import { count } from "../format.js";
import { hasPhys, portName, stateOf, wordsFor } from "../picture.js";
import { buttons, facts, heading, link } from "./parts.js";
/** @import { Actions } from "../act/actions.js" */
/** @import { Bay, Device, Picture } from "../picture.js" */
/** @import { Port } from "../server/replies.js" */

export class Views {
  #picture;
  #actions;

  /**
   * @param {Picture} picture
   * @param {Actions} actions
   */
  constructor(picture, actions) {
    this.#picture = picture;
    this.#actions = actions;
  }

  fabric() {
    const picture = this.#picture;
    const paths = picture.bays.flatMap((bay) => bay.paths.map(stateOf));
    const number = (/** @type {Port["kind"]} */ kind) => picture.ofKind(kind).length.toLocaleString("en");
    const tally = (/** @type {string} */ state) =>
      status(state, `${paths.filter((each) => each === state).length.toLocaleString("en")} ${state.toLowerCase()}`);
    return [
      heading(picture.fabric, "fabric"),
      facts({
        Hosts: number("INITIATOR"),
        Expanders: number("EXPANDER"),
        Selectors: number("SELECTOR"),
        Drives: number("DRIVE"),
        Paths: el("div", {}, ...["ACTIVE", "STANDBY", "DOWN"].map((state) => el("div", {}, tally(state)))),
      }),
      buttons(addFault(""), this.#actions.reset(), this.#actions.remove()),
      el("p", { class: "hint" }, "Choose a device, a phy or a cable on the map to inspect it and to act on it."),
    ];
  }

  /** @param {Device} device */
  device(device) {
    const { name, kind } = device;
    const bay = hasPhys(device) ? undefined : this.#picture.bayOf(name);
    const setting = (/** @type {string} */ key) => this.#picture.setting(name, key);
    const leadsToDrives = device.ports.some((port) => port.path);
    const role = { INITIATOR: "host", EXPANDER: "expander", SELECTOR: "Port Selector", DRIVE: "drive" }[kind];
    return [
      heading(name, `${setting("type").toUpperCase()} ${role}${device.powered ? "" : ", powered off"}`),
      bay ? this.#paths(bay) : this.#phys(device),
      buttons(
        ...(bay ? this.#moves(bay) : []),
        leadsToDrives && this.#actions.failAllOver(name),
        this.#toggleFault("power-off", name, "Power off", "Power on"),
        addFault(name),
      ),
      this.#faults(name),
      facts({
        State: bay && [...new Set(device.ports.map((port) => port.state))].join(", "),
        "Active port": kind === "SELECTOR" && portName(device.ports.find((port) => port.active)?.end ?? ":none"),
        Model: setting("model") || `${setting("vendor")} ${setting("product")}`.trim(),
        Serial: setting("serial"),
        Capacity: setting("capacity"),
        "Highest rate": setting("maxRate"),
        "SAS address": setting("sasAddress"),
        Standard: setting("standard"),
        "Hot-plug wait": setting("hotPlugTimeout"),
        Revision: setting("revision"),
        Selection: setting("selection"),
        Tolerance: setting("tolerance"),
      }),
      ...(bay?.devices ?? [])
        .filter((other) => other !== device)
        .map((other) =>
          facts({
            [other.kind === "DRIVE" ? "Drive" : "Selector"]: link(other.name),
            "Its state": other.ports[0].state,
          }),
        ),
    ];
  }

  /** @param {Port} port */
  end(port) {
    const actions = this.#actions;
    const peer = this.#picture.peer(port);
    const expander = port.kind === "EXPANDER";
    const phy = hasPhys(port);
    const lanes = this.#picture
      .deviceOf(port)
      .ports.filter((other) => this.#picture.peer(other)?.device === peer?.device);
    const [first, last] = [lanes[0], lanes[lanes.length - 1]].map((lane) => portName(lane.end));
    const wide = peer && phy && hasPhys(peer) && lanes.length > 1 && +last - +first === lanes.length - 1;
    return [
      heading(port.end, phy ? "phy" : "port"),
      facts({
        Link: phy && status(stateOf(port), wordsFor(port)),
        State: port.state,
        Sending: port.transmitting,
        Affiliation: port.affiliatedInitiator,
        "Cabled to": peer ? link(peer.end) : "nothing",
        "Part of": link(port.device),
      }),
      buttons(
        phy && actions.control(port, "Link reset", "LINK_RESET"),
        expander && actions.control(port, "Hard reset", "HARD_RESET"),
        phy &&
          peer?.kind === "SELECTOR" &&
          actions.control(port, "Selection signal", "TRANSMIT_SATA_PORT_SELECTION_SIGNAL"),
        port.affiliatedInitiator !== null && actions.control(port, "Clear affiliation", "CLEAR_AFFILIATION"),
        peer && this.#toggleFault("unplug", port.end, wide ? "Pull this lane" : "Pull the cable", "Plug it in"),
        wide &&
          this.#toggleFault(
            "unplug",
            `${port.device}:${first}-${last}`,
            `Pull all ${lanes.length} lanes`,
            "Plug all in",
          ),
        addFault(port.end),
      ),
      this.#faults(port.end),
    ];
  }

  /** @param {Bay} bay */
  #paths(bay) {
    const rows = bay.paths.map((phy) =>
      el(
        "tr",
        {},
        el("td", {}, link(phy.end)),
        el("td", {}, status(stateOf(phy), wordsFor(phy), phy.affiliatedInitiator !== null)),
        el("td", { class: "mono" }, phy.affiliatedInitiator ?? "–"),
      ),
    );
    const titles = ["Path", "State", "Affiliation"].map((title) => el("th", {}, title));
    return el("table", {}, el("thead", {}, el("tr", {}, ...titles)), el("tbody", {}, ...rows));
  }

  /** @param {Bay} bay */
  #moves(bay) {
    const selector = bay.devices.find(({ kind }) => kind === "SELECTOR");
    if (!selector || selector.name === bay.name) {
      return [];
    }
    if (this.#picture.setting(selector.name, "selection") === "side-band") {
      const idle = selector.ports.slice(0, 2).filter((port) => !port.active);
      return idle.map((port) => this.#actions.sideBand(selector.name, portName(port.end)));
    }
    const held = bay.paths.some((phy) => phy.affiliatedInitiator);
    return bay.paths
      .filter((phy) => phy.path !== "ACTIVE")
      .map((phy) => (bay.paths.filter(({ device }) => device === phy.device).length > 1 ? phy.end : phy.device))
      .flatMap((to) => [
        actionButton(this.#actions.failOver(bay.name, to, false), "primary"),
        held && this.#actions.failOver(bay.name, to, true),
      ]);
  }

  /** @param {Device} device */
  #phys({ ports }) {
    const cells = ports.map((phy) =>
      el(
        "button",
        {
          "data-name": phy.end,
          "data-key": phy.end,
          title: `${phy.end}: ${wordsFor(phy)}`,
          "aria-label": `${phy.end}: ${wordsFor(phy)}`,
        },
        status(stateOf(phy), portName(phy.end), phy.affiliatedInitiator !== null),
      ),
    );
    return el("div", { class: "phys", role: "group", "aria-label": count(ports.length, "phy") }, ...cells);
  }

  /**
   * @param {string} type
   * @param {string} at
   * @param {string} add
   * @param {string} undo
   */
  #toggleFault(type, at, add, undo) {
    const fault = this.#picture.faults.find((each) => each.type === type && each.at === at && each.state === "ACTIVE");
    return fault ? this.#actions.undo(fault, undo) : this.#actions.addFault({ type, at }, add);
  }

  /** @param {string} name */
  #faults(name) {
    const items = this.#picture
      .faultsAt(name)
      .map((fault) =>
        el(
          "li",
          {},
          el("span", {}, `${fault.type} at ${fault.at}, ${fault.state.toLowerCase()}`),
          actionButton(this.#actions.undo(fault, "Undo")),
        ),
      );
    return el("ul", { class: "faults" }, ...items);
  }
}

/** @param {string} at */
export function addFault(at) {
  return el("button", { "data-fault-at": at, "data-key": "add a fault" }, "Add a fault…");
}
