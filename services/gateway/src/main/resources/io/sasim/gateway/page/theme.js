// Light or dark: as the system has it, unless the user chooses.
import { find } from "./dom.js";

const KEY = "sasim.theme";

export function setUpTheme() {
  const select = find("#theme", HTMLSelectElement);
  const apply = () => (document.documentElement.dataset.theme = select.value);
  select.value = localStorage.getItem(KEY) ?? "";
  select.addEventListener("change", () => localStorage.setItem(KEY, apply()));
  apply();
}
