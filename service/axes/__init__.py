"""From a machine and its move to an application."""
