import { setFlagsFromString } from 'node:v8';

/** Node 24 lets its young generation grow by over 100 MB in a long run, though we keep almost none of it. */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}
