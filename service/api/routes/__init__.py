"""One short file of routes for each resource."""
