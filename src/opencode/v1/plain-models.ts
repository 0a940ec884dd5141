import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Deadline } from '../../process/deadline.js';
import type { ModelOffer, ModelSource, PlainModels, PlainRequest } from '../driver.js';
import { ProviderFault, ServerLost } from '../faults.js';
import { satisfiedInstall } from '../install/config-packages.js';
import type { FollowedSession } from '../live/followed-session.js';
import { modelId } from '../model-name.js';
import { replyOf } from '../transcript/reply.js';
import { usageOf } from '../transcript/usage.js';
import { readCatalog } from './catalog.js';
import type { Host } from './host.js';
import { offerIn } from './offer.js';
import { answerIn, firstReply, overflowIn } from './plain-answer.js';
import { type Limit, promptRoom, readLimits } from './prompt-room.js';

const AGENT = 'opencode-eval-plain';
const ATTEMPTS = 3;
const ERROR_WAIT_MS = 2000;

/** Calls models with no tools, in an empty folder that has the project's providers and nothing else of it. */
export class PlainDirectory implements PlainModels {
  private offered: Promise<ModelOffer> | undefined;
  private limits: Map<string, Limit | undefined> | undefined;

  constructor(
    private readonly host: Host,
    private readonly directory: string,
    private readonly source: ModelSource,
  ) {
    const agent = { mode: 'primary', prompt: 'Follow the instructions below.', permission: { '*': 'deny' } };
    const config = { ...source.config.providers, agent: { [AGENT]: agent } };
    satisfiedInstall(join(directory, '.opencode'), []);
    // OpenCode looks for instructions in every folder up to the root of a repository.
    for (const folder of ['objects', 'refs']) mkdirSync(join(directory, '.git', folder), { recursive: true });
    const files = { 'opencode.json': JSON.stringify(config), '.git/HEAD': 'ref: refs/heads/main\n' };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
    host.addDirectory(directory, {
      shell: '/bin/sh',
      tmp: directory,
      scripted: false,
      neverCompacts: true,
      providers: source.offer?.described ?? {},
    });
  }

  offer(): Promise<ModelOffer> {
    const { host, directory } = this;
    const { generation } = host.download;
    this.offered ??= host
      .ask((client) => readCatalog(client, directory, host))
      .then((catalog) => offerIn(host, directory, catalog, generation));
    return this.offered;
  }

  mayNeedPlugins(model: string): boolean {
    const { config, offer } = this.source;
    const { providerID } = modelId(model);
    if (!offer?.hasPlugins) return false;
    const isWritten = config.providers.provider?.[providerID];
    return (
      Object.hasOwn(this.host.logins, providerID) ||
      (Object.hasOwn(offer.described, providerID) && !isWritten)
    );
  }

  async room(model: string): Promise<number> {
    const { host, directory } = this;
    this.limits ??= await despiteLosses(() => host.ask((client) => readLimits(client, directory)));
    return promptRoom(this.limits.get(model));
  }

  ask(request: PlainRequest): Promise<string> {
    return despiteLosses(() =>
      this.host.withSession(this.directory, { listener: {} }, (session) => askIn(session, request)),
    );
  }
}

async function despiteLosses<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ServerLost) || attempt === ATTEMPTS) throw error;
    }
  }
}

async function askIn(session: FollowedSession, request: PlainRequest): Promise<string> {
  const { model, system, prompt, timeoutMs, signal, onUsage } = request;
  const { listener, log } = session;
  const limit = new AbortController();
  const settled = new AbortController();
  signal.throwIfAborted();
  const deadline = new Deadline(timeoutMs, () => limit.abort());
  listener.onWait = (over, lostMs) => void deadline.pausedFor(() => over, lostMs);
  // A model that calls tools it does not have would be asked again without end.
  listener.onCallEnded = () => session.fail(new ProviderFault(`${model} called a tool and gave no answer.`));
  // So would one whose stream broke off.
  listener.onReplyEnded = () => {
    const reply = firstReply(log.all());
    if (reply && !reply.info.error && replyOf(reply).ending !== 'whole') settled.abort();
  };
  try {
    const stop = AbortSignal.any([signal, limit.signal, settled.signal]);
    await session.send({ text: prompt, system, model, agent: AGENT }, stop);
  } catch (error) {
    if (!(error instanceof ProviderFault)) throw error;
    await errorRecorded(session);
    throw overflowIn(log.all()) ?? error;
  } finally {
    deadline.cancel();
    const { cost, tokens } = usageOf(log.all());
    onUsage({ cost, tokens });
  }
  signal.throwIfAborted();
  if (limit.signal.aborted)
    throw new ProviderFault(session.providerTrouble ?? `${model} gave no answer in ${timeoutMs / 1000} s.`);
  const reply = firstReply(log.all());
  const answer = overflowIn(log.all()) ?? (reply ? answerIn(reply) : '');
  if (typeof answer !== 'string') throw answer;
  return answer;
}

/** OpenCode reports an error and goes idle before it puts the error, with its kind, on the reply. */
async function errorRecorded({ log, listener, providerTrouble }: FollowedSession): Promise<void> {
  const reply = firstReply(log.all());
  if (!reply || reply.info.time.completed || providerTrouble !== undefined) return;
  const recorded = new Promise<void>((resolve) => {
    listener.onReplyEnded = resolve;
  });
  await Promise.race([recorded, delay(ERROR_WAIT_MS, undefined, { ref: false })]);
}
