<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\KanbanColumn;
use Stringable;

/** Cards that the reader moves between columns. */
final class KanbanBoard implements JsonSerializable
{
    use BlockOptions;

    /** Cards that the reader moves between columns. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'kanban_board')->key($key);
    }

    /** Gets a POST of the value and the revision. Without it the block is read-only. */
    public function saveEndpoint(string|int|Stringable|null $saveEndpoint): static
    {
        return $this->withOption('data.saveEndpoint', $saveEndpoint);
    }

    /** Any text that changes with each save. */
    public function revision(string|int|Stringable|null $revision): static
    {
        return $this->withOption('data.revision', $revision);
    }

    /** Whether the reader may edit, as they may by default. */
    public function editable(bool $editable = true): static
    {
        return $this->withOption('data.editable', $editable);
    }

    /**
     * The columns.
     *
     * @param KanbanColumn|array<mixed>|null ...$columns
     */
    public function columns(KanbanColumn|array|null ...$columns): static
    {
        return $this->withItems('data.columns', $columns);
    }

    /** Gets a POST for each move, in place of a Save button. */
    public function moveEndpoint(string|int|Stringable|null $moveEndpoint): static
    {
        return $this->withOption('data.moveEndpoint', $moveEndpoint);
    }
}
