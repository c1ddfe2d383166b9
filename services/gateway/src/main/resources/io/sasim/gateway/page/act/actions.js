// What the user can do to a fabric: for each action, its label, its request and how to tell its result.
import { count, duration } from "../format.js";
import { portName } from "../picture.js";
import { call, pathOf } from "../server/gateway.js";
/** @import { Call } from "../server/gateway.js" */
/** @import { Fault, Port } from "../server/replies.js" */

/**
 * @typedef {object} Action
 * @property {string} label for its button
 * @property {string} title the same with its object, for where it stands alone
 * @property {Call} request
 * @property {(reply: any) => string} [tell]
 * @property {string} [question] to ask first, for what cannot be undone
 */

/** The actions on one fabric, from one initiator. */
export class Actions {
  /**
   * @param {string} fabric
   * @param {string} initiator empty for the topology's first
   */
  constructor(fabric, initiator) {
    this.fabric = fabric;
    this.initiator = initiator;
  }

  /** @param {(string | number)[]} segments */
  path(...segments) {
    return pathOf(["fabrics", this.fabric, ...segments]);
  }

  /**
   * A path whose request goes into the fabric from the initiator.
   * @param {(string | number)[]} segments
   */
  asked(...segments) {
    return pathOf(["fabrics", this.fabric, ...segments], { initiator: this.initiator });
  }

  /**
   * @param {string} drive
   * @param {string} to
   * @param {boolean} force
   * @returns {Action}
   */
  failOver(drive, to, force) {
    return {
      label: `${force ? "Force over" : "Fail over"} to ${to}`,
      title: `${force ? "Force" : "Fail"} ${drive} over to ${to}`,
      request: call("POST", this.asked("drives", drive, "failover"), force ? { to, force } : { to }),
      tell: ({ state, changed, tookNs }) =>
        state === "PENDING"
          ? "begun; step the clock"
          : changed
            ? `took ${duration(tookNs, 2)}`
            : "it was there already",
    };
  }

  /**
   * @param {string} to
   * @returns {Action}
   */
  failAllOver(to) {
    return {
      label: "Take all drives",
      title: `Fail all drives over to ${to}`,
      request: call("POST", this.asked("failover"), { to }),
      tell: (/** @type {{results: {state: string, changed: boolean, detail?: string}[]}} */ { results }) => {
        const failed = results.filter(({ state }) => state === "FAILED");
        const moved = count(results.filter(({ changed }) => changed).length, "drive");
        if (failed.length > 0) {
          throw new Error(`${moved} moved and ${failed.length} failed, the first because ${failed[0].detail}`);
        }
        return results.some(({ state }) => state === "PENDING") ? "begun; step the clock" : `${moved} moved`;
      },
    };
  }

  /**
   * @param {Port} phy of an expander or an initiator
   * @param {string} label
   * @param {string} operation
   * @returns {Action}
   */
  control(phy, label, operation) {
    const path =
      phy.kind === "EXPANDER"
        ? this.asked("expanders", phy.device, "phys", portName(phy.end), "control")
        : this.path("ports", phy.end, "control");
    return { label, title: `${label} on ${phy.end}`, request: call("POST", path, { operation }) };
  }

  /**
   * @param {string} selector
   * @param {string} port
   * @returns {Action}
   */
  sideBand(selector, port) {
    const request = call("PUT", this.path("selectors", selector, "side-band"), { port });
    return { label: `Select port ${port}`, title: `Select port ${port} of ${selector}`, request };
  }

  /**
   * @param {{type: string, at: string}} fault
   * @param {string} label
   * @returns {Action}
   */
  addFault(fault, label) {
    const request = call("POST", this.path("faults"), fault);
    return { label, title: `Add ${fault.type} at ${fault.at}`, request, tell: ({ id }) => `it is fault ${id}` };
  }

  /**
   * @param {Fault} fault
   * @param {string} label
   * @returns {Action}
   */
  undo({ id, type, at }, label) {
    return { label, title: `Undo ${type} at ${at}`, request: call("DELETE", this.path("faults", id)) };
  }

  /**
   * @param {string} label
   * @param {string} mode
   * @returns {Action}
   */
  setClock(label, mode) {
    return { label, title: `Set the clock to ${mode}`, request: call("PUT", this.path("clock"), { mode }) };
  }

  /**
   * @param {string} by
   * @returns {Action}
   */
  step(by) {
    return {
      label: "Step",
      title: `Step the clock by ${by}`,
      request: call("POST", this.path("clock", "advance"), { by }),
    };
  }

  /** @returns {Action} */
  settle() {
    return {
      label: "Settle",
      title: "Run until settled",
      request: call("POST", this.path("clock", "settle")),
      tell: ({ settled, unsettled }) => (settled ? "done" : `it does not settle: ${unsettled.join("; ")}`),
    };
  }

  /** @returns {Action} */
  reset() {
    const question = `Reset ${this.fabric}? Its faults and its drives' data will be gone.`;
    return { label: "Reset", title: `Reset ${this.fabric}`, request: call("POST", this.path("reset")), question };
  }

  /** @returns {Action} */
  remove() {
    const question = `Remove ${this.fabric}, with its drives' data?`;
    return { label: "Remove", title: `Remove ${this.fabric}`, request: call("DELETE", this.path()), question };
  }
}
