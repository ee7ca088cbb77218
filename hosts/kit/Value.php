<?php

declare(strict_types=1);

namespace Lodger;

use BackedEnum;
use DateTimeInterface;
use Stringable;

/**
 * Reads values of unknown kind, as the browser does.
 *
 * @internal
 */
final class Value
{
    public static function isBlank(mixed $value): bool
    {
        return $value === null || $value === '' || $value === [];
    }

    public static function text(mixed $value): string
    {
        return match (true) {
            is_string($value), is_int($value), $value instanceof Stringable => (string) $value,
            is_bool($value) => $value ? 'true' : 'false',
            is_float($value) => Decimal::text($value) ?? '',
            $value instanceof BackedEnum => (string) $value->value,
            is_array($value) => implode(', ', array_map(self::text(...), $value)),
            default => '',
        };
    }

    public static function isOn(mixed $value): bool
    {
        return !in_array(strtolower(self::text($value)), ['', '0', 'false', 'no'], true);
    }

    /** Whether a database takes it as text. */
    public static function isText(string $text): bool
    {
        return preg_match('//u', $text) === 1 && !str_contains($text, "\0");
    }

    /** In code points, as the browser counts. */
    public static function length(string $text): int
    {
        return (int) preg_match_all('/./su', $text);
    }

    /** @return array<string, mixed> */
    public static function map(mixed $value): array
    {
        $map = [];
        foreach (is_array($value) || is_object($value) ? (array) $value : [] as $key => $item) {
            $map[(string) $key] = $item;
        }
        return $map;
    }

    /** @return array<mixed> A list or a map, also from the JSON in which a column or a setting holds it. */
    public static function decoded(mixed $stored): array
    {
        $isJson = is_string($stored) && strspn($stored, '[{') > 0;
        $value = ($isJson ? json_decode($stored, true, flags: JSON_BIGINT_AS_STRING) : null) ?? $stored;
        return is_array($value) || is_object($value) ? (array) $value : (self::isBlank($value) ? [] : [$value]);
    }

    /** Whether two values are one, although a form with a file sends all as text, with CRLF. */
    public static function same(mixed $a, mixed $b): bool
    {
        return self::spelling($a) === self::spelling($b);
    }

    private static function spelling(mixed $value): mixed
    {
        return match (true) {
            $value instanceof Upload => $value,
            $value instanceof DateTimeInterface => $value->getTimestamp(),
            is_array($value), is_object($value) => array_map(self::spelling(...), (array) $value) ?: '',
            is_bool($value) => $value ? '1' : '0',
            default => str_replace("\r\n", "\n", self::text($value)),
        };
    }
}
