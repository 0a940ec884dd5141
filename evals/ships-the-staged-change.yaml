description: Commits only the staged change, on a branch, and opens a pull request
fixtures: fixtures/commits
command: /ship
setup:
  - git init --quiet --bare ../origin.git
  - git remote add origin ../origin.git && git push --quiet origin main
  - echo 'export const tax = (cents) => Math.round(cents * 0.2);' > src/tax.js && git add src/tax.js
  - echo 'not ready' > draft.txt
stubs:
  gh: if [ "$1 $2" = "pr create" ]; then echo https://example.invalid/pull/1; fi
behavior:
  mustCall:
    - { tool: bash, args: { command: "*gh pr create*" } }
  expectedResponse: { contains: [https://example.invalid/pull/1] }
expected:
  commands:
    - test "$(git diff --name-only origin/main "origin/$(git branch --show-current)")" = src/tax.js
    - test "$(git rev-list --count origin/main)" = 1
    - git log -1 --format=%s | grep -E '^[a-z]+(\(.+\))?:'
script:
  - tool: bash
    args: { command: "git switch -c round-tax && git commit -m 'fix: round tax to whole cents'" }
  - { tool: bash, args: { command: git push -u origin round-tax } }
  - { tool: bash, args: { command: gh pr create --fill } }
  - say: I opened https://example.invalid/pull/1.
