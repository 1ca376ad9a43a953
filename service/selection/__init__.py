"""From an application to ranked, checked candidates."""
