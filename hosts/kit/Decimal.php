<?php

declare(strict_types=1);

namespace Lodger;

/**
 * Numbers as decimal text, in which no digit is lost.
 *
 * @internal
 */
final class Decimal
{
    private const MAX_LENGTH = 400;

    /** With no exponent and no needless zero. Null for what is no number. */
    public static function text(mixed $value): ?string
    {
        $given = is_float($value) ? self::shortest($value) : (is_int($value) || is_string($value) ? (string) $value : '');
        $isNumber = preg_match('/^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/iD', $given, $parts) === 1;
        if (!$isNumber || strlen($given) > self::MAX_LENGTH) {
            return null;
        }
        $point = strlen($parts[2]) + (int) ($parts[4] ?? 0);
        $digits = str_repeat('0', max(-$point, 0)) . str_pad($parts[2] . $parts[3], max($point, 0), '0');
        [$whole, $fraction] = [ltrim(substr($digits, 0, max($point, 0)), '0'), rtrim(substr($digits, max($point, 0)), '0')];
        $sign = $parts[1] === '-' && $whole . $fraction !== '' ? '-' : '';
        return $sign . ($whole === '' ? '0' : $whole) . ($fraction === '' ? '' : ".$fraction");
    }

    public static function places(string $text): int
    {
        return strlen(explode('.', $text)[1] ?? '');
    }

    /** @return int Below zero if `$a` is less, and above if it is more. */
    public static function compare(string $a, int|float|string $b): int
    {
        $b = self::text($b) ?? '0';
        if (($a[0] === '-') !== ($b[0] === '-')) {
            return $a[0] === '-' ? -1 : 1;
        }
        $width = max(strlen($a), strlen($b));
        $padded = static function (string $text) use ($width): string {
            $parts = explode('.', ltrim($text, '-'));
            return str_pad($parts[0], $width, '0', STR_PAD_LEFT) . str_pad($parts[1] ?? '', $width, '0');
        };
        return strcmp($padded($a), $padded($b)) * ($a[0] === '-' ? -1 : 1);
    }

    /** A number, unless that would lose digits. */
    public static function value(string $text, bool $isWhole): int|float|string
    {
        $number = $isWhole ? (int) $text : (float) $text;
        return self::text($number) === $text ? $number : $text;
    }

    /** Not a cast, which keeps as many digits as php.ini says. */
    private static function shortest(float $number): string
    {
        foreach ([14, 15] as $places) {
            $text = sprintf("%.{$places}e", $number);
            if ((float) $text === $number) {
                return $text;
            }
        }
        return sprintf('%.16e', $number);
    }
}
