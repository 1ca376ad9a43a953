"""Order codes: normalize, read by a grammar, validate, repair, build and configure."""
