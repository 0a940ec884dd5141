// Writes the types of our requests from the pinned OpenCode 2's own description: npx tsx scripts/opencode2-api.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { Host } from '../src/opencode/v2/host.js';
import { withBareHost } from './bare-host.js';

export const API_TYPES = join(import.meta.dirname, '../src/opencode/v2/api.ts');

const ROUTES =
  `GET /info, GET /event, GET /config, GET /agent, GET /skill, GET /command, GET /plugin, GET /mcp,
  GET /provider, GET /model, GET /model/default, GET /integration, POST /credential, DELETE /debug/location,
  GET /permission/request, GET /form, GET /session, POST /session, GET /session/active, DELETE /session/{sessionID},
  POST /session/{sessionID}/agent, POST /session/{sessionID}/model, POST /session/{sessionID}/prompt,
  POST /session/{sessionID}/command, POST /session/{sessionID}/interrupt, GET /session/{sessionID}/message,
  GET /session/{sessionID}/inbox,
  POST /session/{sessionID}/permission/{requestID}/reply, POST /session/{sessionID}/form/{formID}/reply,
  DELETE /session/{sessionID}/form/{formID}, POST /rpc/{rpcID}/{method}`.split(/,\s+/);

interface Schema {
  $ref?: string;
  type?: string;
  enum?: unknown[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

interface Description {
  components: { schemas: Record<string, Schema> };
  paths: Record<
    string,
    Record<
      string,
      {
        parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
        requestBody?: { content: Record<string, { schema: Schema }> };
      }
    >
  >;
}

function typeOf(schema: Schema, named: Record<string, Schema>): string {
  const { $ref, type, anyOf, items = {}, properties, required = [], additionalProperties: rest } = schema;
  const inner = (each: Schema): string => typeOf(each, named);
  if ($ref) return inner(named[`${$ref.split('/').at(-1)}`] ?? {});
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  if (anyOf) return [...new Set(anyOf.filter((each) => each.type !== 'null').map(inner))].join(' | ');
  if (type === 'array') return `(${inner(items)})[]`;
  if (type !== 'object') return type === 'integer' ? 'number' : (type ?? 'unknown');
  if (!properties) return `Record<string, ${typeof rest === 'object' ? inner(rest) : 'unknown'}>`;
  const members = Object.entries(properties).map(([key, value]) =>
    required.includes(key) ? `${key}: ${inner(value)}` : `${key}?: ${inner(value)} | undefined`,
  );
  return `{ ${members.join('; ')} }`;
}

export async function apiTypes(host: Host): Promise<string> {
  const { paths, components } = (await host.ask((client) => client.describe())) as Description;
  const routes = ROUTES.map((route) => {
    const [method = '', path] = route.split(' ');
    const { parameters = [], requestBody } = paths[`/api${path}`][method.toLowerCase()];
    const body = requestBody?.content['application/json'].schema;
    const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
    const required = parameters.filter((each) => each.required).map(({ name }) => name);
    const request = { type: 'object', properties: { ...properties, ...(body && { body }) } };
    const type = typeOf({ ...request, required: [...required, 'body'] }, components.schemas);
    return `'${route}': ${type.replace('{  }', 'object')};`;
  });
  const input = `// Written by scripts/opencode2-api.ts from OpenCode's OpenAPI description.

/** By route, its parameters and its body. */
export interface Requests {${routes.join('\n')}}`;
  const format = ['format', `--stdin-file-path=${API_TYPES}`];
  return (await execa('biome', format, { input, preferLocal: true, stripFinalNewline: false })).stdout;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(API_TYPES, await withBareHost(2, (request) => new Host(request), {}, apiTypes));
