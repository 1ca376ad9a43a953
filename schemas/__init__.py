"""What callers send and get: msgspec structs, no logic."""
