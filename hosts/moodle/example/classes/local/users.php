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
use core_user;
use local_lodgerplugin\Lodger\{Action, Field, Invalid, Query, Resource, Store};

/**
 * The site's users: their list, form and actions.
 *
 * @package    local_lodgerplugin
 * @copyright  The authors of Lodger Plugin
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */
final class users {
    /**
     * The declaration.
     */
    public static function resource(): Resource {
        global $CFG, $USER;
        $fullnames = has_capability('moodle/site:viewfullnames', context_system::instance());
        $name = fn(string $key): Field => Field::text($key, get_string($key))->required()->searchable()->inList(false)
            ->rule(fn(string $text): bool => $text === clean_param($text, PARAM_NOTAGS));
        $email = Field::email('email', get_string('email'))->required()->searchable()->sortable()->rule(validate_email(...));

        return Resource::make('users', get_string('users'), get_string('user'))->icon('users')
            ->store(Store::table('user'))
            ->can('moodle/user:update', 'moodle/user:update', create: false, delete: false)
            ->scope(['deleted' => 0, 'mnethostid' => $CFG->mnet_localhost_id])
            ->scope(fn(Query $all): Query => $all->where('id', '!=', $CFG->siteguest))
            // As in Moodle's own form, only an administrator edits an administrator.
            ->authorize(change: fn(array $user): bool => !is_siteadmin($user['id']) || is_siteadmin())
            ->sortBy('name')
            ->saveUsing(self::save(...))
            ->fields(
                Field::text('name', get_string('fullnameuser'))->storedAs('firstname')->sortable()
                    ->computed(fn(array $user): string => fullname((object) $user, $fullnames)),
                $name('firstname'),
                $name('lastname'),
                $name('username')->inForm(false),
                empty($CFG->allowaccountssameemail) ? $email->unique('mnethostid') : $email,
                Field::select('suspended', get_string('status'), [get_string('active'), get_string('suspended')])
                    ->inForm(false)->filterable()->badge(['success', 'warning']),
                Field::datetime('lastaccess', get_string('lastaccess'))->inForm(false)->sortable()->cell(variant: 'timestamp'),
            )
            ->actions(
                Action::make('suspend', get_string('suspend', 'local_lodgerplugin'))->icon('lock')->danger()->bulk(alone: true)
                    ->when(fn(array $user): bool => !is_siteadmin($user['id']) && $user['id'] != $USER->id)
                    ->confirm(get_string('suspendconfirm', 'local_lodgerplugin'), get_string('suspend', 'local_lodgerplugin'))
                    ->sets(['suspended' => 1])->run(fn(array $user) => manager::destroy_user_sessions($user['id']))
                    ->success(fn(int $count): string => get_string('userssuspended', 'local_lodgerplugin', $count)),
                Action::make('restore', get_string('restore'))->icon('undo-2')->bulk(alone: true)->sets(['suspended' => 0])
                    ->success(fn(int $count): string => get_string('usersrestored', 'local_lodgerplugin', $count)),
            );
    }

    /**
     * Writes the changed values, first to wherever the user signs in.
     */
    private static function save(array $values, array $record): void {
        $user = core_user::get_user($record['id']);
        if (!get_auth_plugin($user->auth)->user_update($user, (object) ($values + (array) $user))) {
            throw new Invalid(['_' => get_string('cannotupdateuseronexauth', 'error', $user->auth)]);
        }
        user_update_user((object) (['id' => $user->id] + $values), false);
    }
}
