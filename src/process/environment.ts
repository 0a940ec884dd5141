const SYSTEM = 'PATH HOME USER LOGNAME SHELL TERM TZ LANG LANGUAGE TMPDIR TMP TEMP CI NO_COLOR';
const WINDOWS = 'SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC PATHEXT USERPROFILE APPDATA LOCALAPPDATA PROGRAMFILES';
const TOOLCHAINS = `NODE_PATH NVM_DIR VOLTA_HOME PNPM_HOME COREPACK_HOME BUN_INSTALL DENO_DIR
  PYTHONPATH PYTHONHOME VIRTUAL_ENV CONDA_PREFIX PYENV_ROOT PYENV_VERSION UV_CACHE_DIR UV_PYTHON
  UV_PYTHON_INSTALL_DIR GOROOT GOPATH GOCACHE GOMODCACHE GOTOOLCHAIN CARGO_HOME RUSTUP_HOME RUSTUP_TOOLCHAIN
  JAVA_HOME DOTNET_ROOT GEM_HOME GEM_PATH RBENV_ROOT ASDF_DIR ASDF_DATA_DIR MISE_DATA_DIR
  LD_LIBRARY_PATH PKG_CONFIG_PATH`;
const CERTIFICATES =
  'SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE GIT_SSL_CAINFO PIP_CERT';

const ALLOWED = new Set([SYSTEM, WINDOWS, TOOLCHAINS, CERTIFICATES].join(' ').split(/\s+/));

function isHarmless(name: string, value: string): boolean {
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
