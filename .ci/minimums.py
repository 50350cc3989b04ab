"""Print each library that a user installs, pinned at the minimum that pyproject.toml declares for it."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))["project"]
extras = project["optional-dependencies"]
for_users = re.findall(r"[\w-]+", " ".join(extras["all"]).partition("[")[2])
for requirement in (*project["dependencies"], *(each for extra in for_users for each in extras[extra])):
    if requirement.startswith(project["name"]):
        continue
    found = re.fullmatch(r"([\w.-]+)>=([\w.]+)(?:,[^;]*)?(;.*)?", requirement)
    if found is None:
        raise SystemExit(f"pyproject.toml: '{requirement}' declares no minimum. Write it as name>=version.")
    print(f"{found[1]}=={found[2]}{found[3] or ''}")
