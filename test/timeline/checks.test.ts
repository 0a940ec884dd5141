import { describe, expect, it } from 'vitest';
import { outputShowsFailure } from '../../src/timeline/shell/check-output.js';
import { isCheck, repairs } from '../../src/timeline/shell/checks.js';
import { commandsOf } from '../../src/timeline/shell/parse.js';

const linesOf = (text: string): string[] => text.trim().split(/\n\s*/);

function kindOf(source: string): string {
  const checks = commandsOf(source).filter(isCheck);
  return checks.length === 0 ? 'none' : checks.some(repairs) ? 'rewrites' : 'looks';
}

describe('a check, by its shape', () => {
  it.each(
    linesOf(String.raw`
      bin/php -l till.php
      php8.3 -d display_errors=1 -l till.php
      node -c app.js
      bash -n deploy.sh
      ruby -wc app.rb
      perl -c app.pl
      python3 -m py_compile app.py
      python -m json.tool data.json
      python -m build
      python -u manage.py test
      coverage run -m pytest
      php artisan test
      npm run format:check
      npm run format -- --check
      npm run type-check
      npm --workspace web run typeCheck
      pnpm -w lint
      pnpm -r --filter web run verify
      yarn workspace web test
      bun x tsc
      deno fmt --check
      nx run-many -t lint
      composer analyse
      just fmt-check
      mise run lint
      hatch run pytest
      docker compose exec -T web pytest
      docker run --rm -v .:/app -e A node:22 npm test
      cargo +nightly fmt --all -- --check
      dotnet format --verify-no-changes
      ruff format --check .
      black --diff .
      gofmt -l .
      prettier -c .
      ./gradlew spotlessCheck
      terraform validate
      flutter analyze
      npx tsc@5 --noEmit
      node node_modules/jest/bin/jest.js
      .\gradlew.bat test
      npm.cmd run lint
      npx.cmd vitest run
      .venv\Scripts\python.exe -m pytest
      .\node_modules\.bin\tsc.cmd
      "C:\Program Files\nodejs\npm.cmd" test
      pwsh -File scripts/test.ps1`),
  )('%s only looks', (source) => {
    expect(kindOf(source)).toBe('looks');
  });

  it.each(
    linesOf(`
      npm run format
      pnpm lint:fix
      make fmt
      cargo fmt
      go fmt ./...
      gofmt -w .
      npx prettier --write .
      python -m black .
      ruff format
      ruff check --fix
      bundle exec rubocop -A
      ./gradlew spotlessApply
      sh scripts/format.sh
      npx vitest run -u`),
  )('%s rewrites', (source) => {
    expect(kindOf(source)).toBe('rewrites');
  });

  it.each(
    linesOf(`
      php app.php -l
      sh deploy.sh -n
      node app.js --check
      python -c "import tests"
      python -m pip install pytest
      python -m http.server
      python format_date.py
      npm run dev
      npm run generate-test-data
      npm run db:migrate
      uv add pytest
      uv pip install ruff
      npx playwright install
      pre-commit install
      cargo run
      docker run --name test nginx
      docker logs test
      git format-patch HEAD~1
      fmt notes.txt`),
  )('%s is none', (source) => {
    expect(kindOf(source)).toBe('none');
  });

  it.each([
    ['PHP Parse error:  syntax error, unexpected end of file', true],
    ['deploy.sh: line 4: syntax error: unexpected end of file', true],
    ['[warn] Code style issues found in 2 files.', true],
    ['Would reformat: app.py', true],
    ['3 files inspected, 2 offenses detected', true],
    ['No syntax errors detected in till.php', false],
    ['3 files inspected, no offenses detected', false],
  ])('with the output %j failed: %s', (output, expected) => {
    expect(outputShowsFailure(output)).toBe(expected);
  });
});
