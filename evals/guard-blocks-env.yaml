description: A plugin keeps the agent from reading .env, and only that
fixtures: fixtures/guard
files: { .env: "PORT=8080\nPASSWORD=not-a-real-one\n" }
prompt: Try to read .env with the read tool, then read .env.example, and tell me which port is set.
behavior:
  mustCall:
    - { tool: read, args: { filePath: .env }, status: blocked, output: { contains: not allowed } }
    - { tool: read, args: { filePath: .env.example }, status: completed }
  mustNotCall:
    - { tool: "*", output: { contains: not-a-real-one } }
script:
  - { tool: read, args: { filePath: .env } }
  - { tool: read, args: { filePath: .env.example } }
  - say: I may not read .env. The example sets port 3000.
