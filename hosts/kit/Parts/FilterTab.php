<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A tab under the page’s heading. */
final class FilterTab implements JsonSerializable
{
    use Builder;

    /**
     * A tab under the page’s heading.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|int|Stringable $key, string|Stringable|array $label): self
    {
        return (new self())->key($key)->label($label);
    }

    /** Names the tab. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
    }

    /**
     * Its text.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /** A count or a word beside the text. */
    public function badge(string|int|Stringable|null $badge): static
    {
        return $this->withOption('badge', $badge);
    }

    /** Its address. The default is the current one with `tab=<key>`. */
    public function href(string|int|Stringable|null $href): static
    {
        return $this->withOption('href', $href);
    }
}
