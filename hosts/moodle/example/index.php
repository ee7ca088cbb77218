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

use local_lodgerplugin\local\{courses, dashboard, users};
use local_lodgerplugin\Lodger\{Field, Moodle\App, Page};

// phpcs:ignore moodle.Files.RequireLogin.Missing -- App asks for the login.
require(__DIR__ . '/../../config.php');
require_once($CFG->dirroot . '/course/lib.php');
require_once($CFG->dirroot . '/user/lib.php');
require_once(__DIR__ . '/lodger/php/load.php');

$app = new App('local_lodgerplugin');
[$courses, $users] = [courses::resource(), users::resource()];

$overview = function () use ($app, $courses, $users, &$options): Page {
    return dashboard::page($app, $courses, $users, $options->get('activedays'));
};
$app->page('/', 'local/lodgerplugin:manage', $overview, get_string('overview', 'local_lodgerplugin'), 'layout-dashboard');
$app->resource($courses, $users);

$options = $app->settings(
    '/settings',
    'moodle/site:config',
    'local_lodgerplugin',
    Field::int('perpage', get_string('perpage', 'local_lodgerplugin'))->required()->default(10)->min(1)->max(100),
    Field::int('activedays', get_string('activedays', 'local_lodgerplugin'))->required()->default(30)->min(1)->max(365),
);
$courses->perPage($options->get('perpage'));
$users->perPage($options->get('perpage'));

$app->run();
