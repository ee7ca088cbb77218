<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Builders\Words;
use Stringable;

/** Says that there is nothing to show, and what to do. */
final class EmptyState implements JsonSerializable
{
    use BlockOptions;

    /** Says that there is nothing to show, and what to do. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'empty_state')->key($key);
    }

    /**
     * Sets the default icon and text. `permission` hides the button.
     *
     * @param 'first-use'|'no-results'|'error'|'permission'|null $variant
     */
    public function variant(?string $variant): static
    {
        return $this->withOption(
            'data.variant',
            Words::check($variant, 'EmptyState::variant()', 'first-use no-results error permission'),
        );
    }

    /** An icon above the heading. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('data.icon', $icon);
    }

    /**
     * The heading inside the block.
     *
     * @param string|Stringable|array<mixed>|null $heading
     */
    public function heading(string|Stringable|array|null $heading): static
    {
        return $this->withOption('data.title', $heading);
    }

    /**
     * A line under the heading.
     *
     * @param string|Stringable|array<mixed>|null $description
     */
    public function description(string|Stringable|array|null $description): static
    {
        return $this->withOption('data.description', $description);
    }

    /**
     * The main action, as a button.
     *
     * @param JsonSerializable|array<mixed>|null $cta
     */
    public function cta(JsonSerializable|array|null $cta): static
    {
        return $this->withOption('data.cta', $cta);
    }

    /**
     * A second action.
     *
     * @param JsonSerializable|array<mixed>|null $ctaSecondary
     */
    public function ctaSecondary(JsonSerializable|array|null $ctaSecondary): static
    {
        return $this->withOption('data.ctaSecondary', $ctaSecondary);
    }
}
