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

use local_lodgerplugin\Lodger\{Block, Contract, Field, Form, Layout, Moodle\App, Redirect, Request};

// phpcs:ignore moodle.Files.RequireLogin.Missing -- App asks for the login.
require(__DIR__ . '/../../config.php');
require_once(__DIR__ . '/lodger/php/load.php');

$app = new App('local_lodgerplugin');

$form = Form::make('note')->title(get_string('notetitle', 'local_lodgerplugin'))->action($app->url('/note'))
    ->fields(Field::textarea('note', get_string('note', 'local_lodgerplugin'))->required())
    ->values(['note' => (string) get_config('local_lodgerplugin', 'note')]);

$app->page('/', 'local/lodgerplugin:manage', fn(): Contract => Contract::make(get_string('pluginname', 'local_lodgerplugin'))
    ->layout(Layout::dashboard()->metrics(
        Block::metricCard('courses')->label(get_string('courses'))
            ->value(core_course_category::top()->get_courses_count(['recursive' => true])),
        Block::metricCard('categories')->label(get_string('categories'))->value(count(core_course_category::get_all())),
        Block::metricCard('users')->label(get_string('users'))->value(get_users(false)),
    )->content(
        // lodger:typescript
        // Drawn by src/greeting.tsx, once `npm run build` has run.
        is_dir(__DIR__ . '/build') ? Block::custom('lodger_plugin_greeting', 'greeting', [
            'message' => get_string('greeting', 'local_lodgerplugin'),
            'profileUrl' => (new moodle_url('/user/profile.php'))->out(false),
        ]) : null,
        // lodger:end
        $form,
    )), menu: get_string('home'), icon: 'home');

$app->post('/note', 'local/lodgerplugin:manage', function (Request $request) use ($form): Redirect {
    set_config('note', $form->validate($request)['note'], 'local_lodgerplugin');
    return Redirect::back()->with('success', get_string('notesaved', 'local_lodgerplugin'));
});

$app->run();
