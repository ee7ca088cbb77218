<?php

declare(strict_types=1);

namespace Lodger;

/**
 * Refuses a form that PHP cuts short at one of its limits, which it tells a script nothing about.
 *
 * @internal
 */
final class FormLimits
{
    /** What each setting counts. */
    private const UNITS = [
        'max_file_uploads' => 'files',
        'max_input_vars' => 'fields',
        'max_multipart_body_parts' => 'fields and files',
        'max_input_nesting_level' => 'levels of nesting',
    ];

    public static function checkEncoded(string $raw): void
    {
        if (substr_count(rtrim($raw, '&'), '&') + 1 > self::limit('max_input_vars')) {
            throw self::refusal('max_input_vars');
        }
        foreach (explode('&', $raw) as $pair) {
            self::checkName(urldecode(explode('=', $pair, 2)[0]));
        }
    }

    public static function checkName(string $name): void
    {
        if (substr_count($name, '[') > self::limit('max_input_nesting_level')) {
            throw self::refusal('max_input_nesting_level');
        }
    }

    /**
     * For a multipart POST, whose bytes PHP does not keep. What arrived is held against the length that was sent.
     *
     * @param array<mixed> $fields As in `$_POST`.
     * @param array<mixed> $uploads From `Multipart::uploads()`.
     */
    public static function checkParsed(string $boundary, int $length, array $fields, array $uploads): void
    {
        // PHP's warning is gone if any other has come since.
        $warning = error_get_last();
        $message = $warning !== null && $warning['line'] === 0 ? $warning['message'] : '';
        foreach (array_keys(self::UNITS) as $setting) {
            if (str_contains(str_replace('allowable file uploads', 'max_file_uploads', $message), $setting)) {
                throw self::refusal($setting);
            }
        }

        $emptyPart = strlen("--$boundary\r\nContent-Disposition: form-data; name=\"\"\r\n\r\n\r\n");
        $counts = ['max_file_uploads' => count(self::sizes($uploads)), 'max_input_vars' => count(self::sizes($fields))];
        $counts['max_multipart_body_parts'] = array_sum($counts);
        $roomFor = static function (bool $withIndexes) use ($boundary, $length, $fields, $uploads, $emptyPart): int {
            $sizes = [...self::sizes($fields, $withIndexes), ...self::sizes($uploads, $withIndexes)];
            return intdiv($length - strlen("--$boundary--\r\n") - array_sum($sizes), $emptyPart) - count($sizes);
        };

        foreach ($counts as $setting => $count) {
            if ($count >= self::limit($setting) && $roomFor(false) > 0) {
                throw self::refusal($setting);
            }
        }
        // Fields of one name count towards the limit, and leave one value. A failed upload's length is unknown.
        $mayHide = $warning !== null && !self::hasFailed($uploads);
        if ($mayHide && $counts['max_input_vars'] + $roomFor(true) > self::limit('max_input_vars')) {
            throw self::refusal('max_input_vars');
        }
    }

    /**
     * @param array<mixed> $values
     * @param bool $withIndexes Whether a list was sent as `a[0]`, and not as `a[]`.
     * @return list<int> The bytes that each took, beyond an empty part.
     */
    private static function sizes(array $values, bool $withIndexes = false, ?string $parent = null): array
    {
        $sizes = [];
        foreach ($values as $key => $value) {
            $name = $parent === null ? (string) $key : $parent . (is_int($key) && !$withIndexes ? '[]' : "[$key]");
            array_push($sizes, ...match (true) {
                is_array($value) => self::sizes($value, $withIndexes, $name),
                $value instanceof Upload
                    => [strlen("$name; filename=\"$value->name\"\r\nContent-Type: $value->type") + $value->size],
                default => [strlen($name) + (is_string($value) ? strlen($value) : 0)],
            });
        }
        return $sizes;
    }

    private static function hasFailed(mixed $uploads): bool
    {
        return $uploads instanceof Upload
            ? $uploads->error !== UPLOAD_ERR_OK
            : array_filter((array) $uploads, self::hasFailed(...)) !== [];
    }

    /** A negative `max_multipart_body_parts` is the sum of the other two, which are met first. Before PHP 8.1.16 there is none. */
    private static function limit(string $setting): int
    {
        $limit = ini_get($setting);
        return $limit === false || (int) $limit < 0 ? PHP_INT_MAX : (int) $limit;
    }

    private static function refusal(string $setting): Refusal
    {
        $limit = self::limit($setting);
        $limit = $limit === PHP_INT_MAX ? self::limit('max_input_vars') + self::limit('max_file_uploads') : $limit;
        $message = sprintf('The server takes at most %d %s in one form (%s).', $limit, self::UNITS[$setting], $setting);
        return new Refusal(413, $message, 'form_too_large');
    }
}
