// What is shown of an orderable part, wherever it appears.
import { button, facts, h, table } from "../lib/dom.js";
import { words } from "../lib/field.js";
import { figure, yen } from "../lib/numbers.js";

const SHOWN_FOR_MS = 2000;

export function copyableCode(code) {
  const text = h("h3", { class: "order-code" }, code);
  const done = h("span", { class: "copied", role: "status" });
  async function copy() {
    getSelection().selectAllChildren(text);
    // The clipboard API exists only on https and localhost.
    const copied = await navigator.clipboard?.writeText(code).then(
      () => true,
      () => false,
    );
    done.textContent = copied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
    setTimeout(() => done.replaceChildren(), SHOWN_FOR_MS);
  }
  return [text, button("Copy", copy, { "aria-label": `Copy ${code}` }), done];
}

export const price = (part) =>
  h("span", { class: "price" }, part.price_jpy === null ? "No list price" : `${yen(part.price_jpy)} list`);

export function partFacts(part, more = []) {
  return facts([
    ["Allowed torque", figure(part.allowed_torque_nm, "N·m")],
    ["Top speed", figure(part.max_speed_rpm, "rpm")],
    ["Stiffness", figure(part.stiffness_nm_per_rad, "N·m/rad")],
    ["Inertia", figure(part.inertia_kgm2, "kg·m²")],
    ["Mass", figure(part.mass_kg, "kg")],
    ...more,
  ]);
}

const MOUNTING = {
  Bore: (hub) => [
    figure(hub.bore_mm, "mm"),
    hub.tolerance && `for ${hub.tolerance}`,
    hub.form !== "straight" && hub.form,
  ],
  Fastening: (hub) => [hub.fastening && words(hub.fastening)],
  Keyway: ({ keyway }) => [
    keyway?.tolerance,
    keyway?.width_mm && `W ${keyway.width_mm}, T ${figure(keyway.height_mm, "mm")}`,
  ],
  "Hub length": (hub) => [figure(hub.length_mm, "mm")],
  Bolts: (hub) => [hub.bolt_count && `${hub.bolt_count} ×`, hub.bolt],
  Tightening: (hub) => [
    [hub.tightening_torque_nm, hub.max_tightening_torque_nm].filter(Boolean).join(" to "),
    hub.tightening_torque_nm && "N·m",
  ],
  Tool: (hub) => [hub.wrench, hub.bit && `with ${hub.bit}`],
  "Release screws": (hub) => [hub.release_screws],
};

/** `drivingHub` is d1 or d2, where the shafts are known. */
export function mountingTable(part, drivingHub) {
  const title = (side) => (drivingHub ? `${side}, ${side === drivingHub ? "driving" : "driven"} shaft` : side);
  const cells = (describe) => [part.d1_hub, part.d2_hub].map((hub) => describe(hub).filter(Boolean).join(" "));
  const rows = Object.entries(MOUNTING).map(([name, describe]) => [name, ...cells(describe)]);
  return table(
    "Mounting",
    ["Hub", title("d1"), title("d2")],
    rows.filter(([, first, second]) => first || second),
  );
}
