import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../../input/problem.js';
import type { Major } from './releases.js';

export interface Platform {
  os: string;
  arch: string;
  musl: boolean;
  avx2: boolean;
}

export function thisPlatform(): Platform {
  const linux = process.platform === 'linux';
  return {
    os: process.platform,
    arch: process.arch,
    musl: linux && kernelFile('self/maps').includes('ld-musl'),
    avx2: !linux || /\bavx2\b/.test(kernelFile('cpuinfo')),
  };
}

function kernelFile(name: string): string {
  return existsSync(`/proc/${name}`) ? readFileSync(`/proc/${name}`, 'utf8') : '';
}

export function assertSupported({ os, arch }: Platform): void {
  if (['linux', 'darwin'].includes(os) && ['x64', 'arm64'].includes(arch)) return;
  const advice = os === 'win32' ? ' On Windows, use WSL.' : '';
  throw new InputError(
    `Cases run on Linux and macOS, x64 and arm64. This machine is ${os} ${arch}.${advice}`,
  );
}

/** The npm package that holds the OpenCode binary. */
export function opencodePackage(platform: Platform, major: Major = 1): string {
  assertSupported(platform);
  const { os, arch, musl, avx2 } = platform;
  const family = major === 1 ? 'opencode' : '@opencode/cli';
  return `${family}-${os}-${arch}${arch === 'x64' && !avx2 ? '-baseline' : ''}${musl ? '-musl' : ''}`;
}
