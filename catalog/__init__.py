"""What makers publish: data files, the frozen structs they compile to, and the loader."""
