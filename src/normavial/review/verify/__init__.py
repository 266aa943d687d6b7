"""Hold the rules to the transcriptions of their sources, in both directions."""
