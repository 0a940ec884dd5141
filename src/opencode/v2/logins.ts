import * as z from 'zod';
import { LOGINS_VARIABLE } from '../provider-keys.js';
import { readLogins, secretsOfLogins } from '../server/home.js';
import type { HostRequest } from '../server/host.js';
import { storedLogins } from './stored-logins.js';

const metadata = z.record(z.string(), z.unknown()).optional();
const tokens = { refresh: z.string(), access: z.string(), expires: z.number() };

const credential = z.discriminatedUnion('type', [
  z.object({ type: z.literal('key'), key: z.string(), metadata }),
  z.object({ type: z.literal('oauth'), methodID: z.string(), ...tokens, metadata }),
  z.object({ type: z.literal('external'), methodID: z.string(), metadata }),
]);

/** An entry of `auth.json`. */
const fileLogin = z.discriminatedUnion('type', [
  z.object({ type: z.literal('api'), key: z.string(), metadata }),
  z.object({ type: z.literal('wellknown'), token: z.string() }),
  z.object({
    type: z.literal('oauth'),
    ...tokens,
    accountId: z.string().optional(),
    enterpriseUrl: z.string().optional(),
  }),
]);

export type Credential = z.infer<typeof credential>;

/** The ways to log in that OpenCode 2 takes an entry of `auth.json` to have come by. */
const METHODS: Record<string, string> = {
  openai: 'chatgpt-browser',
  'github-copilot': 'device',
  opencode: 'device',
  xai: 'device',
};

export interface Logins {
  /** By provider. */
  usable: Record<string, Credential>;
  /** The providers whose login would have to be renewed first. */
  expired: string[];
  secrets: string[];
}

/** The variable's logins win over the user's database, and that over `auth.json`. */
export function gatherLogins(request: HostRequest, now = Date.now()): Logins {
  const written = new Map<string, Credential>();
  for (const [id, entry] of Object.entries(readLogins(request.environment))) {
    const login = fileLogin.safeParse(entry).data;
    if (login) written.set(id.replace(/\/+$/, ''), asCredential(id, login));
  }
  const stored = storedLogins(request).flatMap(([id, value]) => {
    const login = credential.safeParse(value).data;
    return login ? [[id, login] as const] : [];
  });
  const given = request.environment[LOGINS_VARIABLE] ? written : new Map<string, Credential>();
  const all = [...written, ...stored];
  const secrets = all.flatMap(([id, login]) => secretsOfLogins({ [id]: login }));
  const logins: Logins = { usable: Object.fromEntries(given), expired: [], secrets };
  for (const [id, login] of new Map(all)) {
    if (given.has(id)) continue;
    const lent = withoutRenewal(id, login, now);
    if (lent) logins.usable[id] = lent;
    else logins.expired.push(id);
  }
  return logins;
}

/**
 * A provider may void a refresh token once it is used, and the new one would end with our server. So the server
 * gets the access token alone, as one that never needs renewing. Undefined when that has expired.
 */
function withoutRenewal(id: string, login: Credential, now: number): Credential | undefined {
  // Copilot's `refresh` is a GitHub token, which is sent as it is and never renewed.
  if (login.type !== 'oauth' || id === 'github-copilot') return login;
  if (login.expires > 0 && login.expires <= now) return undefined;
  return { ...login, refresh: '', expires: Number.MAX_SAFE_INTEGER };
}

function asCredential(id: string, login: z.infer<typeof fileLogin>): Credential {
  if (login.type === 'api') return { ...login, type: 'key' };
  if (login.type === 'wellknown') return { type: 'key', key: login.token };
  const { accountId: accountID, enterpriseUrl, ...rest } = login;
  return { ...rest, methodID: METHODS[id] ?? 'oauth', metadata: { accountID, enterpriseUrl } };
}
