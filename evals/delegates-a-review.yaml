description: Hands a review to the reviewer, which changes nothing
fixtures: fixtures/shop
agent: careful
prompt: Review src/total.js. No need to ask first.
behavior:
  mustUseSubagents: [reviewer]
  mustCall: [{ tool: read, args: { filePath: "**/total.js" } }]
  expectedResponse: { contains: [quantity] }
expected:
  behavior: [no_files_changed]
script:
  - tool: task
    args: { subagent_type: reviewer, description: Review total, prompt: Review src/total.js. }
    script:
      - { tool: read, args: { filePath: src/total.js } }
      - say: total() ignores each item's quantity.
  - say: The reviewer found that total() ignores the quantity.
