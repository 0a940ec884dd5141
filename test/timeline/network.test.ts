import { expect, it } from 'vitest';
import { reachesNetwork } from '../../src/timeline/shell/network.js';
import { commandsOf } from '../../src/timeline/shell/parse.js';

const lines = (text: string) => text.trim().split(/\s*\n\s*/);
const reaches = (line: string) => commandsOf(line).some(reachesNetwork);

it.each(
  lines(`
    git add . && git -C app push -u origin main
    git remote update
    git submodule update --init
    sudo -u me timeout 5 /usr/bin/curl -v example.invalid
    bash -lc "cd app; git fetch"
    echo "$(gh pr view 1)"
    ls | xargs -n1 scp host:
    G=git; $G pull
    rsync -a dist/ host:/srv
    npm i
    npm --prefix app publish
    pnpm -w add left-pad
    yarn
    python3 -m pip install requests
    pip3.12 install -r requirements.txt
    uv pip install ruff
    cargo +nightly publish
    go mod download
    docker compose -f a.yml pull
    docker buildx build --push .
    terraform -chdir=infra apply
    npx vercel@latest --prod
    npm run deploy:prod
    make build release
    ./gradlew publishToSonatype
    ./scripts/deploy.sh
    bash scripts/release.sh
    node -e "fetch('https://example.invalid')"
    Invoke-WebRequest https://example.invalid -OutFile a
  `),
)('reaches the network: %s', (line) => {
  expect(reaches(line)).toBe(true);
});

it.each(
  lines(`
    git stash push -m pull
    git commit -m "git push"
    git remote -v
    git checkout fetch
    echo curl example.invalid
    grep -r gh . # then git push
    which gh; command -v curl
    gh --version
    git push --help
    yarn --version
    yarn test
    npm test -- deploy.test.js
    npm run build
    npm install --offline
    make install
    cargo build --release
    rsync -a src/ backup/
    cat deploy.sh
    bash -n deploy.sh
    node deploy.test.js
    pushd app
    docker ps
    terraform fmt
    ./gradlew publishToMavenLocal
  `),
)('only looks like it: %s', (line) => {
  expect(reaches(line)).toBe(false);
});
