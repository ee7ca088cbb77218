<?php
// This file is part of Moodle - https://moodle.org/
//
// Moodle is free software: you can redistribute it and/or modify
// it under the terms of the GNU General Public License as published by
// the Free Software Foundation, either version 3 of the License, or
// (at your option) any later version.
//
// Moodle is distributed in the hope that it will be useful,
// but WITHOUT ANY WARRANTY; without even the implied warranty of
// MERCHANTABILITY or FITNESS FOR A PARTICULAR PURPOSE.  See the
// GNU General Public License for more details.
//
// You should have received a copy of the GNU General Public License
// along with Moodle.  If not, see <https://www.gnu.org/licenses/>.

/**
 * The plugin's pages and changes.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */

declare(strict_types=1);

use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Redirect;
use local_lodgerplugin\Lodger\Request;

// phpcs:ignore moodle.Files.RequireLogin.Missing -- App asks for the login.
require(__DIR__ . '/../../config.php');
require_once(__DIR__ . '/lodger/php/load.php');

$app = new App('local_lodgerplugin');

$app->page('/', 'local/lodgerplugin:manage', menu: get_string('home'), icon: 'home', handler: fn(): array => [
    'page' => ['title' => get_string('pluginname', 'local_lodgerplugin')],
    'layout' => [
        'template' => 'dashboard',
        'regions' => [
            'metrics' => [
                [
                    'type' => 'metric_card',
                    'key' => 'courses',
                    // The site's front page is a course too.
                    'data' => ['label' => get_string('courses'), 'value' => $DB->count_records('course') - 1],
                ],
                [
                    'type' => 'metric_card',
                    'key' => 'categories',
                    'data' => ['label' => get_string('categories'), 'value' => $DB->count_records('course_categories')],
                ],
                [
                    'type' => 'metric_card',
                    'key' => 'users',
                    // The guest is a user too.
                    'data' => ['label' => get_string('users'), 'value' => $DB->count_records('user', ['deleted' => 0]) - 1],
                ],
            ],
            'content' => [
                // lodger:typescript
                // Drawn by src/greeting.tsx, once `npm run build` has run.
                ...(is_dir(__DIR__ . '/build') ? [[
                    'type' => 'lodger_plugin_greeting',
                    'key' => 'greeting',
                    'data' => [
                        'message' => get_string('greeting', 'local_lodgerplugin'),
                        'profileUrl' => (new moodle_url('/user/profile.php'))->out(false),
                    ],
                ]] : []),
                // lodger:end
                [
                    'type' => 'form_panel',
                    'key' => 'note',
                    'title' => get_string('notetitle', 'local_lodgerplugin'),
                    'data' => [
                        'action' => $app->url('/note'),
                        'schema' => [
                            [
                                'kind' => 'field',
                                'key' => 'note',
                                'component' => 'textarea',
                                'props' => ['label' => get_string('note', 'local_lodgerplugin')],
                            ],
                        ],
                        'values' => ['note' => (string) get_config('local_lodgerplugin', 'note')],
                    ],
                ],
            ],
        ],
    ],
]);

$app->post('/note', 'local/lodgerplugin:manage', function (Request $request): Redirect {
    $note = $request->text('note');
    if ($note === '') {
        return Redirect::back()->withErrors(['note' => get_string('noteempty', 'local_lodgerplugin')]);
    }
    set_config('note', $note, 'local_lodgerplugin');
    return Redirect::back()->with('success', get_string('notesaved', 'local_lodgerplugin'));
});

$app->run();
