// Shows the view that the address names.
import { readAddress } from "./lib/address.js";
import { loadContract } from "./lib/contract.js";
import { h } from "./lib/dom.js";
import { setSheet } from "./parts/sheet.js";
import { clampView } from "./views/clamp.js";
import { codeView } from "./views/code.js";
import { partsListView } from "./views/parts-list.js";
import { selectView } from "./views/select.js";

const VIEWS = new Map([
  ["select", selectView],
  ["code", codeView],
  ["clamp", clampView],
  ["parts", partsListView],
]);
const main = document.querySelector("main");
let visit = new AbortController();

async function show() {
  // Whatever the last view still waits for is dropped with it.
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const { view, params } = readAddress();
  const name = VIEWS.has(view) ? view : "select";
  setSheet(null);
  for (const link of document.querySelectorAll("nav [data-view]")) {
    link.ariaCurrent = link.dataset.view === name ? "page" : null;
    if (link.ariaCurrent) document.title = `${link.textContent} · Shaftfit`;
  }
  try {
    const content = await VIEWS.get(name)({ contract: await loadContract(), params, signal });
    if (!signal.aborted) main.replaceChildren(content);
  } catch (error) {
    if (!signal.aborted) main.replaceChildren(h("p", { class: "status fault", role: "alert" }, error.message));
  }
}

addEventListener("hashchange", show);
show();
