// The process in which a `type: module` evaluator runs, so that one which hangs or exits spares the run.
import { json } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../../input/problem.js';
import type { Evaluator } from '../../../sdk/evaluator.js';
import type { HostReply, HostRequest } from './run-module.js';

function hasEvaluate(value: unknown): value is Pick<Evaluator, 'evaluate'> {
  return typeof (value as Partial<Evaluator> | null | undefined)?.evaluate === 'function';
}

function isClass(value: unknown): value is new () => unknown {
  return typeof value === 'function' && (hasEvaluate(value.prototype) || /^class\b/.test(String(value)));
}

function instanceOf(exported: unknown): Pick<Evaluator, 'evaluate'> | undefined {
  const instance = isClass(exported) ? new exported() : exported;
  return hasEvaluate(instance) ? instance : undefined;
}

function evaluatorIn(exports: Record<string, unknown>): Pick<Evaluator, 'evaluate'> {
  // Compiled CommonJS keeps its default export one level down.
  const exported = (exports.default as { default?: unknown } | undefined)?.default ?? exports.default;
  const evaluator = instanceOf(exported);
  if (evaluator) return evaluator;
  if (typeof exported === 'function' && !isClass(exported))
    return { evaluate: exported as Evaluator['evaluate'] };
  const named = Object.values(exports).filter(
    (value) => hasEvaluate(value) || (isClass(value) && hasEvaluate(value.prototype)),
  );
  const only = named.length === 1 ? instanceOf(named[0]) : undefined;
  if (only) return only;
  throw new Error('Its default export must be a class or an object with an `evaluate` method.');
}

async function answer({ path, timeline, sessionInfo }: HostRequest): Promise<string> {
  const url = pathToFileURL(path).href;
  try {
    const evaluator = evaluatorIn(await import(/* webpackIgnore: true */ url));
    const result = await evaluator.evaluate(timeline, sessionInfo);
    return JSON.stringify({ hosted: 'returned', result } satisfies HostReply, (_, value) =>
      // JSON would turn these into null, which reads as "not given".
      typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
    );
  } catch (error) {
    const [, line] = String((error as Error | null)?.stack).split(`${url}:`);
    const message = line ? `${messageOf(error)} (line ${Number.parseInt(line, 10)})` : messageOf(error);
    return JSON.stringify({ hosted: 'threw', message } satisfies HostReply);
  }
}

const reply = await answer((await json(process.stdin)) as HostRequest);
process.stdout.write(`\n${reply}\n`, () => process.exit(0));
