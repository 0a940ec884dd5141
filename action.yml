# Written by scripts/settings-docs.ts. Settings have no default here: it would beat the config file.
name: OpenCode Eval
description: Tests your OpenCode agents on every pull request, comments with the results and gates the merge
branding:
  icon: check-circle
  color: green
inputs:
  working-directory:
    description: "The project whose agents are tested. Default: `.`"
  suite:
    description: "Case files, folders or globs, from the project. A list. Default: `evals`"
  model:
    description: "`provider/model` or `scripted`. Overrides a case's own, but not a command's. Several run side by side. A list. Default: the case's, else the project's"
  variant:
    description: "The model's variant, such as a reasoning effort. Default: the agent's"
  agent:
    description: "The agent for cases that name none. Default: OpenCode's"
  skills:
    description: Folders of skills to load besides those that OpenCode finds, from the project. A list
  config-dir:
    description: A folder of the project that is laid out as OpenCode's global configuration
  plugins:
    description: Plugin files or packages of the project to load. A list
  include:
    description: Paths or globs of the project that every workspace gets, even when git ignores them or the case has `fixtures`. A list
  judge-model:
    description: "The LLM judge's model. Default: the agent's"
  user-model:
    description: "The model that plays the simulated user and reads consent. Default: the agent's"
  reader:
    description: "Who reads consent in words: the `user-model`, or rules that need no key: `model`, `rules`. Default: `model`"
  pattern:
    description: Run only cases whose path matches one of these globs. A list
  tag:
    description: Run only cases with one of these tags. A list
  id:
    description: Run only cases with one of these ids. A list
  evaluators:
    description: Evaluators for cases that list none. A list
  threshold:
    description: "Lowest passing score, 0 to 100. Default: `75`"
  min-pass-rate:
    description: "Lowest share of passing cases, 0 to 100. Default: `100`"
  fail-on-violation:
    description: "The severity from which a violation fails its trial: `error`, `warning`, `never`. Default: `error`"
  stop-on-violation:
    description: "Abort a trial as soon as it cannot pass any more. Default: `false`"
  retries:
    description: "Further trials for a case that did not pass. Default: `2`"
  fail-on-flaky:
    description: "Fail when a case passed only on a retry. Default: `false`"
  repeat:
    description: "Trials for every case. Default: `1`"
  baseline:
    description: "A results folder or `summary.json`, `auto` or `none`. Default: `auto`"
  reuse:
    description: "Take a passing result from the baseline when nothing that it depends on changed. Default: `false`"
  concurrency:
    description: "Most trials at once. Default: from cores and memory"
  timeout:
    description: "Time for one trial, such as `90s`. Default: `5m`"
  max-cost:
    description: Dollars for the whole run
  shard:
    description: Run part `i` of `n`, written `i/n`, from 1
  output:
    description: "The results folder. Default: `eval-results/<timestamp>`"
  opencode-version:
    description: "The OpenCode version to install, or `1` or `2` for a pinned release. Default: 1, or 2 for a project in version 2's spelling"
  opencode-path:
    description: Use this OpenCode binary and install nothing
  sandbox:
    description: "Confinement of the agent's shell: `auto`, `required`, `off`. Default: `auto`"
  env:
    description: Names of further variables that the agent's shell may see. A list
  readable:
    description: Further paths outside the workspace that the agent's shell and file tools may read. A list
  keep-workspaces:
    description: "Keep what each trial left in its workspace. Default: `false`"
  verbose:
    description: "Show each event and violation as it happens. Default: `false`"
  config:
    description: "The config file. Default: `opencode-eval.yaml` in the project"
  github-token:
    description: The token that writes the comment and reads the baseline
    default: ${{ github.token }}
  comment:
    description: "When to comment on the pull request: `always` (default), `on-failure` or `never`"
  comment-key:
    description: Keeps the comments, artifacts and baselines of several suites apart
  merge:
    description: Results folders to join instead of running, one a line
outputs:
  passed:
    description: "`true` when the gate passed, else `false`"
  status:
    description: "`passed`, `failed`, or `error` when there is no verdict"
  score:
    description: The suite's score, 0 to 100
  pass-rate:
    description: The share of cases that passed, 0 to 100
  regressions:
    description: The number of cases that regressed against the baseline
  cost:
    description: Dollars that the run spent; empty when a price is unknown
  results-path:
    description: The results folder
  comment-url:
    description: The pull request comment; empty when there is none
runs:
  using: node24
  main: dist/action/index.js
