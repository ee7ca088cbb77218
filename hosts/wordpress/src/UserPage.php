<?php

declare(strict_types=1);

namespace LodgerUsers;

use WP_Post;
use WP_User;

/** One user: details, recent posts and, for a reader who may edit them, a form. */
final class UserPage
{
    /** @return array<string, mixed> */
    public static function contract(WP_User $user): array
    {
        $name = Users::name($user);
        $page = [
            'key' => "user-$user->ID",
            'title' => $name,
            'breadcrumbs' => [
                ['label' => __('People', 'lodger-users'), 'href' => Address::users()],
                ['label' => $name],
            ],
            'actions' => Users::hasSessionsToEnd($user)
                ? [Contract::signOutAction($user->ID, Contract::signOutQuestion($name))]
                : [],
        ];
        return Contract::of($page, 'sidebar', [
            'main' => [...(Users::canEdit($user) ? [self::form($user)] : []), self::posts($user)],
            'aside' => [self::details($user)],
        ]);
    }

    /** @return array<string, mixed> */
    private static function details(WP_User $user): array
    {
        $field = static fn (string $key, string $label, mixed $value, string $kind = 'text'): array
            => compact('key', 'label', 'value', 'kind');
        $fields = [
            $field('login', __('Username', 'lodger-users'), $user->user_login, 'code'),
            $field('email', __('Email', 'lodger-users'), $user->user_email, 'email'),
            $field('role', __('Role', 'lodger-users'), Users::roleNames($user)),
            $field('registered', __('Joined', 'lodger-users'), Users::registeredAt($user), 'timestamp'),
            $field('sessions', __('Open sessions', 'lodger-users'), Users::sessionCount($user)),
        ];
        return [
            'type' => 'detail_panel',
            'key' => 'details',
            'title' => __('Account', 'lodger-users'),
            'data' => ['sections' => [['id' => 'account', 'title' => '', 'fields' => $fields]]],
        ];
    }

    /** @return array<string, mixed> */
    private static function form(WP_User $user): array
    {
        $values = ['name' => Users::name($user)];
        $schema = [['kind' => 'field', 'key' => 'name', 'component' => 'text', 'props' => [
            'label' => __('Display name', 'lodger-users'),
            'required' => true,
            'validation' => ['maxLength' => Changes::MAX_NAME_LENGTH],
        ]]];
        if (Users::canChangeRole($user)) {
            $values['role'] = (string) current($user->roles);
            $schema[] = ['kind' => 'field', 'key' => 'role', 'component' => 'select', 'props' => [
                'label' => __('Role', 'lodger-users'),
                'required' => $user->roles !== [],
                'options' => Users::roleOptions(array_keys(get_editable_roles())),
            ]];
        }
        return ['type' => 'form_panel', 'key' => 'profile', 'title' => __('Profile', 'lodger-users'), 'data' => [
            'action' => Address::change('profile', $user->ID),
            'method' => 'put',
            'schema' => [['kind' => 'group', 'id' => 'profile', 'columns' => 2, 'children' => $schema]],
            'values' => $values,
            'meta' => [
                'submitLabel' => __('Save', 'lodger-users'),
                'cancelLabel' => __('Cancel', 'lodger-users'),
                'cancelHref' => Address::users(),
            ],
        ]];
    }

    /** @return array<string, mixed> */
    private static function posts(WP_User $user): array
    {
        $items = array_map(static fn (WP_Post $post): array => [
            'label' => Users::plain($post->post_title) ?: __('(no title)', 'lodger-users'),
            'href' => get_permalink($post),
            'external' => true,
            'icon' => 'file-text',
            'trailing' => get_the_date('', $post),
        ], get_posts(['author' => $user->ID, 'numberposts' => 5]));

        $block = ['key' => 'posts', 'title' => __('Recent posts', 'lodger-users')];
        $nothing = ['icon' => 'file-text', 'description' => __('Nothing published yet.', 'lodger-users')];
        return $items === []
            ? $block + ['type' => 'empty_state', 'data' => $nothing]
            : $block + ['type' => 'link_list', 'data' => ['items' => $items]];
    }
}
