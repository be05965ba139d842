"""The ascent: every class of designs, even or not, with few shortest words, grown from the base factors."""
