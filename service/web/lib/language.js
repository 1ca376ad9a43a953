// The link's language comes before the browser's. The translations are those of japanese/page.po.

export const languageOfLink = () => /[?&]lang=(en|ja)(?:&|$)/.exec(location.hash)?.[1];

const ofBrowser = navigator.languages.map((tag) => tag.slice(0, 2)).find((tag) => ["en", "ja"].includes(tag));

export const language = languageOfLink() ?? ofBrowser ?? "en";

const translations = language === "ja" ? await (await fetch("static/ja.json")).json() : {};

/** A sentence, with its `{arguments}` filled in. */
export const t = (english, values = {}) =>
  (translations[english] ?? english).replace(/\{(\w+)\}/g, (_, name) => values[name]);
