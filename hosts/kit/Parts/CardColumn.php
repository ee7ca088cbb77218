<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A field that each card shows. */
final class CardColumn implements JsonSerializable
{
    use Builder;

    /**
     * A field that each card shows.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public static function make(string|int|Stringable $key, string|Stringable|array|null $label = null): self
    {
        return (new self())->key($key)->label($label);
    }

    /** The row’s field. */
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
            Words::check($kind, 'CardColumn::kind()', 'text status badge boolean number timestamp datetime date'
                . ' time code email link'),
        );
    }
}
