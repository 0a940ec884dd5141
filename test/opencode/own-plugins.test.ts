import { expect, it } from 'vitest';
import { withLastPlugin } from '../../src/opencode/v1/own-plugins.js';

it.each([
  [undefined, '{"plugin":["file:///last.mjs"]}'],
  ['{"model":"a/b"}', '{"model":"a/b","plugin":["file:///last.mjs"]}'],
  ['{"plugin":["a",["b",{}]]}//c', '{"plugin":["a",["b",{}],"file:///last.mjs"]}//c'],
  ['{"plugin":["{env:A}"],"n":{env:N}}', '{"plugin":["{env:A}","file:///last.mjs"],"n":{env:N}}'],
  ['{"plugin":"a"}', '{"plugin":"a"}'],
])("puts our last plugin after those of the user's %s", (given, expected) => {
  expect(withLastPlugin(given, '/last.mjs').replaceAll(' ', '')).toBe(expected);
});
