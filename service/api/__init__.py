"""The HTTP face: thin Litestar handlers, problems, the request wrapper and the app factory."""
