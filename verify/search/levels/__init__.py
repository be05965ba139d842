"""The level search: every class of complements with few planes, grown point by point. Its certificates are `search`."""
