"""Check rule files and compile them. The only part that needs sympy, pint and jsonschema."""
