import { isTestFile } from './check-names.js';
import { programName } from './check-tools.js';
import { gitAction, hasOption, operandsOf, type ShellCommand, wordSet } from './command.js';
import { asRun } from './programs.js';
import { inlineCode } from './writing.js';

/** Programs that are of little use without another machine. */
const CLIENTS = wordSet(`gh glab hub curl wget http https xh aria2c ssh scp sftp ftp lftp mosh telnet nc ncat
  ping dig nslookup rclone sendmail invoke-webrequest invoke-restmethod iwr irm
  aws gcloud gsutil az doctl kubectl oc heroku fly flyctl vercel netlify wrangler firebase railway surge eas
  serverless sls pulumi ansible ansible-playbook kamal gh-pages semantic-release release-it np`);

const JS =
  'install i ci add update up upgrade publish unpublish deprecate dist-tag view info outdated audit create';
const SYSTEM = 'install update upgrade add';
/** For the others, the actions that do. Two words are joined with a colon. */
const ACTIONS = new Map(
  Object.entries({
    git: `push fetch pull clone ls-remote send-email remote:update remote:prune submodule:update submodule:add
      subtree:push subtree:pull lfs:push lfs:pull lfs:fetch`,
    'hg svn': 'push pull clone checkout',
    jj: 'git:push git:fetch git:clone',
    'npm pnpm bun deno': JS,
    yarn: `${JS} npm:publish`,
    'lerna changeset vsce ovsx jsr hatch flit': 'publish',
    'pip pipx': 'install download upgrade',
    'uv poetry pdm pipenv': 'add install sync lock update publish pip:install pip:sync tool:install',
    twine: 'upload',
    cargo: 'install add update fetch publish yank',
    go: 'get install mod:download mod:tidy',
    'gem bundle': 'install add update push',
    composer: 'install require update create-project',
    dotnet: 'restore add:package tool:install nuget:push',
    mix: 'deps.get hex.publish',
    'dart flutter': 'pub:get pub:add pub:publish',
    'apt apt-get dnf yum apk brew winget choco scoop conda mamba micromamba rustup playwright': SYSTEM,
    'docker podman': 'push pull login image:push image:pull compose:push compose:pull',
    'docker-compose': 'push pull',
    helm: 'install upgrade uninstall rollback push pull repo:add repo:update',
    'terraform tofu terragrunt': 'init plan apply destroy import refresh',
    'cdk sam sst': 'deploy destroy',
    goreleaser: 'release',
    mkdocs: 'gh-deploy',
  }).flatMap(([names, actions]) => [...wordSet(names)].map((name) => [name, wordSet(actions)] as const)),
);
const VALUED = `--prefix -w --workspace --filter -F -C --cwd --dir --directory --project --registry -f --file
  --context -n --namespace`.split(/\s+/);

/** Their tasks are the project's own, so only a task's name tells. */
const RUNNERS = wordSet('npm pnpm yarn bun deno make just task turbo nx rake mvn gradle sbt');
const INTERPRETERS = wordSet('sh bash zsh node python python3');
const SHIPS = /^(?:deploy|publish(?!ToMavenLocal)|release|push)(?:$|[:._-]|[A-Z])/;
const NETWORK_CODE =
  /\bfetch\s*\(|\b(?:requests|httpx|axios|https?)\.(?:get|post|put|patch|delete|request)\s*\(|\burlopen\s*\(/;

/** Its words say that it talks to another machine. What a script does inside, they do not tell. */
export function reachesNetwork(written: ShellCommand): boolean {
  const command = asRun(written);
  const name = programName(command.name).replace(/^pip[\d.]+$/, 'pip');
  const { args } = command;
  if (hasOption(args, '', 'help', 'offline') || /^(?:--version|-[vVh]|version|help)$/.test(args.join(' ')))
    return false;
  if (CLIENTS.has(name) || NETWORK_CODE.test(inlineCode(command) ?? '')) return true;
  if (name === 'rsync') return operandsOf(args).some((path) => /^[^/]+:/.test(path));
  const git = gitAction(command);
  // `pnpm -w` takes no value, and `npm -w` does.
  const valued = VALUED.filter((option) => name !== 'pnpm' || option !== '-w');
  // What follows `--` is for the task, and `+nightly` names a toolchain.
  const own = (args.includes('--') ? args.slice(0, args.indexOf('--')) : args).filter(
    (arg) => arg[0] !== '+',
  );
  const operands = git ? [git.action, ...operandsOf(git.args)] : operandsOf(own, valued);
  const [first = name === 'yarn' || name === 'bundle' ? 'install' : '', second = ''] = operands;
  if ([first, `${first}:${second}`].some((action) => ACTIONS.get(name)?.has(action))) return true;
  if (/^(?:docker|podman)$/.test(name)) return hasOption(args, '', 'push');
  const tasks = RUNNERS.has(name) ? operands : [INTERPRETERS.has(name) ? programName(first) : name];
  return tasks.some((task) => SHIPS.test(task) && !isTestFile(task));
}
