<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Current;
use Lodger\Field;

/**
 * Tells whether someone else has changed a record since the browser was sent it. No column is needed: it is a mark for
 * each field's value, and a save is stopped if any field that it sends has another mark now.
 *
 * @internal
 */
final class Revision
{
    /** The browser offers both versions for an error at a hidden field of this name. */
    public const KEY = 'revision';

    /**
     * @param array<string, Field> $fields By key.
     * @param array<string, mixed> $record
     */
    public static function of(string $route, array $fields, array $record): string
    {
        $mark = static fn (Field $field): string => "$field->key:" . self::mark($route, $field, $record);
        return implode(',', array_map($mark, $fields));
    }

    /**
     * @param array<string, Field> $fields Those that were sent, by key.
     * @param array<string, mixed> $record
     */
    public static function isOutdated(string $revision, string $route, array $fields, array $record): bool
    {
        $sent = explode(',', $revision);
        $named = array_map(static fn (string $entry): string => explode(':', $entry)[0], $sent);
        $now = self::of($route, array_intersect_key($fields, array_flip($named)), $record);
        return $now !== '' && array_diff(explode(',', $now), $sent) !== [];
    }

    /** @param array<string, mixed> $record */
    private static function mark(string $route, Field $field, array $record): string
    {
        // Signed with its place, or a guess at a secret could be tried by saving it in another field.
        $placed = [$route, $record['id'], $field->key, $field->toStored($record[$field->key])];
        return substr(Current::storage()->sign(serialize($placed)), 0, 10);
    }
}
