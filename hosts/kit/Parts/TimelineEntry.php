<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** One thing that happened. */
final class TimelineEntry implements JsonSerializable
{
    use Builder;

    /**
     * One thing that happened.
     *
     * @param string|Stringable|array<mixed> $action
     */
    public static function make(string|Stringable|array $action): self
    {
        return (new self())->action($action);
    }

    /** Lets a later copy of the entry replace this one. */
    public function id(string|int|Stringable|null $id): static
    {
        return $this->withOption('id', $id);
    }

    /**
     * Who did it. The default is "System".
     *
     * @param string|Stringable|array<mixed>|null $actor
     */
    public function actor(string|Stringable|array|null $actor): static
    {
        return $this->withOption('actor', $actor);
    }

    /** Makes the actor a link. */
    public function actorHref(string|int|Stringable|null $actorHref): static
    {
        return $this->withOption('actorHref', $actorHref);
    }

    /**
     * What was done.
     *
     * @param string|Stringable|array<mixed>|null $action
     */
    public function action(string|Stringable|array|null $action): static
    {
        return $this->withOption('action', $action);
    }

    /**
     * What it was done to.
     *
     * @param string|Stringable|array<mixed>|null $target
     */
    public function target(string|Stringable|array|null $target): static
    {
        return $this->withOption('target', $target);
    }

    /**
     * A second line.
     *
     * @param string|Stringable|array<mixed>|null $detail
     */
    public function detail(string|Stringable|array|null $detail): static
    {
        return $this->withOption('detail', $detail);
    }

    /** Its icon. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('icon', $icon);
    }

    /**
     * The icon’s colour.
     *
     * @param 'success'|'warning'|'danger'|'info'|'neutral'|null $color
     */
    public function color(?string $color): static
    {
        return $this->withOption('color', Words::check($color, 'TimelineEntry::color()', 'success warning danger info neutral'));
    }

    /** When, as Unix seconds or ISO text. */
    public function timestamp(string|int|Stringable|null $timestamp): static
    {
        return $this->withOption('timestamp', $timestamp);
    }

    /** While it is unread, a button POSTs here. */
    public function markReadHref(string|int|Stringable|null $markReadHref): static
    {
        return $this->withOption('markReadHref', $markReadHref);
    }

    /** Whether it has been read. */
    public function read(bool $read = true): static
    {
        return $this->withOption('read', $read);
    }
}
