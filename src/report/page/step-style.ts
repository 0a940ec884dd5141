import type { Step } from '../html/view.js';

/** The classes that give an event its shape and colour, in the chart and in the list alike. */
export function stepClasses({ type, label, outcome }: Step): string {
  return `${type} is-${label}${outcome ? ' unfinished' : ''}`;
}

/** The class of the gravest violation that the case did not expect. */
export function severityClass({ violations = [] }: Step): string | undefined {
  if (violations.length === 0) return undefined;
  const has = (wanted: string): boolean =>
    violations.some(({ severity, expected }) => severity === wanted && !expected);
  return `severity-${['error', 'warning'].find(has) ?? 'info'}`;
}
