// Check or design a joint with SCE clamp elements.
import { writeAddress } from "../lib/address.js";
import { post } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { liveResult } from "../lib/live.js";
import { setSheet } from "../parts/sheet.js";
import { clampForm } from "./clamp-form.js";
import { checkResult, designResult } from "./clamp-result.js";

export async function clampView({ contract, params, signal }) {
  const form = await clampForm(contract, params);
  const result = liveResult(form, {
    signal,
    save: () => writeAddress("clamp", form.entries),
    clear: () => setSheet(null),
    async ask(asking) {
      const request = form.read({ load: {} });
      const [route, show] =
        form.fields.get("task").value === "design" ? ["design", designResult] : ["check", checkResult];
      return show(await post(`v1/clamps/${route}`, request, asking), request, form);
    },
  });
  return h(
    "div",
    { class: "columns" },
    h("h2", { class: "unseen" }, "Check or design a clamp joint"),
    form.element,
    result,
  );
}
