// Reading numbers as people type them.
import { t } from "./language.js";

const DECIMAL = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*)$/;
const MAY_BE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

export class Unreadable extends Error {}

// Not NFKC, which would read 10² as 102.
const halfWidth = (text) =>
  text
    .replace(/[！-～]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0))
    .replace(/[−ー–]/g, "-")
    .replace(/。/g, ".")
    .replace(/、/g, ",")
    .replace(/\s+/g, " ")
    .trim();

/**
 * "9,525" may be a decimal or thousands. It is a decimal if the thousands would pass `most`; else the user is asked.
 * A point is always a decimal point, but in a quantity that is `usuallyWhole`, where "3.000" is asked about too.
 */
export function readNumber(typed, { most = Infinity, usuallyWhole = false } = {}) {
  const text = halfWidth(typed);
  const decimal = Number(text.replace(",", "."));
  if (MAY_BE_THOUSANDS.test(text) && (usuallyWhole || text.includes(","))) {
    const thousands = Number(text.replace(/[.,]/, ""));
    const asDecimal = usuallyWhole ? `${text.replace(",", ".")}0` : decimal;
    if (thousands <= most)
      throw new Unreadable(t("This has two readings. Write {thousands} or {asDecimal}.", { thousands, asDecimal }));
  }
  if (DECIMAL.test(text) && Number.isFinite(decimal)) return decimal;
  const fraction = FRACTION.exec(text);
  if (fraction) return Number(fraction[1] ?? 0) + fraction[2] / fraction[3];
  const grouped = GROUPED.exec(text);
  if (grouped) return Number(text.replaceAll(grouped[1], "").replace(",", "."));
  throw new Unreadable(t("Enter a number, with no unit."));
}

export const significant = (value, digits) => Number(value.toPrecision(digits));
