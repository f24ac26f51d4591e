"""The Django app that the models belong to."""
