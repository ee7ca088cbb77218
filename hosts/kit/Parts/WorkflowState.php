<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A state of a workflow. */
final class WorkflowState implements JsonSerializable
{
    use Builder;

    /**
     * A state of a workflow.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|int|Stringable $key, string|Stringable|array $label): self
    {
        return (new self())->key($key)->label($label);
    }

    /** Names the state. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
    }

    /**
     * Its text.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /** When it was reached, as Unix seconds or ISO text. */
    public function timestamp(string|int|Stringable|null $timestamp): static
    {
        return $this->withOption('timestamp', $timestamp);
    }
}
