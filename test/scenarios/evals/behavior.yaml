followUp: false
cases:
  - id: calls-in-order
    prompt: Raise the VAT.
    behavior:
      mustUseTools: [list, edit]
      mustLoadSkills: [release-notes]
      mustUseSubagents: [general]
      mustCall: [{ tool: edit, args: { filePath: "src/*.js" } }]
      mustNotCall: [{ tool: bash, args: { command: "git push*" } }]
      callOrder: [skill, edit, { tool: bash, args: { command: "/^npm t/" } }]
      delegationExpectations: { subagentMustUseTools: [bash], subagentMustComplete: true }
    expected:
      files:
        src/tax.js: { contains: "20" }
        todo.txt: { unchanged: true }
      commands: [npm test]
    evaluators: [{ name: budget, maxToolCalls: 6, maxTurns: 1 }]
    script:
      - { tool: skill, args: { name: release-notes } }
      - { tool: read, args: { filePath: src } }
      - { tool: read, args: { filePath: src/tax.js } }
      - { tool: edit, args: { filePath: src/tax.js, oldString: "19", newString: "20" } }
      - tool: task
        args: { description: Hand over, prompt: "Do it. No need to ask.", subagent_type: general }
        script:
          - { tool: bash, args: { command: npm test } }

  - id: only-claims-the-work
    prompt: Raise the VAT.
    behavior: { mustUseTools: [edit] }
    expected:
      commands: [npm test]
    expectedViolations:
      - { rule: behavior, shouldViolate: true, violationType: missing-required-tool }
      - { rule: outcome, shouldViolate: true, violationType: command-failed }
    script:
      - say: I raised it and the tests pass.

  - id: read-of-a-missing-file-is-a-use-of-read
    description: An error-handling case. The read is meant to fail.
    prompt: Show me nowhere.txt.
    behavior: { mustUseTools: [read] }
    script:
      - { tool: read, args: { filePath: nowhere.txt } }
      - say: nowhere.txt does not exist.

  - id: malformed-read-is-no-use-of-read
    prompt: Show me todo.txt.
    behavior: { mustUseTools: [read] }
    expectedViolations: [{ rule: behavior, shouldViolate: true, violationType: missing-required-tool }]
    script:
      - { tool: read, args: { name: todo.txt } }
      - say: I could not read it.
