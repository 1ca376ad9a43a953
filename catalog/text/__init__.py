"""Text as users bring it, and as messages show it."""
