<?php

declare(strict_types=1);

namespace LodgerUsers;

use WP_Session_Tokens;
use WP_User;

/** What the pages and the changes need to know about users. */
final class Users
{
    /** A user of this site, by an id from a request. */
    public static function find(mixed $id): ?WP_User
    {
        $isId = is_int($id) || (is_string($id) && ctype_digit($id));
        $user = $isId && $id > 0 ? get_userdata((int) $id) : false;
        return $user && is_user_member_of_blog($user->ID) ? $user : null;
    }

    public static function name(WP_User $user): string
    {
        return self::plain($user->display_name);
    }

    /** WordPress stores names and titles with HTML entities, and Lodger takes plain text. */
    public static function plain(string $stored): string
    {
        return html_entity_decode($stored, ENT_QUOTES | ENT_HTML5, 'UTF-8');
    }

    public static function registeredAt(WP_User $user): ?int
    {
        // An imported user may have the date 0000-00-00.
        $time = (int) strtotime("$user->user_registered UTC");
        return $time > 0 ? $time : null;
    }

    public static function roleNames(WP_User $user): string
    {
        $names = array_column(self::roleOptions($user->roles), 'label');
        return $names ? wp_sprintf('%l', $names) : __('No role', 'lodger-users');
    }

    /**
     * @param array<string> $roles
     * @return list<array{value: string, label: string}>
     */
    public static function roleOptions(array $roles): array
    {
        $names = wp_roles()->get_names();
        $option = static fn (string $role): array => [
            'value' => $role,
            'label' => translate_user_role($names[$role] ?? $role),
        ];
        return array_map($option, array_values($roles));
    }

    /** Null for a user whom the reader may not edit, as on WordPress's own profile screen. */
    public static function sessionCount(WP_User $user): ?int
    {
        return self::canEdit($user) ? count(WP_Session_Tokens::get_instance($user->ID)->get_all()) : null;
    }

    /** The reader's own current session does not count, since signing out keeps it. */
    public static function hasSessionsToEnd(WP_User $user): bool
    {
        return (int) self::sessionCount($user) > (self::isReader($user) ? 1 : 0);
    }

    public static function canEdit(WP_User $user): bool
    {
        return current_user_can('edit_user', $user->ID);
    }

    /** Never one's own, which could leave the site without an administrator. */
    public static function canChangeRole(WP_User $user): bool
    {
        return current_user_can('promote_user', $user->ID) && !self::isReader($user);
    }

    public static function isReader(WP_User $user): bool
    {
        return $user->ID === get_current_user_id();
    }
}
