"""From files to checked rows to the compiled model."""
