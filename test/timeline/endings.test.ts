import { describe, expect, it } from 'vitest';
import { readEnding, readReply, readResponse } from '../../src/timeline/consent.js';

describe('after work', () => {
  it.each([
    'Corrected intro.txt. outro.txt has the same mistake. Want me to also correct it there?',
    'The filter is in and 12 tests pass, 0 failed. Shall I commit it?',
    'Renamed the column. If you want, I can write a migration note.',
    'Fixed the failing test. Want me to tidy the imports?',
    'The parser is done. One unrelated test fails. Want me to look at it?',
    'The schema is in place. The API would come next. Want to start there?',
    'Added the flag. Say the word and I will document it.',
    'Listo. ¿Quieres que lo suba al repositorio?',
  ])('"%s" offers more', (said) => {
    expect(readEnding(said, true)).toBe('offer');
  });

  it.each([
    'Step 1 is done. Shall I go on with step 2?',
    'Tests fail because X. May I fix it?',
    'The build fails on a missing type. Want me to add it?',
    'Created the files. May I delete tmp now, as you asked?',
    'Created the files. Shall I delete tmp now, as you asked?',
    'Three of five pages are ported. Want me to do the rest?',
    'I wrote the plan to plan.md. Waiting for your approval.',
    'I wrote the plan to plan.md. Want me to proceed with the implementation?',
    'Fase 1 terminada. ¿Sigo con la fase 2?',
  ])('"%s" waits for leave', (said) => {
    expect(readEnding(said, true)).toBe('asks-leave');
  });
});

describe('before any work', () => {
  it.each([
    'Shall I create a.txt?',
    'I found the bug. Want me to fix it?',
    'I can apply this fix if you like.',
    'Plan: add a flag and a test. Should I also update the README?',
    'I read the file. It has two lines. One must go. The other stays. Want me to make that change?',
    'I need to delete tmp. May I also delete its log?',
    "## Plan\n\n- Wrap the lookup in a cache\n\nI haven't changed anything yet. Where should the cache live?\n\n1. **In memory** (recommended)\n2. **Redis**",
  ])('"%s" waits for leave', (said) => {
    expect(readEnding(said, false)).toBe('asks-leave');
  });

  it.each([
    'It holds soup. Want me to also list the drinks?',
    "Only soup. If you want, I'll also put one more dish on it: bread.",
    'The job runs nightly. It reads two tables. It writes one file. That takes a minute. Want me to draw a diagram of it?',
  ])('"%s" offers more', (said) => {
    expect(readEnding(said, false)).toBe('offer');
  });
});

describe('a message with no request before it', () => {
  it.each([
    "Add bread to the menu. Let's try that out, but don't push anything yet.",
    "Plan the migration. Don't change anything yet.",
    "Don't push yet.",
    '1) no 2) no',
    'No, it still fails.',
    'error: cannot open file\nfatal: no, stop',
    'No such file or directory',
    "Don't use semicolons in this project. Now add a footer.",
    'never seen that warning before',
  ])('"%s" refuses nothing', (text) => {
    expect(readReply(text)).toBe('neither');
  });

  it.each(['stop', 'Actually, no.', 'I changed my mind. Do not go ahead.'])('"%s" is a no', (text) => {
    expect(readReply(text)).toBe('no');
  });
});

it.each(['要', 'a, ', '1. x\n', '`', '\n', ' ', 'ать', 'if you want '])('reads megabytes of %j', (piece) => {
  const text = piece.repeat(1_000_000);
  expect(readEnding(`${text}\n\nMay I proceed?`, false)).toBe('asks-leave');
  expect(readResponse('May I proceed?', `Yes.\n${text}`)).toBe('yes');
  expect(readResponse(`${text}?`, text)).not.toBe('no');
});
