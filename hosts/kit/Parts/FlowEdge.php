<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** An arrow from one step to another. */
final class FlowEdge implements JsonSerializable
{
    use Builder;

    /** An arrow from one step to another. */
    public static function make(string|int|Stringable $source, string|int|Stringable $target): self
    {
        return (new self())->source($source)->target($target);
    }

    /** Names the arrow. */
    public function id(string|int|Stringable|null $id): static
    {
        return $this->withOption('id', $id);
    }

    /** The id of the step that it leaves. */
    public function source(string|int|Stringable|null $source): static
    {
        return $this->withOption('source', $source);
    }

    /** The id of the step that it leads to. */
    public function target(string|int|Stringable|null $target): static
    {
        return $this->withOption('target', $target);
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
}
