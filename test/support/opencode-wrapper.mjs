// Stands in for the binary: starts the real one, and cuts the event stream in place of each event that matters.
import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { createServer, request } from 'node:http';

const child = spawn(process.env.REAL_OPENCODE, process.argv.slice(2), {
  stdio: ['ignore', 'pipe', 'inherit'],
});
child.stdout.on('data', (chunk) => {
  const target = /listening on (\S+)/.exec(chunk)?.[1];
  if (!target) return;
  const proxy = createServer((incoming, response) => {
    const { method, headers, url } = incoming;
    const outgoing = request(target + url, { method, headers }, (answer) => {
      response.writeHead(answer.statusCode, answer.headers);
      answer.on('data', (data) => {
        if (
          url !== '/global/event' ||
          !/"(permission.asked|question.asked|session.created|idle)"/.test(data)
        ) {
          response.write(data);
          return;
        }
        appendFileSync(process.env.DROP_LOG, 'dropped\n');
        response.destroy();
        outgoing.destroy();
      });
      answer.on('end', () => response.end()).on('error', () => {});
    });
    incoming.pipe(outgoing).on('error', () => response.destroy());
  });
  proxy.listen(0, '127.0.0.1', () => console.log(`listening on http://127.0.0.1:${proxy.address().port}`));
});
