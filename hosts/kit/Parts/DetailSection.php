<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A section of a detail panel or an inspector. */
final class DetailSection implements JsonSerializable
{
    use Builder;

    /**
     * A section of a detail panel or an inspector.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public static function make(string|Stringable|array|null $title = null): self
    {
        return (new self())->title($title);
    }

    /** Names the section. */
    public function id(string|int|Stringable|null $id): static
    {
        return $this->withOption('id', $id);
    }

    /**
     * The heading. Titled sections fold when there are several.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public function title(string|Stringable|array|null $title): static
    {
        return $this->withOption('title', $title);
    }

    /**
     * The labels and values.
     *
     * @param Detail|array<mixed>|null ...$fields
     */
    public function fields(Detail|array|null ...$fields): static
    {
        return $this->withItems('fields', $fields);
    }

    /** Starts folded. */
    public function defaultCollapsed(bool $defaultCollapsed = true): static
    {
        return $this->withOption('defaultCollapsed', $defaultCollapsed);
    }

    /**
     * Buttons for the section.
     *
     * @param JsonSerializable|array<mixed>|null ...$actions
     */
    public function actions(JsonSerializable|array|null ...$actions): static
    {
        return $this->withItems('actions', $actions);
    }
}
