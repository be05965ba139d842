"""The search by gluing, for the best even design."""
