import type { HostRequest } from '../server/host.js';
/**
 * The logins in the user's own database, each after its provider's id. Node 20 has no SQLite, and OpenCode's own
 * commands would migrate the file and resume its sessions. So the Bun that the binary is built on reads it.
 */
export declare function storedLogins({ binary, folder, environment, onProblem }: HostRequest): [string, unknown][];
