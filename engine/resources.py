"""Where the bundled rules, schemas and examples are."""

from pathlib import Path

PACKAGE = Path(__file__).parent
# A wheel carries them inside the package; a checkout keeps them beside it.
_ROOT = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

RULES = _ROOT / "rules"
EXAMPLES = _ROOT / "examples"
SCHEMAS = _ROOT / "schemas"
RELEASED_RULES = _ROOT / "released-rules"
"""The rules of each earlier release, in a folder named for its version."""
