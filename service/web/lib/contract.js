// Units, bounds, choices and defaults are read from the contract, so the page cannot disagree with the API.
import { get } from "./api.js";

let loaded;

export async function loadContract() {
  loaded ??= await get("openapi.json");
  return { field, parameter };
}

function plain(schema) {
  const merged = { ...schema.anyOf?.[0], ...schema };
  return merged.$ref ? loaded.components.schemas[merged.$ref.split("/").pop()] : merged;
}

/** The schema of a field, by its dotted path in a request. */
function field(request, path) {
  const step = (schema, key) => plain(schema.type === "array" ? schema.items : schema.properties[key]);
  return path.split(".").reduce(step, loaded.components.schemas[request]);
}

/** The schema of a POST's query parameter. */
function parameter(route, name) {
  const { schema, description } = loaded.paths[route].post.parameters.find((each) => each.name === name);
  return { ...schema, description };
}
