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

use context_course;
use core_tag_tag;
use core_text;
use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Redirect;
use local_lodgerplugin\Lodger\Refusal;
use local_lodgerplugin\Lodger\Request;
use stdClass;

/**
 * Edits a course's names, summary and tags.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class course_form {
    /** Each field's label, the error when it is empty, and its width in the database. */
    private const FIELDS = [
        'fullname' => ['fullnamecourse', 'missingfullname', 254],
        'shortname' => ['shortnamecourse', 'missingshortname', 100],
        'idnumber' => ['idnumbercourse', null, 100],
    ];

    /**
     * Keeps the app, which makes the addresses.
     */
    public function __construct(private readonly App $app) {
    }

    /**
     * A route's capability is checked for the site, and a course may override it, so each is checked here too.
     */
    public static function find(string $id, string $capability): stdClass {
        global $DB;
        $course = ctype_digit($id) && (int) $id !== (int) SITEID ? $DB->get_record('course', ['id' => (int) $id]) : false;
        if (!$course) {
            throw Refusal::notFound(get_string('invalidcourseid', 'error'));
        }
        require_capability($capability, context_course::instance($course->id));
        return $course;
    }

    /**
     * The page.
     */
    public function page(Request $request): array {
        $course = self::find($request->param('id'), 'moodle/course:update');
        $schema = [];
        foreach (self::FIELDS as $key => [$label, $missing, $length]) {
            $schema[] = parts::field($key, 'text', get_string($label), [
                'required' => $missing !== null,
                'readOnly' => !$this->can_change($course, $key),
                'validation' => ['maxLength' => $length],
            ]);
        }
        $component = (int) $course->summaryformat === (int) FORMAT_HTML ? 'richtext' : 'textarea';
        $schema[] = parts::field('summary', $component, get_string('coursesummary'), [
            'readOnly' => !$this->can_change($course, 'summary'),
        ]);
        if ($this->can_tag($course)) {
            $schema[] = parts::field('tags', 'tags', get_string('tags'));
        }
        $tags = core_tag_tag::get_item_tags_array('core', 'course', $course->id, ashtml: false);
        $page = [
            'title' => parts::text($course->fullname),
            'breadcrumbs' => [['label' => get_string('courses'), 'href' => $this->app->url('/courses')]],
            'actions' => [parts::link('book-open', get_string('opencourse', 'local_lodgerplugin'), course_get_url($course))],
        ];
        return parts::page($page, 'form_panel', [
            'action' => $this->app->url("/courses/$course->id"),
            'method' => 'put',
            'schema' => $schema,
            'values' => array_intersect_key((array) $course, self::FIELDS) + [
                'summary' => $course->summary,
                'tags' => array_values($tags),
            ],
            'meta' => ['cancelHref' => $this->app->url('/courses')],
        ]);
    }

    /**
     * Checks and saves the fields that were sent: the whole form, or one cell of the list.
     */
    public function save(Request $request): Redirect {
        $course = self::find($request->param('id'), 'moodle/course:update');
        [$values, $errors] = [['id' => $course->id], []];
        foreach (array_keys(self::FIELDS) as $key) {
            if ($request->input($key) !== null && $this->can_change($course, $key)) {
                $values[$key] = trim(clean_param($request->text($key), PARAM_TEXT));
                $errors[$key] = $this->error($course, $key, $values[$key]);
            }
        }
        if (array_filter($errors)) {
            return Redirect::back()->withErrors(array_filter($errors));
        }
        // As in Moodle's own form, this capability is trusted with raw HTML.
        if ($request->input('summary') !== null && $this->can_change($course, 'summary')) {
            $values['summary'] = $request->text('summary');
        }
        if (is_array($request->input('tags')) && $this->can_tag($course)) {
            $values['tags'] = array_filter($request->input('tags'), is_string(...));
        }
        update_course((object) $values);
        return Redirect::back()->with('success', get_string('coursesaved', 'local_lodgerplugin'));
    }

    /**
     * What is wrong with a field's new value, if anything.
     */
    private function error(stdClass $course, string $key, string $value): ?string {
        global $DB;
        [, $missing, $length] = self::FIELDS[$key];
        if ($value === '') {
            return $missing === null ? null : get_string($missing);
        }
        if (core_text::strlen($value) > $length) {
            return get_string('maximumchars', '', $length);
        }
        if ($key === 'fullname' || $value === $course->$key) {
            return null;
        }
        $other = $DB->get_field_select('course', 'fullname', "$key = ? AND id <> ?", [$value, $course->id], IGNORE_MULTIPLE);
        $taken = $key === 'shortname' ? 'shortnametaken' : 'courseidnumbertaken';
        return $other === false ? null : get_string($taken, 'error', parts::text($other));
    }

    /**
     * Moodle has a capability for each of these fields.
     */
    private function can_change(stdClass $course, string $key): bool {
        return has_capability("moodle/course:change$key", context_course::instance($course->id));
    }

    /**
     * A site may have tags turned off.
     */
    private function can_tag(stdClass $course): bool {
        return core_tag_tag::is_enabled('core', 'course')
            && has_capability('moodle/course:tag', context_course::instance($course->id));
    }
}
