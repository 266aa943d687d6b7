"""Reading the rules without evaluating them: search, items as text, and exports."""
