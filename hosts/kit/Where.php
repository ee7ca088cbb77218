<?php

declare(strict_types=1);

namespace Lodger;

use InvalidArgumentException;

/** One condition of a `Query`. */
final class Where
{
    /**
     * `contains` finds a text within another and `is` a whole one, in any letter case. `has` finds an item in a list.
     * `empty` and `filled` take no value: null, `''` and 0 are empty. `sql` has the SQL as its key, and a list of values.
     */
    public const OPERATORS = ['=', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'contains', 'is', 'has', 'empty', 'filled', 'sql'];

    public function __construct(public readonly string $key, public readonly string $operator, public readonly mixed $value = null)
    {
        if (!in_array($operator, self::OPERATORS, true)) {
            $known = implode(', ', array_diff(self::OPERATORS, ['sql']));
            throw new InvalidArgumentException("\"$operator\" is no operator. Write where('$key', '=', …), or use one of $known.");
        }
    }

    /**
     * Whether a value that is about to be stored meets it. Null where only the database can tell.
     *
     * @internal
     */
    public function admits(mixed $value): ?bool
    {
        $isValue = static fn (mixed $one): bool => Value::same($one, $value);
        $isAmong = fn (): bool => array_filter((array) $this->value, $isValue) !== [];
        [$number, $limit] = [Decimal::text($value), Decimal::text($this->value)];
        $order = $number === null || $limit === null ? $value <=> $this->value : Decimal::compare($number, $limit);
        return match ($this->operator) {
            '=' => Value::same($value, $this->value),
            '!=' => !Value::same($value, $this->value),
            '<' => $order < 0,
            '<=' => $order <= 0,
            '>' => $order > 0,
            '>=' => $order >= 0,
            'in' => $isAmong(),
            'not in' => !$isAmong(),
            'empty' => empty($value),
            'filled' => !empty($value),
            default => null,
        };
    }
}
