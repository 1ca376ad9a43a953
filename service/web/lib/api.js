// Addresses are relative, so the page also works under a gateway's prefix.

export class Problem extends Error {
  constructor(detail, errors = []) {
    super(detail);
    this.errors = errors;
  }
}

export async function send(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Problem("The service cannot be reached.");
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Problem(problem.detail ?? `The service answered with status ${response.status}.`, problem.errors);
}

export const get = async (path) => (await send(path)).json();

export async function post(path, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return (await send(path, { method: "POST", headers, body: JSON.stringify(body), signal })).json();
}
