import { frequencyPlot } from "../drawings/frequency-plot.js";
import { frameOf, sideView } from "../drawings/side-view.js";
import { folded, h, table } from "../lib/dom.js";
import { figure, yen } from "../lib/numbers.js";
import { checkBars, checkTable } from "../parts/checks.js";
import { copyableCode, mountingTable, partFacts, price } from "../parts/coupling.js";
import { foldedAssumptions, inWords, issueList, notes, proposal, warnings } from "../parts/remarks.js";
import { setSheet, sheetButton } from "../parts/sheet.js";

const candidateFacts = (candidate, more = []) =>
  partFacts(candidate.part, [
    ["Design torque", figure(candidate.design_torque_nm, "N·m")],
    ["Twist at peak", figure(candidate.twist_deg, "°")],
    ["Natural frequency", figure(candidate.natural_frequency_hz, "Hz")],
    ...more,
  ]);

function torqueTable(torques) {
  const factor = ({ symbol, value }) => `${symbol}\u00a0=\u00a0${value ?? "none"}`;
  const rows = torques.map((each) => [
    each.method,
    figure(each.running_torque_nm, "N·m"),
    figure(each.peak_torque_nm, "N·m"),
    each.factors.map(factor).join(", "),
    each.formula,
    figure(each.design_torque_nm, "N·m"),
  ]);
  return table("Design torque", ["Method", "Running", "Peak", "Factors", "Formula", "Design"], rows);
}

function candidateSheet(candidate, answer) {
  const { part } = candidate;
  const own = answer.torques.filter((each) => each.method === candidate.series);
  const facts = candidateFacts(candidate, [
    ["List price", yen(part.price_jpy)],
    ["Source", part.source],
  ]);
  return {
    title: candidate.order_code,
    outcome: `✓ This coupling passes all ${candidate.checks.length} checks.`,
    sections: [
      ["Design torque", torqueTable(own.length ? own : answer.torques)],
      ["Checks", checkTable(candidate.checks)],
      [
        "Part and mounting",
        h("div", { class: "beside" }, sideView(part), facts, mountingTable(part, candidate.driving_hub)),
      ],
      ["Warnings and cautions", issueList(candidate.issues)],
    ],
  };
}

function missesSheet(answer) {
  const section = (miss) => [
    `Near miss: ${miss.order_code}`,
    [
      checkTable(miss.failed_checks),
      h("p", null, `It would pass with ${inWords(miss.changes)}.`),
      warnings(miss.issues),
    ],
  ];
  return {
    title: "Coupling selection",
    outcome: "✗ No coupling suits this application.",
    sections: [
      ["Design torque", torqueTable(answer.torques)],
      ["Remarks", issueList(answer.issues)],
      ...answer.near_misses.map(section),
    ],
  };
}

function candidateCard(candidate, frame, makeSheet) {
  const { order_code: code, part, issues } = candidate;
  return h(
    "article",
    { class: "card candidate" },
    h("div", { class: "headline" }, copyableCode(code), price(part), sheetButton(makeSheet, code)),
    warnings(issues),
    h(
      "div",
      { class: "beside" },
      h("div", null, sideView(part, frame), candidateFacts(candidate)),
      h("div", null, checkBars(candidate.checks)),
    ),
    folded("Mounting and cautions", mountingTable(part, candidate.driving_hub), notes(issues)),
  );
}

const missCard = (miss, form) =>
  h(
    "article",
    { class: "card near-miss" },
    h("h3", null, "Near miss: ", h("code", null, miss.order_code)),
    checkBars(miss.failed_checks),
    proposal("It would pass with", miss.changes, form),
    warnings(miss.issues),
  );

export function selectionResult(answer, request, form) {
  const { candidates, total, assumptions } = answer;
  const sheetOf = (candidate) => ({
    form,
    // How the list was sorted and cut has no bearing on one part.
    assumptions: assumptions.filter(({ field }) => !["sort", "limit"].includes(field)),
    version: answer.catalog_version,
    ...(candidate ? candidateSheet(candidate, answer) : missesSheet(answer)),
  });
  const frame = frameOf(candidates.map((candidate) => candidate.part));
  const shownOfAll = total > candidates.length ? `; these are the first ${candidates.length}` : "";
  const found = total === 1 ? "1 coupling fits." : `${total} couplings fit${shownOfAll}.`;
  return {
    status: total ? found : `Nothing fits.${answer.near_misses.length ? " These come closest." : ""}`,
    shown: () => setSheet(sheetOf(candidates[0])),
    content: [
      warnings(answer.issues),
      request.feed_screw && total > 0 && frequencyPlot(candidates, request.limits?.min_natural_frequency_hz),
      candidates.map((candidate) => candidateCard(candidate, frame, () => sheetOf(candidate))),
      answer.near_misses.map((miss) => missCard(miss, form)),
      total === 0 &&
        h(
          "p",
          null,
          sheetButton(() => sheetOf(null), "this result"),
        ),
      folded("Design torque", torqueTable(answer.torques), notes(answer.issues)),
      foldedAssumptions(assumptions, form),
    ],
  };
}
