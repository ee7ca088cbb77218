<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Layouts;

use JsonSerializable;
use Lodger\Builders\AnyLayout;
use Lodger\Builders\LayoutOptions;

/** A main column, and an aside of 320 px. */
final class Sidebar implements AnyLayout
{
    use LayoutOptions;

    /** A main column, and an aside of 320 px. */
    public static function make(): self
    {
        return (new self())->withOption('template', 'sidebar');
    }

    /**
     * Blocks beside the main ones.
     *
     * @param JsonSerializable|array<mixed>|null ...$aside
     */
    public function aside(JsonSerializable|array|null ...$aside): static
    {
        return $this->withItems('regions.aside', $aside);
    }
}
