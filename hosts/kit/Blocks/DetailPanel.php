<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\DetailSection;
use Stringable;

/** Labels and values, in sections. */
final class DetailPanel implements JsonSerializable
{
    use BlockOptions;

    /** Labels and values, in sections. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'detail_panel')->key($key);
    }

    /**
     * The sections.
     *
     * @param DetailSection|array<mixed>|null ...$sections
     */
    public function sections(DetailSection|array|null ...$sections): static
    {
        return $this->withItems('data.sections', $sections);
    }

    /** 2 puts the values side by side where there is room. */
    public function columns(int|float|null $columns): static
    {
        return $this->withOption('data.columns', $columns);
    }

    /** Adds a button that copies this text. */
    public function copyableText(string|int|Stringable|null $copyableText): static
    {
        return $this->withOption('meta.copyableText', $copyableText);
    }
}
