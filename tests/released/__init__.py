"""What commit 7b35b85 released: its contract, its names, and a sample of its answers. Never edit the data files."""
