import { join, resolve } from 'node:path';
import { isInside } from '../../input/paths.js';

/** The files in which OpenCode keeps the outputs of one conversation, as far as it tells the model of them. */
export class SavedOutputs {
  /** Every command has one. Its output could name any file, so only these count. */
  private readonly ofCommands = new Set<string>();

  /** `home` is the server's. */
  constructor(
    private readonly home: string,
    private readonly onSaved: (file: string) => void,
  ) {}

  noteCommand(file: string): void {
    this.ofCommands.add(file);
  }

  noteResult(text: string, { outputPath }: Record<string, unknown> = {}): void {
    const folder = join(this.home, '.local/share/opencode/tool-output');
    if (typeof outputPath === 'string' && isInside(folder, resolve(outputPath))) this.onSaved(outputPath);
    if (!text.includes(this.home)) return;
    for (const file of this.ofCommands) if (text.includes(file)) this.onSaved(file);
  }
}
