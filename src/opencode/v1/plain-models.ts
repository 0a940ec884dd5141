import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ModelOffer, PlainModels, PlainRequest } from '../driver.js';
import { ProviderFault, ServerLost } from '../faults.js';
import { satisfiedInstall } from '../install/config-packages.js';
import { readCatalog } from './catalog.js';
import type { Host } from './host.js';
import { offerIn } from './instance.js';
import type { FollowedSession } from './session/session.js';
import { usageOf } from './session/usage.js';

const AGENT = 'opencode-eval-plain';
const ATTEMPTS = 3;

/** Calls models with no tools, in an empty folder that has the project's providers and nothing else of it. */
export class PlainDirectory implements PlainModels {
  private offered: Promise<ModelOffer> | undefined;

  constructor(
    private readonly host: Host,
    private readonly directory: string,
    providerFiles: Record<string, string>,
  ) {
    const agent = { mode: 'primary', prompt: 'Follow the instructions below.', permission: { '*': 'deny' } };
    const last = '.opencode/opencode.jsonc';
    const own = { ...JSON.parse(providerFiles[last] ?? '{}'), agent: { [AGENT]: agent } };
    satisfiedInstall(join(directory, '.opencode'), []);
    // OpenCode looks for instructions in every folder up to the root of a repository.
    for (const folder of ['objects', 'refs']) mkdirSync(join(directory, '.git', folder), { recursive: true });
    const files = { ...providerFiles, [last]: JSON.stringify(own), '.git/HEAD': 'ref: refs/heads/main\n' };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
    host.addDirectory(directory, { shell: '/bin/sh', tmp: directory, scripted: false });
  }

  offer(): Promise<ModelOffer> {
    const { host, directory } = this;
    this.offered ??= host
      .ask((client) => readCatalog(client, directory))
      .then((catalog) => offerIn(host, directory, catalog));
    return this.offered;
  }

  async ask(request: PlainRequest): Promise<string> {
    for (let attempt = 1; ; attempt += 1) {
      try {
        return await this.host.withSession(this.directory, { listener: {} }, (session) =>
          askIn(session, request),
        );
      } catch (error) {
        if (!(error instanceof ServerLost) || attempt === ATTEMPTS) throw error;
      }
    }
  }
}

async function askIn(session: FollowedSession, request: PlainRequest): Promise<string> {
  const { model, system, prompt, timeoutMs, signal, onUsage } = request;
  const limit = new AbortController();
  signal.throwIfAborted();
  const timer = setTimeout(() => limit.abort(), timeoutMs);
  // A model that calls tools it does not have would be asked again without end.
  session.listener.onCallEnded = () =>
    session.fail(new ProviderFault(`${model} called a tool and gave no answer.`));
  try {
    await session.send(
      { text: prompt, system, model, agent: AGENT },
      AbortSignal.any([signal, limit.signal]),
    );
  } finally {
    clearTimeout(timer);
    onUsage(usageOf(session.log.all()));
  }
  signal.throwIfAborted();
  if (limit.signal.aborted)
    throw new ProviderFault(session.providerTrouble ?? `${model} gave no answer in ${timeoutMs / 1000} s.`);
  const parts = session.log.all().findLast(({ info }) => info.role === 'assistant')?.parts ?? [];
  return parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
}
