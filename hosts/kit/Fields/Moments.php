<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Closure;
use DateTimeImmutable;
use DateTimeInterface;
use DateTimeZone;
use Lodger\Current;
use Lodger\Query;
use Lodger\Value;

/**
 * What the fields of days and moments share.
 *
 * @internal
 */
final class Moments
{
    public static function isDay(string $text): bool
    {
        return preg_match('/^(\d{4})-(\d\d)-(\d\d)$/D', $text, $parts) === 1
            && checkdate((int) $parts[2], (int) $parts[3], (int) $parts[1]);
    }

    /** From a Unix time or a database's text. Both hosts store "never" as zero. */
    public static function fromStored(mixed $stored, DateTimeZone $zone): ?DateTimeImmutable
    {
        $text = Value::text($stored);
        return match (true) {
            $stored instanceof DateTimeInterface => DateTimeImmutable::createFromInterface($stored),
            preg_match('/^-?[1-9]\d{0,11}$/D', $text) === 1 => (new DateTimeImmutable("@$text"))->setTimezone($zone),
            self::isDay(substr($text, 0, 10)) => date_create_immutable($text, $zone) ?: null,
            default => null,
        };
    }

    /**
     * @param list<string> $days The first and the last, in the user's zone. Either may be empty.
     * @param Closure(DateTimeImmutable): mixed $toStored
     */
    public static function between(Query $query, string $key, array $days, Closure $toStored): Query
    {
        foreach ([['>=', ''], ['<', ' +1 day']] as $end => [$operator, $shift]) {
            if (self::isDay($days[$end] ?? '')) {
                $bound = $toStored(new DateTimeImmutable($days[$end] . $shift, Current::zone()));
                $query = $query->where($key, $operator, $bound)->where($key, 'filled');
            }
        }
        return $query;
    }
}
