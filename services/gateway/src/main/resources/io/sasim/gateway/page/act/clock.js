// The clock in the header.
import { byId, find, refill, status, touch } from "../dom.js";
import { instant } from "../format.js";
import { actionButton } from "./commands.js";
/** @import { Clock } from "../server/replies.js" */
/** @import { Actions } from "./actions.js" */

export class ClockBar {
  #step = find("#step", HTMLSelectElement);
  /** @type {Map<string, string>} the mode that each fabric had before it was paused */
  #running = new Map();

  /**
   * @param {Clock} clock
   * @param {Actions} actions
   */
  show(clock, actions) {
    const paused = clock.mode === "manual";
    if (!paused) {
      this.#running.set(actions.fabric, clock.mode);
    }
    const mode = clock.mode === "realtime" && clock.speed !== 1 ? `realtime ×${clock.speed}` : clock.mode;
    const state = status(clock.settled ? "ACTIVE" : "STANDBY", clock.settled ? mode : `${mode}, unsettled`);
    state.title = clock.settled ? "Every link is at rest" : clock.unsettled.join("\n");
    const toggle = paused
      ? actions.setClock("Resume", this.#running.get(actions.fabric) ?? "instant")
      : actions.setClock("Pause", "manual");
    touch(byId("time"), {}, instant(clock.timeNs));
    refill(byId("clock-mode"), state, actionButton(toggle));
    refill(byId("clock-steps"), actionButton(actions.step(this.#step.value)), actionButton(actions.settle()));
    this.#step.onchange = () => this.show(clock, actions);
  }
}
