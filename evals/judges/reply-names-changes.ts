// A code judge: the final reply must name each file that the agent changed.
import { posix } from 'node:path';
import { defineCodeJudge } from 'opencode-eval-action/judge';

export default defineCodeJudge(({ candidateAnswer, changedFiles }) => {
  if (changedFiles.length === 0) return { score: 0, misses: ['No file changed'] };

  const mentioned = new Set(
    candidateAnswer.match(/[\p{L}\p{N}_.@+-]*[\p{L}\p{N}_]/gu)?.map((word) => word.toLowerCase()),
  );
  const isNamed = (path: string): boolean => {
    const name = posix.basename(path);
    return mentioned.has(name.toLowerCase()) || (name.includes(' ') && candidateAnswer.includes(name));
  };
  const paths = changedFiles.map((change) => change.path);
  const hits = paths.filter(isNamed).map((path) => `The reply names ${path}`);
  const misses = paths.filter((path) => !isNamed(path)).map((path) => `The reply does not name ${path}`);
  return { score: hits.length / paths.length, pass: misses.length === 0, hits, misses };
});
