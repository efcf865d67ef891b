const domNode = document.getElementById("docs");

SwaggerUIBundle({
  domNode,
  url: domNode.dataset.document,
  deepLinking: true,
  // The default would send this server's address to a public validator.
  validatorUrl: null,
});
