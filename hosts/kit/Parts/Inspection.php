<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** What the inspector shows. Answer with it in `Response::json()`. */
final class Inspection implements JsonSerializable
{
    use Builder;

    /**
     * What the inspector shows. Answer with it in `Response::json()`.
     *
     * @param string|Stringable|array<mixed> $title
     */
    public static function make(string|Stringable|array $title): self
    {
        return (new self())->title($title);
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
     * @param string|Stringable|array<mixed>|null $subtitle
     */
    public function subtitle(string|Stringable|array|null $subtitle): static
    {
        return $this->withOption('subtitle', $subtitle);
    }

    /**
     * A badge beside the heading.
     *
     * @param string|Stringable|array<mixed>|null $badge
     */
    public function badge(string|Stringable|array|null $badge): static
    {
        return $this->withOption('badge', $badge);
    }

    /**
     * The badge’s colour.
     *
     * @param 'success'|'warning'|'danger'|'info'|'neutral'|null $badgeVariant
     */
    public function badgeVariant(?string $badgeVariant): static
    {
        return $this->withOption(
            'badgeVariant',
            Words::check($badgeVariant, 'Inspection::badgeVariant()', 'success warning danger info neutral'),
        );
    }

    /**
     * Buttons under the heading.
     *
     * @param JsonSerializable|array<mixed>|null ...$headerActions
     */
    public function headerActions(JsonSerializable|array|null ...$headerActions): static
    {
        return $this->withItems('headerActions', $headerActions);
    }

    /** A count on the activity tab. */
    public function activityCount(int|float|null $activityCount): static
    {
        return $this->withOption('activityCount', $activityCount);
    }

    /**
     * The content. An id of `overview`, `activity` or `config` names a section’s tab.
     *
     * @param DetailSection|array<mixed>|null ...$sections
     */
    public function sections(DetailSection|array|null ...$sections): static
    {
        return $this->withItems('sections', $sections);
    }
}
