// The dialog that creates a fabric from a preset or from a pasted topology.
import { byId, find, setOptions } from "../dom.js";
import { call, get, pathOf } from "../server/gateway.js";
import { openForm } from "./form-dialog.js";

/** @param {(fabric: string) => void} onCreated */
export async function askForFabric(onCreated) {
  /** @type {{presets: {name: string, description: string}[]}} */
  const { presets } = await get("/presets");
  const names = presets.map(({ name }) => name);
  const select = find("#create-dialog select", HTMLSelectElement);
  const labels = [...names.map((name) => `the preset ${name}`), "a pasted topology"];
  setOptions(select, [...names, ""], select.options.length > 0 ? select.value : names[0], labels);
  openForm(
    "create-dialog",
    ({ preset, topology, name }) => {
      byId("topology-field").hidden = preset !== "";
      byId("preset-description").textContent = presets.find((each) => each.name === preset)?.description ?? "";
      const request = call("POST", pathOf(["fabrics"], { preset, name: name.trim() }));
      return {
        label: "Create",
        title: "Create a fabric",
        request: preset ? request : { ...request, body: topology, type: "application/yaml" },
        tell: (created) => [`it is ${created.name}`, ...created.warnings].join("; "),
      };
    },
    ({ name }) => onCreated(name),
  );
}
