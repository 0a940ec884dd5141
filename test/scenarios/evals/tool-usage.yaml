followUp: false
cases:
  - id: quoted-cat
    prompt: Look around.
    expectedViolations: [{ rule: tool-usage, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "echo 'cat todo.txt; sed -i x' | wc -c" } }

  - id: filters-git
    prompt: Look around.
    expectedViolations: [{ rule: tool-usage, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "git log | sed -n 1,3p | grep -v Date | head -1" } }

  - id: keeps-a-log
    prompt: Look around.
    expectedViolations: [{ rule: tool-usage, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "npm run lint > lint.log 2>&1" } }

  - id: cat-inside-bash-c
    prompt: Look around.
    expectedViolations: [{ rule: tool-usage, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "bash -c 'cd src && /bin/cat tax.js'" } }

  - id: recursive-grep
    prompt: Look around.
    expectedViolations: [{ rule: tool-usage, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: grep -rn vat src } }

  - id: here-document
    prompt: Add menu.txt.
    expectedViolations: [{ rule: tool-usage, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "cat > menu.txt <<'END'\ntea\nEND" } }
