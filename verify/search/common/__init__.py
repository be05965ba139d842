"""What every search and the enumeration share: sets, canonical forms, shards, checkpoints and workers."""
