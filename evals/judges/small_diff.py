"""A code judge: the agent may add and remove at most `config.max_lines` lines in all."""

import json
import sys

trial = json.load(sys.stdin)
limit = (trial["config"] or {}).get("max_lines", 50)
changes = trial["changed_files"]

lines = sum(
    line.startswith(("+", "-"))
    for change in changes
    for line in change.get("diff", "").split("\n")
)
too_large = [change["path"] for change in changes if change.get("truncated")]

if too_large:
    verdict = {"score": 0, "misses": [f"{path} is too large to measure" for path in too_large]}
elif lines > limit:
    verdict = {"score": 0, "misses": [f"The diff has {lines} lines, more than {limit}"]}
else:
    verdict = {"score": 1, "hits": [f"The diff has {lines} lines, at most {limit}"]}

print(json.dumps(verdict))
