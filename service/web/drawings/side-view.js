// A coupling in outline. One unit of the drawing is one millimeter.
import { svg } from "../lib/dom.js";
import { digits, figure } from "../lib/figures.js";
import { t } from "../lib/language.js";

/** The frame that holds each of these parts, so that all are drawn to one scale. */
export const frameOf = (parts) => Math.max(...parts.flatMap((part) => [part.length_mm, part.outer_diameter_mm * 1.15]));

const block = (kind, x, length, diameter) =>
  length > 0 && svg("rect", { class: kind, x, y: -diameter / 2, width: length, height: diameter });

function body(part) {
  const hubs = [part.d1_hub, part.d2_hub];
  const gap = part.gap_mm ?? 0;
  const middle = part.spacer_length_mm === null ? gap : part.spacer_length_mm + 2 * gap;
  const spare = part.length_mm - middle - hubs[0].length_mm - hubs[1].length_mm;
  if (hubs.some((hub) => !hub.length_mm) || spare < -0.1) {
    return [block("hub", 0, part.length_mm, part.outer_diameter_mm)];
  }
  // What is left of the length is bolt heads or an adapter, which stand outside the hubs that are not plain clamps.
  const projecting = hubs.map((hub) => Number(hub.fastening !== "clamp"));
  const before = (spare * projecting[0]) / (projecting[0] + projecting[1] || 1);
  const inner = before + hubs[0].length_mm;
  const end = inner + middle + hubs[1].length_mm;
  const diameters = hubs.map((hub) => hub.diameter_mm ?? part.outer_diameter_mm);
  const barrel = hubs[1].dimensions.find(({ symbol }) => symbol === "D1")?.value_mm ?? part.outer_diameter_mm;
  const discs = part.spacer_length_mm === null ? [inner] : [inner, inner + middle - gap];
  return [
    block("projection", 0, before, diameters[0]),
    block("projection", end, part.length_mm - end - 1e-6, diameters[1]),
    block("hub", before, hubs[0].length_mm, diameters[0]),
    block("hub", inner + middle, hubs[1].length_mm, diameters[1]),
    block("spacer", inner + gap, part.spacer_length_mm, barrel),
    discs.map((x) => block("gap", x, gap, barrel)),
  ];
}

export function sideView(part, frame = frameOf([part])) {
  const { length_mm: length, outer_diameter_mm: diameter, d1_hub: first, d2_hub: second } = part;
  if (!length || !diameter) return null;
  const [stub, letter] = [frame * 0.3, frame * 0.085];
  const label = (x, y, text, anchor = "middle") =>
    svg("text", { x, y, "font-size": letter, "text-anchor": anchor }, text);
  const shaft = (hub, x, reach, anchor) =>
    hub.form !== "flange" && [
      block("shaft", Math.min(x, x + reach), stub, hub.bore_mm),
      label(x + reach * 0.1, -hub.bore_mm / 2 - letter * 0.4, `Ø${digits(hub.bore_mm, "mm")}`, anchor),
    ];
  const below = diameter / 2 + letter * 0.8;
  const viewBox = [(length - frame * 1.7) / 2, -frame * 0.58, frame * 1.7, frame * 1.2].join(" ");
  return svg(
    "svg",
    {
      class: "side-view",
      viewBox,
      role: "img",
      "aria-label": t("Side view: {diameter} in diameter, {length} long", {
        diameter: figure(diameter, "mm"),
        length: figure(length, "mm"),
      }),
    },
    shaft(first, 0, -stub, "end"),
    shaft(second, length, stub, "start"),
    body(part),
    svg("path", { class: "axis", d: `M${-stub * 1.1} 0H${length + stub * 1.1}` }),
    svg("path", {
      class: "measure",
      d: `M0 ${below}H${length}m0 ${-letter / 2}v${letter}M0 ${below - letter / 2}v${letter}`,
    }),
    label(length / 2, below + letter * 1.15, digits(length, "mm")),
    label(length / 2, -diameter / 2 - letter * 0.4, `Ø${digits(diameter, "mm")}`),
  );
}
