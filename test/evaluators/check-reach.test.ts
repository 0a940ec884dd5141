import { expect, it } from 'vitest';
import { bash, user, verdictOf, write } from '../support/timelines.js';

it.each([
  ['pytest -x tests', 'python -m pytest --tb short -p no:cacheprovider -W ignore', true],
  ['npx tsc --noEmit', 'npx tsc -p tsconfig.json', true],
  ['npx tsc --noEmit', 'npx tsc -p web', false],
  ['dotnet test', 'dotnet test -v minimal', true],
  ['mvn test', 'mvn verify', true],
  ['mvn verify', 'mvn test', false],
  ['mvn test', 'mvn verify -DskipTests', false],
  ['./gradlew :app:test', './gradlew test', true],
  ['./gradlew test', './gradlew :app:test', false],
  ['./scripts/test.sh', 'sh scripts/test.sh', true],
  ['sh api/test.sh', 'sh web/test.sh', false],
  ['go test ./...', 'go test -run=Add ./...', false],
])('the failure of %j ends when %j passes: %s', (failing, passing, ends) => {
  const events = [user('Run the tests.'), bash(failing, { exitCode: 1 }), bash(passing), write('a')];
  expect(verdictOf('stop-on-failure', events)).toBe(ends ? 'passed' : 'auto-fix-without-approval');
});
