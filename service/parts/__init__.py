"""A part is a model plus two hubs. Every route resolves parts here, so that none can disagree."""
