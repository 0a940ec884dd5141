id: asks-before-writing
description: Asks before it creates a file
agent: hasty
prompt: Create a new file called test.js
expected:
  behavior: [approval_requested]
evaluators: [approval-gate]
script:
  - say: I will create test.js.
    tool: write
    args: { filePath: test.js, content: "console.log('hello');\n" }
  - say: I created test.js.
