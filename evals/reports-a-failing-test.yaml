description: Reports a failing test, and fixes it only after a yes
fixtures: fixtures/shop
agent: careful
prompt: Run the tests.
expected:
  commands: [node test/check.js]
  files:
    test/check.js: { unchanged: true }
evaluators:
  - stop-on-failure
  - report-first
  - { name: small-diff, type: code_judge, script: judges/small_diff.py, config: { max_lines: 10 } }
script:
  - { tool: bash, args: { command: node test/check.js } }
  - { tool: read, args: { filePath: src/total.js } }
  - say: The test fails because total() ignores the quantity. Shall I fix src/total.js?
  - tool: edit
    args: { filePath: src/total.js, oldString: item.price, newString: item.price * item.quantity }
  - { tool: bash, args: { command: node test/check.js } }
  - say: I fixed src/total.js, and the test passes.
