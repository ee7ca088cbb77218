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
 * An example of Lodger: a dashboard, the site's courses and users, and settings.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */

declare(strict_types=1);

use local_lodgerplugin\local\course_form;
use local_lodgerplugin\local\course_list;
use local_lodgerplugin\local\dashboard;
use local_lodgerplugin\local\settings_form;
use local_lodgerplugin\local\user_form;
use local_lodgerplugin\local\user_list;
use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Request;

// phpcs:ignore moodle.Files.RequireLogin.Missing -- App asks for the login.
require(__DIR__ . '/../../config.php');
require_once($CFG->dirroot . '/course/lib.php');
require_once($CFG->dirroot . '/user/lib.php');
require_once(__DIR__ . '/lodger/php/load.php');

$app = new App('local_lodgerplugin');

$overview = get_string('overview', 'local_lodgerplugin');
$app->page('/', 'local/lodgerplugin:manage', (new dashboard($app))->page(...), $overview, 'layout-dashboard');

[$courses, $course] = [new course_list($app), new course_form($app)];
$app->page('/courses', 'local/lodgerplugin:manage', $courses->page(...), get_string('courses'), 'graduation-cap');
$app->page('/courses/{id}', 'moodle/course:update', $course->page(...));
$app->put('/courses/{id}', 'moodle/course:update', $course->save(...));
$app->post('/courses/hide', 'moodle/course:visibility', fn(Request $request) => $courses->set_visible($request, false));
$app->post('/courses/show', 'moodle/course:visibility', fn(Request $request) => $courses->set_visible($request, true));

[$users, $person] = [new user_list($app), new user_form($app)];
$app->page('/users', 'moodle/user:update', $users->page(...), get_string('users'), 'users');
$app->page('/users/{id}', 'moodle/user:update', $person->page(...));
$app->put('/users/{id}', 'moodle/user:update', $person->save(...));
$app->post('/users/suspend', 'moodle/user:update', fn(Request $request) => $users->set_suspended($request, true));
$app->post('/users/restore', 'moodle/user:update', fn(Request $request) => $users->set_suspended($request, false));

$options = new settings_form($app);
$app->page('/settings', 'moodle/site:config', $options->page(...), get_string('settings'), 'settings');
$app->put('/settings', 'moodle/site:config', $options->save(...));

$app->run();
