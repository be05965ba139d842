"""What certificates and reports both need: reading untrusted JSON, counting on designs, and the facts so far."""
