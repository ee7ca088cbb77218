<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A test of a field in a row or a form. */
final class Condition implements JsonSerializable
{
    use Builder;

    /**
     * A test of a field in a row or a form.
     *
     * @param (
     *     'equals'|'eq'|'not_equals'|'neq'|'in'|'not_in'|'gt'|'gte'|'lt'|'lte'|'truthy'|'falsy'|'exists'
     *     |'empty'|'matches'|null
     * ) $operator
     */
    public static function make(string|int|Stringable $field, ?string $operator = null, mixed $value = null): self
    {
        return (new self())->field($field)->operator($operator)->value($value);
    }

    /** The field that is tested. */
    public function field(string|int|Stringable|null $field): static
    {
        return $this->withOption('field', $field);
    }

    /**
     * How it is tested. The default is `equals`.
     *
     * @param (
     *     'equals'|'eq'|'not_equals'|'neq'|'in'|'not_in'|'gt'|'gte'|'lt'|'lte'|'truthy'|'falsy'|'exists'
     *     |'empty'|'matches'|null
     * ) $operator
     */
    public function operator(?string $operator): static
    {
        return $this->withOption(
            'operator',
            Words::check($operator, 'Condition::operator()', 'equals eq not_equals neq in not_in gt gte lt lte truthy'
                . ' falsy exists empty matches'),
        );
    }

    /** What it is compared with. */
    public function value(mixed $value): static
    {
        return $this->withOption('value', $value);
    }
}
