# Publishing the release v1.2.3 moves the tag v1 to it.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm ci
      - name: Check that dist/ was built from this source
        run: |
          npm run bundle
          git status --short dist
          test -z "$(git status --porcelain dist)"

  # A job of its own, so that no dependency's install script runs beside a token that can write.
  major-tag:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - name: Move the major tag, unless a later version has it
        run: |
          major="${GITHUB_REF_NAME%%.*}"
          latest="$(git tag --list --sort=version:refname | grep -E "^$major\.[0-9]+\.[0-9]+$" | tail -n 1)"
          if [ "$latest" = "$GITHUB_REF_NAME" ]; then
            git tag --force "$major" "$GITHUB_SHA"
            git push --force origin "refs/tags/$major"
          fi
