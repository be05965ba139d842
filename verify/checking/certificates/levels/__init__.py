"""The search by levels, for the best even design. Its certificates have the kind `search`."""
