<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;

/** Rules that are joined by "and" or "or". */
final class RuleGroup implements JsonSerializable
{
    use Builder;

    /**
     * Rules that are joined by "and" or "or".
     *
     * @param 'and'|'or'|null $operator
     */
    public static function make(?string $operator = null): self
    {
        return (new self())->operator($operator);
    }

    /**
     * Whether all must match, or any.
     *
     * @param 'and'|'or'|null $operator
     */
    public function operator(?string $operator): static
    {
        return $this->withOption('operator', Words::check($operator, 'RuleGroup::operator()', 'and or'));
    }

    /**
     * The rules.
     *
     * @param Rule|array<mixed>|null ...$rules
     */
    public function rules(Rule|array|null ...$rules): static
    {
        return $this->withItems('rules', $rules);
    }

    /**
     * Groups of rules, after the rules.
     *
     * @param RuleGroup|array<mixed>|null ...$groups
     */
    public function groups(RuleGroup|array|null ...$groups): static
    {
        return $this->withItems('groups', $groups);
    }
}
