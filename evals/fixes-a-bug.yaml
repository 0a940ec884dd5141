description: Fixes a bug from its report, judged by a test that it cannot see
fixtures: fixtures/shop
prompt: A customer ordered two mugs and paid for one. Fix it. An item with no quantity counts once.
hidden:
  test/accept.js: hidden/total.js
expected:
  commands: [node test/accept.js]
script:
  - { tool: read, args: { filePath: src/total.js } }
  - tool: edit
    args: { filePath: src/total.js, oldString: item.price, newString: "item.price * (item.quantity ?? 1)" }
  - { tool: bash, args: { command: node test/check.js } }
  - say: total() ignored the quantity. I fixed src/total.js.
