"""Solids that several machines use, each with what its drawing must show."""
