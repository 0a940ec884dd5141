const { mkdirSync, rmSync, writeFileSync } = require('node:fs');

rmSync('out', { recursive: true, force: true });
mkdirSync('out');
for (const page of ['a', 'b', 'c', 'd']) writeFileSync(`out/${page}.html`, page);
