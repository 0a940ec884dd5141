import intersects from 'semver/ranges/intersects.js';
import validRange from 'semver/ranges/valid.js';

export type Major = 1 | 2;

export const PINNED_VERSIONS: Record<Major, string> = { 1: '1.19.5', 2: '2.2.5' };

/** Of the pinned versions. Other packages are checked against the hash that the registry lists. */
export const PINNED_INTEGRITY: Record<string, string> = {
  'opencode-linux-x64':
    'sha512-i1qh7VooLGML9xX6ud93y0JA8j/1aPeDYRKjsmYXrJX1TjIWHgBBMkEbEJPZthpWbsJg//XfBgR6Kb7+NPaJiQ==',
  'opencode-linux-x64-baseline':
    'sha512-9kA+st3XXtCXMPx5f3Ld1u19uoHTO2u2Btt8a2cqhJ4GIqVbD1mXLevj3LHFEmtuQoFGk+UstGnl38sCqXj5sQ==',
  'opencode-linux-x64-musl':
    'sha512-y6nUbH3ViajN37KaVVy0/KnWv/i48Bx5QPv9Ul9ONJya1ossV7CHVb+ZNFc61M5GqlVtjCvZV7T0eBMqhJG7mg==',
  'opencode-linux-arm64':
    'sha512-u2HFRI6v1nNMVKiV34An8XrGBxJeZ+RCg2tYu3SqlGODKqKsr5RoEbaX1tnsfGb+rETh9AJVX9kS8dSZXPufsA==',
  '@opencode/cli-linux-x64':
    'sha512-BkHAfTqNsg/qphyHNrnH+DGkOxZsGjamNpM5DvwoEvz7ZAPNw8mEbMXGTCDOAH+/+40Eqeie6KNZBZZQwPCjaA==',
  '@opencode/cli-linux-x64-baseline':
    'sha512-oPOT+EMmdz56HnSFPRVwZ0QTVL5defhOacnwzazu0XOuCWUtEKh8icIn323SdCLtqZtzjuU1mt6p2/13V93WWg==',
  '@opencode/cli-linux-x64-musl':
    'sha512-Xi4mK6BEAB0E5kIJbtM6pKk+mgtMjbo3grX4eu+NDpfWGp4eMuAvsaXnhYYJvxyie2lSQBI2Ydi7Q3so4yP2ug==',
  '@opencode/cli-linux-arm64':
    'sha512-O4qOy/WRYQmhClMB/5qBaoYfzaDK1+PJRQOfU80ixyj5ruQbCxraH+VW2UyHb6RWOlUv41fec+isd62LvCuwuA==',
  '@opencode/cli-linux-arm64-musl':
    'sha512-wv9tR5/zSgjTrj3qgmWNVxqp/g1uj6YL0tlaGTzhW0MIvKaJ7WIN5qPLjcde6IjrTcDS5KR9F1iJWTEEFShZIg==',
  '@opencode/cli-darwin-x64':
    'sha512-z+wqIBXk5DVwXVdyQJHOwwnnOlFOx0LfAlx3PzubJjE/3a948KPBkJruF5zm6yyglJGzNgR3ji7oD/B/HOMD+w==',
  '@opencode/cli-darwin-x64-baseline':
    'sha512-Gwbf6l2i9hIz8marzoFoi5wy1h+VvfqVoGqV9tDwOaoxnK94DjYH9kzHr6JhkTCamr1+VOOcBZkpx/a1wwPeJw==',
  '@opencode/cli-darwin-arm64':
    'sha512-UwGb2MIJqLSh4wfrkvqNiAohG1Wf5t96Nx7113QvmtCn5LGimmXYN0Tb1chD0mMRRdPvnUguevKRdwM0txZY1Q==',
};

/** The major versions that a value of `opencode-version` can stand for. Each has packages, and tags, of its own. */
export function majorsOf(version: string | undefined): Major[] {
  const range = version === undefined ? null : validRange(version);
  if (range === null) return [1, 2];
  // No range holds a prerelease unasked.
  const releases = range.replace(/^(\d+\.\d+\.\d+)-\S+$/, '$1');
  if (!intersects(releases, '>=2.0.0-0')) return [1];
  return intersects(releases, '<2.0.0-0') ? [1, 2] : [2];
}

/** The version, range or tag to ask the registry for. */
export function wantedVersion(version: string | undefined, major: Major): string {
  const wanted = version?.replace(/^v(?=\d)/, '');
  return wanted === undefined || wanted === String(major) ? PINNED_VERSIONS[major] : wanted;
}
