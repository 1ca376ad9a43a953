import { get } from "../lib/api.js";
import { Form } from "../lib/form.js";
import { addUnitSwitches } from "../lib/units.js";

const EXAMPLE = new URLSearchParams({
  "drive.type": "servo",
  "drive.power_kw": 0.75,
  "drive.speed_rpm": 3000,
  "driving_shaft.diameter_mm": 19,
  "driven_shaft.diameter_mm": 12,
});

const hubRows = (shaft, name) => [
  [`${shaft}.keyway`, `${name} keyway`],
  [`${shaft}.form`, `${name} form`],
  [`${shaft}.fastening`, `${name} fastening`],
];

const FOLDED = {
  "Keyways and hub types": [
    ...hubRows("driving_shaft", "Driving"),
    ...hubRows("driven_shaft", "Driven"),
    ["cleanroom", "Clean room"],
  ],
  Duty: [
    ["duty.load", "Load"],
    ["duty.hours_per_day", "Hours a day"],
    ["duty.starts_per_hour", "Starts an hour"],
    ["duty.ambient_c", "Ambient"],
    ["duty.peak_factor", "Peak factor"],
  ],
  Misalignment: [
    ["misalignment.parallel_mm", "Parallel offset"],
    ["misalignment.angular_deg", "Angular offset"],
    ["misalignment.axial_mm", "Axial float"],
  ],
  "Feed screw": [
    ["feed_screw.motor_inertia_kgm2", "Motor inertia"],
    ["feed_screw.table_mass_kg", "Table mass"],
    ["feed_screw.lead_mm", "Lead"],
    ["feed_screw.diameter_mm", "Screw diameter"],
    ["feed_screw.length_mm", "Screw length"],
    ["feed_screw.root_diameter_mm", "Root diameter"],
    ["feed_screw.screw_stiffness_nm_per_rad", "Screw stiffness"],
    ["feed_screw.screw_inertia_kgm2", "Screw inertia"],
  ],
  "Your limits": [
    ["limits.max_outer_diameter_mm", "Max. diameter"],
    ["limits.max_length_mm", "Max. length"],
    ["limits.max_inertia_kgm2", "Max. inertia"],
    ["limits.min_stiffness_nm_per_rad", "Min. stiffness"],
    ["limits.min_natural_frequency_hz", "Min. frequency"],
    ["limits.max_twist_deg", "Max. twist"],
  ],
};

export async function selectionForm(contract, params) {
  const form = new Form((path) => contract.field("SelectionRequest", path));
  const [applyUnits, { series }] = await Promise.all([addUnitSwitches(form), get("v1/series")]);
  form.addGroup("Motor", [
    ["drive.type", "Type", { blank: null }],
    ["drive.power_kw", "Power"],
    ["drive.speed_rpm", "Rated speed"],
    ["drive.max_speed_rpm", "Top speed"],
    ["drive.rated_torque_nm", "Rated torque"],
    ["drive.peak_torque_nm", "Peak torque"],
  ]);
  form.addGroup("Shafts", [
    ["driving_shaft.diameter_mm", "Driving shaft"],
    ["driving_shaft.tolerance", "Driving tolerance"],
    ["driven_shaft.diameter_mm", "Driven shaft"],
    ["driven_shaft.tolerance", "Driven tolerance"],
  ]);
  for (const [title, rows] of Object.entries(FOLDED)) form.addGroup(title, rows, { fold: true });
  const stocked = series.filter((each) => each.models.length).map((each) => each.name);
  const listing = [
    ["series.0", "Series", { choices: stocked, blank: "(all)" }],
    ["sort", "Sort by"],
    ["limit", "How many"],
  ];
  form.addGroup("Listing", listing, { fold: true });
  form.restore(params ?? EXAMPLE);
  applyUnits();
  return form;
}
