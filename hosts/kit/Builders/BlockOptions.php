<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Builders;

use JsonSerializable;
use Stringable;

/** The options of every block. */
trait BlockOptions
{
    use BlockData;

    /** Names the block on its page. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
    }

    /**
     * A heading above the block.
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
     * @param string|Stringable|array<mixed>|null $subtitle
     */
    public function subtitle(string|Stringable|array|null $subtitle): static
    {
        return $this->withOption('subtitle', $subtitle);
    }

    /**
     * Buttons beside the heading.
     *
     * @param JsonSerializable|array<mixed>|null ...$actions
     */
    public function actions(JsonSerializable|array|null ...$actions): static
    {
        return $this->withItems('actions', $actions);
    }

    /** Fetches it again every so many milliseconds. */
    public function poll(
        int|float|null $intervalMs = null,
        ?bool $pauseWhenHidden = null,
        int|float|null $stopAfterMs = null,
    ): static {
        return $this->withOption('poll', self::givenFields([
            'intervalMs' => $intervalMs,
            'pauseWhenHidden' => $pauseWhenHidden,
            'stopAfterMs' => $stopAfterMs,
        ]));
    }

    /** Takes the block to the edges of the page. */
    public function fullBleed(bool $fullBleed = true): static
    {
        return $this->withOption('meta.fullBleed', $fullBleed);
    }

    /** Shows a placeholder in place of the block. */
    public function loading(bool $loading = true): static
    {
        return $this->withOption('meta.loading', $loading);
    }

    /** Takes the data from this prop, with a placeholder until it comes. */
    public function lazyProp(string|int|Stringable|null $lazyProp): static
    {
        return $this->withOption('meta.lazyProp', $lazyProp);
    }

    /** Fetches the lazy prop only when the block comes into sight. */
    public function whenVisible(bool $whenVisible = true): static
    {
        return $this->withOption('meta.whenVisible', $whenVisible);
    }

    /** How near to the viewport, in px, counts as in sight. */
    public function buffer(int|float|null $buffer): static
    {
        return $this->withOption('meta.buffer', $buffer);
    }

    /** The prop that a reload of the block asks for, in place of the one named like its key. */
    public function partialReloadKey(string|int|Stringable|null $partialReloadKey): static
    {
        return $this->withOption('meta.partialReloadKey', $partialReloadKey);
    }

    /** The field that tells rows apart, in place of `id`. */
    public function rowKey(string|int|Stringable|null $rowKey): static
    {
        return $this->withOption('meta.rowKey', $rowKey);
    }
}
