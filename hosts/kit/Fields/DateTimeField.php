<?php

declare(strict_types=1);

namespace Lodger\Fields;

use DateTimeImmutable;
use DateTimeZone;
use Lodger\Current;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Query;

/** A moment. Empty is null. A column holds it in UTC, or as a Unix time if it is an integer. */
final class DateTimeField extends Field
{
    private const FORM = '/^(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(?:\.\d+)?(Z|[+-][01]\d:[0-5]\d)?$/D';

    private bool $isLocal = false;

    /** The store holds it on the site's clocks and not in UTC, as WordPress's `post_date` does. */
    public function storedLocally(): self
    {
        $this->isLocal = true;
        return $this;
    }

    public function read(mixed $sent, mixed $stored, Context $context): ?DateTimeImmutable
    {
        $text = self::textOf($sent);
        if ($text === '') {
            return null;
        }
        if (preg_match(self::FORM, $text, $parts) !== 1 || !Moments::isDay($parts[1])) {
            throw Invalid::value('form.check.datetime');
        }
        $moment = new DateTimeImmutable($text, Current::zone());
        return $moment->format('Y-m-d H:i') === "$parts[1] $parts[2]"
            ? $moment->setTimezone(Current::zone())
            : throw Invalid::value('form.check.datetime.skipped');
    }

    public function fromStored(mixed $stored): ?DateTimeImmutable
    {
        return Moments::fromStored($stored, $this->storeZone())?->setTimezone(Current::zone());
    }

    public function toWire(mixed $value, Context $context): ?string
    {
        return $value instanceof DateTimeImmutable ? $value->format(DATE_ATOM) : null;
    }

    public function toStored(mixed $value): mixed
    {
        return $value instanceof DateTimeImmutable ? $value->setTimezone($this->storeZone()) : $value;
    }

    public function filter(): array
    {
        return ['type' => 'date_range'];
    }

    public function narrow(Query $query, array $chosen): Query
    {
        return Moments::between($query, $this->storeKey(), $chosen, $this->toStored(...));
    }

    protected function lacks(): array
    {
        return ['searchable'];
    }

    private function storeZone(): DateTimeZone
    {
        return $this->isLocal ? Current::zone() : new DateTimeZone('UTC');
    }
}
