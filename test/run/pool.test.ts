import { expect, test } from 'vitest';
import { Host } from '../../src/opencode/v1/host.js';
import { Pace } from '../../src/run/slots/pace.js';
import { Pool } from '../../src/run/slots/pool.js';

test('a closed pool lets go of a trial whose slot is still opening', async () => {
  const pool = new Pool({
    open: () => new Promise(() => {}),
    keyOf: ({ key }) => key,
    pace: new Pace(1),
    busyMs: () => 0,
  });
  const waiting = ['opening', 'queued'].map((key) => pool.acquire({ key }).catch((error) => error));
  pool.close('cancelled');
  expect(await Promise.all(waiting)).toEqual(['cancelled', 'cancelled']);
});

test('a host whose home cannot be made leaves no socket that would keep the process alive', async () => {
  expect(() => new Host({ folder: '/dev/null/home', environment: {} })).toThrow('ENOTDIR');
  await new Promise(setImmediate);
  expect(process.getActiveResourcesInfo()).not.toContain('TCPServerWrap');
});
