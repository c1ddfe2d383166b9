// A dialog whose form makes one action. It shows that action's curl line as the user types.
import { find } from "../dom.js";
import { reason } from "../format.js";
import { curlLine } from "../server/gateway.js";
import { run } from "./commands.js";
/** @import { Action } from "./actions.js" */

/**
 * Opens the dialog, which stays open until its action succeeds or the user gives up.
 * @param {string} id
 * @param {(values: Record<string, string>) => Action} actionFor called after each edit
 * @param {(reply: any) => void} [onDone]
 */
export function openForm(id, actionFor, onDone) {
  const dialog = find(`#${id}`, HTMLDialogElement);
  const form = find(`#${id} form`, HTMLFormElement);
  const problem = find(`#${id} .problem`, HTMLElement);
  const submit = find(`#${id} .primary`, HTMLButtonElement);
  const current = () =>
    actionFor(Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)])));
  const preview = () => (find(`#${id} .curl`, HTMLElement).textContent = curlLine(current().request));
  form.oninput = preview;
  form.onchange = preview;
  form.onsubmit = async (event) => {
    event.preventDefault();
    problem.textContent = "";
    submit.disabled = true;
    try {
      const reply = await run(current());
      dialog.close();
      onDone?.(reply);
    } catch (error) {
      problem.textContent = reason(error);
    } finally {
      submit.disabled = false;
    }
  };
  find(`#${id} .cancel`, HTMLButtonElement).onclick = () => dialog.close();
  problem.textContent = "";
  preview();
  dialog.showModal();
}
