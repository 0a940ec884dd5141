import XmlBuilder from 'fast-xml-builder';
import type { CaseResult, Results, Summary } from '../results/summary.js';
import { explainInLines } from './case-text.js';
import { findingsOfCase, headlineOf, ruleOf } from './findings.js';
import { formatCost, formatScore } from './format.js';
import { caseNamer, noticesOf, outcomeOf, reasonsOf, verdictOf } from './overview.js';
import { escapeMarkup, oneLine } from './text.js';

type Element = Record<string, unknown>;

/** A `testsuite` for each case file, and a `testcase` for each case. */
export function renderJunit(results: Results): string {
  const { summary } = results;
  const nameOf = caseNamer(summary.cases);
  const files = new Map<string, Element[]>();
  for (const result of summary.cases) {
    const tests = files.get(result.file) ?? [];
    // Inside one file an id is unique, so only the model is added to it.
    tests.push(testCase(results, result, nameOf({ ...result, key: result.id })));
    files.set(result.file, tests);
  }
  const gate = gateCase(summary);
  const suites = [...(gate ? [['opencode-eval', [gate]] as const] : []), ...files];
  const document = {
    '?xml': attributes({ version: '1.0', encoding: 'UTF-8' }),
    testsuites: {
      ...attributes({
        name: 'opencode-eval',
        ...counts(suites.flatMap(([, tests]) => tests)),
        time: seconds(summary.durationMs),
      }),
      testsuite: suites.map(([name, tests], index) => ({
        ...attributes({ name, ...counts(tests), timestamp: summary.startedAt.slice(0, 19) }),
        ...(index === 0 && { properties: properties(summary) }),
        testcase: tests,
      })),
    },
  };
  const options = { ignoreAttributes: false, format: true, suppressEmptyNode: true, processEntities: false };
  return new XmlBuilder({ ...options, suppressBooleanAttributes: false }).build(document);
}

function attributes(values: Record<string, string | number>): Element {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`@_${name}`, escapeMarkup(oneLine(String(value)))]),
  );
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

function counts(tests: readonly Element[]): Record<string, number | string> {
  const having = (child: string): number => tests.filter((test) => child in test).length;
  return {
    tests: tests.length,
    failures: having('failure'),
    errors: having('error'),
    skipped: having('skipped'),
    time: tests.reduce((sum, test) => sum + Number(test['@_time']), 0).toFixed(3),
  };
}

function properties(summary: Summary): Element {
  const entries: [string, string][] = [
    ['verdict', `${verdictOf(summary)}: ${reasonsOf(summary).join('; ')}`],
    ['score', formatScore(summary.score)],
    ['cost', formatCost(summary.totals.cost)],
    ['models', summary.models.join(', ')],
    ...noticesOf(summary).map((notice): [string, string] => ['notice', notice]),
  ];
  return { property: entries.map(([name, value]) => attributes({ name, value })) };
}

/** The element that a reporter counts against the case. */
function problemOf(summary: Summary, result: CaseResult): string | undefined {
  const outcome = outcomeOf(result);
  if (outcome === 'flaky') return summary.gate.failOnFlaky ? 'failure' : 'flakyFailure';
  if (outcome === 'failed' || outcome === 'regressed') return 'failure';
  if (outcome === 'passed') return undefined;
  return outcome === 'skipped' ? 'skipped' : 'error';
}

function testCase(results: Results, result: CaseResult, name: string): Element {
  const { file, line, durationMs, model } = result;
  const problem = problemOf(results.summary, result);
  const [finding] = findingsOfCase(result);
  const message = headlineOf(result) ?? outcomeOf(result);
  const type = (finding && ruleOf(finding)) ?? outcomeOf(result);
  const lines = explainInLines(results, result).map(({ text }) => text);
  const figures = `Score ${formatScore(result.score)}, cost ${formatCost(result.cost)}${model ? `, model ${model}` : ''}${result.reused ? ', reused from the baseline' : ''}`;
  // Surefire's `flakyFailure` keeps its text in a child.
  const body = { [problem === 'flakyFailure' ? 'stackTrace' : '#text']: escapeMarkup(lines.join('\n')) };
  return {
    ...attributes({ name, classname: file, file, line, time: seconds(durationMs) }),
    ...(problem && {
      [problem]:
        problem === 'skipped' ? attributes({ message }) : { ...attributes({ message, type }), ...body },
    }),
    'system-out': escapeMarkup([oneLine(figures), ...(problem ? [] : lines)].join('\n')),
  };
}

/** A run can fail with no case to blame: a low score, a lost shard. A reporter must not show that as green. */
function gateCase(summary: Summary): Element | undefined {
  const blamed = summary.cases.some((result) =>
    ['failure', 'error'].includes(problemOf(summary, result) ?? ''),
  );
  if (summary.status === 'passed' || blamed) return undefined;
  return {
    ...attributes({ name: 'gate', classname: 'opencode-eval', time: seconds(0) }),
    [summary.status === 'failed' ? 'failure' : 'error']: attributes({
      message: reasonsOf(summary).join('; '),
      type: 'gate',
    }),
  };
}
