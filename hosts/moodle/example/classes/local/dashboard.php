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

declare(strict_types=1);

namespace local_lodgerplugin\local;

use core_course_category;
use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Page;
use local_lodgerplugin\Lodger\Prop;
use stdClass;

/**
 * The site's figures.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class dashboard {
    /**
     * Keeps the app, which makes the addresses.
     */
    public function __construct(private readonly App $app) {
    }

    /**
     * The page. Its chart follows the first paint.
     */
    public function page(): Page {
        global $SITE;
        $chart = [
            'type' => 'chart',
            'key' => 'categories',
            'title' => get_string('bycategory', 'local_lodgerplugin'),
            'meta' => ['lazyProp' => 'categories'],
        ];
        $recent = [
            'type' => 'link_list',
            'key' => 'recent',
            'title' => get_string('recentcourses', 'local_lodgerplugin'),
            'data' => ['items' => $this->recent()],
        ];
        $contract = [
            'page' => ['title' => get_string('overview', 'local_lodgerplugin'), 'subtitle' => parts::text($SITE->fullname)],
            'layout' => [
                'template' => 'dashboard',
                'meta' => ['asideWidth' => 'wide'],
                'regions' => ['metrics' => $this->metrics(), 'content' => [$chart], 'aside' => [$recent]],
            ],
        ];
        return new Page($contract, ['categories' => Prop::deferred($this->categories(...))]);
    }

    /**
     * The metric cards.
     */
    private function metrics(): array {
        global $CFG, $DB;
        $days = settings_form::value('activedays');
        $since = time() - $days * DAYSECS;
        $people = 'deleted = 0 AND id <> ?';
        $metrics = [
            'graduation-cap' => [
                'label' => get_string('courses'),
                'value' => $DB->count_records_select('course', 'id <> ?', [SITEID]),
                'href' => $this->app->url('/courses'),
            ],
            'eye-off' => [
                'label' => get_string('hiddencourses', 'local_lodgerplugin'),
                'value' => $DB->count_records('course', ['visible' => 0]),
                'href' => $this->app->url('/courses', ['filter' => ['visible' => 0]]),
            ],
            'users' => ['label' => get_string('users'), 'value' => $DB->count_records_select('user', $people, [$CFG->siteguest])],
            'activity' => [
                'label' => get_string('activeusers', 'local_lodgerplugin', $days),
                'value' => $DB->count_records_select('user', "$people AND lastaccess > ?", [$CFG->siteguest, $since]),
            ],
        ];
        $tocard = fn(string $icon, array $data): array =>
            ['type' => 'metric_card', 'key' => $icon, 'data' => $data + ['icon' => $icon]];
        return array_map($tocard, array_keys($metrics), $metrics);
    }

    /**
     * The chart's data: the eight largest categories.
     */
    private function categories(): array {
        $torow = fn(core_course_category $category): array => [
            'name' => parts::text($category->name),
            'courses' => (int) $category->coursecount,
        ];
        $rows = array_map($torow, core_course_category::get_all());
        usort($rows, fn(array $a, array $b): int => $b['courses'] <=> $a['courses']);
        $series = [['key' => 'courses', 'label' => get_string('courses')]];
        return ['chartType' => 'bar', 'categoryKey' => 'name', 'series' => $series, 'data' => array_slice($rows, 0, 8)];
    }

    /**
     * Links to the courses that changed last.
     */
    private function recent(): array {
        global $DB;
        [$where, $params] = course_list::visible_to_reader();
        $courses = $DB->get_records_select('course', $where, $params, 'timemodified DESC, id', 'id, fullname, shortname', 0, 5);
        return array_values(array_map(fn(stdClass $course): array => [
            'label' => parts::text($course->fullname),
            'description' => parts::text($course->shortname),
            'href' => course_get_url($course->id),
        ], $courses));
    }
}
