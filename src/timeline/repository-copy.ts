// The plugin holds this file, so it must stay free of packages.

/** The name of a workspace whose project is a subfolder. The files above that project are the user's too. */
export const REPOSITORY_COPY = 'repository-copy';

/** The folder of that name above the root, if there is one. */
export function repositoryAround(root: string): string | undefined {
  const start = root.indexOf(`/${REPOSITORY_COPY}/`);
  return start < 0 ? undefined : root.slice(0, start + REPOSITORY_COPY.length + 1);
}
