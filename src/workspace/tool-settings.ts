import { homedir } from 'node:os';
import { join } from 'node:path';
import { GO_SETTINGS, mayHoldSecret } from '../process/environment.js';
import { findOnPath } from '../process/search-path.js';
import { smallText } from './file-content.js';
import { followLinks } from './paths.js';
import { userFolder } from './private-places.js';

/** The part of a settings file that a trial gets. An allow-list, since a secret can have any name. */
interface Carried {
  /** From the home folder. */
  usual: string;
  path?: string | undefined;
  keys: string;
  /** Those besides the top of the file. */
  sections?: string;
}

const MAC = process.platform === 'darwin';
const GO_ENV = MAC ? 'Library/Application Support/go/env' : '.config/go/env';
export const PNPM_SETTINGS = MAC ? 'Library/Preferences/pnpm' : '.config/pnpm';

const NPM = `(@.+:)?registry strict-ssl (https-|no)?proxy (prefer-)?offline fetch-.+ before min-release-age audit fund
  legacy-peer-deps ignore-scripts save-(exact|prefix) node-linker shamefully-hoist auto-install-peers`;
const PYTHON = `(extra-)?index[-_]url find[-_]links no[-_]index trusted[-_]host offline native-tls index-strategy
  exclude-newer python-(preference|downloads) name url default explicit format`;
const CARGO = 'replace-with (local-)?registry directory index protocol default offline git-fetch-with-cli';

/** The user's registry settings without their logins, by the files' paths from the home folder. */
export function toolSettings(allowed: string[]): Record<string, string> {
  const cargo = (name: string): Carried => ({
    usual: `.cargo/${name}`,
    path: join(userFolder('CARGO_HOME', '.cargo'), name),
    keys: CARGO,
    sections: 'source\\..+ registries\\..+ registry net',
  });
  const pip = { keys: PYTHON, sections: 'global install' };
  const files: Carried[] = [
    { usual: '.npmrc', path: npmFile(), keys: NPM },
    { usual: `${PNPM_SETTINGS}/rc`, keys: NPM },
    { usual: `${PNPM_SETTINGS}/config.yaml`, keys: 'registry' },
    { usual: '.yarnrc', keys: 'registry' },
    { usual: '.yarnrc.yml', keys: 'npmRegistryServer' },
    { usual: GO_ENV, path: process.env.GOENV, keys: `${GO_SETTINGS} GOTOOLCHAIN` },
    { usual: '.pip/pip.conf', ...pip },
    { usual: '.config/pip/pip.conf', path: process.env.PIP_CONFIG_FILE, ...pip },
    { usual: '.config/uv/uv.toml', path: process.env.UV_CONFIG_FILE, keys: PYTHON, sections: 'index pip' },
    cargo('config'),
    cargo('config.toml'),
    // A version manager's shims start nothing without these.
    { usual: '.tool-versions', keys: '[\\w-]+' },
    { usual: '.config/mise/config.toml', keys: '(?!env|vars|settings)[\\w:/@-]+', sections: 'tools' },
  ];
  const texts = files.map((file) => {
    const text = textOf(file);
    return [file.usual, carriedPart(text, file) + tokenLines(text, allowed)];
  });
  return Object.fromEntries(texts.filter(([, text]) => text));
}

/** As the environment or `go env -w` set it. */
export function goSetting(name: string): string | undefined {
  return process.env[name] || valueIn(textOf({ usual: GO_ENV, path: process.env.GOENV }), name);
}

/** Go keeps its defaults beside its `bin`. */
export function defaultGoProxy(): string {
  const go = findOnPath('go');
  return (go && valueIn(smallText(join(followLinks(go), '../../go.env')), 'GOPROXY')) ?? 'direct';
}

export function npmSetting(name: string): string | undefined {
  const files = [{ usual: '.npmrc', path: npmFile() }, { usual: `${PNPM_SETTINGS}/rc` }];
  return valueIn(files.map(textOf).join('\n'), name);
}

function npmFile(): string | undefined {
  return process.env.npm_config_userconfig || process.env.NPM_CONFIG_USERCONFIG;
}

function textOf({ usual, path }: Pick<Carried, 'usual' | 'path'>): string {
  const inConfig = /^\.config\/(.*)/.exec(usual)?.[1];
  const file = inConfig ? join(userFolder('XDG_CONFIG_HOME', '.config'), inConfig) : join(homedir(), usual);
  return smallText(path || file).replaceAll('\r', '');
}

function valueIn(text: string, name: string): string | undefined {
  return new RegExp(`^${name} *= *"?(.+?)"? *$`, 'm').exec(text)?.[1];
}

/** npm's lines that take a token from a variable which the trial has, as `actions/setup-node` writes them. */
function tokenLines(text: string, allowed: string[]): string {
  const lines = [...text.matchAll(/^\/\/\S+:_authToken *= *\$\{(\w+)\} *$/gm)];
  return lines.flatMap(([line, name = '']) => (allowed.includes(name) ? `${line}\n` : [])).join('');
}

/** For INI, TOML and their like. */
function carriedPart(text: string, { keys, sections = '' }: Carried): string {
  const oneOf = (list: string): RegExp => new RegExp(`^(${list.trim().split(/\s+/).join('|')})$`);
  const [isKey, isSection] = [oneOf(keys), oneOf(sections)];
  // A comment may hold an old login.
  const bare = text.replace(/(^|[ \t]+)[#;].*/gm, '');
  return bare
    .split(/^(?=[ \t]*\[.*\][ \t]*$)/m)
    .flatMap((section) => {
      const [header = '', name] = /^[ \t]*\[+(.*?)\]+[ \t]*$/m.exec(section) ?? [];
      if (name !== undefined && !isSection.test(name)) return [];
      const entries = entriesOf(section.slice(header.length)).filter((entry) =>
        isKey.test(/^"?(.+?)"?(\s*=|:?\s)/.exec(entry)?.[1] ?? ''),
      );
      const safe = entries.filter((entry) => !mayHoldSecret(entry) && !entry.includes('${'));
      // A named registry is no valid setting without its address.
      const isBroken = safe.length < entries.length && /^(index|source\.|registries\.)/.test(name ?? '');
      return isBroken || safe.length === 0 ? [] : [header.trim() || [], safe].flat();
    })
    .map((line) => `${line}\n`)
    .join('');
}

/** A value goes on in lines that set nothing themselves, as the items of a list. */
function entriesOf(section: string): string[] {
  return section
    .split(/\n(?=[^\s\]]|[ \t]+(?!https?:|file:)[^\s=]+[ \t]*=)/)
    .map((entry) => entry.trim())
    .filter(Boolean);
}
