"""Placement of annotations, one kind to a file. Lengths are mm on paper."""
