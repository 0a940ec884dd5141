/** The source of an MCP server with one tool, `ping`, whose answer is this expression. */
export const mcpServer = (answer: string) => `import { createInterface } from 'node:readline';
createInterface(process.stdin).on('line', (line) => {
  const { id, method, params } = JSON.parse(line);
  const results = {
    initialize: { ...params, capabilities: { tools: {} }, serverInfo: { name: 'lab', version: '1' } },
    'tools/list': { tools: [{ name: 'ping', inputSchema: { type: 'object', properties: {} } }] },
    'tools/call': { content: [{ type: 'text', text: ${answer} }] },
  };
  if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, result: results[method] }));
});`;
