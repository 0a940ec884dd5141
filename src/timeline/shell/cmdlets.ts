import { commandText, listingOf, type Program, type ShellCommand, wordSet } from './command.js';
import { type Bound, bind, ITEM_BREAK } from './parameters.js';

type Twin = (given: Bound, source: ShellCommand | undefined) => string[];

const when = (holds: boolean, ...words: string[]): string[] => (holds ? words : []);
const as =
  (...words: string[]): Twin =>
  (given) => [...words, ...given('path')];

const list: Twin = (given) => {
  const [pattern] = [
    ...given('filter'),
    ...given('include'),
    ...given('path').filter((path) => path.includes('*')),
  ];
  if (pattern === undefined) return ['ls', ...given('path')];
  const folders = given('path').filter((path) => path !== pattern);
  if (given.has('recurse'))
    return ['find', folders[0] ?? '.', '-name', pattern, ...when(given.has('directory'), '-type', 'd')];
  return ['ls', [...folders.slice(0, 1), pattern].join('/')];
};

const remove: Twin = (given) => {
  const patterns = [...given('filter'), ...given('include')];
  const within = (path: string): string[] =>
    patterns.map((pattern) =>
      [path.replace(/[\\/]?\*$/, '') || '.', ...when(given.has('recurse'), '**'), pattern].join('/'),
    );
  return [
    'rm',
    ...when(given.has('recurse'), '-r'),
    ...(patterns.length > 0 ? given('path').flatMap(within) : given('path')),
  ];
};

const create: Twin = (given) => {
  const path = [given('path')[0] ?? '.', ...given('name')].join('/');
  const paths = given('name').length > 0 ? [path] : given('path');
  if (/^d/i.test(given('itemtype')[0] ?? '')) return ['mkdir', ...when(given.has('force'), '-p'), ...paths];
  return [given('value').length > 0 ? 'tee' : 'touch', ...paths];
};

/** `(Get-Content a) -replace … | Set-Content a` edits in place. */
const store =
  (append: boolean): Twin =>
  (given, source) => {
    const paths = given('path');
    let origin = source;
    while (origin?.source) origin = origin.source;
    if (origin?.name === 'cat' && paths.length > 0 && origin.args.join() === paths.join())
      return ['sed', '-i', '-e', '', ...paths];
    return ['tee', ...when(append || given.has('append'), '-a'), ...paths];
  };

const rename: Twin = (given) => {
  const [from = '$item'] = given('path');
  const [to = ''] = given('newname');
  return ['mv', from, /[\\/]/.test(to) ? to : from.replace(/[^\\/]*$/, () => to)];
};

const carry =
  (name: string): Twin =>
  (given) => [
    name,
    ...(given('path').length > 0 ? given('path') : ['$item']),
    given('destination')[0] ?? '.',
  ];

/** Each row: the names, the parameters that unnamed arguments go to, and the POSIX command that does the same. */
const TABLE: [string, string, Twin][] = [
  [
    'get-content gc cat type',
    'path',
    (given) => [...(given.has('wait') ? ['tail', '-f'] : ['cat']), ...given('path')],
  ],
  ['import-csv', 'path', as('cut')],
  ['get-childitem gci ls dir', 'path filter', list],
  ['get-item gi get-itemproperty test-path resolve-path get-filehash get-acl', 'path', as('stat')],
  [
    'select-string sls findstr',
    'pattern path',
    (given) => ['grep', '-e', given('pattern')[0] ?? '', ...given('path')],
  ],
  ['remove-item ri rm del erase', 'path', remove],
  [
    'rd rmdir',
    'path',
    (given, source) => (given.has('recurse') ? remove(given, source) : ['rmdir', ...given('path')]),
  ],
  ['move-item mi mv move', 'path destination', carry('mv')],
  ['copy-item cpi cp copy xcopy', 'path destination', carry('cp')],
  ['rename-item rni ren', 'path newname', rename],
  ['new-item ni', 'path', create],
  ['md mkdir', 'path', (given) => ['mkdir', ...when(given.has('force'), '-p'), ...given('path')]],
  ['set-content out-file tee-object tee export-csv', 'path value', store(false)],
  ['add-content ac', 'path value', store(true)],
  ['clear-content clc', 'path', as('truncate')],
  ['set-location sl cd chdir', 'path', as('cd')],
  ['push-location', 'path', as('pushd')],
  ['pop-location', 'path', as('popd')],
  ['write-output write-host write', 'value', (given) => ['echo', ...given('value')]],
  [
    'expand-archive',
    'path destination',
    (given) => ['unzip', ...given('path'), '-d', given('destination')[0] ?? '.'],
  ],
  ['compress-archive', 'path destination', (given) => ['zip', ...given('destination'), ...given('path')]],
  [
    'invoke-webrequest iwr invoke-restmethod irm',
    'uri',
    (given) => ['curl', ...given('outfile').flatMap((path) => ['-o', path])],
  ],
  [
    'start-process start',
    'path argumentlist',
    (given) => [
      (given('path')[0] ?? '').replace(/^.*[\\/]|\.(?:exe|cmd)$/gi, ''),
      ...given('argumentlist').flatMap((words) => words.split(' ')),
    ],
  ],
];
const TWINS = new Map(
  TABLE.flatMap(([names, unnamed, twin]) =>
    names.split(' ').map((name) => [name, { unnamed, twin }] as const),
  ),
);

