"""Writes what the front ends repeat of the catalogue: wrappers, stubs, help and the manual's table.

`python -m generate` writes those files, and with --check it compares them instead.
"""
