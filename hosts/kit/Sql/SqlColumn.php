<?php

declare(strict_types=1);

namespace Lodger\Sql;

use DateTimeImmutable;
use DateTimeInterface;
use Lodger\Current;
use Lodger\Decimal;
use Lodger\Fields\Moments;
use Lodger\Text;
use Lodger\Value;
use Lodger\Where;

/**
 * What a column can hold. A database would round or cut the rest, often without a word.
 *
 * @internal
 */
final class SqlColumn
{
    /**
     * @param 'text'|'integer'|'decimal'|'float'|'date'|'datetime'|'time' $type
     * @param ?int $length For text, the most characters; `$bytes` is the most bytes.
     * @param ?array{string, string} $range The least and the most of a number.
     * @param ?int $places A decimal's.
     */
    public function __construct(
        public readonly string $type,
        public readonly bool $isNullable = true,
        public readonly bool $hasDefault = true,
        private readonly ?int $length = null,
        private readonly ?int $bytes = null,
        private readonly ?array $range = null,
        private readonly ?int $places = null,
    ) {
    }

    /** @return array{string, string} */
    public static function rangeOfDigits(int $whole, int $places = 0): array
    {
        $most = Decimal::text(str_repeat('9', max($whole, 0)) . '.' . str_repeat('9', $places)) ?? '0';
        return ["-$most", $most];
    }

    public function isNumeric(): bool
    {
        return in_array($this->type, ['integer', 'decimal', 'float'], true);
    }

    /** The value as the column holds it. */
    public function toStored(mixed $value): int|string|null
    {
        $isDay = $this->type === 'integer' && is_string($value) && Moments::isDay($value);
        $value = $isDay ? new DateTimeImmutable($value, Current::zone()) : $value;
        return match (true) {
            $value === null, $value === '' => $this->isNullable ? null : $this->blank(),
            is_bool($value), is_int($value) => (int) $value,
            $value instanceof DateTimeInterface => $this->isNumeric() ? $value->getTimestamp() : $value->format('Y-m-d H:i:s'),
            is_array($value) => json_encode($value, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_THROW_ON_ERROR),
            default => Value::text($value),
        };
    }

    /** What stands for "nothing" where null cannot. */
    public function blank(): int|string
    {
        return ['date' => '0000-00-00', 'datetime' => '0000-00-00 00:00:00', 'time' => '00:00:00', 'text' => ''][$this->type] ?? 0;
    }

    /** Why it cannot hold this value. */
    public function problemWith(mixed $value): ?string
    {
        $stored = $this->toStored($value);
        $number = Decimal::text($stored);
        $places = $this->type === 'integer' ? 0 : $this->places;
        return match (true) {
            $stored === null => null,
            !$this->isNumeric() => match (true) {
                strlen((string) $stored) > ($this->bytes ?? PHP_INT_MAX) => Text::get('kit.check.too_long'),
                $this->length !== null && Value::length((string) $stored) > $this->length
                    => Text::get('form.check.max_length', ['limit' => $this->length]),
                default => null,
            },
            $number === null => Text::get('form.check.number', ['example' => '12.5']),
            $places !== null && Decimal::places($number) > $places => Text::get('kit.check.decimals', ['limit' => $places]),
            $this->range === null => null,
            Decimal::compare($number, $this->range[0]) < 0 => Text::get('form.check.min', ['limit' => $this->range[0]]),
            Decimal::compare($number, $this->range[1]) > 0 => Text::get('form.check.max', ['limit' => $this->range[1]]),
            default => null,
        };
    }

    /** A condition on an expression that gives this column's value. */
    public function test(string $expression, Where $where, Database $database): Sql
    {
        $operator = $where->operator;
        $given = in_array($operator, ['in', 'not in'], true) ? array_values((array) $where->value) : [$where->value];
        // PostgreSQL would fail on `abc` for a number, and MySQL would take `7abc` for 7.
        $isComparable = fn (int|string|null $value): bool
            => $value !== null && (!$this->isNumeric() || Decimal::text($value) !== null);
        $values = array_values(array_filter(array_map($this->toStored(...), $given), $isComparable));
        // Nor does PostgreSQL take `1.0` for an integer.
        $values = $this->isNumeric() ? array_map(Decimal::text(...), $values) : $values;
        $isWhole = static fn (int|string|null $value): bool => preg_match('/^-?\d{1,18}$/D', (string) $value) === 1;
        $toBound = fn (int|string|null $value): int|string => $this->isNumeric() && $isWhole($value) ? (int) $value : "$value";
        $bound = array_map($toBound, $values);
        // PostgreSQL takes a parameter for the column's own type, which a fraction or a large number is not.
        $isOutside = $this->isNumeric() && array_filter(array_map($this->problemWith(...), $given)) !== [];
        $left = $isOutside ? "CAST($expression AS DECIMAL(65, 30))" : $expression;
        $isEmpty = new Sql("($expression IS NULL OR $expression = ?)", [$this->blank()]);
        $isBlank = $where->value === null || $where->value === '';

        return match (true) {
            $operator === 'empty', $operator === '=' && $isBlank
                => $this->isNullable && !$this->isNumeric() && $this->type !== 'text'
                ? new Sql("$expression IS NULL")
                : $isEmpty,
            $operator === 'filled', $operator === '!=' && $isBlank
                => Sql::join('', 'NOT (', $this->test($expression, new Where('', 'empty'), $database), ')'),
            $operator === 'contains' => $database->contains($expression, Value::text($where->value)),
            $operator === 'has' => self::has($expression, $where->value, $database),
            $bound === [] => new Sql(in_array($operator, ['!=', 'not in'], true) ? '1 = 1' : '1 = 0'),
            $operator === 'is' && $this->type === 'text' => $database->is($expression, (string) $bound[0]),
            in_array($operator, ['=', 'is', 'in'], true) => Sql::in($left, $bound),
            in_array($operator, ['!=', 'not in'], true)
                => Sql::join('', "($expression IS NULL OR NOT (", Sql::in($left, $bound), '))'),
            default => new Sql("$left $operator ?", $bound),
        };
    }

    /** In a JSON list, where an item has a bracket or a comma on each side. Neither host has JSON functions on every database. */
    private static function has(string $expression, mixed $item, Database $database): Sql
    {
        $tests = [];
        foreach (array_unique(array_map((new self('text'))->toStored(...), [[$item], [Value::text($item)]])) as $list) {
            $json = substr((string) $list, 1, -1);
            foreach (["[$json]", "[$json,", ",$json,", ",$json]"] as $text) {
                $tests[] = $database->contains($expression, $text);
            }
        }
        return Sql::join('', '(', Sql::join(' OR ', ...$tests), ')');
    }
}
