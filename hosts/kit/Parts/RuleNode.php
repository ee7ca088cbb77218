<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A group with children, or else a rule. */
final class RuleNode implements JsonSerializable
{
    use Builder;

    /** A group with children, or else a rule. */
    public static function make(): self
    {
        return (new self());
    }

    /**
     * Whether all must match, or any.
     *
     * @param 'AND'|'OR'|null $operator
     */
    public function operator(?string $operator): static
    {
        return $this->withOption('operator', Words::check($operator, 'RuleNode::operator()', 'AND OR'));
    }

    /**
     * The nodes of a group.
     *
     * @param RuleNode|array<mixed>|null ...$children
     */
    public function children(RuleNode|array|null ...$children): static
    {
        return $this->withItems('children', $children);
    }

    /** The key of the field that is tested. */
    public function field(string|int|Stringable|null $field): static
    {
        return $this->withOption('field', $field);
    }

    /** One of the field’s operators, such as `equals`. */
    public function comparator(string|int|Stringable|null $comparator): static
    {
        return $this->withOption('comparator', $comparator);
    }

    /** What it is compared with. */
    public function value(mixed $value): static
    {
        return $this->withOption('value', $value);
    }
}
