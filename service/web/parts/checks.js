// Checks, as bars on the page and as a table with sources.
import { bar } from "../drawings/bar.js";
import { h, table } from "../lib/dom.js";
import { words } from "../lib/field.js";
import { figure } from "../lib/numbers.js";

const percent = ({ utilization }) => (utilization === null ? "" : `${Math.ceil(utilization * 100 - 1e-9)}\u00a0%`);

const verdict = (passed) => h("span", { class: passed ? "passes" : "fails" }, passed ? "✓\u00a0pass" : "✗\u00a0FAIL");

function compared({ value, limit, unit, note, utilization }) {
  if (utilization !== null) return `${figure(value)} / ${figure(limit, unit)}`;
  return [figure(value, unit), note ?? (limit !== value && `limit ${figure(limit, unit)}`)].filter(Boolean).join("; ");
}

export function checkBars(checks) {
  const measured = (check) =>
    h(
      "li",
      { title: [check.source, check.note].filter(Boolean).join(": ") },
      h("span", null, words(check.name), " ", check.passed ? "" : verdict(false)),
      h("span", { class: "figures" }, compared(check)),
      bar(check.passed ? "used" : "exceeded", Math.min(check.utilization, 1) * 100),
      h("b", null, percent(check)),
    );
  const matched = (check) =>
    h("li", { title: check.source }, verdict(check.passed), ` ${words(check.name)}: ${compared(check)}`);
  return [
    h(
      "ul",
      { class: "bars", "aria-label": "Utilization" },
      checks.filter((check) => check.utilization !== null).map(measured),
    ),
    h("ul", { class: "matches" }, checks.filter((check) => check.utilization === null).map(matched)),
  ];
}

export function checkTable(checks) {
  const rows = checks.map((check) => [
    words(check.name),
    figure(check.value, check.unit),
    figure(check.limit, check.unit),
    percent(check),
    verdict(check.passed),
    [check.note, check.source].filter(Boolean).join("; "),
  ]);
  return table("Checks", ["Check", "Value", "Limit", "Used", "Result", "Source"], rows);
}
