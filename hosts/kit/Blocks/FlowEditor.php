<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\FlowEdge;
use Lodger\Parts\FlowNode;
use Stringable;

/** An editor of steps and the arrows between them. */
final class FlowEditor implements JsonSerializable
{
    use BlockOptions;

    /** An editor of steps and the arrows between them. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'flow_editor')->key($key);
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
     * The steps.
     *
     * @param FlowNode|array<mixed>|null ...$nodes
     */
    public function nodes(FlowNode|array|null ...$nodes): static
    {
        return $this->withItems('data.nodes', $nodes);
    }

    /**
     * The arrows.
     *
     * @param FlowEdge|array<mixed>|null ...$edges
     */
    public function edges(FlowEdge|array|null ...$edges): static
    {
        return $this->withItems('data.edges', $edges);
    }
}
