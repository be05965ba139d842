"""Seeded searches for good designs. They prove nothing; each exact search takes its ceiling from one."""
