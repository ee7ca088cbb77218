<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\Tab;
use Stringable;

/** Blocks in tabs. */
final class Tabs implements JsonSerializable
{
    use BlockOptions;

    /** Blocks in tabs. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'tabs')->key($key);
    }

    /**
     * The tabs.
     *
     * @param Tab|array<mixed>|null ...$tabs
     */
    public function tabs(Tab|array|null ...$tabs): static
    {
        return $this->withItems('data.tabs', $tabs);
    }

    /** The id of the tab to open, in place of the first. */
    public function defaultTab(string|int|Stringable|null $defaultTab): static
    {
        return $this->withOption('data.defaultTab', $defaultTab);
    }
}
