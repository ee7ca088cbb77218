<?php

declare(strict_types=1);

namespace LodgerUsers;

/**
 * The plugin's URLs, root-relative because Inertia resolves no other relative form.
 * `page` is the menu slug, and no name here is one that wp-admin strips (see `wp_removable_query_args()`).
 */
final class Address
{
    public const SLUG = 'lodger-users';

    /** A query parameter, or one of a nested one, as text. Empty when it is absent or not text. */
    public static function param(string ...$path): string
    {
        $value = $_GET;
        foreach ($path as $name) {
            $value = is_array($value) ? $value[$name] ?? null : null;
        }
        return is_string($value) ? trim(wp_unslash($value)) : '';
    }

    /** @param array<string, string> $query */
    public static function users(array $query = []): string
    {
        return self::of(['route' => '/users'] + $query);
    }

    /** @param int|string $id An id, or a placeholder that Lodger fills from a row. */
    public static function user(int|string $id): string
    {
        return self::users() . "%2F$id";
    }

    /** The page being shown, with its search, sort and paging. */
    public static function current(): string
    {
        return self::of(array_diff_key(wp_unslash($_GET), ['change' => true, 'user' => true]));
    }

    /** Where to post a change. It holds the page's own query, so the answer can lead back to the same view. */
    public static function change(string $name, int|string|null $user = null): string
    {
        return self::current() . "&change=$name" . ($user === null ? '' : "&user=$user");
    }

    /** @param array<mixed> $query */
    private static function of(array $query): string
    {
        $search = http_build_query(['page' => self::SLUG] + $query, '', '&', PHP_QUERY_RFC3986);
        return wp_make_link_relative(admin_url('admin.php')) . "?$search";
    }
}
