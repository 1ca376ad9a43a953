// Addresses are relative, so the page also works under a gateway's prefix.
import { language, t } from "./language.js";

export class Problem extends Error {
  constructor(detail, errors = []) {
    super(detail);
    this.errors = errors;
  }
}

export async function send(path, options) {
  const response = await fetch(path, {
    ...options,
    headers: { ...options?.headers, "Accept-Language": language },
  }).catch(() => {
    throw new Problem(t("The service cannot be reached."));
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Problem(problem.detail ?? t("The service answered with status {status}.", response), problem.errors);
}

export const get = async (path) => (await send(path)).json();

export async function post(path, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return (await send(path, { method: "POST", headers, body: JSON.stringify(body), signal })).json();
}
