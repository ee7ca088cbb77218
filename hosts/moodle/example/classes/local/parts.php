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

/**
 * Short ways to write the parts of a contract that these pages repeat.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class parts {
    /**
     * A page that holds one block.
     */
    public static function page(array $page, string $type, array $data, array $meta = []): array {
        $block = ['type' => $type, 'key' => $type, 'data' => $data, 'meta' => $meta];
        return ['page' => $page, 'layout' => ['regions' => ['content' => [$block]]]];
    }

    /**
     * A form's field.
     */
    public static function field(string $key, string $component, string $label, array $props = []): array {
        return ['kind' => 'field', 'key' => $key, 'component' => $component, 'props' => ['label' => $label] + $props];
    }

    /**
     * A table's filter, from its labels by value.
     */
    public static function filter(string $key, string $label, array $labels): array {
        $options = array_map(fn($value, $text) => ['value' => "$value", 'label' => $text], array_keys($labels), $labels);
        return ['key' => $key, 'label' => $label, 'type' => 'select', 'options' => $options];
    }

    /**
     * An action that leads somewhere.
     */
    public static function link(string $icon, string $label, string|\moodle_url $href): array {
        return ['id' => $icon, 'icon' => $icon, 'label' => $label, 'target' => ['kind' => 'link', 'href' => $href]];
    }

    /**
     * An action that changes something, after a question if there is one.
     */
    public static function request(string $icon, string $label, string $endpoint, ?string $question = null): array {
        return [
            'target' => ['kind' => 'request', 'endpoint' => $endpoint],
            'confirmation' => $question === null ? null : ['title' => $label, 'message' => $question],
        ] + self::link($icon, $label, '');
    }

    /**
     * A stored name after Moodle's filters, as text. Lodger shows text as it is given.
     */
    public static function text(string $name): string {
        return html_entity_decode(strip_tags(format_string($name, true, ['context' => context_system::instance()])));
    }

    /**
     * SQL that finds the text in any of the expressions, with its named parameters.
     */
    public static function search(string $text, array $expressions): array {
        global $DB;
        [$tests, $params] = [[], []];
        foreach ($expressions as $index => $expression) {
            $tests[] = $DB->sql_like($expression, ":search$index", false, false);
            $params["search$index"] = '%' . $DB->sql_like_escape($text) . '%';
        }
        return ['(' . implode(' OR ', $tests) . ')', $params];
    }
}
