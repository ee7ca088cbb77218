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

use coding_exception;
use context_helper;
use core_tag_tag;
use local_lodgerplugin\Lodger\{Query, Store};

/**
 * Reads the course table with each course's tags, and writes through Moodle's API.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class course_store extends Store {
    #[\Override]
    public function select(Query $query): array {
        global $DB;
        $rows = Store::table('course')->select($query);
        // Each row is checked in its own context, so those are fetched at once.
        [$in, $ids] = $DB->get_in_or_equal(array_column($rows, 'id'), onemptyitems: 0);
        $columns = context_helper::get_preload_record_columns_sql('c');
        $sql = "SELECT $columns FROM {context} c WHERE c.contextlevel = ? AND c.instanceid $in";
        array_map(context_helper::preload_from_record(...), $DB->get_records_sql($sql, [CONTEXT_COURSE, ...$ids]));
        $tags = core_tag_tag::get_items_tags('core', 'course', array_column($rows, 'id'));
        $toname = fn(core_tag_tag $tag): string => $tag->get_display_name(false);
        return array_map(fn(array $row): array => $row + ['tags' => array_map($toname, $tags[$row['id']] ?? [])], $rows);
    }

    #[\Override]
    public function count(Query $query, int $limit): int {
        return Store::table('course')->count($query, $limit);
    }

    #[\Override]
    public function lock(array $ids): void {
        Store::table('course')->lock($ids);
    }

    #[\Override]
    public function problems(array $values, ?array $row): array {
        return Store::table('course')->problems(array_diff_key($values, ['tags' => true]), $row);
    }

    #[\Override]
    public function update(int|string $id, array $values): void {
        update_course((object) (['id' => $id] + $values));
    }

    #[\Override]
    public function insert(array $values): int {
        throw new coding_exception('Courses are created on Moodle\'s own page.');
    }

    #[\Override]
    public function delete(int|string $id): void {
        throw new coding_exception('Courses are deleted on Moodle\'s own page.');
    }
}
