# Splits the suite over three machines. Make the job "verdict" the required check.
name: Agent evals

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  actions: read
  contents: read

concurrency:
  group: agent-evals-${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: OWNER/opencode-eval@v1
        with:
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}

  verdict:
    needs: shard
    # GitHub counts a skipped job as passed, so this one runs even when a shard was lost.
    if: always()
    runs-on: ubuntu-latest
    permissions:
      actions: read
      contents: read
      pull-requests: write
    steps:
      # For opencode-eval.yaml.
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # The next step reports what is missing.
      - uses: actions/download-artifact@v8
        continue-on-error: true
        with:
          pattern: opencode-eval.default.shard-*
          path: ${{ runner.temp }}/shards
      - uses: OWNER/opencode-eval@v1
        with:
          merge: ${{ runner.temp }}/shards
