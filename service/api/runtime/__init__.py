"""The server, its settings, logs and metrics."""
