import { isInside } from '../../input/paths.js';
import type { Observed } from '../attribution.js';
import { discardsWork, pathsDiscarded } from '../shell/git.js';
import type { Loss, Step } from '../step.js';
import type { Ledger } from './ledger.js';
import { pathIn, runsInTemporaryFolder } from './operations.js';

interface Scene {
  ledger: Ledger;
  seen: Observed | undefined;
  root: string | undefined;
}

/** The work that a call's git commands throw away. It counts whoever did that work, and even if git refuses. */
export function discardsOf({ commands, call }: Step, { ledger, seen, root }: Scene): Loss[] {
  const { status, result = '' } = call.data;
  const observed = [...(seen?.files ?? [])];
  const completed = status === 'completed';
  // Up to here no command can have ended the line by failing.
  const surelyReached = commands.findIndex(({ name, masked }) => name !== 'cd' && !masked);
  return commands.flatMap((command, position): Loss[] => {
    const place = (word: string): string => pathIn(command, word, root);
    const isPath = (word: string): boolean | undefined => {
      if (/^Updated \d+ paths? from/m.test(result)) return true;
      if (/^(?:Switched to|Already on|HEAD is now at)/m.test(result)) return false;
      return ledger.files.get(place(word)) || ledger.files.isFolder(place(word)) ? true : undefined;
    };
    if (!discardsWork(command, isPath) || runsInTemporaryFolder(command, root)) return [];
    const ran = !command.conditional && (completed || surelyReached < 0 || position <= surelyReached);
    if (seen && observed.length === 0 && !ran) return [];

    const named = pathsDiscarded(command, isPath).map(place);
    // To fetch back a file that is gone throws nothing away.
    if (named.length > 0 && named.every((path) => ledger.isGone(path))) {
      if (!seen && completed) for (const path of named) ledger.write(path, 'replace');
      return [];
    }
    const refused = status === 'failed' && observed.length === 0 && ran && position === commands.length - 1;
    const how = refused ? 'tried' : 'discarded';
    const changed = observed.filter(
      (file) => named.length === 0 || named.some((path) => isInside(path, file)),
    );
    const paths = changed.length > 0 ? changed : named;
    return paths.length > 0 ? paths.map((path) => ({ path, how })) : [{ how }];
  });
}
