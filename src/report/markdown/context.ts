import type { CaseResult, Results } from '../../results/summary.js';
import type { Outcome } from '../overview.js';
import { code, link, percentEncode } from './inline.js';

export interface Links {
  /** The repository's files at the tested commit: `https://github.com/OWNER/REPO/blob/SHA`. */
  blobBase?: string | undefined;
  /** The project's path in the repository, for results that were made without git. */
  directory?: string | undefined;
  artifactUrl?: string | undefined;
  /** `report.html` by itself. */
  pageUrl?: string | undefined;
  runUrl?: string | undefined;
}

export interface Context {
  results: Results;
  links: Links;
  nameOf(result: CaseResult): string;
}

export const ICONS: Record<Outcome, string> = {
  passed: '✅',
  failed: '❌',
  regressed: '❌',
  flaky: '🔁',
  error: '⚠️',
  skipped: '⏭️',
  'not run': '⏹️',
};

/** `label` as code, linked to the case's YAML at the tested commit. */
export function sourceLink({ results, links }: Context, { file, line }: CaseResult, label: string): string {
  if (links.blobBase === undefined) return code(label);
  const segments = `${results.summary.git?.directory ?? links.directory ?? ''}/${file}`
    .split('/')
    .filter(Boolean);
  if (segments.includes('..') || file.length > 500) return code(label);
  const path = segments.map((segment) => segment.replace(/[^\w.-]/gu, percentEncode)).join('/');
  return link(code(label), `${links.blobBase.replace(/\/$/, '')}/${path}#L${line}`);
}
