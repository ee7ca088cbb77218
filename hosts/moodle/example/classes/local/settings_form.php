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

use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Redirect;
use local_lodgerplugin\Lodger\Request;

/**
 * The plugin's settings.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class settings_form {
    /** Each setting's default and its highest value. */
    private const SETTINGS = ['perpage' => [10, 100], 'activedays' => [30, 365]];

    /**
     * Keeps the app, which makes the addresses.
     */
    public function __construct(private readonly App $app) {
    }

    /**
     * A setting, or its default.
     */
    public static function value(string $name): int {
        return (int) get_config('local_lodgerplugin', $name) ?: self::SETTINGS[$name][0];
    }

    /**
     * The page.
     */
    public function page(): array {
        [$schema, $values] = [[], []];
        foreach (self::SETTINGS as $name => [, $max]) {
            $props = ['required' => true, 'min' => 1, 'max' => $max];
            $schema[] = parts::field($name, 'int', get_string($name, 'local_lodgerplugin'), $props);
            $values[$name] = self::value($name);
        }
        $form = ['action' => $this->app->url('/settings'), 'method' => 'put', 'schema' => $schema, 'values' => $values];
        return parts::page(['title' => get_string('settings')], 'form_panel', $form);
    }

    /**
     * Checks and saves the form.
     */
    public function save(Request $request): Redirect {
        $errors = [];
        foreach (self::SETTINGS as $name => [, $max]) {
            $value = $request->integer($name) ?? 0;
            if ($value < 1 || $value > $max) {
                $errors[$name] = get_string('outofrange', 'local_lodgerplugin', $max);
            }
        }
        if ($errors) {
            return Redirect::back()->withErrors($errors);
        }
        foreach (array_keys(self::SETTINGS) as $name) {
            set_config($name, $request->integer($name), 'local_lodgerplugin');
        }
        return Redirect::back()->with('success', get_string('changessaved'));
    }
}
