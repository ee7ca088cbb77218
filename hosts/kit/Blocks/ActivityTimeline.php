<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\TimelineGroup;
use Stringable;

/** What happened, in groups such as days. */
final class ActivityTimeline implements JsonSerializable
{
    use BlockOptions;

    /** What happened, in groups such as days. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'activity_timeline')->key($key);
    }

    /**
     * The groups.
     *
     * @param TimelineGroup|array<mixed>|null ...$groups
     */
    public function groups(TimelineGroup|array|null ...$groups): static
    {
        return $this->withItems('data.groups', $groups);
    }

    /** Says that the server has more entries. */
    public function hasMore(bool $hasMore = true): static
    {
        return $this->withOption('data.hasMore', $hasMore);
    }

    /** Where "Show more" asks for the prop named like the block’s key. */
    public function loadMoreHref(string|int|Stringable|null $loadMoreHref): static
    {
        return $this->withOption('data.loadMoreHref', $loadMoreHref);
    }

    /** How many entries show at first. */
    public function limit(int|float|null $limit): static
    {
        return $this->withOption('data.limit', $limit);
    }
}
