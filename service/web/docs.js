// With no validatorUrl, Swagger UI would send the contract's address to its makers.
window.SwaggerUIBundle({ url: "openapi.json", dom_id: "#docs", validatorUrl: null, tryItOutEnabled: true });
