"""The Processing provider, its algorithms, and what they share."""
