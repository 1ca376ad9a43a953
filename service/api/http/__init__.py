"""Bodies, decoding, problems and caching."""
