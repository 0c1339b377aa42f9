"""From characters to words and bunsetsu."""
