<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** What a table or a grid shows when it has no rows. */
final class NoRows implements JsonSerializable
{
    use Builder;

    /**
     * What a table or a grid shows when it has no rows.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public static function make(string|Stringable|array|null $title = null): self
    {
        return (new self())->title($title);
    }

    /** An icon above the title. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('icon', $icon);
    }

    /**
     * The heading.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public function title(string|Stringable|array|null $title): static
    {
        return $this->withOption('title', $title);
    }

    /**
     * A line under the heading.
     *
     * @param string|Stringable|array<mixed>|null $description
     */
    public function description(string|Stringable|array|null $description): static
    {
        return $this->withOption('description', $description);
    }

    /**
     * An action, as a button.
     *
     * @param JsonSerializable|array<mixed>|null $cta
     */
    public function cta(JsonSerializable|array|null $cta): static
    {
        return $this->withOption('cta', $cta);
    }
}
