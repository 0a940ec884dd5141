import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { readDocuments } from '../input/documents.js';
import { pathFrom, statOf } from '../input/paths.js';
import { formatProblem, InputError, type Problem, sortedProblems } from '../input/problem.js';
import { Reader } from '../input/reader.js';
import { unwrap } from '../input/shapes.js';
import { respell } from '../input/suggestion.js';
import { type Written, writtenFrom } from '../input/written.js';
import { findOnPath } from '../process/search-path.js';
import { findConfigFile } from './config-file.js';
import { kebabCase } from './names.js';
import { modelName, type Settings, settingsSchema } from './schema.js';

export interface SettingsRequest {
  /** Raw flags, inputs or options, in any spelling. Empty ones count as not given. */
  given: Record<string, unknown>;
  source: 'flag' | 'input' | 'option';
  config?: string | undefined;
  /** In place of the schema's own defaults. */
  defaults?: Partial<Settings> | undefined;
}

type Layer = Partial<Settings>;

const layerSchema = z.object(
  Object.fromEntries(
    Object.entries(settingsSchema.shape).map(([key, field]) => [key, unwrap(field).optional()]),
  ),
);

const WORDING = {
  flag: { spell: kebabCase, label: (name: string): string => `--${name}` },
  input: { spell: kebabCase, label: (name: string): string => `The input "${name}"` },
  option: { label: (name: string): string => `The option "${name}"` },
};

/**
 * What is given beats the config file, which beats the defaults. Paths become absolute: a given one from the
 * current folder, one in the file from the file's folder. Those that name a part of the project, as `suite`
 * does, stay relative to it.
 */
export function loadSettings({ given, source, config, defaults }: SettingsRequest): {
  settings: Settings;
  /** What was asked for this very command: as given, or in a config file that was named. */
  asked: Layer;
  warnings: Problem[];
} {
  const givenReader = new Reader(`${source}s`, WORDING[source]);
  const fromGiven = readLayer(writtenFrom(splitLists(given)), givenReader, process.cwd());
  const project = existingFolder(fromGiven.workingDirectory ?? defaults?.workingDirectory ?? '.');

  const path = findConfigFile(project, config?.trim());
  const fileReader = new Reader(path ? pathFrom(project, path) : '', { spell: kebabCase });
  const fromFile = path ? readConfig(path, fileReader) : {};

  if (givenReader.errors.length > 0) {
    const messages = givenReader.errors.map(({ message }) => message);
    throw new InputError([...messages, ...fileReader.errors.map(formatProblem)].join('\n'));
  }
  if (fileReader.errors.length > 0) throw new InputError(sortedProblems(fileReader.errors));
  const settings = settingsSchema.parse({ ...defaults, ...fromFile, ...fromGiven }, { jitless: true });
  settings.workingDirectory = existingFolder(settings.workingDirectory);
  const asked = { ...(config ? fromFile : {}), ...fromGiven };
  return { settings, asked, warnings: [...givenReader.warnings, ...fileReader.warnings] };
}

function existingFolder(path: string): string {
  const folder = resolve(path);
  if (!statOf(folder)?.isDirectory())
    throw new InputError(`The working-directory ${folder} is not a folder.`);
  return folder;
}

function readConfig(path: string, reader: Reader): Layer {
  const [document, second] = readDocuments(path, reader);
  if (second)
    reader.error(second.line, 'A config file holds one document. Remove the "---" above this line.');
  return document ? readLayer(document, reader, dirname(path)) : {};
}

/** An input can only be text, so people write a list into it as `[a, b]` or as lines that start with a dash. */
function splitLists(given: Record<string, unknown>): Record<string, unknown> {
  const lists = Object.entries(settingsSchema.shape).filter(([, field]) => unwrap(field).type === 'array');
  const names = lists.map(([name]) => name);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined && value !== '');
  return Object.fromEntries(
    entries.map(([key, value]) => {
      if (typeof value !== 'string' || !respell(key, names)) return [key, value];
      const items = /^\[([^[\]]*)\]$/.exec(value.trim())?.[1]?.split(',') ?? value.split(/\r?\n/);
      const bare = items.map((item) =>
        item
          .trim()
          .replace(/^- +/, '')
          .replace(/^(["'])(.*)\1$/, '$2'),
      );
      return [key, bare.filter(Boolean)];
    }),
  );
}

/** Only the settings that this source sets. */
function readLayer(written: Written, reader: Reader, folder: string): Layer {
  const read = reader.read(layerSchema, written) ?? {};
  const layer: Layer = Object.fromEntries(
    Object.entries(read).filter(([, value]) => !Array.isArray(value) || value.length > 0),
  );
  const absolute = (path: string): string => resolve(folder, path.replace(/^~(?=\/|$)/, homedir));
  if (layer.workingDirectory) layer.workingDirectory = absolute(layer.workingDirectory);
  if (layer.output) layer.output = absolute(layer.output);
  if (layer.readable) layer.readable = layer.readable.map(absolute);
  if (layer.baseline) layer.baseline = respell(layer.baseline, ['auto', 'none']) ?? absolute(layer.baseline);
  if (layer.opencodePath) {
    const onPath = layer.opencodePath.includes('/') ? undefined : findOnPath(layer.opencodePath);
    layer.opencodePath = onPath ?? absolute(layer.opencodePath);
  }
  if (layer.opencodeVersion) layer.opencodeVersion = layer.opencodeVersion.replace(/^v(?=\d)/i, '');
  if (layer.shard) layer.shard = layer.shard.replaceAll(' ', '');
  if (layer.suite) layer.suite = layer.suite.flatMap((paths) => paths.split(/\s*\n\s*/));
  if (layer.model) layer.model = [...new Set(layer.model.map(modelName))];
  if (layer.judgeModel) layer.judgeModel = modelName(layer.judgeModel);
  if (layer.userModel) layer.userModel = modelName(layer.userModel);
  return layer;
}
