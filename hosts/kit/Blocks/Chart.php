<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Builders\Tree;
use Lodger\Builders\Words;
use Lodger\Parts\Series;
use Stringable;

/** A line, bar, area or pie chart. */
final class Chart implements JsonSerializable
{
    use BlockOptions;

    /** A line, bar, area or pie chart. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'chart')->key($key);
    }

    /**
     * The kind of chart. The default is `line`.
     *
     * @param 'line'|'bar'|'area'|'pie'|null $chartType
     */
    public function chartType(?string $chartType): static
    {
        return $this->withOption('data.chartType', Words::check($chartType, 'Chart::chartType()', 'line bar area pie'));
    }

    /** The field of each row that names its category. */
    public function categoryKey(string|int|Stringable|null $categoryKey): static
    {
        return $this->withOption('data.categoryKey', $categoryKey);
    }

    /**
     * In place of rows, the names of the categories, for series with their own values.
     *
     * @param array<mixed>|object|null $categories
     */
    public function categories(array|object|null $categories): static
    {
        return $this->withOption('data.categories', $categories);
    }

    /**
     * What is drawn.
     *
     * @param Series|array<mixed>|null ...$series
     */
    public function series(Series|array|null ...$series): static
    {
        return $this->withItems('data.series', $series);
    }

    /**
     * Rows with the category, and a number for each series.
     *
     * @param iterable<array<mixed>|object> $rows
     */
    public function rows(iterable $rows): static
    {
        return $this->withOption('data.data', Tree::values($rows));
    }

    /** Whether there are grid lines, as there are by default. */
    public function showGrid(bool $showGrid = true): static
    {
        return $this->withOption('data.showGrid', $showGrid);
    }

    /** Whether there is a legend. */
    public function showLegend(bool $showLegend = true): static
    {
        return $this->withOption('data.showLegend', $showLegend);
    }
}
