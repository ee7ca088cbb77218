<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A line, or a set of bars, in a chart. */
final class Series implements JsonSerializable
{
    use Builder;

    /**
     * A line, or a set of bars, in a chart.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public static function make(string|int|Stringable $key, string|Stringable|array|null $label = null): self
    {
        return (new self())->key($key)->label($label);
    }

    /** The field of each row that holds its number. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
    }

    /**
     * Its name in the legend.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /** A CSS colour. */
    public function color(string|int|Stringable|null $color): static
    {
        return $this->withOption('color', $color);
    }

    /**
     * Its mark, in place of the chart’s.
     *
     * @param 'line'|'bar'|'area'|null $type
     */
    public function type(?string $type): static
    {
        return $this->withOption('type', Words::check($type, 'Series::type()', 'line bar area'));
    }

    /**
     * In place of rows, a number for each category.
     *
     * @param array<mixed>|object|null $values
     */
    public function values(array|object|null $values): static
    {
        return $this->withOption('data', $values);
    }
}