/** These names mean the POSIX program unless an argument is written as for PowerShell or cmd. */
const SHARED = wordSet('cat ls rm rmdir mv cp mkdir tee cd');
const WINDOWS_ARGUMENT =
  /^\/[a-z]$|^-(?:rec|for|path|lit|fil|dest|inc|exc|raw|tail|total|enc|err|ea$|app|name|whatif|conf)/i;
const FILTERS =
  /^(?:(?:select|where|sort|measure|group|compare)(?:-object)?|format-\w+|convert(?:to|from)-\w+|out-(?:string|host)|ft|fl|\?)$/;
const IDLE =
  /^(?:(?:get|test|write|wait|measure)-\w+|(?:start|stop|receive|remove)-(?:sleep|process|job|service|variable)|(?:join|split)-path|new-(?:object|guid|timespan|temporaryfile)|set-(?:variable|executionpolicy|strictmode)|import-module|add-type|out-null|clear-host|cls|chcp|ver|rem|gcm|gps|gl|pause|echo\.)$/;

/** What a PowerShell or cmd command is in POSIX terms, so that rules need only one vocabulary. */
export function posixTwin(
  called: Program,
  windows: boolean,
  source: ShellCommand | undefined,
): (Program & Partial<Pick<ShellCommand, 'fed' | 'document'>>) | undefined {
  const name = called.name.toLowerCase();
  if (!windows && !name.includes('-')) return undefined;
  const plain = { name: called.name, args: called.args.map((arg) => arg.replaceAll(ITEM_BREAK, ',')) };
  const written = commandText(plain);
  const entry = TWINS.get(name);
  // On other systems a program such as `format-code` is no cmdlet.
  const mayBeCmdlet = windows || /^[A-Z]/.test(called.name);
  if (mayBeCmdlet && FILTERS.test(name) && (source || name.includes('-')))
    return { name: 'head', args: [], written };
  if (!entry) return mayBeCmdlet && IDLE.test(name) ? { name: 'true', args: [], written } : plain;
  if (SHARED.has(name) && !called.args.some((arg) => WINDOWS_ARGUMENT.test(arg) || arg.includes(ITEM_BREAK)))
    return { ...plain, ...(name === 'rm' && source && { fed: true }) };

  const given = bind(called.args, entry.unnamed.split(' '), entry.twin === list ? ['name'] : []);
  const isNoFile = given('path').some((path) => /^(?:env|variable|alias|function):/i.test(path));
  if (given.has('whatif') || isNoFile) return { name: 'true', args: [], written };
  const [twin = '', ...args] = entry.twin(given, source);
  const fed =
    source !== undefined && given('path').length === 0 && (twin === 'rm' || listingOf(source) !== undefined);
  const ownText = twin === 'tee' && !source && { document: given('value').join('\n') };
  return { name: twin, args, written, ...(fed && { fed }), ...ownText };
}
