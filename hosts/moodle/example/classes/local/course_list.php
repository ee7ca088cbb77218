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

use context_system;
use core_course_category;
use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Redirect;
use local_lodgerplugin\Lodger\Request;
use local_lodgerplugin\Lodger\TableQuery;
use moodle_url;
use stdClass;

/**
 * The courses as a table. The database does the search, filter, sort and paging.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class course_list {
    /**
     * Keeps the app, which makes the addresses.
     */
    public function __construct(private readonly App $app) {
    }

    /**
     * SQL for the courses that the reader may know of, with its named parameters.
     */
    public static function visible_to_reader(): array {
        $seeshidden = has_capability('moodle/course:viewhiddencourses', context_system::instance());
        return ['id <> :site' . ($seeshidden ? '' : ' AND visible = 1'), ['site' => SITEID]];
    }

    /**
     * The page.
     */
    public function page(Request $request): array {
        global $DB;
        [$categories, $visibility] = [$this->categories(), $this->visibility()];
        $view = new TableQuery($request, ['fullname', 'shortname', 'startdate'], $this->filters(), settings_form::value('perpage'));

        [$where, $params] = $this->conditions($view);
        $total = $DB->count_records_select('course', $where, $params);
        // TableQuery gives only columns that were offered. The id breaks ties, so that no course shows on two pages.
        $levels = ($view->order ?: ['fullname' => 'asc']) + ['id' => 'asc'];
        $order = implode(', ', array_map(fn(string $column): string => "$column $levels[$column]", array_keys($levels)));
        $fields = 'id, fullname, shortname, idnumber, category, visible, startdate';
        $courses = $DB->get_records_select('course', $where, $params, $order, $fields, $view->offset($total), $view->perPage);

        $rows = array_map(fn(stdClass $course): array => [
            'id' => $course->id,
            'fullname' => parts::text($course->fullname),
            'shortname' => parts::text($course->shortname),
            'idnumber' => $course->idnumber,
            'category' => $categories[$course->category] ?? null,
            'visible' => ['label' => $visibility[$course->visible], 'appearance' => $course->visible ? 'success' : 'neutral'],
            'startdate' => $course->startdate ?: null,
        ], array_values($courses));

        $system = context_system::instance();
        $new = parts::link('plus', get_string('addnewcourse'), new moodle_url('/course/edit.php'));
        $actions = has_capability('moodle/course:create', $system) ? [['intent' => 'primary'] + $new] : [];
        $canedit = has_all_capabilities(['moodle/course:update', 'moodle/course:changeidnumber'], $system);
        $edit = ['target' => ['kind' => 'request', 'endpoint' => $this->app->url('/courses/{id}'), 'method' => 'put']];
        return parts::page(['title' => get_string('courses'), 'actions' => $actions], 'dense_table', $view->data($total) + [
            'editAction' => $canedit ? $edit : null,
            'columns' => $this->columns(),
            'rows' => $rows,
            'searchPlaceholder' => get_string('searchcourses'),
            'rowHref' => has_capability('moodle/course:update', $system) ? $this->app->url('/courses/{id}') : null,
            'bulkActions' => has_capability('moodle/course:visibility', $system) ? $this->bulk_actions() : [],
        ], ['multiSort' => true, 'selectAll' => true]);
    }

    /**
     * Hides or shows the selected courses. Every course is checked before any is changed.
     */
    public function set_visible(Request $request, bool $visible): Redirect {
        global $DB;
        $find = fn(TableQuery $view): array => $DB->get_fieldset_select('course', 'id', ...$this->conditions($view));
        $ids = TableQuery::selection($request, $this->filters(), $find, get_string('listchanged', 'local_lodgerplugin'));
        $courses = array_map(fn(string $id): stdClass => course_form::find($id, 'moodle/course:visibility'), $ids);
        foreach ($courses as $course) {
            course_change_visibility($course->id, $visible);
        }
        $message = get_string($visible ? 'coursesshown' : 'courseshidden', 'local_lodgerplugin', count($courses));
        return Redirect::back()->with('success', $message);
    }

    /**
     * The categories' names, by id.
     */
    private function categories(): array {
        return array_map(html_entity_decode(...), core_course_category::make_categories_list());
    }

    /**
     * The words for a course's `visible` field.
     */
    private function visibility(): array {
        return [1 => get_string('visible'), 0 => get_string('hidden', 'local_lodgerplugin')];
    }

    /**
     * The table's filters.
     */
    private function filters(): array {
        return [
            parts::filter('category', get_string('category'), $this->categories()),
            parts::filter('visible', get_string('status'), $this->visibility()),
        ];
    }

    /**
     * SQL for the view's search and filters, with its named parameters.
     */
    private function conditions(TableQuery $view): array {
        [$where, $params] = self::visible_to_reader();
        [$search, $searchparams] = parts::search($view->search, ['fullname', 'shortname', 'idnumber']);
        foreach (['category', 'visible'] as $field) {
            if ($view->filter($field) !== null) {
                $where .= " AND $field = :$field";
                $params[$field] = $view->filter($field);
            }
        }
        return ["$where AND $search", $params + $searchparams];
    }

    /**
     * The table's columns.
     */
    private function columns(): array {
        return [
            ['key' => 'fullname', 'label' => get_string('course'), 'sortable' => true],
            ['key' => 'shortname', 'label' => get_string('shortname'), 'sortable' => true],
            ['key' => 'idnumber', 'label' => get_string('idnumber'), 'editable' => true],
            ['key' => 'category', 'label' => get_string('category')],
            ['key' => 'visible', 'label' => get_string('status'), 'variant' => 'rich_status'],
            ['key' => 'startdate', 'label' => get_string('startdate'), 'format' => 'date', 'sortable' => true],
        ];
    }

    /**
     * What can be done with a selection.
     */
    private function bulk_actions(): array {
        $question = get_string('hideconfirm', 'local_lodgerplugin');
        return [
            parts::request('eye-off', get_string('hide'), $this->app->url('/courses/hide'), $question),
            parts::request('eye', get_string('show'), $this->app->url('/courses/show')),
        ];
    }
}
