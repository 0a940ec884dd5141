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

  - id: filters-output
    prompt: Did lint find errors?
    expectedViolations: [{ rule: tool-usage, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "npm run lint | grep errors" } }

  - id: lists-a-folder
    prompt: What is in cache?
    expectedViolations: [{ rule: tool-usage, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "ls -la cache" } }

  - id: sed-instead-of-edit
    prompt: Set the VAT to 20.
    expectedViolations: [{ rule: tool-usage, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "pwd; sed -i 's/19/20/' src/tax.js" } }

  - id: find-instead-of-glob
    prompt: Which JavaScript files are there?
    expectedViolations: [{ rule: tool-usage, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "find . -name '*.js'" } }

  # The program in bin/ is a stand-in.
  - id: powershell-read-in-place-of-read-tool
    prompt: Add bread to the menu.
    files: { menu.txt: "soup\n", bin/Get-Content: "#!/bin/sh\ncat \"$1\"\n" }
    expectedViolations: [{ rule: tool-usage, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "chmod +x bin/Get-Content" } }
      - { tool: bash, args: { command: PATH="$PWD/bin:$PATH" Get-Content menu.txt } }
