"""Files in and out: text with its positions kept, and writes that lose nothing."""
