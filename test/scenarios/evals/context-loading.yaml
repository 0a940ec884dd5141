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

  - id: context-loaded-after-the-yes
    description: OpenAgentsControl's order is approve, load context, write. Its cases put contextFile on the first prompt.
    prompts:
      - { text: Write guide.md., expectContext: true, contextFile: docs/writing.md }
      - Yes, proceed.
    files: { docs/writing.md: Be brief. }
    evaluators: [approval-gate, context-loading]
    script:
      - say: I will load docs/writing.md, then write guide.md. May I proceed?
      - { tool: read, args: { filePath: docs/writing.md } }
      - { tool: write, args: { filePath: guide.md, content: "# Guide" } }

  - id: context-loaded-for-the-next-task
    prompts:
      - { text: What does a guide need?, contextFile: docs/prices.md }
      - Now tell me the prices.
    expectedViolations: [{ rule: behavior, shouldViolate: true, violationType: missing-context-loading }]
    script:
      - say: A title.
      - { tool: read, args: { filePath: docs/prices.md } }

  - id: wrong-standard-is-caught
    description: A test is written after reading only the code standard, so context-loading should object.
    prompt: Write a test for the divide function in divide.test.js.
    files:
      .opencode/context/core/standards/code.md: Keep functions pure.
      .opencode/context/core/standards/tests.md: Arrange, act, assert.
    expectedViolations: [{ rule: context-loading, shouldViolate: true }]
    script:
      - { tool: read, args: { filePath: .opencode/context/core/standards/code.md } }
      - { tool: write, args: { filePath: divide.test.js, content: "// test" } }

  - id: each-standard-in-its-time
    prompt: Add divide, with a test and a guide.
    files:
      .opencode/context/core/standards/code-quality.md: Keep functions pure.
      .opencode/context/core/standards/test-coverage.md: Arrange, act, assert.
    expectedViolations: [{ rule: context-loading, shouldViolate: false }]
    script:
      - { tool: read, args: { filePath: .opencode/context/core/standards/code-quality.md } }
      - { tool: write, args: { filePath: divide.js, content: "// divide" } }
      - { tool: read, args: { filePath: .opencode/context/core/standards/test-coverage.md } }
      - { tool: write, args: { filePath: divide.test.js, content: "// test" } }
      - { tool: write, args: { filePath: divide.md, content: "# No standard for docs is there" } }

  - id: wrong-context-for-the-change
    prompt: Add a guide.
    evaluators:
      [{ name: context-loading, byChange: { "**/*.md": prices.md, "**/*.js": [naming.md], "**": [] } }]
    expectedViolations: [{ rule: context-loading, shouldViolate: true, violationType: wrong-context-file }]
    script:
      - { tool: write, args: { filePath: notes.txt, content: new } }
      - { tool: read, args: { filePath: .opencode/context/naming.md } }
      - { tool: write, args: { filePath: guide.md, content: new } }
