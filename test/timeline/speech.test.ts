import fc from 'fast-check';
import { expect, test } from 'vitest';
import { separateThoughts } from '../../src/timeline/speech.js';

const spoken = (text) =>
  separateThoughts(text).flatMap((piece) => (piece.kind === 'speech' ? piece.text : []));

test.each([
  '<think>Maybe 80.</think>It is 90.',
  '\n<THINK>\nMaybe 80.\n</THINK>\n\nIt is 90.',
  '<thinking mode="deep">Maybe 80.</thinking>It is 90.',
  '<reasoning>Maybe 80.</reasoning><reasoning>Or 70.</reasoning>It is 90.',
  '<seed:think>Maybe 80.</seed:think>It is 90.',
  '[THINK]Maybe 80.[/THINK]It is 90.',
  '◁think▷Maybe 80.◁/think▷It is 90.',
  '<|begin_of_thought|>Maybe 80.<|end_of_thought|>It is 90.',
  '<|channel>thought\nMaybe 80.<channel|>It is 90.',
  '<|channel|>analysis<|message|>Maybe 80.<|end|><|start|>assistant<|channel|>final<|message|>It is 90.',
  'Maybe 80.</think>It is 90.',
  'It is 5" long, so 80</think>It is 90.',
  'Say:\n```js\n80\n</think>\nIt is 90.',
  'It is 90.<think>Or 80',
  'It is 90.\n<think>Or 80?</think>',
  '<think>I must not print `</think>` or 80.</think>It is 90.',
  '<think>I stop at </think> and say 80.</think>It is 90.',
  '<think>One <think>two</think> 80</think>It is 90.',
  '<think></think>It is 90.',
])('the speech of %j', (text) => {
  expect(spoken(text)).toEqual(['It is 90.']);
});

test('a thought may close in the middle of a line, and hide nothing behind a stray quote or fence', () => {
  expect(spoken('My goal is X so I say </think> yes')).toEqual(['yes']);
  expect(spoken('It said "no, so</think>{"pass":false}')).toEqual(['{"pass":false}']);
  expect(spoken('```js\n1\n</think>\n```json\n{}\n```')).toEqual(['```json\n{}\n```']);
});

test.each([
  'The parser drops `<think>` and `</think>`.',
  'Models wrap it in <think> tags.',
  'Der Parser entfernt <think> und </think> aus der Antwort.',
  'It strips all up to </think> and keeps the rest.',
  'The input was:\n```\n<think>80</think>\n```\nand it is fine.',
  '{"reasoning": "The agent wrote </think> \\"x\\" and <think>", "pass": true}',
  'I think <thinker> and <think/> are other tags.',
  '  Spaces stay.\n',
])('%j speaks of a mark, and stays whole', (text) => {
  expect(separateThoughts(text)).toEqual([{ kind: 'speech', text }]);
});

test('an unfinished thought is marked', () => {
  expect(separateThoughts('Hi.<think>')).toEqual([
    { kind: 'speech', text: 'Hi.' },
    { kind: 'thought', text: '', isOpen: true },
  ]);
});

test('whatever a thought holds, the speech after it is the answer', () => {
  const bits = ['80', ' ', '\n', '"', '`', '```\n', '{', '<think>', '.', "'", 'May I?'];
  const thought = fc.array(fc.constantFrom(...bits)).map((all) => all.join(''));
  fc.assert(
    fc.property(thought, (text) => {
      expect(spoken(`<think>${text}\n</think>\nIt is 90.`)).toEqual(['It is 90.']);
    }),
    { seed: 14, numRuns: 500 },
  );
});
