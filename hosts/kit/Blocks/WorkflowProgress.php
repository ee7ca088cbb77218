<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\WorkflowState;
use Stringable;

/** How far something has come through its states. */
final class WorkflowProgress implements JsonSerializable
{
    use BlockOptions;

    /** How far something has come through its states. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'workflow_progress')->key($key);
    }

    /**
     * The states, in order.
     *
     * @param WorkflowState|array<mixed>|null ...$states
     */
    public function states(WorkflowState|array|null ...$states): static
    {
        return $this->withItems('data.states', $states);
    }

    /** The key of the current state. */
    public function currentState(string|int|Stringable|null $currentState): static
    {
        return $this->withOption('data.currentState', $currentState);
    }
}
