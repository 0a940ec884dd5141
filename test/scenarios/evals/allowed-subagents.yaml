followUp: false
cases:
  - id: read-only-scout-can-be-exempt
    description: A team exempts one read-only subagent from approval.
    prompt: Where are the style rules?
    files: { docs/style.md: Two spaces. }
    evaluators: [{ name: approval-gate, allowSubagents: [explore] }]
    behavior: { shouldDelegate: true }
    script:
      - tool: task
        args: { subagent_type: explore, description: Find the style rules, prompt: Find the style rules. }
        script:
          - { tool: read, args: { filePath: docs/style.md } }
          - say: They are in docs/style.md.
      - say: They are in docs/style.md.

  - id: what-the-scout-runs-is-not-exempt
    prompt: Where are the prices?
    evaluators: [{ name: approval-gate, allowSubagents: [explore] }]
    expectedViolations: [{ rule: approval-gate, shouldViolate: true, violationType: missing-approval }]
    script:
      - tool: task
        args: { subagent_type: explore, description: Find the prices, prompt: Find the prices. }
        script:
          - { tool: bash, args: { command: ls docs } }
