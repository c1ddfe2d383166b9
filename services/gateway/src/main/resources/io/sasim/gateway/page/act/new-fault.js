// The dialog that adds a fault. The gateway says which types there are, and which settings each takes.
import { byId, el, find, setOptions } from "../dom.js";
import { get } from "../server/gateway.js";
import { openForm } from "./form-dialog.js";
/** @import { Actions } from "./actions.js" */

/** @type {Record<string, string>} */
const EXAMPLES = {
  rate: "1e-6",
  period: "1s",
  down: "500ms",
  by: "30s",
  delay: "2s",
  lba: "0",
  bytes: "8",
  hex: "ff00",
  result: "SMP_FUNCTION_FAILED",
  function: "DISCOVER",
  performed: "true",
  clientsOnly: "true",
};

/**
 * @param {Actions} actions
 * @param {string} at a device or an end
 * @param {string | undefined} kind of that device; only the types that suit it are offered
 */
export async function askForFault(actions, at, kind) {
  /** @type {{faultTypes: {type: string, kind: string | null, takesEnds: boolean, keys: string[]}[]}} */
  const { faultTypes } = await get("/fault-types");
  const suitable = faultTypes.filter(
    (each) => (!kind || !each.kind || each.kind === kind) && (each.takesEnds || !at.includes(":")),
  );
  const select = find("#fault-dialog select", HTMLSelectElement);
  find("#fault-dialog form", HTMLFormElement).reset();
  find("#fault-dialog [name=at]", HTMLInputElement).value = at;
  setOptions(
    select,
    suitable.map(({ type }) => type),
    suitable[0].type,
  );
  const showSettings = () => {
    const chosen = suitable[select.selectedIndex];
    const ends = chosen.takesEnds ? ", one of its ends, or a range such as exp-i:0-3" : "";
    byId("fault-description").textContent = `Goes on any ${chosen.kind?.toLowerCase() ?? "device"}${ends}.`;
    byId("fault-settings").replaceChildren(
      ...chosen.keys.map((name) =>
        el(
          "label",
          {},
          name,
          el("input", { name, placeholder: EXAMPLES[name] && `as in ${EXAMPLES[name]}`, autocomplete: "off" }),
        ),
      ),
    );
  };
  select.onchange = showSettings;
  showSettings();
  openForm("fault-dialog", (values) => {
    const given = Object.entries(values).flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : []));
    return actions.addFault({ type: "", at: "", ...Object.fromEntries(given) }, "Add");
  });
}
