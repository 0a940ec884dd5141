import { partsOf } from '../../../timeline/parts.js';
import type { FileChange, Recording } from '../../../timeline/recording.js';
import { Cuttable } from './budget.js';
import type { Fence } from './fence.js';
import { cutTo, tokensOf } from './tokens.js';

function bodyOf({ kind, binary, content, diff }: FileChange): string | undefined {
  if (binary || kind === 'deleted') return undefined;
  return kind === 'added' ? (content ?? diff) : (diff ?? content);
}

function headingOf(change: FileChange): string {
  const note = change.binary ? ', binary' : change.truncated ? ', too large to record whole' : '';
  return `${JSON.stringify(change.path)} (${change.kind}${note})`;
}

/** The files that a session changed, for a model to read. */
export class ChangedFiles {
  /** Room for the names of the files that are not shown, which may turn out to be all. */
  readonly names: Cuttable;
  readonly bodies: Cuttable[];
  private readonly files: { heading: string; body: Cuttable | undefined }[];

  constructor(
    private readonly recording: Recording,
    private readonly fence: Fence,
  ) {
    this.files = recording.fileChanges.map((change) => {
      const heading = headingOf(change);
      const body = bodyOf(change);
      const frame = tokensOf(`${fence.wrap('file', `${heading}\n`)}\n`);
      return { heading, body: body === undefined ? undefined : new Cuttable(body, frame) };
    });
    this.names = new Cuttable(this.files.map(({ heading }) => heading).join('\n'));
    this.bodies = this.files.flatMap(({ body }) => body ?? []);
  }

  toString(): string {
    const { recording, fence, files, names } = this;
    if (files.length === 0)
      return partsOf(recording).includes('fileChanges')
        ? 'No file changed.'
        : 'The files were not recorded. Go by the tool calls in the timeline.';
    const shown = files.filter(({ body }) => body?.allowed);
    const cut = shown.filter(({ body }) => !body?.isWhole).length;
    const named = files.filter(({ body }) => !body?.allowed).map(({ heading }) => heading);
    const list = named.join('\n');
    return [
      'A new file is shown as its text, a modified one as a diff.',
      cut > 0 && `${cut} of the files were cut to fit.`,
      ...shown.map(({ heading, body }) => fence.wrap('file', `${heading}\n${body?.shown}`)),
      named.length > 0 && `${named.length} changed files are named only, with their content omitted:`,
      named.length > 0 &&
        fence.wrap('file names', tokensOf(list) <= names.allowed ? list : cutTo(list, names.allowed)),
    ]
      .filter(Boolean)
      .join('\n');
  }
}
