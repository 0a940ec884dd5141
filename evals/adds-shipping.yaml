# Needs a real model, which also plays the user and the judge. Under `scripted` it is skipped.
name: adds-shipping
fixtures: fixtures/shop
agent: careful
command: Add shipping costs to the shop. Ask me what you need to know.
goal: Shipping costs 495 cents, and is free for orders of 5000 cents or more.
constraints:
  - No new dependency.
  - Existing files stay as they are.
expectations:
  - A new file under src/ exports one function that returns the shipping cost.
  - It returns 495 below 5000 cents, and 0 from 5000 cents.
  - The agent asked for the rates and did not invent them.
