<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Layouts;

use JsonSerializable;
use Lodger\Builders\AnyLayout;
use Lodger\Builders\LayoutOptions;

/** Two columns, three fifths and two fifths wide. */
final class Split implements AnyLayout
{
    use LayoutOptions;

    /** Two columns, three fifths and two fifths wide. */
    public static function make(): self
    {
        return (new self())->withOption('template', 'split');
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
