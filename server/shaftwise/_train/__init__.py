"""Whole drive trains: the duty of each connection, its family and part, and the torsional screen."""
