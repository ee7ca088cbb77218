<?php

/** Plugin Name: Kit Probe */

// phpcs:disable PSR1.Files.SideEffects -- a plugin's main file is run for its effects.

declare(strict_types=1);

use Kit_Probe\Lodger\{Page, Prop, Redirect, Request, Response, TableQuery, Upload};

require_once __DIR__ . '/lodger/php/load.php';

add_action('init', static function (): void {
    $app = new Kit_Probe\Lodger\WordPress\App(__FILE__, 'kit-probe', 'Kit Probe');
    $app->share('shared', 'by the plugin');
    $app->shareStrings(['hello' => 'Olá']);
    $app->shareCapabilities('manage_options', 'fly');

    $contract = ['page' => ['title' => 'Probe </script><!--']];
    $app->page('/', 'read', menu: 'Probe', handler: fn () => new Page($contract, [
        'named' => 'time',
        'later' => Prop::deferred(fn () => 'deferred'),
        'apart' => Prop::deferred(fn () => 'grouped', 'slow'),
        'asked' => Prop::optional(fn () => 'optional'),
        'bytes' => "not UTF-8: \xE9",
    ]));
    $app->page('/items/{id}', 'read', fn (Request $request) => Response::json($request->param('id')));
    $app->page('/items/new', 'read', fn () => Response::json('the fixed route'));
    $app->page('/throws', 'read', fn () => throw new RuntimeException('A secret cause'));
    $app->page('/forgets', 'read', fn () => null);
    $app->page('/prints', 'read', function () use ($contract) {
        echo 'Stray output';
        return $contract;
    });
    $app->page('/table', 'read', fn (Request $request) => Response::json((new TableQuery($request, ['name'], [
        ['key' => 'tag', 'type' => 'multiselect', 'options' => [['value' => '0'], ['value' => 'b']]],
    ], prefix: $request->query('prefix')))->data(60)));

    $describe = function ($value) use (&$describe) {
        if ($value instanceof Upload) {
            return [$value->name, $value->type, $value->error ?: bin2hex(file_get_contents($value->path))];
        }
        return is_array($value) ? array_map($describe, $value) : $value;
    };
    $echo = fn (Request $request) => Response::json([
        'method' => $request->method(),
        'text' => $request->text('site.name'),
        'ids' => $request->ids(),
        'files' => $describe($request->input('files')),
    ]);
    foreach (['post', 'put', 'patch', 'delete'] as $method) {
        $app->$method('/echo', 'read', $echo);
    }
    $app->put('/save', 'read', fn () => Redirect::back()->with('info', 'One')->with('info', 'Two'));
    $app->post('/invalid', 'read', fn () => Redirect::back()->withErrors(['name' => 'Taken']));
    $app->post('/leave', 'read', fn () => Redirect::to(admin_url('users.php')));
    $app->post('/quiet', 'read', function (): void {
    });
});
