"""The subcommands of `shaftfit`."""
