import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import * as z from 'zod';
import { statOf } from '../input/paths.js';
import { decodeText } from '../input/text.js';
import { followLinks, linksOnTheWay } from '../workspace/paths.js';

const WORDS =
  'KEYS?|TOKEN|SECRETS?|CREDS?|CREDENTIALS?|PASS(WORD|WD|PHRASE)?|AUTH_?(FILE|PATH)|NETRC|KUBECONFIG';
const CREDENTIAL_NAME = new RegExp(`(^|_|API|PG)(${WORDS})(FILE|PATH|STORE|TAB)?(_|$)`, 'i');
const PUBLIC_NAME = /(^|_)PUB(LIC)?_KEY/i;
const HOLDS_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY-----|^\s*aws_secret_access_key\s*=/im;
const MAX_BYTES = 1_000_000;

/** Google's workload identity keeps its token in a further file. */
const tokenSource = z.object({ credential_source: z.object({ file: z.string() }) });

export interface CredentialFiles {
  /** The variables that name one, each with its absolute path, since OpenCode has other folders than ours. */
  variables: Record<string, string>;
  /** Each file under all its names: as it was given, each link to it, and where those lead. */
  paths: string[];
}

/** The files with credentials that variables name. A variable's name tells, or else a private key in the file. */
export function credentialFiles(env: NodeJS.ProcessEnv, project: string): CredentialFiles {
  const variables: Record<string, string> = {};
  const files: string[] = [];
  for (const [name, value = ''] of Object.entries(env)) {
    const written = value.replace(/^~(?=\/)/, homedir);
    const isNamed = CREDENTIAL_NAME.test(name) && !PUBLIC_NAME.test(name);
    const found = [resolve(written), resolve(project, written)].filter(
      (path) => statOf(path)?.isFile() && (isNamed || HOLDS_KEY.test(credentialText(path))),
    );
    if (found[0] !== undefined) variables[name] = found[0];
    files.push(...found);
  }
  const sources = files.flatMap(
    (path) => tokenSource.safeParse(parse(credentialText(path))).data?.credential_source.file ?? [],
  );
  const all = [...files, ...sources.map((path) => resolve(path)).filter((path) => statOf(path)?.isFile())];
  return { variables, paths: [...new Set(all.flatMap(namesOf))] };
}

/** Empty for a file that cannot be read, or is too large to be a credential. */
export function credentialText(path: string): string {
  try {
    return (statOf(path)?.size ?? 0) > MAX_BYTES ? '' : decodeText(readFileSync(path));
  } catch {
    return '';
  }
}

function namesOf(path: string): string[] {
  const real = followLinks(path);
  const links = linksOnTheWay(path).map(([link]) => link);
  const inRealFolder = join(followLinks(dirname(path)), basename(path));
  return [path, inRealFolder, ...links.filter((link) => followLinks(link) === real), real];
}
