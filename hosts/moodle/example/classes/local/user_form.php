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

use core_text;
use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Redirect;
use local_lodgerplugin\Lodger\Refusal;
use local_lodgerplugin\Lodger\Request;
use stdClass;

/**
 * Edits a user's name and email address.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class user_form {
    /** Each field's component. */
    private const FIELDS = ['firstname' => 'text', 'lastname' => 'text', 'email' => 'email'];

    /** The width of each field in the database. */
    private const MAX_LENGTH = 100;

    /**
     * Keeps the app, which makes the addresses.
     */
    public function __construct(private readonly App $app) {
    }

    /**
     * As in Moodle's own form, only an administrator edits an administrator.
     */
    public static function can_edit(stdClass $user): bool {
        return !is_siteadmin($user) || is_siteadmin();
    }

    /**
     * A user whom the reader may edit.
     */
    public static function find(string $id): stdClass {
        global $CFG, $DB;
        $conditions = ['id' => (int) $id, 'deleted' => 0, 'mnethostid' => $CFG->mnet_localhost_id];
        $user = ctype_digit($id) ? $DB->get_record('user', $conditions) : false;
        if (!$user || isguestuser($user)) {
            throw Refusal::notFound(get_string('invaliduser', 'error'));
        }
        return self::can_edit($user) ? $user : throw Refusal::forbidden(get_string('useradmineditadmin', 'error'));
    }

    /**
     * The page.
     */
    public function page(Request $request): array {
        $user = self::find($request->param('id'));
        $props = ['required' => true, 'validation' => ['maxLength' => self::MAX_LENGTH]];
        $tofield = fn(string $key, string $component): array => parts::field($key, $component, get_string($key), $props);
        $page = [
            'title' => fullname($user),
            'breadcrumbs' => [['label' => get_string('users'), 'href' => $this->app->url('/users')]],
        ];
        return parts::page($page, 'form_panel', [
            'action' => $this->app->url("/users/$user->id"),
            'method' => 'put',
            'schema' => array_map($tofield, array_keys(self::FIELDS), self::FIELDS),
            'values' => array_intersect_key((array) $user, self::FIELDS),
            'meta' => ['cancelHref' => $this->app->url('/users')],
        ]);
    }

    /**
     * Checks and saves the form.
     */
    public function save(Request $request): Redirect {
        $user = self::find($request->param('id'));
        [$values, $errors] = [[], []];
        foreach (array_keys(self::FIELDS) as $key) {
            $values[$key] = trim(clean_param($request->text($key), PARAM_NOTAGS));
            $errors[$key] = $this->error($user, $key, $values[$key]);
        }
        if (array_filter($errors)) {
            return Redirect::back()->withErrors(array_filter($errors));
        }
        if (!get_auth_plugin($user->auth)->user_update($user, (object) ($values + (array) $user))) {
            return Redirect::back()->withErrors(['_' => get_string('cannotupdateuseronexauth', 'error', $user->auth)]);
        }
        user_update_user((object) (['id' => $user->id] + $values), false);
        return Redirect::back()->with('success', get_string('usersaved', 'local_lodgerplugin'));
    }

    /**
     * What is wrong with a field's new value, if anything.
     */
    private function error(stdClass $user, string $key, string $value): ?string {
        global $CFG, $DB;
        $same = $DB->sql_equal('email', '?', false) . ' AND id <> ? AND mnethostid = ?';
        return match (true) {
            $value === '' => get_string('required'),
            core_text::strlen($value) > self::MAX_LENGTH => get_string('maximumchars', '', self::MAX_LENGTH),
            $key !== 'email' || $value === $user->email => null,
            !validate_email($value) => get_string('invalidemail'),
            !empty($CFG->allowaccountssameemail) => null,
            $DB->record_exists_select('user', $same, [$value, $user->id, $user->mnethostid]) => get_string('emailexists'),
            default => null,
        };
    }
}
