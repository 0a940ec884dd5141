import { posix } from 'node:path';
import type { Observed } from '../attribution.js';
import { isOutside, isTemporary } from '../paths.js';
import type { Recording } from '../recording.js';
import { gitAction, operandsOf, type ShellCommand } from '../shell/command.js';
import { swapsFiles } from '../shell/git.js';
import { changesPackages, formats, isUnderstood } from '../shell/programs.js';
import { isHarmless } from '../shell/reading.js';
import { deletes, filesWritten, renames, seemsToDelete, seemsToWrite } from '../shell/writing.js';
import type { Step } from '../step.js';
import { WRITE_TOOLS } from '../tools.js';
import { discardsOf } from './discards.js';
import { Entry, Ledger } from './ledger.js';
import { mentionsOf } from './mentions.js';
import { operationsOf, runsInTemporaryFolder } from './operations.js';
import { OwnScripts } from './own-scripts.js';
import { Replay } from './replay.js';
import { hasSnapshots, Start } from './start.js';

/** Gives each step, in order, what it did to the files. */
export class FileHistory {
  private readonly ledger: Ledger;
  private readonly root: string | undefined;
  private readonly snapshots: boolean;
  private readonly scripts = new OwnScripts();
  private readonly mentions: ReturnType<typeof mentionsOf>;
  private afterScript = false;

  constructor(recording: Recording) {
    this.root = recording.directory;
    this.mentions = mentionsOf(recording);
    this.snapshots = hasSnapshots(recording);
    this.ledger = new Ledger(new Start(recording), this.root);
  }

  /** Without `seen`, it goes by the call's words. */
  add(step: Step, seen: Observed | undefined): void {
    const { ledger, root, snapshots } = this;
    step.ran ||= step.call.data.status !== 'denied' && (seen?.files.size ?? 0) > 0;
    if (!step.ran && !seen?.files.size) return;
    const entry = new Entry(step.index);
    ledger.entry = entry;
    while ((this.mentions[0]?.index ?? Infinity) < step.index)
      for (const path of this.mentions.shift()?.files ?? []) ledger.mentioned.add(path);
    const commands = !seen && changedNothing(step) ? [] : step.commands;
    const discards = discardsOf(step, { ledger, seen, root });
    for (const path of seen?.deleted ?? []) if (!ledger.files.get(path)) ledger.meet(path).own = false;

    if (!seen) this.scripts.note(step);
    const hasUnknown =
      !seen && commands.some((command) => !isUnderstood(command) && !this.scripts.onlyLooks(command));
    this.afterScript ||= hasUnknown;
    const runsMore = commands.some((command) => !isHarmless(command) && !deletes(command));
    const replay = new Replay(ledger, { seen, snapshots, runsMore, afterScript: this.afterScript, root });
    for (const operation of operationsOf({ ...step, commands }, root)) replay.enter(operation);
    if (seen)
      this.reconcile(
        step,
        seen,
        discards.some(({ how }) => how === 'discarded'),
      );

    step.lost = [...entry.lost.filter(({ keptAt }) => keptAt !== step.index), ...discards];
    step.deletes = step.lost.length > 0;
    step.deleted = [...new Set([...entry.deleted, ...step.lost.flatMap(({ path }) => path ?? [])])];
    step.renamed = entry.renamed.filter((path) => !ledger.files.get(path));
    if (seen) this.recordChanges(step, seen);
    else this.inferChanges(step, commands);
    step.edited = step.changed.filter((path) => entry.edited.has(path) && ledger.files.get(path));
    if (hasUnknown) step.unclear = 'program';
    if (replay.isUnsure) step.unclear = 'removal';
  }

  /** For after the last step. */
  cameAndWent(path: string): boolean {
    return this.ledger.cameAndWent(path);
  }

  /** Enters what the workspace showed and the call's words do not explain. */
  private reconcile(
    { commands, targets }: Step,
    { files, deleted, ignored }: Observed,
    discards: boolean,
  ): void {
    const { ledger } = this;
    const { touched, appeared, renamed } = ledger.entry;
    const removes = commands.some((command) => deletes(command) || seemsToDelete(command));
    const byGit = discards || (!removes && commands.some(swapsFiles) && commands.every(isUnderstood));
    const gone = [...deleted].filter((path) => ledger.files.get(path));
    const written = new Set(
      [...files].filter((path) => !deleted.has(path) && !(touched.has(path) && ledger.files.get(path))),
    );
    const byName = new Map([...written].map((path) => [posix.basename(path), path]));
    // A move whose words name no file, as in a loop over a glob, shows in as many files coming as going.
    const moves = !removes && renamed.length === 0 && commands.some(renames) && written.size >= gone.length;
    const spare = written.values();
    for (const path of gone) {
      const namesake = byName.get(posix.basename(path)) ?? '';
      const to = moves ? (written.has(namesake) ? namesake : spare.next().value) : undefined;
      if (to !== undefined && written.delete(to)) ledger.move(path, to);
      // A build may empty its ignored folder.
      else if (byGit || (ignored.has(path) && !removes && !targets.includes(path))) ledger.forget(path);
      else ledger.remove(path, ignored.has(path));
    }
    for (const path of written) {
      const wasKnown = ledger.files.get(path) !== undefined || ledger.isGone(path);
      const file = ledger.write(path, 'replace');
      if (byGit && !wasKnown && !ignored.has(path)) file.own = false;
    }
    for (const path of appeared) {
      const isPhantom =
        ledger.files.get(path)?.origin !== path && !files.has(path) && !isOutside(path, this.root);
      if (isPhantom && ledger.files.get(path)) ledger.remove(path);
    }
  }

  private recordChanges(step: Step, { files, ignored }: Observed): void {
    const edited = WRITE_TOOLS.includes(step.tool) && step.call.data.status === 'completed';
    const named = new Set(step.targets.filter((path) => !isOutside(path, this.root)));
    // A build or a test run may fill ignored folders. Only a file that the call names is its own change.
    step.changed =
      edited && files.size === 0
        ? [...named]
        : [...files].filter((file) => !ignored.has(file) || named.has(file));
    step.changes = step.changed.length > 0;
    step.onlyIgnored = step.changes && step.changed.every((file) => ignored.has(file));
  }

  private inferChanges(step: Step, commands: readonly ShellCommand[]): void {
    const lost = step.lost.filter(({ how }) => how !== 'tried');
    const paths = [...this.ledger.entry.touched, ...lost.flatMap(({ path }) => path ?? [])];
    step.changed = [...new Set(paths)].filter((path) => !isTemporary(path, this.root));
    const writesUnnamed = (command: ShellCommand): boolean =>
      !runsInTemporaryFolder(command, this.root) &&
      (formats(command) ||
        changesPackages(command) ||
        (seemsToWrite(command) && filesWritten(command).length === 0));
    const lacksTarget = WRITE_TOOLS.includes(step.tool) && step.targets.length === 0;
    step.changes = lacksTarget || step.changed.length > 0 || lost.length > 0 || commands.some(writesUnnamed);
  }
}

/** Its one command failed on the one thing that it was to remove or move. */
function changedNothing({ commands, call }: Step): boolean {
  const [only, ...others] = commands.filter((command) => !isHarmless(command));
  if (call.data.status !== 'failed' || !only || others.length > 0 || only !== commands.at(-1)) return false;
  const operands = operandsOf(gitAction(only)?.args ?? only.args);
  if (renames(only)) return operands.length === 2;
  return deletes(only) && operands.length === 1 && !only.args.some((arg) => /^-\w*r|\*/i.test(arg));
}
