<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Builders\Words;
use Lodger\Parts\StatusItem;
use Stringable;

/** A row of states, with an optional score. */
final class StatusStrip implements JsonSerializable
{
    use BlockOptions;

    /** A row of states, with an optional score. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'status_strip')->key($key);
    }

    /**
     * The states.
     *
     * @param StatusItem|array<mixed>|null ...$items
     */
    public function items(StatusItem|array|null ...$items): static
    {
        return $this->withItems('data.items', $items);
    }

    /**
     * Tints the strip, and colours the items that have no appearance.
     *
     * @param 'success'|'warning'|'danger'|'info'|'neutral'|null $tone
     */
    public function tone(?string $tone): static
    {
        return $this->withOption('data.tone', Words::check($tone, 'StatusStrip::tone()', 'success warning danger info neutral'));
    }

    /** From 0 to 100, shown first. */
    public function score(int|float|null $score): static
    {
        return $this->withOption('data.score', $score);
    }
}
