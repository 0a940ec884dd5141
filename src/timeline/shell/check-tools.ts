import { wordSet } from './command.js';

/** Programs that check whatever their arguments, by ecosystem and by what they check. */
const TOOLS: Record<string, Record<string, string>> = {
  js: {
    test: 'jest vitest mocha ava tap jasmine karma uvu',
    e2e: 'playwright cypress wdio',
    types: 'tsc tsgo vue-tsc svelte-check',
    lint: 'eslint oxlint biome stylelint standard xo tslint jshint knip publint',
    format: 'prettier dprint oxfmt',
    build: 'webpack rollup esbuild tsup tsdown ncc rspack',
  },
  python: {
    test: 'pytest unittest nose2 doctest behave',
    types: 'mypy pyright basedpyright pyre pyrefly ty',
    lint: 'ruff flake8 pylint pyflakes pycodestyle pydocstyle bandit',
    format: 'black isort yapf autopep8',
    syntax: 'py_compile compileall json.tool',
    build: 'sphinx-build',
  },
  ruby: { test: 'rspec cucumber', lint: 'rubocop standardrb brakeman', types: 'srb steep' },
  php: {
    test: 'phpunit pest paratest behat codecept',
    lint: 'phpstan psalm phpcs phpmd',
    format: 'php-cs-fixer pint phpcbf',
  },
  go: {
    test: 'gotestsum ginkgo',
    lint: 'golangci-lint staticcheck revive',
    format: 'gofmt gofumpt goimports',
  },
  rust: { build: 'rustc', format: 'rustfmt' },
  jvm: { build: 'javac kotlinc scalac', lint: 'ktlint detekt checkstyle', format: 'scalafmt ktfmt' },
  dotnet: { build: 'msbuild csc', test: 'invoke-pester vstest.console', format: 'csharpier' },
  swift: { build: 'swiftc', lint: 'swiftlint', format: 'swiftformat' },
  c: {
    build: 'gcc g++ cc c++ clang clang++ cmake',
    test: 'ctest',
    lint: 'clang-tidy cppcheck',
    format: 'clang-format',
  },
  other: {
    test: 'bats busted prove',
    lint: `shellcheck hadolint yamllint actionlint markdownlint markdownlint-cli2 pre-commit tflint luacheck
      sqlfluff hlint xmllint jsonlint codespell cspell vale kubeconform`,
    format: 'shfmt stylua',
    build: 'ghc',
  },
};

/** Programs whose first words name a task, by ecosystem. Those of `any` serve every one. */
const RUNNERS: Record<string, string> = {
  js: `npm pnpm yarn bun deno turbo nx lerna rush ng next nuxt nuxi vite astro gulp grunt react-scripts
    vue-cli-service`,
  python: 'hatch pdm poe rye uv poetry pixi invoke tox nox django-admin manage.py setup.py mkdocs',
  ruby: 'rake rails',
  php: 'composer artisan',
  go: 'go',
  rust: 'cargo',
  jvm: 'mvn gradle ant sbt lein mill',
  dotnet: 'dotnet',
  swift: 'swift xcodebuild',
  dart: 'dart flutter',
  elixir: 'mix rebar3',
  haskell: 'stack cabal',
  zig: 'zig',
  containers: 'docker docker-compose podman helm',
  terraform: 'terraform tofu',
  any: 'make just task mise moon mage ninja meson bazel',
};

/** Runners that build or test whatever the task is called, and take several tasks at once. */
export const BUILDERS = wordSet('make ninja bazel mvn gradle ant sbt xcodebuild tox nox');
/** Formatters that only print unless a flag tells them to write. */
export const PRINTING_FORMATTERS = wordSet(
  'prettier gofmt gofumpt goimports clang-format shfmt yapf autopep8',
);

const OTHER_NAMES = new Map(
  Object.entries({ 'py.test': 'pytest', gmake: 'make', mvnw: 'mvn', gradlew: 'gradle', py: 'python' }),
);

const toolByName = new Map(
  Object.entries(TOOLS).flatMap(([ecosystem, subjects]) =>
    Object.entries(subjects).flatMap(([subject, names]) =>
      [...wordSet(names)].map((tool) => [tool, { tool, subject, ecosystem }] as const),
    ),
  ),
);
const runnerByName = new Map(
  Object.entries(RUNNERS).flatMap(([ecosystem, names]) =>
    [...wordSet(names)].map((name) => [name, ecosystem] as const),
  ),
);

export function toolNamed(name: string): { tool: string; subject: string; ecosystem: string } | undefined {
  return toolByName.get(name);
}

export function ecosystemOfRunner(name: string): string | undefined {
  return runnerByName.get(name);
}

/** Without folder, version or Windows ending. Read as Bash, an unquoted Windows path has lost its backslashes. */
export function programName(written: string): string {
  const name = written
    .replace(/^.*[\\/]/, '')
    .replace(/^.*(?:node_modules\.bin|venvScripts|vendorbin)|^\.+/, '')
    .toLowerCase()
    .replace(/\.(?:exe|cmd|bat|phar)$|(?<=.)@.*$/, '');
  return OTHER_NAMES.get(name) ?? name;
}
