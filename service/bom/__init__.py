"""Reading, auditing and writing parts lists."""
