<?php

declare(strict_types=1);

namespace Lodger\Fields;

use InvalidArgumentException;
use Lodger\Current;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Value;

/** A period: `period`, `operator`, `startDate` and `endDate`, with the places of a longer one in its year. */
final class DateRangeField extends Field
{
    private const OPERATORS = ['is', 'before', 'after', 'between'];
    private const PERIODS = ['day', 'month', 'quarter', 'half-year', 'year'];

    /** Fixes the comparison: `is`, `before`, `after` or `between`. */
    public function operator(string $operator): self
    {
        return in_array($operator, self::OPERATORS, true)
            ? $this->set('operator', $operator)
            : throw new InvalidArgumentException("A period's operator is is, before, after or between, and not \"$operator\".");
    }

    /** @return ?array<string, mixed> */
    public function read(mixed $sent, mixed $stored, Context $context): ?array
    {
        $range = Value::map(self::itemsOf($sent));
        if ($range === []) {
            return null;
        }
        $operators = isset($this->props['operator']) ? [$this->props['operator']] : self::OPERATORS;
        $names = ($range['operator'] ?? null) === 'between' || isset($range['endDate']) ? ['startDate', 'endDate'] : ['startDate'];
        $dates = [];
        foreach ($names as $name) {
            $text = self::textOf($range[$name] ?? null);
            $dates[$name] = (Moments::isDay(substr($text, 0, 10)) ? Moments::fromStored($text, Current::zone()) : null)
                ?? throw Invalid::value('form.check.range.incomplete');
        }
        if (!in_array($range['period'] ?? null, self::PERIODS, true) || !in_array($range['operator'] ?? null, $operators, true)) {
            throw Invalid::value('form.check.range.incomplete');
        }
        if (reset($dates) > end($dates)) {
            throw Invalid::value('form.check.range.reversed');
        }
        $bound = static fn (mixed $given): array => self::numbersIn($given, ['year', 'value']);
        return ['period' => $range['period'], 'operator' => $range['operator']]
            + array_intersect_key($range, $dates)
            + self::numbersIn($range, ['year', 'month', 'quarter', 'halfYear'])
            + array_map($bound, array_intersect_key($range, ['rangeStart' => 1, 'rangeEnd' => 1]));
    }

    /** @return ?array<mixed> */
    public function fromStored(mixed $stored): ?array
    {
        return Value::decoded($stored) ?: null;
    }

    protected function lacks(): array
    {
        return ['searchable', ...self::STRUCTURED];
    }

    /**
     * @param list<string> $keys
     * @return array<string, int>
     */
    private static function numbersIn(mixed $given, array $keys): array
    {
        $toNumber = static fn (mixed $number): int => (int) self::textOf($number);
        return array_map($toNumber, array_intersect_key(Value::map($given), array_flip($keys)));
    }
}
