"""A table in PostGIS. Its draft is a table too, made in a transaction that nobody else sees until it is committed."""
