/** The parts of one reply. A text is what the agent says, and `files` is what a snapshot saw change. */
type Reply = (string | { tool: string; input?: object; state?: object } | { files: string[] })[];

/** A session in the form of `opencode export`, which test/e2e/recorded-sessions.test.ts holds against the binary. */
export function exportOf(
  prompt: string,
  replies: Reply[],
  { user = {}, last = {}, directory = '/project' } = {},
) {
  const sessionID = 'ses_1';
  const partOf = (part, index, at) =>
    typeof part === 'string'
      ? { type: 'text', text: part }
      : part.files
        ? { type: 'patch', files: part.files }
        : {
            type: 'tool',
            tool: part.tool,
            callID: `call_${at}_${index}`,
            state: part.state ?? { status: 'completed', input: part.input ?? {}, output: 'ok', metadata: {} },
          };
  return {
    info: { id: sessionID, title: 'A session', version: '1.2.0', directory },
    messages: [
      {
        info: { id: 'm', sessionID, role: 'user', time: { created: 1 }, ...user },
        parts: [partOf(prompt, 0, 0)],
      },
      ...replies.map((parts, at) => ({
        info: {
          id: `m${at}`,
          sessionID,
          role: 'assistant',
          time: { created: 1000 * (at + 1), completed: 1000 * (at + 1) + 100 },
          mode: 'build',
          providerID: 'lab',
          modelID: 'agent',
          ...(at === replies.length - 1 && last),
        },
        parts: [{ type: 'step-start' }, ...parts.map((part, index) => partOf(part, index, at))],
      })),
    ],
  };
}
