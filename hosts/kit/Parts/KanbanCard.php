<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A card on a board. */
final class KanbanCard implements JsonSerializable
{
    use Builder;

    /**
     * A card on a board.
     *
     * @param string|Stringable|array<mixed> $title
     */
    public static function make(string|int|Stringable $id, string|Stringable|array $title): self
    {
        return (new self())->id($id)->title($title);
    }

    /** Names the card. */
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
     * A line under the heading.
     *
     * @param string|Stringable|array<mixed>|null $description
     */
    public function description(string|Stringable|array|null $description): static
    {
        return $this->withOption('description', $description);
    }

    /**
     * A badge on the card.
     *
     * @param string|Stringable|array<mixed>|null $status
     */
    public function status(string|Stringable|array|null $status): static
    {
        return $this->withOption('status', $status);
    }

    /**
     * The badge’s colour.
     *
     * @param 'success'|'warning'|'danger'|'info'|'neutral'|null $statusIntent
     */
    public function statusIntent(?string $statusIntent): static
    {
        return $this->withOption(
            'statusIntent',
            Words::check($statusIntent, 'KanbanCard::statusIntent()', 'success warning danger info neutral'),
        );
    }

    /** The name of the person who has it. */
    public function assignee(string|int|Stringable|null $assignee): static
    {
        return $this->withOption('assignee', $assignee);
    }

    /** When it is due, as Unix seconds or ISO text. */
    public function dueDate(string|int|Stringable|null $dueDate): static
    {
        return $this->withOption('dueDate', $dueDate);
    }

    /** Makes the heading a link. */
    public function href(string|int|Stringable|null $href): static
    {
        return $this->withOption('href', $href);
    }
}
