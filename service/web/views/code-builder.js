// The reference for a configurator: every list of choices is the last answer of /v1/order-codes/options.
import { post } from "../lib/api.js";
import { button } from "../lib/dom.js";
import { Form } from "../lib/form.js";
import { liveResult } from "../lib/live.js";
import { foldedAssumptions, issueList } from "../parts/remarks.js";
import { partCard } from "./code-reader.js";

const hubGroup = (at, name) => [
  `${name} shaft`,
  [
    [`hubs.${at}.bore_mm`, `${name} bore`, (open) => open.hubs[at].bores_mm],
    [`hubs.${at}.tolerance`, `${name} tolerance`, (open) => open.hubs[at].tolerances],
    [`hubs.${at}.keyway`, `${name} keyway`, (open) => open.hubs[at].keyways],
    [`hubs.${at}.form`, `${name} form`, (open) => open.hubs[at].forms],
    [`hubs.${at}.fastening`, `${name} fastening`, (open) => open.hubs[at].fastenings],
  ],
];

// Each row is a path, a label, and where the answer lists what is open for it.
const GROUPS = [
  [
    "Coupling",
    [
      ["series", "Series", (open) => open.series],
      ["model", "Model", (open) => open.models],
    ],
  ],
  hubGroup(0, "First"),
  hubGroup(1, "Second"),
  [
    "Options",
    [
      ["cleanroom", "Clean room", (open) => open.cleanrooms],
      ["rated_torque_nm", "Rating", (open) => open.rated_torques_nm],
    ],
  ],
];

/** The part, once the choice leaves only one or the defaults settle the rest. */
async function partOf(choice, open, signal) {
  if (open.order_code) return post("v1/order-codes/validate", { code: open.order_code }, signal);
  if (!choice.model || !choice.hubs.every((hub) => hub.bore_mm)) return null;
  return post("v1/order-codes/build", { ...choice, series: undefined }, signal);
}

export function codeBuilder({ contract, params, signal, save }) {
  const form = new Form((path) => contract.field("OptionsRequest", path));
  for (const [title, rows] of GROUPS) {
    form.addGroup(
      title,
      rows.map(([path, label]) => [path, label, { choices: [], blank: "(open)" }]),
    );
  }
  form.element.append(
    button("Start again", form.applying([...form.fields.keys()].map((path) => ({ pointer: `/${path}`, value: null })))),
  );
  form.restore(params);

  async function ask(asking) {
    const choice = form.read({ hubs: [{}, {}] });
    const open = await post("v1/order-codes/options", choice, asking);
    const built = open.orderable ? await partOf(choice, open, asking) : null;
    const unfinished = built
      ? "The defaults do not suit these bores. Choose further."
      : "Choose a model and both bores, in any order.";
    const result = built?.order_code
      ? {
          status: "✓ This can be ordered.",
          content: [issueList(built.issues), partCard(built), foldedAssumptions(built.assumptions ?? [], form)],
        }
      : { status: open.orderable ? unfinished : "✗ No part matches this choice.", content: issueList(open.issues) };
    function shown() {
      for (const [path, , openFor] of GROUPS.flatMap(([, rows]) => rows)) form.fields.get(path).offer(openFor(open));
    }
    return { ...result, shown };
  }
  return { form, result: liveResult(form, { signal, save, ask }) };
}
