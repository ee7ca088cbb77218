import { spawnSync } from 'node:child_process';

export const hasPhp = !spawnSync('php', ['-v']).error;

/** What the kit would send for the value that `code` returns. */
export function sent(code) {
  const input = `<?php
    declare(strict_types=1);
    namespace Lodger;
    require 'hosts/kit/load.php';
    set_error_handler(fn ($level, $message) => throw new \\ErrorException($message));
    try {
      echo Json::write(Json::plain((function () { ${code} })()));
    } catch (\\Throwable $error) {
      echo $error->getMessage();
      exit(1);
    }`;
  const { status, stdout, stderr } = spawnSync('php', [], { input, encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (status !== 0) throw new Error(stdout + stderr);
  return JSON.parse(stdout);
}
