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

use Closure;
use context_course;
use core_course_category;
use core_tag_tag;
use local_lodgerplugin\Lodger\{Action, Field, Query, Resource};
use moodle_url;

/**
 * The site's courses: their list, form and actions.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class courses {
    /**
     * The declaration. `can()` is checked for the site, and a course may override that, so each is asked too.
     */
    public static function resource(): Resource {
        $may = fn(string $what): Closure => fn(?array $course): bool =>
            $course !== null && has_capability("moodle/course:$what", context_course::instance($course['id']));
        $lock = fn(string $what): Closure => fn(?array $course): bool => !$may($what)($course);
        $name = fn(string $key): Field => Field::text($key, get_string("{$key}course"))->searchable()
            ->readOnly($lock("change$key"))->rule(fn(string $text): bool => $text === clean_param($text, PARAM_TEXT));
        $ishtml = fn(?array $course): bool => ($course['summaryformat'] ?? null) == FORMAT_HTML;
        $visibility = fn(string $id, int $visible): Action => Action::make($id, get_string($id))->bulk(alone: true)
            ->can('moodle/course:visibility')->when($may('visibility'))->sets(['visible' => $visible]);
        $categories = array_map(html_entity_decode(...), core_course_category::make_categories_list());

        return Resource::make('courses', get_string('courses'), get_string('course'))->icon('graduation-cap')
            ->store(new course_store())
            ->can('local/lodgerplugin:manage', 'moodle/course:update', create: false, delete: false)
            ->scope(fn(Query $all): Query => $all->where('category', 'in', array_keys($categories))
                ->where('id', 'not in', self::unseen()))
            ->authorize(change: $may('update'))
            ->sortBy('fullname')
            ->fields(
                $name('fullname')->required()->sortable()->cell(self::text(...)),
                $name('shortname')->required()->sortable()->unique()->cell(self::text(...)),
                $name('idnumber')->unique()->editable(),
                Field::select('category', get_string('category'), $categories)->inForm(false)->filterable(),
                Field::select('visible', get_string('status'), [get_string('hidden', 'local_lodgerplugin'), get_string('visible')])
                    ->inForm(false)->filterable()->badge(['neutral', 'success']),
                Field::date('startdate', get_string('startdate'))->inForm(false)->sortable(),
                Field::richText('summary', get_string('coursesummary'))->visible($ishtml)->readOnly($lock('changesummary')),
                Field::textarea('plainsummary', get_string('coursesummary'))->storedAs('summary')
                    ->visible(fn(?array $course): bool => !$ishtml($course))->readOnly($lock('changesummary')),
                Field::tags('tags', get_string('tags'))->inList(false)->readOnly($lock('tag'))
                    ->visible((bool) core_tag_tag::is_enabled('core', 'course')),
            )
            ->actions(
                $visibility('hide', 0)->icon('eye-off')
                    ->confirm(get_string('hideconfirm', 'local_lodgerplugin'), get_string('hide'))
                    ->success(fn(int $count): string => get_string('courseshidden', 'local_lodgerplugin', $count)),
                $visibility('show', 1)->icon('eye')
                    ->success(fn(int $count): string => get_string('coursesshown', 'local_lodgerplugin', $count)),
                Action::make('open', get_string('opencourse', 'local_lodgerplugin'))->icon('book-open')
                    ->link(fn(array $course): moodle_url => new moodle_url('/course/view.php', ['id' => $course['id']])),
                Action::make('add', get_string('addnewcourse'))->icon('plus')->primary()->page()
                    ->can('moodle/course:create')->link(new moodle_url('/course/edit.php')),
            );
    }

    /**
     * A stored name after Moodle's filters, as text. Lodger shows text as it is given.
     */
    public static function text(string $name): string {
        return html_entity_decode(strip_tags(format_string($name)));
    }

    /**
     * The ids of the hidden courses that the reader may not see, each by its own context.
     */
    private static function unseen(): array {
        global $DB;
        $seen = array_column(get_user_capability_course('moodle/course:viewhiddencourses') ?: [], 'id');
        return array_diff($DB->get_fieldset_select('course', 'id', 'visible = 0'), $seen);
    }
}
