<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Options;
use Stringable;

/** A filter of a table, for `Block::table()` and for `TableQuery`. */
final class Filter implements JsonSerializable
{
    use Builder;

    /**
     * One of the options, which are labels by value.
     *
     * @param string|Stringable|array<mixed> $label
     * @param array<mixed> $options
     */
    public static function select(string|int|Stringable $key, string|Stringable|array $label, array $options): self
    {
        return (new self())->withOption('type', 'select')->key($key)->label($label)->options($options);
    }

    /**
     * Any of the options, which are labels by value.
     *
     * @param string|Stringable|array<mixed> $label
     * @param array<mixed> $options
     */
    public static function multiselect(string|int|Stringable $key, string|Stringable|array $label, array $options): self
    {
        return (new self())->withOption('type', 'multiselect')->key($key)->label($label)->options($options);
    }

    /**
     * Yes or no, as `1` or `0`.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function boolean(string|int|Stringable $key, string|Stringable|array $label): self
    {
        return (new self())->withOption('type', 'boolean')->key($key)->label($label);
    }

    /**
     * A text that the field contains.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function text(string|int|Stringable $key, string|Stringable|array $label): self
    {
        return (new self())->withOption('type', 'text')->key($key)->label($label);
    }

    /**
     * A day, as `YYYY-MM-DD`.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function date(string|int|Stringable $key, string|Stringable|array $label): self
    {
        return (new self())->withOption('type', 'date')->key($key)->label($label);
    }

    /**
     * Two days, either of which may be empty.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function dateRange(string|int|Stringable $key, string|Stringable|array $label): self
    {
        return (new self())->withOption('type', 'date_range')->key($key)->label($label);
    }

    /**
     * Two numbers, either of which may be empty.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function numberRange(string|int|Stringable $key, string|Stringable|array $label): self
    {
        return (new self())->withOption('type', 'number_range')->key($key)->label($label);
    }

    /** The field that it tests, and its name in the address. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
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
     * What shows while it is empty.
     *
     * @param string|Stringable|array<mixed>|null $placeholder
     */
    public function placeholder(string|Stringable|array|null $placeholder): static
    {
        return $this->withOption('placeholder', $placeholder);
    }

    /** The value that applies at first. */
    public function default(string|int|Stringable|null $default): static
    {
        return $this->withOption('default', $default);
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
