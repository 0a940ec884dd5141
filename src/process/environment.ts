const SYSTEM = 'PATH HOME USER LOGNAME SHELL TERM TZ LANG LANGUAGE TMPDIR TMP TEMP CI NO_COLOR';
const WINDOWS = 'SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC PATHEXT USERPROFILE APPDATA LOCALAPPDATA PROGRAMFILES';
const TOOLCHAINS = `NODE_PATH NVM_DIR VOLTA_HOME PNPM_HOME COREPACK_HOME BUN_INSTALL DENO_DIR
  PYTHONPATH PYTHONHOME VIRTUAL_ENV CONDA_PREFIX PYENV_ROOT PYENV_VERSION UV_CACHE_DIR UV_PYTHON
  UV_PYTHON_INSTALL_DIR GOROOT GOPATH GOCACHE GOMODCACHE GOTOOLCHAIN CARGO_HOME RUSTUP_HOME RUSTUP_TOOLCHAIN
  JAVA_HOME DOTNET_ROOT GEM_HOME GEM_PATH RBENV_ROOT RBENV_VERSION ASDF_DIR ASDF_DATA_DIR MISE_DATA_DIR
  LD_LIBRARY_PATH PKG_CONFIG_PATH`;
export const CERTIFICATES =
  'SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE GIT_SSL_CAINFO PIP_CERT';
export const GO_SETTINGS = `GOPROXY GOFLAGS GOPRIVATE GONOPROXY GOSUMDB GONOSUMDB GOINSECURE GOEXPERIMENT GO111MODULE
  CGO_ENABLED`;
/** Where packages come from. These pass only without a login. */
const REGISTRIES = new RegExp(
  `^(${`${GO_SETTINGS} NPM_CONFIG_(@.+:)?REGISTRY NPM_CONFIG_(PREFER_)?OFFLINE (COREPACK_NPM|YARN|BUN_CONFIG)_REGISTRY
  YARN_NPM_REGISTRY_SERVER (PIP|UV)_(EXTRA_)?INDEX_URL (PIP|UV)_(FIND_LINKS|NO_INDEX) PIP_TRUSTED_HOST
  UV_((DEFAULT_)?INDEX|INDEX_STRATEGY|OFFLINE|NATIVE_TLS) CARGO_NET_OFFLINE CARGO_REGISTRIES_\\w+_(INDEX|PROTOCOL)`
    .split(/\s+/)
    .join('|')})$`,
  'i',
);
/** A token in the path of an address: a long run of letters with digits or of mixed case, or a UUID. */
const TOKEN = /(?=[a-zA-Z]*\d)[a-zA-Z\d]{16}|(?=([a-z]*[A-Z]){3})[a-zA-Z]{16}|[\da-f]{8}(-[\da-f]{4}){3}/;

const ALLOWED = new Set([SYSTEM, WINDOWS, TOOLCHAINS, CERTIFICATES].join(' ').split(/\s+/));

/** For a setting that names a registry or holds flags. */
export function mayHoldSecret(text: string): boolean {
  const addresses = [...text.matchAll(/(?:https?|ssh|git):\/\/([^/\s]*)([^\s,|"']*)/gi)];
  return (
    addresses.some(
      ([, host = '', path = '']) => /[@?]/.test(host) || /[?@]/.test(path) || TOKEN.test(path),
    ) || /(key|token|secret|passw\w*)=|-X[= ]|\w:[^\s/@]+@/i.test(text)
  );
}

function isHarmless(name: string, value: string): boolean {
  if (REGISTRIES.test(name)) return !mayHoldSecret(value);
  if (/^(https?|all|no)_proxy$/i.test(name)) return !value.includes('@');
  return ALLOWED.has(name.toUpperCase()) || name.startsWith('LC_');
}

/** What a program needs to run, and the variables named. An allow-list, since a secret can have any name. */
export function harmlessEnvironment(env: NodeJS.ProcessEnv, alsoNames: string[]): Record<string, string> {
  const kept: Record<string, string> = {};
  for (const [name, value] of Object.entries(env))
    if (value !== undefined && (alsoNames.includes(name) || isHarmless(name, value))) kept[name] = value;
  return kept;
}
