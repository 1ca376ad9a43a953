const url = new URL("../openapi.json", import.meta.url).href;
// With no validatorUrl, Swagger UI would send the contract's address to its makers.
window.SwaggerUIBundle({ url, dom_id: "#docs", validatorUrl: null, tryItOutEnabled: true });
