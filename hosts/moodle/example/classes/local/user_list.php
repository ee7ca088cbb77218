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
use core\session\manager;
use core_user\fields;
use local_lodgerplugin\Lodger\Moodle\App;
use local_lodgerplugin\Lodger\Redirect;
use local_lodgerplugin\Lodger\Refusal;
use local_lodgerplugin\Lodger\Request;
use local_lodgerplugin\Lodger\TableQuery;
use stdClass;

/**
 * The site's users as a table.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class user_list {
    /** Each sortable column's field in the database. */
    private const ORDER_BY = ['name' => 'firstname', 'email' => 'email', 'lastaccess' => 'lastaccess'];

    /**
     * Keeps the app, which makes the addresses.
     */
    public function __construct(private readonly App $app) {
    }

    /**
     * The page.
     */
    public function page(Request $request): array {
        global $CFG, $DB;
        $statuses = [0 => get_string('active'), 1 => get_string('suspended')];
        $filters = [parts::filter('suspended', get_string('status'), $statuses)];
        $view = new TableQuery($request, array_keys(self::ORDER_BY), $filters, settings_form::value('perpage'));

        [$where, $params] = parts::search($view->search, [$DB->sql_fullname(), 'email', 'username']);
        $where .= ' AND deleted = 0 AND id <> :guest AND mnethostid = :host';
        $where .= $view->filter('suspended') === null ? '' : ' AND suspended = :suspended';
        $params += ['guest' => $CFG->siteguest, 'host' => $CFG->mnet_localhost_id, 'suspended' => $view->filter('suspended')];

        $total = $DB->count_records_select('user', $where, $params);
        $order = self::ORDER_BY[$view->sort ?? 'name'] . " $view->direction, id";
        $fields = implode(', ', ['id', 'email', 'suspended', 'lastaccess', ...fields::get_name_fields()]);
        $users = $DB->get_records_select('user', $where, $params, $order, $fields, $view->offset($total), $view->perPage);

        $rows = array_map(fn(stdClass $user): array => [
            'id' => $user->id,
            'href' => user_form::can_edit($user) ? $this->app->url("/users/$user->id") : null,
            'name' => fullname($user, has_capability('moodle/site:viewfullnames', context_system::instance())),
            'email' => $user->email,
            'status' => ['label' => $statuses[$user->suspended], 'appearance' => $user->suspended ? 'warning' : 'success'],
            'lastaccess' => $user->lastaccess ?: null,
        ], array_values($users));

        $question = get_string('suspendconfirm', 'local_lodgerplugin');
        $label = get_string('suspend', 'local_lodgerplugin');
        $suspend = parts::request('lock', $label, $this->app->url('/users/suspend'), $question);
        return parts::page(['title' => get_string('users')], 'dense_table', $view->data($total) + [
            'columns' => [
                ['key' => 'name', 'label' => get_string('fullnameuser'), 'sortable' => true],
                ['key' => 'email', 'label' => get_string('email'), 'sortable' => true],
                ['key' => 'status', 'label' => get_string('status'), 'variant' => 'rich_status'],
                ['key' => 'lastaccess', 'label' => get_string('lastaccess'), 'variant' => 'timestamp', 'sortable' => true],
            ],
            'rows' => $rows,
            'bulkActions' => [
                ['intent' => 'danger'] + $suspend,
                parts::request('undo-2', get_string('restore'), $this->app->url('/users/restore')),
            ],
        ]);
    }

    /**
     * Suspends or restores the selected users. Every user is checked before any is changed.
     */
    public function set_suspended(Request $request, bool $suspended): Redirect {
        global $USER;
        $users = array_map(user_form::find(...), $request->ids());
        if ($suspended && array_filter($users, fn(stdClass $user): bool => is_siteadmin($user) || $user->id == $USER->id)) {
            throw Refusal::forbidden(get_string('protecteduser', 'local_lodgerplugin'));
        }
        foreach ($users as $user) {
            user_update_user((object) ['id' => $user->id, 'suspended' => (int) $suspended], false);
            if ($suspended) {
                manager::destroy_user_sessions((int) $user->id);
            }
        }
        $message = get_string($suspended ? 'userssuspended' : 'usersrestored', 'local_lodgerplugin', count($users));
        return Redirect::back()->with('success', $message);
    }
}
