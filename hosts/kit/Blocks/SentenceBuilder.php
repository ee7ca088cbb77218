<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\Rule;
use Lodger\Parts\RuleField;
use Lodger\Parts\RuleGroup;
use Lodger\Parts\Slot;
use Stringable;

/** An editor of rules that read as sentences. */
final class SentenceBuilder implements JsonSerializable
{
    use BlockOptions;

    /** An editor of rules that read as sentences. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'sentence_builder')->key($key);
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
     * Any group may match, with all of its rules.
     *
     * @param RuleGroup|array<mixed>|null ...$groups
     */
    public function groups(RuleGroup|array|null ...$groups): static
    {
        return $this->withItems('data.groups', $groups);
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

    /**
     * In place of groups, a sentence with `{name}` places.
     *
     * @param string|Stringable|array<mixed>|null $template
     */
    public function template(string|Stringable|array|null $template): static
    {
        return $this->withOption('data.template', $template);
    }

    /**
     * What each place of the template takes, by name.
     *
     * @param array<Slot|array<mixed>> $slots
     */
    public function slots(array $slots): static
    {
        return $this->withOption('data.slots', $slots);
    }

    /**
     * The rules of the template.
     *
     * @param Rule|array<mixed>|null ...$rules
     */
    public function rules(Rule|array|null ...$rules): static
    {
        return $this->withItems('data.rules', $rules);
    }

    /** How many match, and out of how many. */
    public function audienceEstimate(int|float $matched, int|float|null $total = null): static
    {
        return $this->withOption('data.audienceEstimate', self::givenFields(['matched' => $matched, 'total' => $total]));
    }

    /** Gets the value at each pause in editing, and answers with a new estimate. */
    public function estimateEndpoint(string|int|Stringable|null $estimateEndpoint): static
    {
        return $this->withOption('data.estimateEndpoint', $estimateEndpoint);
    }
}
