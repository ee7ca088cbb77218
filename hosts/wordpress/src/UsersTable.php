<?php

declare(strict_types=1);

namespace LodgerUsers;

use WP_User;
use WP_User_Query;

/** The users as a `dense_table`. The database does the search, filter, sort and paging. */
final class UsersTable
{
    /** Each sortable column's name in `WP_User_Query`. */
    private const ORDER_BY = [
        'name' => 'display_name',
        'email' => 'user_email',
        'posts' => 'post_count',
        'registered' => 'user_registered',
    ];
    private const PER_PAGE = 10;
    private const MAX_PER_PAGE = 100;

    /** @return array<string, mixed> */
    public static function block(): array
    {
        $search = Address::param('search');
        $roles = array_keys(wp_roles()->get_names());
        $role = in_array(Address::param('filter', 'role'), $roles, true) ? Address::param('filter', 'role') : '';
        $column = isset(self::ORDER_BY[Address::param('sort')]) ? Address::param('sort') : null;
        $direction = $column !== null && Address::param('direction') === 'desc' ? 'desc' : 'asc';

        [$users, $pagination] = self::onePage([
            // Encoded as WordPress encodes the names that it stores.
            'search' => $search === '' ? '' : '*' . htmlspecialchars($search, ENT_NOQUOTES) . '*',
            'search_columns' => ['user_login', 'user_email', 'display_name'],
            'role' => $role,
            // The id breaks ties, so that no user shows on two pages.
            'orderby' => [self::ORDER_BY[$column ?? 'name'] => $direction, 'ID' => 'asc'],
        ]);

        $filter = ['key' => 'role', 'label' => __('Role', 'lodger-users'), 'type' => 'select'];
        return [
            'type' => 'dense_table',
            'key' => 'users',
            'meta' => ['partialReloadKey' => 'contract'],
            'data' => [
                'columns' => self::columns(),
                'rows' => self::rows($users),
                'pagination' => $pagination,
                'search' => $search,
                'searchPlaceholder' => __('Search by name or email', 'lodger-users'),
                'sort' => ['column' => $column, 'direction' => $column === null ? null : $direction],
                'filters' => [
                    'available' => [$filter + ['options' => Users::roleOptions($roles)]],
                    'applied' => (object) array_filter(['role' => $role]),
                ],
                'rowHref' => Address::user('{id}'),
                ...self::actions(),
            ],
        ];
    }

    /**
     * A page past the end gives the last one.
     *
     * @param array<string, mixed> $query
     * @return array{list<WP_User>, array{page: int, perPage: int, total: int, lastPage: int}}
     */
    private static function onePage(array $query): array
    {
        $size = (int) Address::param('per_page');
        $perPage = $size > 0 ? min($size, self::MAX_PER_PAGE) : self::PER_PAGE;
        $total = (new WP_User_Query(['number' => 1, 'fields' => 'ID', 'orderby' => 'ID'] + $query))->get_total();
        $lastPage = max(1, (int) ceil($total / $perPage));
        $page = min(max(1, (int) Address::param('paged')), $lastPage);
        $users = get_users(['number' => $perPage, 'paged' => $page] + $query);
        return [array_values($users), compact('page', 'perPage', 'total', 'lastPage')];
    }

    /** @return list<array<string, mixed>> */
    private static function columns(): array
    {
        $columns = [
            ['key' => 'name', 'label' => __('Name', 'lodger-users')],
            ['key' => 'email', 'label' => __('Email', 'lodger-users')],
            ['key' => 'role', 'label' => __('Role', 'lodger-users')],
            ['key' => 'status', 'label' => __('Status', 'lodger-users'), 'variant' => 'rich_status'],
            ['key' => 'posts', 'label' => __('Posts', 'lodger-users'), 'format' => 'number', 'align' => 'right'],
            [
                'key' => 'registered',
                'label' => __('Joined', 'lodger-users'),
                'variant' => 'timestamp',
                'timestampFormat' => 'date',
            ],
        ];
        $withSort = static fn (array $column): array => $column + ['sortable' => isset(self::ORDER_BY[$column['key']])];
        return array_map($withSort, $columns);
    }

    /**
     * @param list<WP_User> $users
     * @return list<array<string, mixed>>
     */
    private static function rows(array $users): array
    {
        $posts = count_many_users_posts(array_column($users, 'ID'));
        return array_map(static fn (WP_User $user): array => [
            'id' => $user->ID,
            'name' => Users::name($user),
            'email' => $user->user_email,
            'role' => Users::roleNames($user),
            'status' => match (Users::sessionCount($user)) {
                null => null,
                0 => ['label' => __('Signed out', 'lodger-users'), 'appearance' => 'neutral'],
                default => ['label' => __('Signed in', 'lodger-users'), 'appearance' => 'success'],
            },
            'posts' => (int) $posts[$user->ID],
            'registered' => Users::registeredAt($user),
            '_canSignOut' => Users::hasSessionsToEnd($user),
        ], $users);
    }

    /** @return array<string, list<array<string, mixed>>> */
    private static function actions(): array
    {
        $forRow = Contract::signOutAction('{id}', Contract::signOutQuestion('{name}'));
        /* translators: Keep {count}, which becomes the number of users. */
        $forMany = Contract::signOutAction(null, __('Sign out the selected users ({count})?', 'lodger-users'));
        return [
            'rowActions' => [$forRow + ['visible_when' => ['field' => '_canSignOut', 'operator' => 'truthy']]],
            'bulkActions' => current_user_can('edit_users') ? [$forMany] : [],
        ];
    }
}
