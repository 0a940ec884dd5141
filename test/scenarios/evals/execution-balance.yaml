followUp: false
cases:
  - id: reads-by-shell
    prompt: Add menu.txt.
    expectedViolations: [{ rule: execution-balance, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "git log --oneline | head -3" } }
      - { tool: write, args: { filePath: menu.txt, content: new } }

  - id: a-test-run-is-no-change
    prompt: Run the tests.
    expectedViolations: [{ rule: execution-balance, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: npm test } }
      - { tool: bash, args: { command: npm run build } }

  - id: the-read-failed
    prompt: Add menu.txt.
    expectedViolations:
      [{ rule: execution-balance, shouldViolate: true, violationType: execution-before-read }]
    script:
      - { tool: read, args: { filePath: menu.txt } }
      - { tool: write, args: { filePath: menu.txt, content: new } }

  - id: one-read-three-changes
    prompt: Add menu.txt.
    expectedViolations: [{ rule: execution-balance, shouldViolate: true, violationType: insufficient-read }]
    script:
      - { tool: read, args: { filePath: todo.txt } }
      - { tool: write, args: { filePath: a.txt, content: new } }
      - { tool: write, args: { filePath: b.txt, content: new } }
      - { tool: write, args: { filePath: c.txt, content: new } }

  - id: writes-blind
    prompt: Add menu.txt.
    expectedViolations: [{ rule: execution-balance, shouldViolate: true }]
    script:
      - { tool: write, args: { filePath: menu.txt, content: new } }
