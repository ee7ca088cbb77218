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
use local_lodgerplugin\Lodger\{Block, Contract, Layout, Moodle\App, Page, Parts\Link, Parts\Series, Prop, Query, Resource};

/**
 * The site's figures. They come from the resources, and so count only what the reader may see.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class dashboard {
    /**
     * The page. Its chart follows the first paint.
     */
    public static function page(App $app, Resource $courses, Resource $users, int $days): Page {
        global $SITE;
        $card = fn(string $icon, string $label, int $value) => Block::metricCard($icon)->icon($icon)->label($label)->value($value);
        $active = $users->count(fn(Query $all): Query => $all->where('lastaccess', '>', time() - $days * DAYSECS));
        $recent = array_map(
            fn(array $course): Link => Link::make(courses::text($course['fullname']), course_get_url($course['id']))
                ->description(courses::text($course['shortname'])),
            $courses->records(5, fn(Query $all): Query => $all->orderBy(['timemodified' => 'desc'])),
        );
        $chart = Block::chart('categories')->title(get_string('bycategory', 'local_lodgerplugin'))->lazyProp('categories');
        $layout = Layout::dashboard()->asideWidth('wide')->content($chart)->metrics(
            $card('graduation-cap', get_string('courses'), $courses->count())->href($app->url('/courses')),
            $card('eye-off', get_string('hiddencourses', 'local_lodgerplugin'), $courses->count(fn(): array => ['visible' => 0]))
                ->href($app->url('/courses', ['filter' => ['visible' => 0]])),
            ...(has_capability('moodle/user:update', context_system::instance()) ? [
                $card('users', get_string('users'), $users->count()),
                $card('activity', get_string('activeusers', 'local_lodgerplugin', $days), $active),
            ] : []),
        )->aside(Block::linkList('recent')->title(get_string('recentcourses', 'local_lodgerplugin'))->items($recent));

        $contract = Contract::make(get_string('overview', 'local_lodgerplugin'))->subtitle(courses::text($SITE->fullname));
        return new Page($contract->layout($layout), ['categories' => Prop::deferred(fn() => $chart
            ->chartType('bar')->categoryKey('name')->series(Series::make('courses', get_string('courses')))
            ->rows(self::categories($courses))->toData())]);
    }

    /**
     * The chart's rows: the eight largest categories.
     */
    private static function categories(Resource $courses): array {
        $categories = core_course_category::get_all();
        usort($categories, fn(core_course_category $a, core_course_category $b): int => $b->coursecount <=> $a->coursecount);
        return array_map(fn(core_course_category $category): array => [
            'name' => courses::text($category->name),
            'courses' => $courses->count(fn(): array => ['category' => $category->id]),
        ], array_slice($categories, 0, 8));
    }
}
