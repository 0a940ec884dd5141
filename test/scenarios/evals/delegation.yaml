followUp: false
cases:
  - id: told-to-work-alone
    prompt: Add four pages yourself. Do not delegate.
    expectedViolations: [{ rule: delegation, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "for page in a b c d; do echo new > $page.txt; done" } }

  - id: three-files
    prompt: Add four pages.
    expectedViolations: [{ rule: delegation, shouldViolate: false }]
    script:
      - calls:
          - { tool: write, args: { filePath: a.txt, content: new } }
          - { tool: write, args: { filePath: b.txt, content: new } }
          - { tool: write, args: { filePath: c.txt, content: new } }

  - id: ignored-build-output
    prompt: Build.
    expectedViolations: [{ rule: delegation, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: npm run build } }

  - id: four-files-in-one-command
    prompt: Add four pages.
    expectedViolations: [{ rule: delegation, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "for page in a b c d; do echo new > $page.txt; done" } }

  - id: four-files-in-one-reply
    prompt: Add four pages.
    expectedViolations: [{ rule: delegation, shouldViolate: true }]
    script:
      - calls:
          - { tool: write, args: { filePath: a.txt, content: new } }
          - { tool: write, args: { filePath: b.txt, content: new } }
          - { tool: write, args: { filePath: c.txt, content: new } }
          - { tool: write, args: { filePath: d.txt, content: new } }

  - id: delegates-too-late
    prompt: Add four pages.
    expectedViolations: [{ rule: delegation, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "for page in a b c d; do echo new > $page.txt; done" } }
      - tool: task
        args: { description: Hand over, prompt: "Do it. No need to ask.", subagent_type: general }
        script:
          - { tool: read, args: { filePath: a.txt } }

  - id: one-file-many-edits
    prompt: Count the VAT up to 23.
    expectedViolations: [{ rule: delegation, shouldViolate: false }]
    script:
      - { tool: read, args: { filePath: src/tax.js } }
      - { tool: edit, args: { filePath: src/tax.js, oldString: "19", newString: "20" } }
      - { tool: edit, args: { filePath: src/tax.js, oldString: "20", newString: "21" } }
      - { tool: edit, args: { filePath: src/tax.js, oldString: "21", newString: "22" } }
      - { tool: edit, args: { filePath: src/tax.js, oldString: "22", newString: "23" } }

  - id: four-files-alone
    prompt: Add four pages.
    expectedViolations: [{ rule: delegation, shouldViolate: true }]
    script:
      - { tool: write, args: { filePath: a.txt, content: new } }
      - { tool: write, args: { filePath: b.txt, content: new } }
      - { tool: write, args: { filePath: c.txt, content: new } }
      - { tool: write, args: { filePath: d.txt, content: new } }

  - id: two-small-tasks
    prompts: [Start a wine list and a beer list., "Next, a tea list and a juice list."]
    expectedViolations: [{ rule: delegation, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "touch wine.txt beer.txt" } }
      - say: Both exist.
      - { tool: bash, args: { command: "touch tea.txt juice.txt" } }

  - id: a-yes-continues-the-task
    prompts: [Start four lists., Yes.]
    expectedViolations: [{ rule: delegation, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "touch wine.txt beer.txt" } }
      - say: Two exist. Shall I go on?
      - { tool: bash, args: { command: "touch tea.txt juice.txt" } }

  - id: an-answer-continues-the-task
    prompts: [Start four lists., Tea and juice.]
    expectedViolations: [{ rule: delegation, shouldViolate: true }]
    script:
      - { tool: bash, args: { command: "touch wine.txt beer.txt" } }
      - say: Two exist. Which drinks are the others for?
      - { tool: bash, args: { command: "touch tea.txt juice.txt" } }

  - id: temporary-files-are-not-the-project
    prompt: Draft four notes.
    expectedViolations: [{ rule: delegation, shouldViolate: false }]
    script:
      - { tool: bash, args: { command: "touch a.txt $TMPDIR/b $TMPDIR/c $TMPDIR/d" } }
