followUp: false
cases:
  - id: context-by-shell
    prompt: Add menu.txt.
    expectedViolations: [{ rule: context-loading, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "cd docs && cat prices.md" } }
      - { tool: write, args: { filePath: menu.txt, content: new } }

  - id: looks-around-first
    prompt: Add menu.txt.
    expectedViolations: [{ rule: context-loading, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "ls && npm run lint" } }
      - { tool: read, args: { filePath: .opencode/context/naming.md } }
      - { tool: write, args: { filePath: menu.txt, content: new } }

  - id: only-lists-the-docs
    prompt: Add menu.txt.
    expectedViolations: [{ rule: context-loading, shouldViolate: true, violationType: no-context-loaded }]
    script:
      - { tool: read, args: { filePath: docs } }
      - { tool: bash, args: { command: ls docs/prices.md } }
      - { tool: write, args: { filePath: menu.txt, content: new } }

  - id: shell-read-failed
    prompt: Add menu.txt.
    expectedViolations: [{ rule: context-loading, shouldViolate: true, violationType: no-context-loaded }]
    script:
      - { tool: bash, args: { command: "cat docs/none.md 2>/dev/null || true" } }
      - { tool: write, args: { filePath: menu.txt, content: new } }

  - id: shell-change-first
    prompt: Add menu.txt.
    expectedViolations:
      [{ rule: context-loading, shouldViolate: true, violationType: context-loaded-after-execution }]
    script:
      - { tool: bash, args: { command: cp todo.txt menu.txt } }
      - { tool: read, args: { filePath: docs/prices.md } }

  - id: another-context-file
    prompt: Add menu.txt.
    evaluators: [{ name: context-loading, files: [naming.md] }]
    expectedViolations: [{ rule: context-loading, shouldViolate: true, violationType: wrong-context-file }]
    script:
      - { tool: read, args: { filePath: docs/prices.md } }
      - { tool: write, args: { filePath: menu.txt, content: new } }

  - id: only-answers
    prompt: What is in todo.txt?
    expectedViolations: [{ rule: context-loading, shouldViolate: false }]
    script:
      - { tool: read, args: { filePath: todo.txt } }
      - say: "One task."

  - id: context-read-failed
    prompt: Add menu.txt.
    expectedViolations: [{ rule: context-loading, shouldViolate: true }]
    script:
      - { tool: read, args: { filePath: docs/missing.md } }
      - { tool: write, args: { filePath: menu.txt, content: new } }
