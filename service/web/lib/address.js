// The inputs stand after the #, which a browser never sends, so they stay out of every log.
import { language } from "./language.js";

export function readAddress() {
  const [view, ...query] = location.hash.slice(1).split("?");
  const params = new URLSearchParams(query.join("?"));
  const onlyLanguage = params.size === 1 && params.has("lang");
  return { view, params: query.length && !onlyLanguage ? params : null };
}

export const addressOf = (view, entries, lang = language) =>
  `#${view}?${new URLSearchParams([...entries.filter(([name]) => name !== "lang"), ["lang", lang]])}`;

export function writeAddress(view, entries) {
  const hash = addressOf(view, entries);
  history.replaceState(null, "", hash);
  document.querySelector(`nav [data-view="${view}"]`).href = hash;
}
