import { svg } from "../lib/dom.js";

/** Filled to `percent`, with a line at `markPercent`. Its figure stands beside it, so a screen reader skips it. */
export const bar = (kind, percent, markPercent) =>
  svg(
    "svg",
    { class: "bar", viewBox: "0 0 100 1", preserveAspectRatio: "none", "aria-hidden": "true" },
    svg("rect", { class: kind, width: percent, height: 1 }),
    markPercent > 0 && svg("path", { class: "least", d: `M${markPercent} 0v1` }),
  );
