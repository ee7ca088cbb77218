<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Options;
use Stringable;

/** A place in a sentence’s template. */
final class Slot implements JsonSerializable
{
    use Builder;

    /** A place in a sentence’s template. */
    public static function make(string|int|Stringable|null $type = null): self
    {
        return (new self())->type($type);
    }

    /** The kind of value, such as `text`, `number` or `select`. */
    public function type(string|int|Stringable|null $type): static
    {
        return $this->withOption('type', $type);
    }

    /**
     * Its name for the reader.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /**
     * The labels to choose from, by value.
     *
     * @param array<mixed> $options
     */
    public function options(array $options): static
    {
        return $this->withOption('options', Options::toList($options));
    }
}
