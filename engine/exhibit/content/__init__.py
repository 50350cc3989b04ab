"""What a report says, built from results and from the wording of their rule files."""
