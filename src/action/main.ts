import { fail } from '../github/step.js';
import { EXIT } from '../verdict/exit-code.js';
import { runAction } from './action.js';
import { explainFailure } from './failure.js';

function report(error: unknown): number {
  fail(explainFailure(error));
  return EXIT.error;
}

/** A request that we stopped waiting for must not keep the step alive. */
function exit(code: number): void {
  process.stdout.write('', () => process.exit(code));
}

process.once('uncaughtException', (error) => exit(report(error)));
exit(await runAction().catch(report));
