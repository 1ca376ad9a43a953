import { button, facts, h, setChildren, table } from "../lib/dom.js";
import { figure, yen } from "../lib/numbers.js";
import { issueList } from "../parts/remarks.js";

const PAGE = 200;
const STATUSES = {
  invalid: "✗\u00a0invalid",
  unverified: "?\u00a0unverified",
  valid: "✓\u00a0valid",
  unrecognized: "other part",
};

function rank({ status, issues }) {
  if (status === "unrecognized") return 3;
  return status === "invalid" ? 0 : issues.some((issue) => issue.severity === "warning") ? 1 : 2;
}

const codeLink = (code) => h("a", { href: `#code?${new URLSearchParams({ code })}` }, code);

const cells = (line) => [
  line.sheet === null ? line.row : `${line.sheet}, ${line.row}`,
  h("span", { class: line.status }, STATUSES[line.status]),
  [
    h("code", null, line.text),
    issueList(line.issues),
    line.suggestions.map(({ order_code: code, reason }) => h("p", null, "Try ", codeLink(code), `. ${reason}`)),
  ],
  figure(line.quantity),
  figure(line.allowed_torque_nm, "N·m"),
  yen(line.total_price_jpy),
];

function lineTable(lines) {
  const holder = h("div", { class: "lines" });
  function show(count) {
    const rest = lines.length - count;
    const headers = ["Row", "Status", "Cell and findings", "Quantity", "Torque", "List total"];
    const more = () => show(count + PAGE).firstChild.focus({ preventScroll: true });
    return setChildren(
      holder,
      table("Lines", headers, lines.slice(0, count).map(cells)),
      rest > 0 && button(`Show more (${rest} left)`, more),
    );
  }
  return show(PAGE);
}

export function auditResult({ summary, issues, lines }, fileName, downloads) {
  const couplings = summary.lines - summary.unrecognized;
  const verdict = summary.invalid ? `✗ ${summary.invalid} of ${couplings} coupling lines invalid` : "no invalid line";
  return {
    status: `${fileName}: ${couplings ? verdict : "no coupling code found"}.`,
    content: [
      h(
        "div",
        { class: "card summary" },
        facts([
          ["Invalid", String(summary.invalid)],
          ["Unverified", String(summary.unverified)],
          ["Valid", String(summary.valid)],
          ["Other parts", String(summary.unrecognized)],
          [`List total of ${summary.priced_lines} priced`, yen(summary.total_price_jpy)],
        ]),
        issueList(issues),
        downloads,
      ),
      lineTable(lines.toSorted((first, second) => rank(first) - rank(second))),
    ],
  };
}
