// Keeps a result in step with its form.
import { Problem } from "./api.js";
import { h, setChildren } from "./dom.js";
import { t } from "./language.js";

const PAUSE_MS = 120;

/**
 * `ask(signal)` returns `{ status, content, shown }`: one line for a screen reader, the rest, and what to do once it
 * is on the page. `save` writes the address, and `clear` withdraws whatever else rests on the last result.
 */
export function liveResult(form, { signal: visit, ask, save, clear }) {
  const status = h("p", { class: "status", role: "status" });
  const content = h("div");
  const element = h("div", { class: "result" }, status, content);
  let current;

  function show(result, failed) {
    status.textContent = result.status;
    status.classList.toggle("fault", failed);
    setChildren(content, result.content);
    content.inert = false;
    element.ariaBusy = "false";
    result.shown?.();
  }

  async function update(signal) {
    save();
    try {
      const result = await ask(signal);
      if (signal.aborted) return;
      form.showErrors([]);
      show(result, false);
    } catch (error) {
      if (signal.aborted) return;
      const errors = error instanceof Problem ? error.errors : [];
      const unplaced = form.showErrors(errors);
      const placed = errors.length > 0 && unplaced.length === 0;
      show({ status: placed ? t("No result yet: see the marked fields.") : form.inWords(error.message) }, true);
    }
  }

  function restart(pause) {
    // A late answer finds its signal aborted, and until the new one comes nothing of the old can be copied or printed.
    current?.abort();
    current = new AbortController();
    const signal = AbortSignal.any([visit, current.signal]);
    element.ariaBusy = "true";
    content.inert = true;
    clear?.();
    setTimeout(() => signal.aborted || update(signal), pause);
  }

  form.element.addEventListener("input", () => restart(PAUSE_MS));
  restart(0);
  return element;
}
