import { readdirSync, readFileSync } from 'node:fs';

/** The ids of the living processes whose command line or environment holds the text. Linux only. */
export function processesWith(text: string) {
  return readdirSync('/proc').filter((id) => {
    try {
      return (
        /^\d+$/.test(id) &&
        ['cmdline', 'environ'].some((file) => readFileSync(`/proc/${id}/${file}`).includes(text))
      );
    } catch {
      return false;
    }
  });
}
