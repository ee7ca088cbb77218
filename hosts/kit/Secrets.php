<?php

declare(strict_types=1);

namespace Lodger;

use stdClass;

/**
 * Keeps the text of `stored_secret` fields on the server. It works on values from `Json::plain()`.
 *
 * @internal
 */
final class Secrets
{
    private const COMPONENT = 'stored_secret';

    /**
     * @param mixed $nodes A form's `schema`, or its `groups`.
     * @return mixed `$values`, in which each secret says only whether one is stored.
     */
    public static function hide(mixed $values, mixed $nodes): mixed
    {
        $members = self::members($values);
        if ($members === []) {
            return $values;
        }
        foreach (self::fields($nodes) as $key => $field) {
            if (!array_key_exists($key, $members)) {
                continue;
            }
            // The fields of `groups` name their component in `type`.
            $component = $field['component'] ?? $field['type'] ?? null;
            if ($component === self::COMPONENT) {
                $members[$key] = !in_array($members[$key], [null, '', false, []], true);
            } elseif ($component === 'repeater') {
                $members[$key] = self::hideInEach($members[$key], self::members($field['props'] ?? $field)['schema'] ?? null);
            }
        }
        return is_array($values) ? $members : (object) $members;
    }

    private static function hideInEach(mixed $items, mixed $nodes): mixed
    {
        $hidden = array_map(static fn (mixed $item): mixed => self::hide($item, $nodes), self::members($items));
        return $hidden === [] ? $items : (is_array($items) ? $hidden : (object) $hidden);
    }

    /** @return iterable<string, array<mixed>> By key, which several may share. */
    private static function fields(mixed $nodes): iterable
    {
        foreach (array_map(self::members(...), self::members($nodes)) as $node) {
            if (is_scalar($node['key'] ?? null)) {
                yield (string) $node['key'] => $node;
            }
            yield from self::fields($node['children'] ?? $node['fields'] ?? null);
        }
    }

    /** @return array<mixed> */
    private static function members(mixed $value): array
    {
        return is_array($value) || $value instanceof stdClass ? (array) $value : [];
    }
}
