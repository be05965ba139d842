"""What the claims share: the shape of a finding, the designs to check on, and the means of proof."""
