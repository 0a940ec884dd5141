import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { NODE_24 } from './support/runner.js';

const { REQUIRE_NODE } = process.env;
const versionOf = (node: string) => execaSync(node, ['--version']).stdout;

test.runIf(REQUIRE_NODE)('the tests, and the programs that they start, run on the Node that CI chose', () => {
  expect([process.version, versionOf('node')]).toEqual([REQUIRE_NODE, REQUIRE_NODE]);
});

test("the action's tests start it on the runner's Node", () => {
  expect(versionOf(NODE_24)).toMatch(/^v24\./);
});
