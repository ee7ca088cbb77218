<?php

declare(strict_types=1);

namespace Lodger\Builders;

/**
 * Reads and writes a builder's nested arrays.
 *
 * @internal
 */
final class Tree
{
    /** @param list<string> $path */
    public static function get(mixed $tree, array $path): mixed
    {
        foreach ($path as $key) {
            $tree = is_array($tree) ? $tree[$key] ?? null : null;
        }
        return $tree;
    }

    /**
     * @template Key of array-key
     * @param array<Key, mixed> $tree
     * @param non-empty-list<string> $path
     * @param mixed $value Null takes the key away.
     * @return array<Key|string, mixed>
     */
    public static function put(array $tree, array $path, mixed $value): array
    {
        $key = array_shift($path);
        $tree[$key] = $path === [] ? $value : self::put(is_array($tree[$key] ?? null) ? $tree[$key] : [], $path, $value);
        if ($tree[$key] === null) {
            unset($tree[$key]);
        }
        return $tree;
    }

    /**
     * Unlike `array_replace_recursive()`, it replaces a list whole.
     *
     * @template Key of array-key
     * @param array<Key, mixed> $tree
     * @param array<Key, mixed> $changes
     * @return array<Key, mixed>
     */
    public static function merge(array $tree, array $changes): array
    {
        foreach ($changes as $key => $new) {
            $old = $tree[$key] ?? null;
            $isNested = is_array($old) && is_array($new) && !self::isList($old) && !self::isList($new);
            $tree[$key] = $isNested ? self::merge($old, $new) : $new;
        }
        return $tree;
    }

    /**
     * @param iterable<mixed> $items
     * @return list<mixed>
     */
    public static function values(iterable $items): array
    {
        return is_array($items) ? array_values($items) : iterator_to_array($items, false);
    }

    /**
     * Also one with gaps, as `array_filter()` leaves it.
     *
     * @param array<mixed> $array
     */
    public static function isList(array $array): bool
    {
        return array_is_list($array) || array_filter(array_keys($array), is_string(...)) === [];
    }
}
