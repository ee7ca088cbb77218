<?php

/** The index.php of the plugin that the protocol tests call. */

declare(strict_types=1);

use core\notification;
use local_lodgerprotocol\Lodger\{Moodle\App, Moodle\DatePattern, Page, Prop, Redirect, Refusal, Request, Response};

require(__DIR__ . '/../../config.php');
require(__DIR__ . '/lodger/php/load.php');

$app = new App('local_lodgerprotocol');
$anyone = 'moodle/user:editownprofile';
(require __DIR__ . '/probe.php')($app, $anyone, make_temp_directory('lodger'), redirect(...));

$app->post('/transaction', $anyone, function () use ($DB): never {
    $DB->start_delegated_transaction();
    throw new RuntimeException('Half done');
});
$app->post('/notify/{end}', $anyone, function (Request $request) use ($app, $SESSION) {
    notification::success('<b>Raised</b>');
    $SESSION->lodger_test['change'] = $request->param('end');
    if ($request->query('debug')) {
        debugging('A hint');
    }
    return match ($request->param('end')) {
        'return' => null,
        'json' => Response::json([]),
        'refuse' => throw new Refusal(409),
        'redirect' => redirect(new moodle_url('/local/lodgerprotocol/index.php', ['route' => '/', 'a' => 1]), 'Sent on'),
        'away' => redirect(new moodle_url('/user/preferences.php'), 'Sent away'),
    };
});
$app->post('/export', $anyone, function (): never {
    core\dataformat::download_data('rows', 'csv', ['token'], [[random_string()]]);
    exit;
});
$app->post('/purge', $anyone, fn () => purge_all_caches());

// As a released plugin may: both the handler and a deferred prop write to the session.
$app->page('/session', $anyone, function (Request $request) use ($SESSION): Page {
    $name = $request->query('name');
    if ($name !== '') {
        $SESSION->lodger_test[$name] = 'handler';
    }
    return new Page(null, [
        'stored' => $SESSION->lodger_test ?? [],
        'late' => Prop::deferred(function () use ($SESSION, $request, $name): void {
            $log = make_temp_directory('lodger') . '/lodger-job-' . md5($request->query('job'));
            file_put_contents($log, "ran\n");
            for ($turn = 0; $turn < 600 && count(file($log)) < 2; $turn++) {
                usleep(50_000);
            }
            $SESSION->lodger_test["$name-late"] = 'prop';
        }),
    ]);
});

$url = new moodle_url('/course/view.php', ['id' => 2, 'section' => 3]);
$objects = ['url' => $url, 'rows' => [(object) ['url' => $url, 'label' => new lang_string('yes')]]];
$app->page('/objects', $anyone, fn () => new Page(null, ['objects' => $objects]));
$app->page('/objects.json', $anyone, fn () => Response::json($objects));
$app->post('/objects', $anyone, fn () => Redirect::back()->with('info', $url)->withErrors(['name' => [new lang_string('no')]]));

if (isset($_GET['country'])) {
    $CFG->country = $_GET['country'];
}
$app->page('/userdate', $anyone, function (Request $request) use ($CFG): Response {
    $CFG->nofixday = $CFG->nofixhour = $request->query('zeros');
    $strftime = $request->query('pattern') ?: get_string('strftimedate') . ' ' . get_string('strftimetime');
    $pattern = DatePattern::of($strftime);
    $time = (new DateTime('@1777903500'))->setTimezone(core_date::get_user_timezone_object());
    return Response::json(['moodle' => userdate(1777903500, $strftime), 'converted' => $pattern ? $time->format($pattern) : null]);
});

$app->run();
