"""What an amendment changes: in the standard's terms, in the answers, and in the verdicts on existing designs."""
