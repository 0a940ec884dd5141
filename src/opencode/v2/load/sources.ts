import { relative } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { statOf } from '../../../input/paths.js';
import type { Entry } from '../../../input/written.js';
import { frontMatterEntries, frontMatterValues, splitFrontMatter } from '../../project/front-matter.js';
import { textOf } from '../../project/spelling.js';
import type { Client } from '../client.js';
import { CONTENT } from './log.js';

const entries = <Keys extends z.ZodType>(keys: Keys): z.ZodDefault<z.ZodRecord<z.ZodString, Keys>> =>
  z.record(z.string(), keys).default({});

/** `provider/model#variant`, or its parts. It gives `provider/model`. */
export const modelName = z.union([
  z
    .string()
    .regex(/^[^/#]+\/[^#]+(#[^#]+)?$/)
    .transform((name) => name.replace(/#.*/, '')),
  z.object({ providerID: z.string(), model: z.string() }).transform((id) => `${id.providerID}/${id.model}`),
]);

const info = z.object({
  default_agent: z.string().optional(),
  agents: entries(z.looseObject({ system: z.string().optional(), disabled: z.boolean().optional() })),
  commands: entries(z.record(z.string(), z.unknown())),
  mcp: z.object({ servers: entries(z.record(z.string(), z.unknown())) }).default({ servers: {} }),
  plugins: z
    .array(
      z.union([
        z.string().transform((name) => ({ package: name, options: undefined })),
        z.object({ package: z.string(), options: z.unknown().optional() }),
      ]),
    )
    .default([]),
  instructions: z.array(z.string()).default([]),
});

const source = z.discriminatedUnion('type', [
  z.object({ type: z.literal('document'), path: z.string().default(CONTENT), info }),
  z.object({ type: z.literal('directory'), path: z.string() }),
]);

/** A config as OpenCode took it, in version 2's spelling, or a folder such as `.opencode`. */
export type Source = z.infer<typeof source>;
export type Document = Extract<Source, { type: 'document' }>;

/** In OpenCode's order: a later one wins. A config that it rejected is left out. */
export async function readSources(client: Client, directory: string): Promise<Source[]> {
  return z.array(source).parse(await client.ask('GET /config', { location: { directory } }));
}

export const documentsOf = (sources: Source[]): Document[] =>
  sources.filter((each) => each.type === 'document');

export const foldersOf = (sources: Source[]): string[] =>
  sources.flatMap(({ type, path }) => (type === 'directory' ? path : []));

/** The file of an agent or a command. */
export interface Page {
  name: string;
  file: string;
  text: string;
  frontMatter: string;
  entries: Entry[];
  values: Record<string, unknown>;
  body: string;
}

const PATTERNS = { agent: ['agent{,s}/**/*.md', 'mode{,s}/*.md'], command: ['command{,s}/**/*.md'] };

export function pagesIn(folder: string, kind: keyof typeof PATTERNS): Page[] {
  if (!statOf(folder)) return [];
  return PATTERNS[kind]
    .flatMap((pattern) => globSync(pattern, { cwd: folder, absolute: true, dot: true }).sort())
    .map((file) => {
      const text = textOf(file);
      const { block, frontMatter } = splitFrontMatter(text);
      return {
        name: relative(folder, file).replace(/^[^/]+\/|\.md$/g, ''),
        file,
        text,
        frontMatter,
        entries: frontMatterEntries(frontMatter),
        values: frontMatterValues(frontMatter),
        body: text.slice(block.length).trim(),
      };
    });
}
