"""For designers: read a design, judge it by a standard's requirements, and report. No standard is known here."""
