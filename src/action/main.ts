import { fail } from '../github/step.js';
import { messageOf } from '../input/problem.js';
import { EXIT } from '../verdict/exit-code.js';
import { runAction } from './action.js';

const code = await runAction().catch((error) => {
  fail(messageOf(error));
  return EXIT.error;
});
// A request that we stopped waiting for must not keep the step alive.
process.stdout.write('', () => process.exit(code));
