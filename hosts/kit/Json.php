<?php

declare(strict_types=1);

namespace Lodger;

use BackedEnum;
use Closure;
use JsonException;
use JsonSerializable;
use stdClass;
use Stringable;

/**
 * Turns PHP's values into JSON that JavaScript reads without loss, and with no stored secret in it.
 *
 * @internal
 */
final class Json
{
    /** The HEX flags keep a `</script>` in the data from ending the element that holds it. */
    private const FLAGS = JSON_HEX_TAG | JSON_HEX_AMP | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;

    private const MAX_SAFE_INTEGER = 2 ** 53 - 1;
    private const MAX_DEPTH = 500;

    /** Static, because `Response::json()` has no app to ask. A copy of the kit serves one host. */
    private static ?Host $host = null;

    public static function useHost(Host $host): void
    {
        self::$host = $host;
    }

    /** @param mixed $plain From `plain()`. */
    public static function write(mixed $plain): string
    {
        return json_encode($plain, self::FLAGS);
    }

    public static function text(string|Stringable $value): string
    {
        return (is_string($value) ? null : self::$host?->text($value)) ?? (string) $value;
    }

    /**
     * @param ?Props $props Says which parts to leave out.
     * @return mixed Scalars and arrays, with a `stdClass` for an object that would pass for a list.
     */
    public static function plain(mixed $value, ?Props $props = null): mixed
    {
        return self::value($value, $props, '', $props !== null, 0);
    }

    /**
     * @param string $prefix The value's dotted path, with a dot at its end.
     * @return mixed A `Prop` if it is left out.
     */
    private static function value(mixed $value, ?Props $props, string $prefix, bool $isFiltered, int $depth): mixed
    {
        if ($depth > self::MAX_DEPTH) {
            throw new JsonException('A value contains itself, or is nested too deeply for JSON.');
        }
        if (is_array($value)) {
            return self::members($value, array_is_list($value), $props, $prefix, $isFiltered, $depth);
        }
        if (!is_object($value)) {
            return self::scalar($value);
        }
        if ($value instanceof Prop && $props?->admit($value, substr($prefix, 0, -1)) === false) {
            $props->omissions++;
            return $value;
        }
        $inner = $value::class === stdClass::class ? $value : self::unwrap($value);
        return $inner === $value
            ? self::members(self::publicProperties($value), false, $props, $prefix, $isFiltered, $depth)
            : self::value($inner, $props, $prefix, $isFiltered, $depth + 1);
    }

    /**
     * @param array<mixed> $members
     * @return array<mixed>|stdClass
     */
    private static function members(
        array $members,
        bool $isList,
        ?Props $props,
        string $prefix,
        bool $isFiltered,
        int $depth,
    ): array|stdClass {
        // The browser merges the parts of an object, but replaces a list.
        $isFiltered = $isFiltered && !$isList && $props !== null && $props->filtersBelow($prefix);
        $omissions = $props?->omissions;
        $plain = [];
        foreach ($isFiltered ? $props->select($members, $prefix) : $members as $key => $value) {
            // Most cells of a table, so they are spared a call.
            $isSafeInteger = \is_int($value) && $value >= 0 && $value <= self::MAX_SAFE_INTEGER;
            if (\is_string($value) || $isSafeInteger || $value === null || \is_bool($value)) {
                $plain[$key] = $value;
                continue;
            }
            $value = self::value($value, $props, "$prefix$key.", $isFiltered, $depth + 1);
            if (!$value instanceof Prop) {
                $plain[$key] = $value;
            } elseif ($isList) {
                $plain[$key] = null;
            }
        }
        if (isset($plain['values']) && !\is_scalar($plain['values'])) {
            // A partial reload may send a form's values with only a part of its schema, or with none.
            $isWhole = $omissions === $props?->omissions;
            foreach (['schema', 'groups'] as $name) {
                $nodes = $isWhole ? $plain[$name] ?? null : self::value($members[$name] ?? null, null, '', false, $depth + 1);
                $plain['values'] = Secrets::hide($plain['values'], $nodes);
            }
        }
        return !$isList && array_is_list($plain) ? (object) $plain : $plain;
    }

    private static function scalar(mixed $value): mixed
    {
        return match (true) {
            is_int($value) && abs($value) > self::MAX_SAFE_INTEGER => (string) $value,
            is_float($value) && !is_finite($value) => null,
            default => $value,
        };
    }

    /** What an object stands for, or else the object. */
    private static function unwrap(object $value): mixed
    {
        return self::$host?->text($value) ?? match (true) {
            $value instanceof Closure => $value(),
            $value instanceof Prop => $value->value,
            $value instanceof JsonSerializable => $value->jsonSerialize(),
            $value instanceof BackedEnum => $value->value,
            default => $value,
        };
    }

    /** @return array<mixed> As `json_encode()` sees them. `get_object_vars()` finds none in a date or an `ArrayObject`. */
    private static function publicProperties(object $value): array
    {
        $isPublic = static fn (int|string $name): bool => !str_starts_with((string) $name, "\0");
        return $value::class === stdClass::class ? (array) $value : array_filter((array) $value, $isPublic, ARRAY_FILTER_USE_KEY);
    }
}
