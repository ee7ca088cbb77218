<?php

declare(strict_types=1);

namespace Lodger\Forms;

use InvalidArgumentException;
use JsonSerializable;
use Lodger\Decimal;
use Lodger\Value;

/**
 * A test of another field's value. It must agree with the browser's `contract/condition.ts`.
 *
 * @internal
 */
final class Condition implements JsonSerializable
{
    private const OPERATORS = [
        'equals', 'not_equals', 'in', 'not_in', 'gt', 'gte', 'lt', 'lte', 'truthy', 'falsy', 'exists', 'empty', 'matches',
    ];

    private readonly string $operator;

    /** Without an operator, a list means any of its items, and no value means that the field is on or filled in. */
    public function __construct(public readonly string $field, private readonly mixed $value, ?string $operator)
    {
        $this->operator = $operator ?? ($value === null ? 'truthy' : (is_array($value) ? 'in' : 'equals'));
        if (!in_array($this->operator, self::OPERATORS, true)) {
            $known = implode(', ', self::OPERATORS);
            throw new InvalidArgumentException("The condition on \"$field\" has the operator \"$operator\". Use one of $known.");
        }
    }

    /** @param mixed $actual As the browser has it. */
    public function holds(mixed $actual): bool
    {
        $text = Value::text($actual);
        [$number, $limit] = [Decimal::text($actual), Decimal::text($this->value)];
        $order = $number === null || $limit === null ? NAN : Decimal::compare($number, $limit);
        $isOn = !in_array($text, ['', '0', 'false'], true);
        return match ($this->operator) {
            'equals' => self::isSame($actual, $this->value),
            'not_equals' => !self::isSame($actual, $this->value),
            'in' => $this->isOneOf($actual),
            'not_in' => !$this->isOneOf($actual),
            'gt' => $order > 0,
            'gte' => $order >= 0,
            'lt' => $order < 0,
            'lte' => $order <= 0,
            'truthy' => $isOn,
            'falsy' => !$isOn,
            'exists' => $actual !== null && $actual !== '',
            'empty' => $text === '',
            default => (new Pattern(Value::text($this->value)))->matches($text),
        };
    }

    /** @return array<string, mixed> */
    public function jsonSerialize(): array
    {
        return ['field' => $this->field, 'operator' => $this->operator, 'value' => $this->value];
    }

    private function isOneOf(mixed $actual): bool
    {
        foreach (is_array($this->value) ? $this->value : [$this->value] as $candidate) {
            foreach ([$actual, ...(is_array($actual) ? array_values($actual) : [])] as $item) {
                if (self::isSame($item, $candidate)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static function isSame(mixed $a, mixed $b): bool
    {
        $spellings = static fn (mixed $value): array => match ($value) {
            true => ['true', '1'],
            false => ['false', '0', ''],
            default => [Value::text($value)],
        };
        return array_intersect($spellings($a), $spellings($b)) !== [];
    }
}
