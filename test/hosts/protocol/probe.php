<?php

/** The routes that the protocol tests call in either host. `Probe` becomes the plugin's namespace. */

declare(strict_types=1);

use Probe\Lodger\{App, Page, Prop, Redirect, Refusal, Request, Response, Upload};

/**
 * @param string $folder Where handlers note their steps, under the `job` that a request names.
 * @param callable(string): never $leave The host's own redirect.
 */
return static function (App $app, string $capability, string $folder, callable $leave): void {
    $log = fn (Request $request) => "$folder/lodger-job-" . md5($request->query('job'));
    $note = fn (Request $request, string $step) => file_put_contents($log($request), "$step\n", FILE_APPEND | LOCK_EX);
    $steps = fn (Request $request) => is_file($log($request)) ? file($log($request), FILE_IGNORE_NEW_LINES) : [];
    $work = function (Request $request) use ($note, $steps): void {
        $note($request, 'ran');
        for ($turn = 0; $request->query('hold') && $turn < 600 && !in_array('go', $steps($request)); $turn++) {
            usleep(50_000);
        }
    };
    $jump = ['key' => 'jump', 'label' => 'Jump', 'method' => 'post'];
    $jump['href'] = $app->url('/do/save', ['to' => $app->url('/') . '#end']);
    $contract = ['page' => ['title' => 'Protocol', 'actions' => [$jump]]];

    $app->page('/', $capability, fn () => new Page($contract, ['plain' => 1]), menu: 'Protocol');
    $app->page('/steps', $capability, fn (Request $request) => Response::json($steps($request)));
    $app->page('/go', $capability, fn (Request $request) => Response::json($note($request, 'go')));
    $app->page('/moved', $capability, fn () => Redirect::to($app->url('/'))->with('info', 'Moved'));
    $app->page('/slow', $capability, fn (Request $request) => new Page($contract, [
        'slow' => Prop::deferred(fn () => $work($request)),
    ]));
    $app->page('/limits', $capability, fn () => Response::json([
        'fields' => (int) ini_get('max_input_vars'),
        'files' => (int) ini_get('max_file_uploads'),
        'levels' => (int) ini_get('max_input_nesting_level'),
    ]));

    $download = function (Request $request): string {
        header('Content-Type: text/csv');
        header('Content-Disposition: attachment; filename="rows.csv"');
        return random_bytes((int) $request->query('bytes'));
    };
    $count = fn ($value) => count((array) $value);
    $changes = [
        'save' => function (Request $request) {
            $to = $request->input('to') ?? $request->query('to');
            return ($to ? Redirect::to($to) : Redirect::back())->with('success', "Saved {$request->text('name')}");
        },
        'invalid' => fn (Request $request) => Redirect::back()->withErrors(['name' => 'Taken'], $request->text('bag') ?: 'default'),
        'quiet' => fn () => null,
        'forget' => fn () => Redirect::back()->clearHistory(),
        'json' => fn () => Response::json(bin2hex(random_bytes(8)), 201, ['X-Own' => 'kept']),
        'found' => fn (Request $request) => new Response(302, ['Location' => $request->input('to')]),
        'leave' => fn (Request $request) => $leave($request->input('to')),
        'file' => fn (Request $request) => new Response(200, [], $download($request)),
        'print' => fn (Request $request) => exit($download($request)),
        'refuse' => fn () => throw new Refusal(409, 'Not now'),
        'busy' => fn () => Response::json(['message' => 'Busy'], 503),
        'throw' => fn () => throw new RuntimeException('Half done'),
        'die' => fn () => die('No connection'),
        'exhaust' => function (): void {
            ini_set('memory_limit', (string) (memory_get_usage(true) + 8_000_000));
            for ($rows = [];; $rows[] = str_repeat('x', 100_000)) {
            }
        },
        'stream' => function (Request $request) use ($note): void {
            for ($turn = 0; $turn < 8; $turn++) {
                echo str_repeat('x', 1_000_000);
                flush();
            }
            $note($request, 'finished');
            exit;
        },
        'read' => fn (Request $request) => Response::json([
            'method' => $request->method(),
            'fields' => $count($request->input('fields')),
            'files' => count(array_filter((array) $request->input('files'), fn ($file) => $file instanceof Upload)),
            'ids' => $request->ids(),
        ]),
    ];
    foreach (['post', 'put', 'patch', 'delete'] as $method) {
        $app->$method('/do/{what}', $capability, function (Request $request) use ($changes, $work) {
            $work($request);
            return $changes[$request->param('what')]($request);
        });
    }

    $values = fn () => [
        'safe' => [2 ** 53 - 1, 1 - 2 ** 53, 1.5],
        'large' => [2 ** 53, -(2 ** 53) - 1, PHP_INT_MIN],
        'row' => (object) ['id' => 2 ** 53 + 1, 'ratio' => NAN, 'none' => new stdClass(), 'late' => fn () => [-INF]],
        'object' => new class implements JsonSerializable {
            public function jsonSerialize(): array
            {
                return ['id' => PHP_INT_MAX];
            }
        },
        'fields' => new class {
            public int $shown = PHP_INT_MAX;
            private string $hidden = 'secret';
        },
        'date' => new DateTimeImmutable('2026-05-04 09:00 UTC'),
        'callables' => ['time', ['DateTime', 'getLastErrors']],
    ];
    $app->page('/values', $capability, fn () => new Page($contract, ['values' => $values]));
    $app->page('/values.json', $capability, fn () => Response::json($values()));
    $app->page('/cycle', $capability, function () {
        $row = new stdClass();
        return Response::json($row->self = $row);
    });
    $app->page('/nested', $capability, fn () => new Page(null, [
        'stats' => fn () => [
            'total' => fn () => 3,
            'chart' => Prop::deferred(fn () => [1, 2]),
            'more' => ['log' => Prop::optional(fn () => 'log')],
        ],
        'list' => ['first', Prop::deferred(fn () => 'second', 'side')],
        'with.dot' => Prop::deferred(fn () => 'dot', 'side'),
        'clock' => Prop::always(fn () => 'now'),
    ]));
    $app->page('/kinds', $capability, fn (Request $request) => new Page(null, [
        'feed' => ['rows' => Prop::of(fn () => [['id' => 1]])->append(matchOn: 'id')],
        'news' => Prop::deferred(fn () => ['new'])->prepend(),
        'tree' => Prop::of(fn () => ['rows' => []])->deepMerge('rows.id'),
        'plans' => Prop::of(fn () => $work($request) ?? 'plans')->once(),
        'rates' => Prop::deferred(fn () => 'rates')->once(seconds: 3600, key: 'money'),
    ]));
    $secret = fn (string $key) => ['kind' => 'field', 'key' => $key, 'component' => 'stored_secret'];
    $repeater = fn (string $key, array ...$schema) => ['key' => $key, 'component' => 'repeater', 'props' => ['schema' => $schema]];
    $form = fn () => [
        'values' => fn () => (object) [
            'key' => 'hush', 'zero' => '0', 'empty' => '', 'none' => null, 'set' => true, 'unset' => false, 'own' => 'shown',
            'servers' => [['key' => 'shown', 'pass' => 'hush', 'users' => [3 => (object) ['pin' => 1234]]], ['pass' => '']],
        ],
        'schema' => [
            ['kind' => 'tabs', 'children' => [(object) ['kind' => 'tab', 'children' => fn () => [$secret('key')]]]],
            ['kind' => 'section', 'children' => array_map($secret, ['zero', 'empty', 'none', 'set', 'unset', 'absent'])],
            ['key' => 'own', 'component' => 'secret'],
            $repeater('servers', ['key' => 'key'], $secret('pass'), $repeater('users', $secret('pin'))),
        ],
    ];
    $app->page('/secrets.json', $capability, fn () => Response::json(['fragments' => [['payload' => ['data' => $form()]]]]));
    $app->page('/secrets', $capability, fn () => new Page(null, [
        'form' => $form,
        'lazy' => Prop::optional($form),
        'late' => ['schema' => [['children' => Prop::deferred(fn () => [$secret('key')])]], 'values' => ['key' => 'hush']],
        'grouped' => ['groups' => [['fields' => [['key' => 'key', 'type' => 'stored_secret']]]], 'values' => ['key' => 'hush']],
        'row' => ['schema' => 'public', 'values' => 'shown'],
    ]));
    if (isset($_GET['site'])) {
        $app->shareSite(currency: 'CHF', country: 'CH');
        $app->shareSite(dateFormat: 'd.m.Y', timeFormat: '');
    }
    $app->page('/site/wrong', $capability, fn () => $app->shareSite(currency: 'euro'));
    $app->page('/dated', $capability, fn () => ['page' => ['title' => 'Dated'], 'layout' => ['regions' => ['content' => [[
        'type' => 'dense_table',
        'key' => 'rows',
        'data' => [
            'columns' => [['key' => 'at', 'label' => 'At', 'variant' => 'datetime']],
            'rows' => [['id' => 1, 'at' => 1777903500]],
        ],
    ]]]]]);
    $app->page('/private', $capability, fn () => (new Page($contract))->encryptHistory()->clearHistory());
    $app->page('/public', $capability, fn () => (new Page($contract))->encryptHistory(false));
    if (isset($_GET['noise'])) {
        // Past any error handler, it takes the place of the warning that PHP gave about the body.
        set_error_handler(null);
        @trigger_error('Noise');
        restore_error_handler();
    }
    if (isset($_GET['encrypt'])) {
        $app->encryptHistory();
    }
};
