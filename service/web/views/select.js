// From a motor's data sheet to an order code.
import { writeAddress } from "../lib/address.js";
import { post } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { liveResult } from "../lib/live.js";
import { setSheet } from "../parts/sheet.js";
import { selectionForm } from "./select-form.js";
import { selectionResult } from "./select-result.js";

export async function selectView({ contract, params, signal }) {
  const form = await selectionForm(contract, params);
  const result = liveResult(form, {
    signal,
    save: () => writeAddress("select", form.entries),
    clear: () => setSheet(null),
    async ask(asking) {
      const request = form.read({ drive: {}, driving_shaft: {}, driven_shaft: {} });
      return selectionResult(await post("v1/selections", request, asking), request, form);
    },
  });
  return h("div", { class: "columns" }, h("h2", { class: "unseen" }, "Select a coupling"), form.element, result);
}
