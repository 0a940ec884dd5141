import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { readCatalog } from '../../src/opencode/v1/catalog.js';
import { Host } from '../../src/opencode/v1/host.js';
import { createProject, opencodePath } from '../support/project.js';

const problems: string[] = [];
let host: Host;

beforeAll(async () => {
  host = new Host({
    binary: await opencodePath(),
    folder: createProject(),
    environment: { PATH: process.env.PATH },
    ripgrepFolder: undefined,
    withCatalog: false,
    mark: randomUUID(),
    onSpawn() {},
    onProblem: (message) => problems.push(message),
  });
});
afterAll(() => host.stop());

async function loaded(files = {}) {
  const directory = createProject(files);
  host.addDirectory(directory, { shell: '/bin/sh', tmp: createProject(), scripted: true });
  await host.load(directory, false);
  return directory;
}

it('loads further workspaces after a late request for one that is gone', async () => {
  const directory = await loaded();
  await host.removeDirectory(directory);
  await host.ask((client) => readCatalog(client, directory, host));
  await loaded();
  expect(problems).toEqual([]);
});

it('gives the cause where OpenCode would only refer to its log', async () => {
  const directory = await loaded({
    'opencode.json': { command: { go: { template: 'Go', agent: 'Build' } } },
  });
  const turn = host.withSession(directory, { listener: {}, script: [] }, (session) =>
    session.send({ text: '/go', command: true }, new AbortController().signal),
  );
  await expect(turn).rejects.toThrow(/^Agent not found: "Build"\. Available agents: build/);
  expect(host.log.text).toContain('Agent not found: "Build"');
});

it("frees a workspace only after its session's deletion", async () => {
  const directory = await loaded();
  const { client } = await host.connection();
  const order: string[] = [];
  const remove = client.session.delete.bind(client.session);
  const dispose = client.instance.dispose.bind(client.instance);
  vi.spyOn(client.session, 'delete').mockImplementation(async (...args) => {
    const answer = await remove(...args);
    order.push('deleted');
    return answer;
  });
  vi.spyOn(client.instance, 'dispose').mockImplementation((...args) => {
    order.push('freeing');
    return dispose(...args);
  });
  // A brief session is not deleted at all.
  await host.withSession(directory, { listener: {} }, () => new Promise((done) => setTimeout(done, 1600)));
  await host.removeDirectory(directory);
  expect(order).toEqual(['deleted', 'freeing']);
});
