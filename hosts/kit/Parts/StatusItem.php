<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A state in a status strip. */
final class StatusItem implements JsonSerializable
{
    use Builder;

    /**
     * A state in a status strip.
     *
     * @param string|Stringable|array<mixed> $label
     * @param bool|string|Stringable|array<mixed>|null $value
     */
    public static function make(string|Stringable|array $label, bool|string|Stringable|array|null $value = null): self
    {
        return (new self())->label($label)->value($value);
    }

    /** Names the item. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
    }

    /**
     * What it is about.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /**
     * Its state. With no value on any item, they show as notices.
     *
     * @param bool|string|Stringable|array<mixed>|null $value
     */
    public function value(bool|string|Stringable|array|null $value): static
    {
        return $this->withOption('value', $value);
    }

    /**
     * Its colour.
     *
     * @param 'success'|'warning'|'danger'|'info'|'neutral'|null $appearance
     */
    public function appearance(?string $appearance): static
    {
        return $this->withOption(
            'appearance',
            Words::check($appearance, 'StatusItem::appearance()', 'success warning danger info neutral'),
        );
    }

    /**
     * What a button beside the label shows.
     *
     * @param string|Stringable|array<mixed>|null $tooltip
     */
    public function tooltip(string|Stringable|array|null $tooltip): static
    {
        return $this->withOption('tooltip', $tooltip);
    }

    /** Makes it a link. */
    public function href(string|int|Stringable|null $href): static
    {
        return $this->withOption('href', $href);
    }
}
