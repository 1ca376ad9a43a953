"""What a catalog file may say: the row types and their fields."""
