import { crossSection } from "../drawings/cross-section.js";
import { facts, folded, h } from "../lib/dom.js";
import { words } from "../lib/field.js";
import { figure } from "../lib/numbers.js";
import { checkBars, checkTable } from "../parts/checks.js";
import { foldedAssumptions, inWords, issueList, notes, proposal, warnings } from "../parts/remarks.js";
import { setSheet, sheetButton } from "../parts/sheet.js";

const elementName = ({ label, series, bore_mm: bore, outer_diameter_mm: outer }) =>
  label ?? `${series} Ø${bore} × Ø${outer}`;
const setting = (check) =>
  `${check.count} × ${elementName(check.element)} at a tightening ratio of ${check.tightening_ratio}`;

function outcome(check) {
  if (!check.passed) return "✗ The joint fails.";
  return check.complete ? "✓ The joint passes every check." : "? The checks made pass, but some could not be made.";
}

const mainFacts = (check) => [
  ["Combined load", figure(check.equivalent_torque_nm, "N·m")],
  ["Torque capacity", figure(check.torque_capacity_nm, "N·m")],
  ["Thrust capacity", figure(check.thrust_capacity_n, "N")],
  ["Least hub diameter", figure(check.hub.min_outer_diameter_mm, "mm")],
  ["Largest shaft bore", figure(check.shaft.max_bore_mm, "mm")],
  ["Tighten screws to", figure(check.screw_torque_nm, "N·m")],
  ["Preload needed", figure(check.required_preload_n, "N")],
];

const stressFacts = ({ hub, shaft, ...check }) => [
  ["Pressure on hub", figure(check.hub_pressure_mpa, "MPa")],
  ["Hub taken at", figure(hub.outer_diameter_mm, "mm")],
  ["Hub stress at bore", figure(hub.bore_stress_mpa, "MPa")],
  ["Hub stress at rim", figure(hub.outer_stress_mpa, "MPa")],
  ["Hub growth", figure(hub.growth_mm, "mm")],
  ["Pressure on shaft", figure(check.shaft_pressure_mpa, "MPa")],
  ["Solid shaft shrinks", figure(shaft.solid_shrinkage_mm, "mm")],
  ["Shaft bore taken at", figure(shaft.bore_mm, "mm")],
  ["Shaft stress at bore", figure(shaft.bore_stress_mpa, "MPa")],
  ["Shaft stress outside", figure(shaft.outer_stress_mpa, "MPa")],
  ["Shaft bore shrinks", figure(shaft.bore_shrinkage_mm, "mm")],
];

const notMade = ({ not_made: lacking }) =>
  issueList(
    lacking.map(({ name, needs }) => ({
      severity: "warning",
      message: `The ${words(name)} check was not made: it needs ${needs}.`,
      allowed: [],
    })),
  );

function jointSheet(check, request, form, assumptions) {
  const { element } = check;
  const ratings = facts([
    ["Source", check.element_source],
    ["Width L1", figure(element.contact_width_mm, "mm")],
    ["Torque M", figure(element.torque_nm, "N·m")],
    ["Thrust F", figure(element.thrust_n, "N")],
    ["Pressure Ps", figure(element.shaft_pressure_mpa, "MPa")],
    ["Pressure PB", figure(element.hub_pressure_mpa, "MPa")],
  ]);
  return {
    title: setting(check),
    outcome: outcome(check),
    form,
    assumptions,
    version: check.catalog_version,
    sections: [
      ["Ratings", !request.element && ratings],
      ["Checks", [checkTable(check.checks), notMade(check)]],
      [
        "Results and mounting",
        h("div", { class: "beside" }, crossSection(check, request), facts(mainFacts(check)), facts(stressFacts(check))),
      ],
      ["Warnings and cautions", issueList(check.issues)],
    ],
  };
}

function jointCard(check, request, makeSheet) {
  return h(
    "article",
    { class: "card joint" },
    h("div", { class: "headline" }, h("h3", null, setting(check)), sheetButton(makeSheet, setting(check))),
    notMade(check),
    warnings(check.issues),
    h(
      "div",
      { class: "beside even" },
      h("div", null, crossSection(check, request), facts(mainFacts(check))),
      h("div", null, checkBars(check.checks)),
    ),
    folded("Stresses and cautions", facts(stressFacts(check)), notes(check.issues)),
  );
}

export function checkResult(check, request, form) {
  const makeSheet = () => jointSheet(check, request, form, check.assumptions);
  return {
    status: outcome(check),
    content: [jointCard(check, request, makeSheet), foldedAssumptions(check.assumptions, form)],
    shown: () => setSheet(makeSheet()),
  };
}

const remedyLead = ({ count }) => `With ${count} in a row it would pass, given`;

export function designResult(answer, request, form) {
  const everyAssumption = [
    ...answer.assumptions,
    ...answer.designs.flatMap((design) => design.check?.assumptions ?? []),
  ];
  const assumptions = [...new Map(everyAssumption.map((each) => [each.field + each.message, each])).values()];
  const conflictSheet = ({ element, conflict, remedies }) => ({
    title: elementName(element),
    outcome: `✗ No setting passes. ${conflict}`,
    form,
    assumptions,
    version: answer.catalog_version,
    sections: [
      [
        "Remedies",
        remedies.length > 0 && remedies.map((each) => h("p", null, `${remedyLead(each)} ${inWords(each.changes)}.`)),
      ],
    ],
  });
  const sheetOf = (design) =>
    design.check ? jointSheet(design.check, request, form, assumptions) : conflictSheet(design);
  const conflictCard = (design, name = elementName(design.element)) =>
    h(
      "article",
      { class: "card conflict" },
      h(
        "div",
        { class: "headline" },
        h("h3", null, `✗ ${name}`),
        sheetButton(() => sheetOf(design), name),
      ),
      h("p", null, design.conflict),
      design.remedies.map((remedy) => proposal(remedyLead(remedy), remedy.changes, form)),
    );
  const designs = answer.designs.toSorted((first, second) => second.feasible - first.feasible);
  return {
    status: designs[0]?.check ? outcome(designs[0].check) : "✗ No setting passes.",
    content: [
      issueList(answer.issues),
      designs.map((design) =>
        design.check ? jointCard(design.check, request, () => sheetOf(design)) : conflictCard(design),
      ),
      foldedAssumptions(assumptions, form),
    ],
    shown: () => setSheet(designs[0] && sheetOf(designs[0])),
  };
}
