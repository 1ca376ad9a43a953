// The W/kW and mm/inch switches. Even their factors come from the API.
import { get } from "./api.js";
import { ofPage } from "./form.js";

const SWITCHES = [
  { path: "power", label: "Power in", units: ["kW", "W"] },
  { path: "lengths", label: "Lengths in", units: ["mm", "inch"] },
];

/** Adds the switches to a form. Returns what applies them, to be called once the form is restored. */
export async function addUnitSwitches(form) {
  const factors = await Promise.all(
    SWITCHES.map(
      async ({ units }) => (await get(`v1/unit-conversions?value=1&from=${units[1]}&to=${units[0]}`)).factor,
    ),
  );
  const rows = SWITCHES.map(({ path, label, units }) => [path, label, ofPage(units)]);
  const group = form.addGroup("Units", rows);

  function apply() {
    SWITCHES.forEach(({ path, units }, at) => {
      const other = form.fields.get(path).value === units[1];
      for (const field of form.fields.values()) {
        if (field.apiUnit === units[0]) field.showIn(units[Number(other)], other ? factors[at] : 1);
      }
    });
  }
  group.addEventListener("input", apply);
  return apply;
}
