// Issues, assumptions and proposed changes.
import { button, folded, h } from "../lib/dom.js";

const SEVERITIES = { error: "Error", warning: "Warning", info: "Note" };

/** `mark` may give an issue a number that points into a code. */
export function issueList(issues, mark) {
  const item = (issue) =>
    h(
      "li",
      { class: issue.severity },
      h("b", null, SEVERITIES[issue.severity], mark?.(issue) && ` ${mark(issue)}`, ": "),
      issue.message,
      issue.allowed.length > 0 && h("span", { class: "allowed" }, ` Allowed: ${issue.allowed.join(", ")}`),
    );
  return issues.length > 0 && h("ul", { class: "issues" }, issues.map(item));
}

export const warnings = (issues) => issueList(issues.filter((issue) => issue.severity !== "info"));

export const notes = (issues) => issueList(issues.filter((issue) => issue.severity === "info"));

export function assumptionList(assumptions, form) {
  const item = ({ field, message }) =>
    h("li", null, h("span", null, `${form.fields.get(field)?.label ?? field}: `), message);
  return h("ul", { class: "assumptions" }, assumptions.map(item));
}

export const foldedAssumptions = (assumptions, form) =>
  assumptions.length > 0 && folded(`Assumed (${assumptions.length})`, assumptionList(assumptions, form));

export const inWords = (changes) => changes.map((change) => change.message).join(", and ");

export function proposal(lead, changes, form) {
  const apply = form.applying(changes);
  const text = `${lead} ${inWords(changes)}.`;
  return h(
    "p",
    { class: "proposal" },
    h("span", null, text),
    apply && button("Apply", apply, { "aria-label": `Apply ${inWords(changes)}` }),
  );
}
