"""Start a standard, an item or a revision: valid, commented text that is compiled before it is written."""
