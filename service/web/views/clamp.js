// Check or design a joint with clamp elements.
import { post } from "../lib/api.js";
import { button, h } from "../lib/dom.js";
import { t } from "../lib/language.js";
import { formAndResult } from "../parts/layout.js";
import { clampForm, fillExample } from "./clamp-form.js";
import { checkResult, designResult } from "./clamp-result.js";

export async function clampView({ contract, params, signal }) {
  const form = await clampForm(contract, params);
  function showExample() {
    fillExample(form);
    form.fields.get("load.torque_nm").control.focus();
  }
  async function ask(asking) {
    const request = form.read({ load: {} });
    if (!(request.element || request.element_name || request.shaft_diameter_mm)) {
      const credit = t("It uses Tsubaki's published ratings for its PL320X405AS.");
      return {
        status: t("Choose a loaded element, or enter one's ratings."),
        content: h(
          "p",
          { class: "headline" },
          button(t("Show an example"), showExample),
          h("span", { class: "note" }, credit),
        ),
      };
    }
    const [route, show] =
      form.fields.get("task").value === "design" ? ["design", designResult] : ["check", checkResult];
    return show(await post(`v1/clamps/${route}`, request, asking), request, form);
  }
  return formAndResult("clamp", t("Check or design a clamp joint"), form, { signal, ask });
}
