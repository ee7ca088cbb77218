<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Builders\Words;
use Lodger\Parts\Rule;
use Lodger\Parts\RuleField;
use Lodger\Parts\RuleGroup;
use Lodger\Parts\RuleNode;
use Stringable;

/** An editor of nested rules. */
final class ConditionTree implements JsonSerializable
{
    use BlockOptions;

    /** An editor of nested rules. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'condition_tree')->key($key);
    }

    /**
     * Whether all must match, or any.
     *
     * @param 'and'|'or'|null $operator
     */
    public function operator(?string $operator): static
    {
        return $this->withOption('data.operator', Words::check($operator, 'ConditionTree::operator()', 'and or'));
    }

    /**
     * The rules.
     *
     * @param Rule|array<mixed>|null ...$rules
     */
    public function rules(Rule|array|null ...$rules): static
    {
        return $this->withItems('data.rules', $rules);
    }

    /**
     * Groups of rules, after the rules.
     *
     * @param RuleGroup|array<mixed>|null ...$groups
     */
    public function groups(RuleGroup|array|null ...$groups): static
    {
        return $this->withItems('data.groups', $groups);
    }

    /** Gets a POST of the value and the revision. Without it the block is read-only. */
    public function saveEndpoint(string|int|Stringable|null $saveEndpoint): static
    {
        return $this->withOption('data.saveEndpoint', $saveEndpoint);
    }

    /** Any text that changes with each save. */
    public function revision(string|int|Stringable|null $revision): static
    {
        return $this->withOption('data.revision', $revision);
    }

    /** Whether the reader may edit, as they may by default. */
    public function editable(bool $editable = true): static
    {
        return $this->withOption('data.editable', $editable);
    }

    /**
     * In place of rules and groups, a tree of nodes.
     *
     * @param RuleNode|array<mixed>|null $root
     */
    public function root(RuleNode|array|null $root): static
    {
        return $this->withOption('data.root', $root);
    }

    /**
     * The fields that a rule can test. Without them, a field’s name is typed.
     *
     * @param RuleField|array<mixed>|null ...$availableFields
     */
    public function availableFields(RuleField|array|null ...$availableFields): static
    {
        return $this->withItems('data.availableFields', $availableFields);
    }
}
