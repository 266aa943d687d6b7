"""Rule files to one JSON bundle a standard: references resolved, units checked, errata applied."""
