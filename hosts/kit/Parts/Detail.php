<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A label and its value. */
final class Detail implements JsonSerializable
{
    use Builder;

    /**
     * A label and its value.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|Stringable|array $label, mixed $value): self
    {
        return (new self())->label($label)->value($value);
    }

    /** Names the value. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
    }

    /**
     * What it is.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /** A boolean shows as yes or no, and null as a dash. */
    public function value(mixed $value): static
    {
        return $this->withOption('value', $value);
    }

    /**
     * How the value shows. The default is `text`.
     *
     * @param (
     *     'text'|'status'|'badge'|'boolean'|'number'|'timestamp'|'datetime'|'date'|'time'|'code'|'email'
     *     |'link'|null
     * ) $kind
     */
    public function kind(?string $kind): static
    {
        return $this->withOption(
            'kind',
            Words::check($kind, 'Detail::kind()', 'text status badge boolean number timestamp datetime date'
                . ' time code email link'),
        );
    }

    /** Makes it a link. */
    public function href(string|int|Stringable|null $href): static
    {
        return $this->withOption('href', $href);
    }

    /** Adds a button that copies it. */
    public function copyable(bool $copyable = true): static
    {
        return $this->withOption('copyable', $copyable);
    }

    /** Links through the page’s `entities`. */
    public function entity(string|int|Stringable|null $type = null, string|int|Stringable|null $id = null): static
    {
        return $this->withOption('entity', self::givenFields(['type' => $type, 'id' => $id]));
    }

    /** The words for each value of a choice. */
    public function options(mixed $options): static
    {
        return $this->withOption('options', $options);
    }

    /**
     * How a number or a date is written.
     *
     * @param array<mixed> $formatOptions
     */
    public function formatOptions(array $formatOptions): static
    {
        return $this->withOption('formatOptions', $formatOptions);
    }

    /**
     * The colour of each status.
     *
     * @param array<'success'|'warning'|'danger'|'info'|'neutral'> $statusMap
     */
    public function statusMap(array $statusMap): static
    {
        return $this->withOption(
            'statusMap',
            Words::checkEach($statusMap, 'Detail::statusMap()', 'success warning danger info neutral'),
        );
    }
}
