// How the code of `execute` names tools. Our plugin holds this file, so it must stay free of packages.

const STEP = String.raw`\s*(?:\??\.\s*([\w$]+)|(?:\?\.)?\[\s*["'\x60]([\w.-]+)["'\x60]\s*\])`;

/** The code that makes one call. `path` is the tool's namespace and name. */
export function codeFor(path: string[], input: unknown): string {
  return `return await tools${path.map((step) => JSON.stringify([step])).join('')}(${JSON.stringify(input)})`;
}

/** The tools that the code calls by their whole name, whether or not it got that far. */
export function toolsCalledIn(code: string): string[] {
  return Array.from(
    code.matchAll(new RegExp(String.raw`\btools((?:${STEP}){1,5})\s*\(`, 'g')),
    ([, path = '']) =>
      Array.from(path.matchAll(new RegExp(STEP, 'g')), ([, plain, quoted]) => plain ?? quoted)
        .join('_')
        .replaceAll('.', '_'),
  );
}

/** The tools that OpenCode says the code tried, and that were not there for it. No hook sees such a try. */
export function toolsMissedIn(output: string): string[] {
  return Array.from(output.matchAll(/Unknown tool '([\w.-]+)'/g), ([, path = '']) =>
    path.replaceAll('.', '_'),
  );
}
