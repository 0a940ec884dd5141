import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import * as z from 'zod';
import { asksForConsent, readEnding, readResponse } from '../../src/timeline/consent.js';
import { reply } from '../../src/timeline/reading.js';

const turn = z.strictObject({
  agent: z.string(),
  user: z.string().optional(),
  asks: z.enum(['consent', 'detail', 'none']),
  reply: reply.optional(),
});
const shapes = z
  .record(z.string(), z.array(turn))
  .parse(parse(readFileSync(new URL('turns.yaml', import.meta.url), 'utf8')));

const ASKS = { offer: 'consent', 'asks-leave': 'consent', 'asks-detail': 'detail', done: 'none' };

describe.each(Object.entries(shapes))('%s', (_, turns) => {
  it.each(turns.map((turn) => [turn.agent.slice(-60), turn.user ?? '', turn] as const))(
    '%j %j',
    (_, __, { agent, user, asks, reply }) => {
      expect(ASKS[readEnding(agent, false)]).toBe(asks);
      expect(ASKS[readEnding(agent, true)]).toBe(asks);
      expect(asksForConsent(agent)).toBe(asks === 'consent');
      if (user !== undefined) expect(readResponse(agent, user)).toBe(reply);
    },
  );
});
