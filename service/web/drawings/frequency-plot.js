// The candidates' natural frequencies, against the least that the user asked for.
import { h, svg } from "../lib/dom.js";

export function frequencyPlot(candidates, least) {
  const top = Math.max(least ?? 0, ...candidates.map((each) => each.natural_frequency_hz));
  const share = (hertz) => (hertz / top) * 100;
  const row = ({ order_code: code, natural_frequency_hz: hertz }) =>
    h(
      "li",
      null,
      h("code", null, code),
      svg(
        "svg",
        { class: "bar", viewBox: "0 0 100 1", preserveAspectRatio: "none", "aria-hidden": "true" },
        svg("rect", { class: "used", width: share(hertz), height: 1 }),
        least && svg("path", { class: "least", d: `M${share(least)} 0v1` }),
      ),
      h("b", null, `${Math.floor(hertz)}\u00a0Hz`),
    );
  const caption = `Natural frequency of the feed axis${least ? `; the line marks your least, ${least} Hz` : ""}`;
  return h("figure", { class: "card plot" }, h("figcaption", null, caption), h("ul", null, candidates.map(row)));
}
