"""The barrel clamp's own parts, each with what its drawing must show."""
