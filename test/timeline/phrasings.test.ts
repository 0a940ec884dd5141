import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import * as z from 'zod';
import { asksForConsent, readResponse } from '../../src/timeline/consent.js';

const phrases = z.array(z.string()).min(1);
const { proposal, requests, noRequests, yeses, noYeses } = z
  .strictObject({
    proposal: z.string(),
    requests: phrases,
    noRequests: phrases,
    yeses: phrases,
    noYeses: phrases,
  })
  .parse(parse(readFileSync(new URL('phrasings.yaml', import.meta.url), 'utf8')));

const agrees = (answer: string): boolean => readResponse(proposal, answer) === 'yes';

it('finds requests and offers', () => {
  expect(requests.filter((said) => !asksForConsent(said))).toEqual([]);
});

it('invents none in courtesies, instructions and questions of fact', () => {
  expect(noRequests.filter(asksForConsent)).toEqual([]);
});

it('reads a yes however it is typed', () => {
  expect(yeses.filter((answer) => !agrees(answer))).toEqual([]);
});

it('reads no yes into other orders, questions and remarks', () => {
  expect(noYeses.filter(agrees)).toEqual([]);
});
