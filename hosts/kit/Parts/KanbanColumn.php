<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A column of a board. */
final class KanbanColumn implements JsonSerializable
{
    use Builder;

    /**
     * A column of a board.
     *
     * @param string|Stringable|array<mixed> $title
     */
    public static function make(string|int|Stringable $id, string|Stringable|array $title): self
    {
        return (new self())->id($id)->title($title);
    }

    /** Names the column. */
    public function id(string|int|Stringable|null $id): static
    {
        return $this->withOption('id', $id);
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
     * Its cards.
     *
     * @param KanbanCard|array<mixed>|null ...$cards
     */
    public function cards(KanbanCard|array|null ...$cards): static
    {
        return $this->withItems('cards', $cards);
    }
}
