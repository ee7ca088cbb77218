// Installs the dependencies when they are missing, so that each npm script works in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

if (!matchesLockfile()) {
  console.log('Installing dependencies…');
  // Scripts are skipped: `prepare` would build the package, which most commands do not need.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}

function matchesLockfile() {
  const { packages } = readJson('package-lock.json') ?? {};
  const { dependencies, devDependencies } = readJson('package.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const installed = readJson(`node_modules/${name}/package.json`);
    // npm leaves the lockfile out when it prepares a git dependency.
    return installed && (!packages || installed.version === packages[`node_modules/${name}`]?.version);
  });
}

function readJson(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}
