import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { interleave, printSamples, printTarget, ratio } from '../support/report.ts';
import { signIn, startWordPress, type Site } from '../support/wordpress.ts';

/** The names are as long as each other, so that they take the same memory. */
const ROWS = { small: 10_000, large: 1_000_000 };
const FIELDS = 'guest:text,email:email:unique,seats:int,status:select=new+paid+gone,day:date';
const ROUNDS = 21;

/** What follows a resource's route. */
const VIEWS = {
  'default order': '',
  'sorted by day': '&sort=day&direction=desc',
  'filtered by status': '&filter[status]=paid',
  'filtered and sorted': '&filter[status]=paid&sort=email&direction=asc',
  'with status tabs': '-tabs',
  // No index serves this one.
  searched: '&search=00001',
};

/** Logs what a request cost the server: all of it, and from when WordPress hands over to the kit. */
const METER = `
add_action('load-toplevel_page_bench', static function (): void {
    $start = microtime(true);
    register_shutdown_function(static fn () => error_log(json_encode([
        'request ms' => (microtime(true) - $_SERVER['REQUEST_TIME_FLOAT']) * 1000,
        'kit ms' => (microtime(true) - $start) * 1000,
        'peak KB' => memory_get_peak_usage() / 1000,
    ])));
}, 0);
`;

async function install(site: Site): Promise<void> {
  const folder = join(site.plugins, 'bench');
  const lodger = (cwd: string, ...args: string[]): unknown =>
    execFileSync(process.execPath, [resolve('dist/cli.js'), ...args], { cwd });
  lodger(site.plugins, 'init', 'wordpress', 'bench');
  for (const name of Object.keys(ROWS)) {
    lodger(folder, 'make', 'resource', name, '--fields', FIELDS);
    const file = join(folder, `resources/${name}.php`);
    const php = readFileSync(file, 'utf8');
    const withTabs = php
      .slice(php.indexOf('$app->resource('))
      .replace(`make('${name}'`, `make('${name}-tabs'`)
      .replace(/,\n\);/, "->tabs('status'));");
    writeFileSync(file, php + withTabs);
  }
  writeFileSync(join(folder, 'bench.php'), METER, { flag: 'a' });
  await site.php(
    `require_once ABSPATH . 'wp-admin/includes/plugin.php'; activate_plugin('bench/bench.php');`,
  );
  for (const [name, count] of Object.entries(ROWS)) {
    const added = await site.php(`
      $added = $wpdb->query("INSERT INTO wp_bench_${name} (guest, email, seats, status, day)
        SELECT CONCAT('Guest ', LPAD(seq, 7, 0)), CONCAT(LPAD(seq, 7, 0), '@example.com'), 1 + seq MOD 9,
          ELT(1 + CRC32(seq) MOD 3, 'new', 'paid', 'gone'), '2020-01-01' + INTERVAL CRC32(-seq) MOD 2000 DAY
        FROM seq_1_to_${count}");
      $wpdb->query('ANALYZE TABLE wp_bench_${name}');
      return $added;`);
    if (added !== count) throw new Error(`Could not fill the table: ${await site.takeLog()}`);
  }
}

export async function run(): Promise<void> {
  const site = await startWordPress();
  try {
    await install(site);
    const visit = await signIn(site, '/wp-admin/admin.php?page=bench');
    const measure = async (route: string): Promise<Record<string, number>> => {
      await site.takeLog();
      const rows = (await visit(`&route=/${route}`)).match(/@example\.com/g)?.length;
      const log = await site.takeLog();
      if (rows !== 25) throw new Error(`/${route} did not give a page of 25 rows. ${log}`);
      return JSON.parse(log.slice(log.lastIndexOf('{'))) as Record<string, number>;
    };
    for (const [view, suffix] of Object.entries(VIEWS)) {
      const samples = await interleave(ROUNDS, {
        '10,000 rows': () => measure(`small${suffix}`),
        '1,000,000 rows': () => measure(`large${suffix}`),
      });
      const growth = (what: string): number => ratio(samples, '1,000,000 rows', what, '10,000 rows');
      printSamples(`The first page, ${view}`, samples);
      printTarget('the request: times as long', growth('request ms'), { most: 2 });
      printTarget("the kit's part: times as long", growth('kit ms'), { most: 2 });
      printTarget('times the peak memory', Number(growth('peak KB').toFixed(3)), { most: 1 });
    }
  } finally {
    await site.stop();
  }
}
