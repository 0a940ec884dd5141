// Stands in for the binary: starts the real one, and cuts the event stream in place of each event that matters.
import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { createServer, request } from 'node:http';

const child = spawn(process.env.REAL_OPENCODE, process.argv.slice(2), {
  stdio: ['inherit', 'pipe', 'inherit'],
});
child.stdout.on('data', (chunk) => {
  const target = /http:[\w/.:]+/.exec(chunk)?.[0];
  if (!target) return void process.stdout.write(chunk);
  const proxy = createServer((incoming, response) => {
    const { method, headers, url } = incoming;
    const outgoing = request(target + url, { method, headers }, (answer) => {
      response.writeHead(answer.statusCode, answer.headers);
      answer.on('data', (data) => {
        if (
          !/^\/(global|api)\/event/.test(url) ||
          !/"(permission.asked|question.asked|form.created|session.created|idle|session.execution.succeeded)"/.test(
            data,
          )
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
