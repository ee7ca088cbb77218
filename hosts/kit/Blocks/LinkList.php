<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\Link;
use Stringable;

/** A list of links. */
final class LinkList implements JsonSerializable
{
    use BlockOptions;

    /** A list of links. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'link_list')->key($key);
    }

    /**
     * The links.
     *
     * @param Link|array<mixed>|null ...$items
     */
    public function items(Link|array|null ...$items): static
    {
        return $this->withItems('data.items', $items);
    }

    /** Drops the frame. */
    public function borderless(bool $borderless = true): static
    {
        return $this->withOption('meta.borderless', $borderless);
    }

    /** Tightens the rows. */
    public function dense(bool $dense = true): static
    {
        return $this->withOption('meta.dense', $dense);
    }
}
