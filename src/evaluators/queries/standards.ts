import { isFromUser } from '../../timeline/exchanges.js';
import type { Recording } from '../../timeline/recording.js';

const inFolder = (...names: string[]): string[] =>
  names.map((name) => `.opencode/context/core/standards/${name}`);

/** OpenAgentsControl's standard for each kind of work, under both names that it has had. */
const STANDARDS = {
  code: inFolder('code-quality.md', 'code.md'),
  docs: inFolder('documentation.md', 'docs.md'),
  tests: inFolder('test-coverage.md', 'tests.md'),
};

export const STANDARD_FILES = Object.values(STANDARDS).flat();

/** Where its agents keep their plans and their context. */
const OWN_NOTES = /(?:^|\/)\.(?:opencode|tmp)\//;
const DOCS = /\.(?:mdx?|markdown|rst|adoc)$/i;
const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|rb|php|go|rs|java|kts?|scala|groovy|cs|fs|swift|mm?|[ch](?:pp|xx)?|cc|dart|exs?|erl|hs|clj|lua|pl|r|jl|zig|sh|bash|ps1|sql|s?css|html?)$/i;
const TESTS =
  /(?:^|\/)(?:tests?|specs?|__tests__|e2e)\/|[._-](?:test|spec|cy)\.[^/]+$|(?:^|\/)(?:test_[^/]+|(?:conftest|tests?)\.\w+)$|[a-z]Tests?\.\w+$/;
const DOCUMENTS_CODE = /\b(?:[jt]sdocs?|javadocs?|docstrings?|doc comments?)\b|^document\b/i;

/** For a changed file, the standards of which one is due. None where the project had none for that kind of work. */
export function standardsIn(recording: Recording): (path: string) => string[] | undefined {
  const [code = [], docs = [], tests = []] = [STANDARDS.code, STANDARDS.docs, STANDARDS.tests].map((files) =>
    files.filter((file) => wasThere(recording, file)),
  );
  // Documentation that is written inside code shows only in the task.
  const documents =
    code.length > 0 &&
    recording.timeline.some((event) => isFromUser(event) && DOCUMENTS_CODE.test(event.data.text));
  const forCode = documents ? [...code, ...docs] : code;
  return (path) => {
    if (OWN_NOTES.test(path)) return undefined;
    const due = DOCS.test(path) ? docs : !CODE.test(path) ? [] : TESTS.test(path) ? tests : forCode;
    return due.length > 0 ? due : undefined;
  };
}

/** At the start, as far as the look at the workspace afterwards tells. Where nobody looked, nothing is due. */
function wasThere({ observed, fileChanges }: Recording, file: string): boolean {
  const state = observed?.files[file];
  if (!state) return false;
  const change = fileChanges.find(({ path }) => path === file);
  return change ? change.kind !== 'added' : state.exists;
}
