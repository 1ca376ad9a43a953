"""Every sentence that a caller reads."""
