<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Builders;

use JsonSerializable;

/** The options of every built-in layout. */
trait LayoutOptions
{
    use Builder;

    /**
     * Blocks across the top.
     *
     * @param JsonSerializable|array<mixed>|null ...$header
     */
    public function header(JsonSerializable|array|null ...$header): static
    {
        return $this->withItems('regions.header', $header);
    }

    /**
     * The main blocks.
     *
     * @param JsonSerializable|array<mixed>|null ...$content
     */
    public function content(JsonSerializable|array|null ...$content): static
    {
        return $this->withItems('regions.content', $content);
    }

    /**
     * Blocks across the bottom.
     *
     * @param JsonSerializable|array<mixed>|null ...$footer
     */
    public function footer(JsonSerializable|array|null ...$footer): static
    {
        return $this->withItems('regions.footer', $footer);
    }

    /** Takes the blocks to the edges of the page. */
    public function fullBleed(bool $fullBleed = true): static
    {
        return $this->withOption('meta.fullBleed', $fullBleed);
    }
}
