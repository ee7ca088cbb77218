<?php

declare(strict_types=1);

namespace LodgerUsers;

use WP_User_Query;

/** The list: four figures above the table. */
final class UsersPage
{
    /** @return array<string, mixed> */
    public static function contract(): array
    {
        $page = [
            'key' => 'users',
            'title' => __('People', 'lodger-users'),
            /* translators: %s: the site's name. */
            'subtitle' => sprintf(__('Everyone with an account on %s', 'lodger-users'), Users::plain(get_bloginfo())),
            'actions' => current_user_can('create_users') ? [[
                'id' => 'add',
                'label' => __('Add user', 'lodger-users'),
                'icon' => 'plus',
                'intent' => 'primary',
                'target' => ['kind' => 'link', 'href' => admin_url('user-new.php')],
            ]] : [],
        ];
        return Contract::of($page, 'dashboard', ['metrics' => self::metrics(), 'content' => [UsersTable::block()]]);
    }

    /** @return list<array<string, mixed>> */
    private static function metrics(): array
    {
        $recent = ['date_query' => [['after' => gmdate('Y-m-d H:i:s', time() - 30 * DAY_IN_SECONDS)]]];
        $writers = ['has_published_posts' => ['post']];
        return [
            self::metric('total', __('Users', 'lodger-users'), 'users', []),
            self::metric('recent', __('Joined in 30 days', 'lodger-users'), 'user-plus', $recent),
            self::metric('writers', __('Have published', 'lodger-users'), 'pencil', $writers),
            self::metric('admins', __('Administrators', 'lodger-users'), 'shield', ['role' => 'administrator']),
        ];
    }

    /**
     * @param array<string, mixed> $query Which users count.
     * @return array<string, mixed>
     */
    private static function metric(string $key, string $label, string $icon, array $query): array
    {
        $value = (new WP_User_Query($query + ['number' => 1, 'fields' => 'ID']))->get_total();
        return ['type' => 'metric_card', 'key' => $key, 'data' => compact('label', 'value', 'icon')];
    }
}
