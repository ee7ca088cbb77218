<?php

declare(strict_types=1);

namespace Lodger\Fields;

use DateTimeImmutable;
use Lodger\Current;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Value;

/** A day or a time of day, as text. Empty is null. An integer column holds a day as the Unix time of its start. */
final class DateField extends Field
{
    public function read(mixed $sent, mixed $stored, Context $context): ?string
    {
        $text = self::textOf($sent);
        return match (true) {
            $text === '' => null,
            $this->component === 'date' => Moments::isDay($text)
                ? $text
                : throw Invalid::value('form.check.date.invalid', ['example' => '2030-03-25']),
            default => preg_match('/^([01]\d|2[0-3]):[0-5]\d(:00)?$/D', $text) === 1
                ? substr($text, 0, 5)
                : throw Invalid::value('form.check.time.invalid', ['example' => '14:30']),
        };
    }

    public function fromStored(mixed $stored): ?string
    {
        if ($this->component === 'time') {
            return preg_replace('/^(\d\d:\d\d):00$/', '$1', Value::text($stored)) ?: null;
        }
        return Moments::fromStored($stored, Current::zone())?->format('Y-m-d');
    }

    public function filter(): array
    {
        return ['type' => 'date_range'];
    }

    public function narrow(Query $query, array $chosen): Query
    {
        $toDay = static fn (DateTimeImmutable $start): string => $start->format('Y-m-d');
        return Moments::between($query, $this->storeKey(), $chosen, $toDay);
    }

    protected function lacks(): array
    {
        return $this->component === 'time' ? ['searchable', 'filterable'] : ['searchable'];
    }
}
