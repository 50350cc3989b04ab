"""The renderings of a document. Each module has a `render` that gives the bytes of a file."""
