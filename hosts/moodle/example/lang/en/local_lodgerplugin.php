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
 * The plugin's strings, in English.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */

declare(strict_types=1);

defined('MOODLE_INTERNAL') || die();

$string['activedays'] = 'Days for which a user counts as active';
$string['activeusers'] = 'Active in the last {$a} days';
$string['bycategory'] = 'Courses by category';
$string['courseshidden'] = 'Courses hidden: {$a}';
$string['coursesshown'] = 'Courses shown: {$a}';
$string['hidden'] = 'Hidden';
$string['hiddencourses'] = 'Hidden courses';
$string['hideconfirm'] = 'Hide the selected courses ({count}) from students?';
$string['lodgerplugin:manage'] = 'Use Lodger Plugin';
$string['opencourse'] = 'Open the course';
$string['overview'] = 'Overview';
$string['perpage'] = 'Rows on each page of a list';
$string['pluginname'] = 'Lodger Plugin';
$string['privacy:metadata'] = 'Lodger Plugin stores no personal data. It shows and changes what Moodle stores.';
$string['recentcourses'] = 'Recently changed';
$string['suspend'] = 'Suspend';
$string['suspendconfirm'] = 'Suspend the selected users ({count}) and sign them out?';
$string['usersrestored'] = 'Users restored: {$a}';
$string['userssuspended'] = 'Users suspended: {$a}';
