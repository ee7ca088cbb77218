<?php

declare(strict_types=1);

namespace LodgerUsers;

use WP_Session_Tokens;
use WP_User;

/** The changes that the pages offer. Each checks every user and value before it writes anything. */
final class Changes
{
    /** The width of WordPress's column. */
    public const MAX_NAME_LENGTH = 250;

    /** @param array<mixed> $ids */
    public static function signOut(array $ids): Outcome
    {
        if ($ids === []) {
            throw new Refusal(400, 'no_users', __('Choose at least one user.', 'lodger-users'));
        }
        $users = array_column(array_map(self::editableUser(...), $ids), null, 'ID');
        foreach ($users as $user) {
            $sessions = WP_Session_Tokens::get_instance($user->ID);
            if (Users::isReader($user)) {
                $sessions->destroy_others(wp_get_session_token());
            } else {
                $sessions->destroy_all();
            }
        }
        /* translators: %s: a number of users. */
        $message = _n('Signed out %s user.', 'Signed out %s users.', count($users), 'lodger-users');
        return new Outcome(['success' => sprintf($message, number_format_i18n(count($users)))]);
    }

    /** @param array<mixed> $values */
    public static function saveProfile(string $id, array $values): Outcome
    {
        $user = self::editableUser($id);
        $name = is_string($values['name'] ?? null) ? sanitize_text_field($values['name']) : '';
        // An unchanged role is not written, because writing one drops the user's other roles.
        $role = $values['role'] ?? '';
        $changesRole = $role !== '' && $role !== current($user->roles);
        if ($changesRole && !Users::canChangeRole($user)) {
            throw new Refusal(403, 'forbidden', __('You may not change this user’s role.', 'lodger-users'));
        }

        $errors = [];
        if ($name === '') {
            $errors['name'] = __('Enter a name.', 'lodger-users');
        } elseif (mb_strlen(self::asStored($name)) > self::MAX_NAME_LENGTH) {
            $errors['name'] = __('This name is too long.', 'lodger-users');
        }
        if ($changesRole && !in_array($role, array_keys(get_editable_roles()), true)) {
            $errors['role'] = __('Choose one of the listed roles.', 'lodger-users');
        }
        if ($errors !== []) {
            return new Outcome(errors: $errors);
        }

        $fields = ['ID' => $user->ID, 'display_name' => $name] + ($changesRole ? ['role' => $role] : []);
        $saved = wp_update_user(wp_slash($fields));
        return is_wp_error($saved)
            ? new Outcome(errors: ['_' => wp_strip_all_tags($saved->get_error_message())])
            : new Outcome(['success' => __('Profile saved.', 'lodger-users')]);
    }

    private static function asStored(string $name): string
    {
        return wp_unslash(sanitize_user_field('display_name', wp_slash($name), 0, 'db'));
    }

    private static function editableUser(mixed $id): WP_User
    {
        $user = Users::find($id) ?? throw new Refusal(404, 'no_user', __('There is no such user.', 'lodger-users'));
        return Users::canEdit($user)
            ? $user
            : throw new Refusal(403, 'forbidden', __('You may not edit this user.', 'lodger-users'));
    }
}
