import { get } from "../lib/api.js";
import { Form, ofPage } from "../lib/form.js";
import { addUnitSwitches } from "../lib/units.js";

// Made-up ratings, as no SCE product table is held.
const EXAMPLE = new URLSearchParams({
  "element.series": "SCE200",
  "element.bore_mm": 50,
  "element.outer_diameter_mm": 80,
  "element.contact_width_mm": 20,
  "element.torque_nm": 1770,
  "element.thrust_n": 71000,
  "element.shaft_pressure_mpa": 190,
  "element.hub_pressure_mpa": 115,
  "load.torque_nm": 1200,
  "load.thrust_n": 20000,
  "hub.yield_mpa": 336,
  "hub.outer_diameter_mm": 125,
  "shaft.yield_mpa": 488,
});
const ONLY_IN_DESIGN = ["max_count", "shaft_diameter_mm"];
const ONLY_IN_CHECK = ["count", "tightening_ratio"];

const RATINGS = [
  ["element.series", "Series", { blank: null }],
  ["element.bore_mm", "Bore d"],
  ["element.outer_diameter_mm", "Outer diameter D"],
  ["element.contact_width_mm", "Width L1"],
  ["element.torque_nm", "Rated torque M"],
  ["element.thrust_n", "Rated thrust F"],
  ["element.shaft_pressure_mpa", "Shaft pressure Ps"],
  ["element.hub_pressure_mpa", "Hub pressure PB"],
];
const FOLDED = {
  "Load from power": [
    ["load.power_kw", "Power"],
    ["load.speed_rpm", "Speed"],
    ["load.service_factor", "Service factor"],
  ],
  "More on the hub": [
    ["hub.width_mm", "Hub width"],
    ["hub.shape_factor", "Hub shape factor C"],
    ["hub.tap_mm", "Hub tapped holes"],
    ["hub.modulus_mpa", "Hub modulus"],
  ],
  "More on the shaft": [
    ["shaft.length_mm", "Shaft length"],
    ["shaft.at_end", "At the shaft's end"],
    ["shaft.shape_factor", "Shaft shape factor C"],
    ["shaft.tap_mm", "Shaft tapped holes"],
    ["shaft.modulus_mpa", "Shaft modulus"],
  ],
};

export async function clampForm(contract, params) {
  const form = new Form((path) =>
    contract.field(ONLY_IN_DESIGN.includes(path) ? "ClampDesignRequest" : "ClampCheckRequest", path),
  );
  const [applyUnits, { materials }] = await Promise.all([addUnitSwitches(form), get("v1/materials")]);
  const material = {
    choices: materials.map(({ name, title }) => [name, `${name}, ${title}`]),
    blank: "(by its yield)",
  };
  form.addGroup("Task", [
    [
      "task",
      "Task",
      ofPage([
        ["check", "Check"],
        ["design", "Design"],
      ]),
    ],
    [
      "ratings",
      "Ratings",
      ofPage([
        ["typed", "Typed in"],
        ["catalog", "My catalog"],
      ]),
    ],
    ["count", "Elements in a row"],
    ["tightening_ratio", "Tightening ratio"],
    ["max_count", "Most elements"],
  ]);
  const note = "Copy these from the maker's table. The figures that this page opens with are made up.";
  const screws = [
    ["element.screw_torque_nm", "Screw torque Ms"],
    ["element.preload_n", "Preload E"],
    ["element.initial_preload_n", "Initial preload E0"],
  ];
  const typed = [
    form.addGroup("Element", RATINGS, { note }),
    form.addGroup("Screws and preload", screws, { fold: true }),
  ];
  const named = form.addGroup("Catalog element", [
    ["element_name", "Element name"],
    ["shaft_diameter_mm", "Or search by shaft"],
  ]);
  form.addGroup("Load", [
    ["load.torque_nm", "Torque"],
    ["load.thrust_n", "Thrust"],
    ["load.radial_n", "Radial load"],
    ["ambient_c", "Ambient"],
  ]);
  form.addGroup("Hub and shaft", [
    ["hub.material", "Hub material", material],
    ["shaft.material", "Shaft material", material],
    ["hub.yield_mpa", "Hub yield"],
    ["shaft.yield_mpa", "Shaft yield"],
    ["hub.outer_diameter_mm", "Hub diameter"],
    ["shaft.bore_mm", "Shaft bore"],
  ]);
  for (const [title, rows] of Object.entries(FOLDED)) form.addGroup(title, rows, { fold: true });

  function showWhatApplies() {
    const designing = form.fields.get("task").value === "design";
    for (const path of ONLY_IN_DESIGN) form.fields.get(path).element.hidden = !designing;
    for (const path of ONLY_IN_CHECK) form.fields.get(path).element.hidden = designing;
    named.hidden = form.fields.get("ratings").value !== "catalog";
    for (const group of typed) group.hidden = !named.hidden;
  }
  form.element.addEventListener("input", showWhatApplies);
  for (const member of ["hub", "shaft"]) {
    // A yield left in its field would override the material just chosen.
    form.fields
      .get(`${member}.material`)
      .control.addEventListener("input", () => form.fields.get(`${member}.yield_mpa`).set(null));
  }
  form.restore(params ?? EXAMPLE);
  applyUnits();
  showWhatApplies();
  return form;
}
