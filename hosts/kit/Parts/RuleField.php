<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Options;
use Lodger\Builders\Words;
use Stringable;

/** A field that a rule can test. */
final class RuleField implements JsonSerializable
{
    use Builder;

    /**
     * A field that a rule can test.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public static function make(string|int|Stringable $key, string|Stringable|array|null $label = null): self
    {
        return (new self())->key($key)->label($label);
    }

    /** Names the field. */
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
     * Picks its operators and its control. The default is `text`.
     *
     * @param 'text'|'number'|'date'|'boolean'|'select'|null $type
     */
    public function type(?string $type): static
    {
        return $this->withOption('type', Words::check($type, 'RuleField::type()', 'text number date boolean select'));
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

    /**
     * The operators to offer, in place of the type’s.
     *
     * @param array<string|int|Stringable> $operators
     */
    public function operators(array $operators): static
    {
        return $this->withOption('operators', self::givenFields((array) $operators));
    }
}
