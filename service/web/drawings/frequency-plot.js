// The candidates' natural frequencies, against the least that the user asked for.
import { h } from "../lib/dom.js";
import { bar } from "./bar.js";

export function frequencyPlot(candidates, least) {
  const top = Math.max(least ?? 0, ...candidates.map((each) => each.natural_frequency_hz));
  const share = (hertz) => (hertz / top) * 100;
  const row = ({ order_code: code, natural_frequency_hz: hertz }) =>
    h(
      "li",
      null,
      h("code", null, code),
      bar("used", share(hertz), share(least ?? 0)),
      h("b", null, `${Math.floor(hertz)}\u00a0Hz`),
    );
  const caption = `Natural frequency of the feed axis${least ? `; the line marks your least, ${least} Hz` : ""}`;
  return h("figure", { class: "card plot" }, h("figcaption", null, caption), h("ul", null, candidates.map(row)));
}
