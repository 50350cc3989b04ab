"""Design questions, asked of the same compiled rules: how near, how much, and what if."""
