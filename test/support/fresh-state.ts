// Runs before each test file that shares its process with others, and keeps them apart.
import { afterAll, vi } from 'vitest';

// Our own modules load anew, with their state and their hooks. Packages stay loaded.
vi.resetModules();

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
