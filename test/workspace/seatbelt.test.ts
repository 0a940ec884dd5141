// The profile has never run on macOS. These tests hold its text to what docs/security.md promises.
import { expect, test } from 'vitest';
import { seatbeltProbe } from '../../src/workspace/sandbox-probe.js';
import { seatbeltCommand, seatbeltProfile } from '../../src/workspace/seatbelt.js';

const folders = { own: ['/t/1/project', '/t/1/tmp', '/t/1/home'], tmp: '/t/1/tmp' };
const view = { hidden: ['/t', '/Users/me'], readable: ['/Users/me/.nvm'], withheld: [], links: [] };
const OWN = '(subpath "/t/1/project") (subpath "/t/1/tmp") (subpath "/t/1/home")';
const rules = seatbeltProfile(folders, view).split('\n');
const about = (operation: string) => rules.filter((rule) => rule.includes(` ${operation}`));

test('denies by default, and opens no service that starts programs and no view of other processes', () => {
  expect(rules.slice(0, 2)).toEqual(['(version 1)', '(deny default)']);
  expect(rules.join('\n')).not.toMatch(
    /allow default|launchservices|appleevent|lsopen|\(allow (mach-lookup|sysctl-read)\)/,
  );
  const prefixes = [...about('sysctl-read')[0].matchAll(/"(.*?)"/g)].map(([, prefix]) => prefix);
  expect(prefixes).toContain('hw.');
  expect(prefixes.filter((prefix) => 'kern.procargs2'.startsWith(prefix))).toEqual([]);
  expect(about('signal')).toEqual(['(allow process-info* signal (target same-sandbox))']);
});

test('hides the private places, and then shows the toolchains and the own folders in them', () => {
  expect(about('file-read')).toEqual([
    '(allow file-read*)',
    '(deny file-read-data file-read-xattr (subpath "/t") (subpath "/Users/me"))',
    `(allow file-read-data file-read-xattr (subpath "/Users/me/.nvm") ${OWN})`,
  ]);
});

test("lets it write only in the trial's own folders and to devices", () => {
  const [inOwn, roots, devices, ...rest] = about('file-write');
  expect(inOwn).toBe(`(allow file-write* ${OWN})`);
  expect(roots).toBe(`(deny file-write-unlink ${OWN.replaceAll('subpath', 'literal')})`);
  expect(devices).toMatch(
    /^\(allow file-write-data file-ioctl( \((literal "|regex #"\^)\/dev\/[^"]+"\))+\)$/,
  );
  expect(rest).toEqual([]);
});

test('leaves the network open, but not the sockets in hidden places', () => {
  expect(about('network').slice(0, 2)).toEqual([
    '(allow network*)',
    '(deny network-outbound (remote unix-socket (subpath "/t")) (remote unix-socket (subpath "/Users/me")))',
  ]);
});

test('a path stays one string, and an empty list denies nothing', () => {
  const odd = seatbeltProfile(folders, { ...view, hidden: ['/a"))(allow default)\\', '/é\u0001'] });
  expect(odd).toContain('(subpath "/a\\"))(allow default)\\\\") (subpath "/é\u0001")');
  expect(seatbeltProfile(folders, { ...view, hidden: [] })).not.toMatch(/\(deny (file-read|network)/);
});

test("Apple's tools keep their caches in the trial's temporary folder", () => {
  expect(seatbeltCommand(folders, view)).toEqual([
    '/usr/bin/env',
    'xcrun_db=/t/1/tmp/xcrun_db',
    'CLANG_MODULE_CACHE_PATH=/t/1/tmp/clang-modules',
    'TMPPREFIX=/t/1/tmp/zsh',
    '/usr/bin/sandbox-exec',
    '-p',
    rules.join('\n'),
  ]);
});

test("the probe has every rule of a trial's profile", () => {
  const actions = (lines: string[]) => lines.map((rule) => rule.split(' (')[0]);
  expect(actions(`${seatbeltProbe().at(-1)}`.split('\n'))).toEqual(actions(rules));
});
