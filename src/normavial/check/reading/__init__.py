"""Designs as people write and save them, read into elements."""
