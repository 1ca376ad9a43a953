"""The SCE clamp element procedure, and its tables."""
