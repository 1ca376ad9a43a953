// A sketch of the axis, with its inputs. It is not to scale.
import { svg } from "../lib/dom.js";
import { figure } from "../lib/figures.js";
import { t } from "../lib/language.js";

const AXIS = 92;
const text = (x, y, words, anchor = "middle") => svg("text", { x, y, "text-anchor": anchor }, words);
const box = (kind, x, width, height, middle = AXIS) =>
  svg("rect", { class: kind, x, y: middle - height / 2, width, height, rx: 2 });
const line = (d, kind = "measure") => svg("path", { class: kind, d });
const arrows = (from, to, y) => line(`M${from} ${y}H${to}m-6 -4l6 4l-6 4M${from + 6} ${y - 4}l-6 4l6 4`);

function table(mass, move, y) {
  const way = [figure(move.distance_mm, "mm"), figure(move.speed_mm_per_s, "mm/s") || figure(move.time_s, "s")];
  return [
    box("spacer", 240, 76, 26, y),
    text(278, y + 4, figure(mass, "kg")),
    arrows(218, 338, y - 24),
    text(278, y - 32, way.join(", ")),
  ];
}

function screwSketch({ screw, move }) {
  const threads = Array.from({ length: 24 }, (_, at) => `M${184 + at * 8} ${AXIS + 6}l5 -12`).join("");
  const size =
    screw.diameter_mm && screw.length_mm && `Ø${figure(screw.diameter_mm, "mm")} × ${figure(screw.length_mm, "mm")}`;
  return [
    box("shaft", 176, 208, 12),
    line(threads),
    box("gap", 166, 10, 30),
    screw.supports === "fixed_fixed" && box("gap", 384, 10, 30),
    box("hub", 260, 36, 24),
    table(screw.table_mass_kg, move, AXIS - 25),
    text(278, AXIS + 32, t("Lead {lead}", { lead: figure(screw.lead_mm, "mm") })),
    text(278, AXIS + 47, size),
  ];
}

const beltSketch = ({ belt, move }) => [
  [184, 372].map((cx) => svg("circle", { class: "hub", cx, cy: AXIS, r: 18 })),
  line(`M184 ${AXIS - 18}H372M184 ${AXIS + 18}H372`, "belt"),
  table(belt.table_mass_kg, move, AXIS - 31),
  text(366, AXIS + 36, `Ø${figure(belt.pulley_diameter_mm, "mm")}`),
];

const rotarySketch = ({ rotary_table: turning, move }) => [
  box("shaft", 166, 74, 10),
  svg("ellipse", { class: "spacer", cx: 250, cy: AXIS, rx: 18, ry: 52 }),
  line(`M272 ${AXIS - 44}a20 50 0 0 1 0 88m7 -1l-7 1l2 -7`),
  text(296, AXIS - 12, figure(turning.inertia_kgm2, "kg·m²"), "start"),
  text(296, AXIS + 6, figure(move.angle_deg, "°"), "start"),
  text(296, AXIS + 24, figure(move.speed_rpm, "rpm") || figure(move.time_s, "s"), "start"),
];

function incline(degrees) {
  const [across, up] = [Math.cos, Math.sin].map((of) => 34 * of((degrees * Math.PI) / 180));
  const y = degrees > 0 ? 42 : 8;
  return [
    line(`M46 ${y}H10l${across} ${-up}`),
    text(52, 30, t("Incline {angle}", { angle: figure(degrees, "°") }), "start"),
  ];
}

export function mechanismSketch(request) {
  const { gear, resistance } = request;
  const [gearAt, couplingAt] = request.coupling_at === "motor" ? [122, 78] : [72, gear ? 126 : 104];
  const draw = request.screw ? screwSketch : request.belt ? beltSketch : rotarySketch;
  return svg(
    "svg",
    { class: "mechanism", viewBox: "0 0 400 150", role: "img", "aria-label": t("Sketch of the mechanism") },
    box("shaft", 60, 112, 8),
    box("hub", 4, 56, 44),
    text(32, AXIS + 4, t("Motor")),
    gear && [box("hub", gearAt, 38, 38), text(gearAt + 19, AXIS + 4, `${figure(gear.ratio)}:1`)],
    box("spacer", couplingAt, 26, 24),
    text(couplingAt + 13, AXIS + 32, t("Coupling")),
    draw(request),
    Boolean(resistance?.incline_deg) && incline(resistance.incline_deg),
  );
}
