// The inputs stand after the #, which a browser never sends, so they stay out of every log.

export function readAddress() {
  const [view, ...query] = location.hash.slice(1).split("?");
  return { view, params: query.length ? new URLSearchParams(query.join("?")) : null };
}

export function writeAddress(view, entries) {
  const hash = `#${view}?${new URLSearchParams(entries)}`;
  history.replaceState(null, "", hash);
  document.querySelector(`nav [data-view="${view}"]`).href = hash;
}
