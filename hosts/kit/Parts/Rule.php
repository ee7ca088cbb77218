<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A test of one field. */
final class Rule implements JsonSerializable
{
    use Builder;

    /** A test of one field. */
    public static function make(string|int|Stringable $field, string|int|Stringable $operator, mixed $value = null): self
    {
        return (new self())->field($field)->operator($operator)->value($value);
    }

    /** The key of the field that is tested. */
    public function field(string|int|Stringable|null $field): static
    {
        return $this->withOption('field', $field);
    }

    /** One of the field’s operators, such as `equals`. */
    public function operator(string|int|Stringable|null $operator): static
    {
        return $this->withOption('operator', $operator);
    }

    /** What it is compared with. */
    public function value(mixed $value): static
    {
        return $this->withOption('value', $value);
    }
}
