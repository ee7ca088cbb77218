<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** Entries under one heading. */
final class TimelineGroup implements JsonSerializable
{
    use Builder;

    /**
     * Entries under one heading.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public static function make(string|Stringable|array|null $label = null): self
    {
        return (new self())->label($label);
    }

    /**
     * The heading.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /**
     * The entries.
     *
     * @param TimelineEntry|array<mixed>|null ...$entries
     */
    public function entries(TimelineEntry|array|null ...$entries): static
    {
        return $this->withItems('entries', $entries);
    }
}
