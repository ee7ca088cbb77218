<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Decimal;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Value;
use Lodger\Where;

/** A number. Empty is null. */
class NumberField extends Field
{
    protected int|float|null $min = null;
    protected int|float|null $max = null;

    /** The least that it may be. */
    public function min(int|float $min): static
    {
        $this->min = $min;
        return $this;
    }

    /** The most that it may be. */
    public function max(int|float $max): static
    {
        $this->max = $max;
        return $this;
    }

    /** How far the arrow keys move it. */
    public function step(int|float $step): static
    {
        return $this->set('step', $step);
    }

    public function read(mixed $sent, mixed $stored, Context $context): mixed
    {
        if (Value::isBlank($sent)) {
            return null;
        }
        $number = Decimal::text($sent);
        if ($number === null || ($this->isWhole() && Decimal::places($number) > 0)) {
            throw Invalid::value($number === null ? 'form.check.number' : 'form.check.integer', ['example' => '12.5']);
        }
        [$min, $max] = $this->limits();
        return match (true) {
            $min !== null && Decimal::compare($number, $min) < 0
                => throw Invalid::value('form.check.min', ['limit' => Value::text($min)]),
            $max !== null && Decimal::compare($number, $max) > 0
                => throw Invalid::value('form.check.max', ['limit' => Value::text($max)]),
            default => Decimal::value($number, $this->isWhole()),
        };
    }

    public function fromStored(mixed $stored): mixed
    {
        $number = Decimal::text($stored);
        return $number === null ? null : Decimal::value($number, $this->isWhole());
    }

    public function search(string $word): array
    {
        return Decimal::text($word) === null ? [] : [new Where($this->storeKey(), '=', $this->boundOf($word))];
    }

    public function filter(): array
    {
        return ['type' => 'number_range'];
    }

    public function narrow(Query $query, array $chosen): Query
    {
        foreach (['>=', '<='] as $end => $operator) {
            $bound = $this->boundOf($chosen[$end] ?? '');
            $query = $bound === null ? $query : $query->where($this->storeKey(), $operator, $bound);
        }
        return $query;
    }

    /** @return array{int|float|null, int|float|null} */
    protected function limits(): array
    {
        return [$this->min ?? ($this->component === 'duration' ? 0 : null), $this->max];
    }

    protected function isWhole(): bool
    {
        return in_array($this->component, ['int', 'duration', 'rating'], true);
    }

    protected function propsFor(Context $context, array $shown): array
    {
        return $this->props + array_filter(['min' => $this->min, 'max' => $this->max], is_numeric(...));
    }

    private function boundOf(string $text): int|float|string|null
    {
        $number = Decimal::text($text);
        return $number === null ? null : Decimal::value($number, Decimal::places($number) === 0);
    }
}
