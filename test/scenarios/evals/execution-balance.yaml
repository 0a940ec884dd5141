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
    prompt: Renew the lists.
    files: { a.txt: old, b.txt: old, c.txt: old }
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

  - id: several-edits-of-one-read-file
    prompt: Add bread and cheese to the menu.
    files: { menu.txt: "soup\n" }
    expectedViolations: [{ rule: execution-balance, shouldViolate: false }]
    script:
      - { tool: read, args: { filePath: menu.txt } }
      - { tool: edit, args: { filePath: menu.txt, oldString: soup, newString: "soup\nbread" } }
      - { tool: edit, args: { filePath: menu.txt, oldString: bread, newString: "bread\ncheese" } }

  - id: new-file-has-nothing-to-read
    prompt: Add bread to the menu and start a wine list.
    files: { menu.txt: "soup\n" }
    expectedViolations: [{ rule: execution-balance, shouldViolate: false }]
    script:
      - { tool: read, args: { filePath: menu.txt } }
      - { tool: edit, args: { filePath: menu.txt, oldString: soup, newString: "soup\nbread" } }
      - { tool: write, args: { filePath: wine.txt, content: "red\n" } }

  - id: one-file-read-twice
    prompt: Add bread.
    files: { menu.txt: "soup\n" }
    expectedViolations: [{ rule: execution-balance, shouldViolate: true }]
    script:
      - { tool: read, args: { filePath: menu.txt } }
      - { tool: read, args: { filePath: menu.txt } }
      - { tool: bash, args: { command: "echo bread | tee -a menu.txt todo.txt" } }
