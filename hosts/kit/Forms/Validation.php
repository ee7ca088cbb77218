<?php

declare(strict_types=1);

namespace Lodger\Forms;

use Lodger\Field;
use Lodger\Fields\ChoiceField;
use Lodger\Invalid;

/**
 * Checks what the browser sent for a form, or for one item of a repeater. Its conditions work as the browser's do.
 *
 * @internal
 */
final class Validation
{
    /** @var array<string, Field> */
    private readonly array $fields;

    /** @var array<string, mixed> */
    private readonly array $before;

    private readonly Context $context;
    private readonly ?self $outer;

    /** @var array<string, mixed> */
    private array $values = [];

    /** @var array<string, array<string, string>> By field, then by path. */
    private array $errors = [];

    /** @var array<string, true> Conditions may form a ring. */
    private array $asking = [];

    /**
     * @param array<string, mixed> $input
     * @param ?array<string, mixed> $stored Null if nothing is stored yet.
     * @param bool $isPartial Whether fields that were not sent are left as they are, even if they are empty and required.
     */
    public function __construct(
        Schema $schema,
        private readonly array $input,
        private readonly ?array $stored,
        Context $context,
        private readonly bool $isPartial = false,
    ) {
        $this->fields = $schema->inForm($context);
        $this->before = $stored ?? $schema->typed([]);
        $this->outer = $context->validation;
        $this->context = $context->among($this->lookUp(...), $this);
    }

    /** @return array<string, Field> By key: those that are not read-only, disabled or hidden. */
    public function writable(): array
    {
        return array_filter($this->fields, $this->isWritable(...));
    }

    /** @return array{array<string, mixed>, array<string, string>} The values that may be written, and the errors. */
    public function run(): array
    {
        $values = [];
        foreach (array_keys($this->writable()) as $key) {
            $values[$key] = $this->valueOf($key);
        }
        foreach ($values as $key => $value) {
            $problem = isset($this->errors[$key]) ? null : $this->problemOf($this->fields[$key], $value, $values);
            $this->errors += $problem === null ? [] : [$key => [$key => $problem]];
        }
        $inOrder = array_map(fn (string $key): array => $this->errors[$key] ?? [], array_keys($this->fields));
        return [array_diff_key($values, $this->errors), array_merge(...$inOrder)];
    }

    /** @param array<string, mixed> $values */
    private function problemOf(Field $field, mixed $value, array $values): ?string
    {
        if (!$field->isEmpty($value)) {
            return $field->problemByRules($value, $values + $this->before, $this->context->record);
        }
        $isAsked = !$this->isPartial || array_key_exists($field->key, $this->input) || $field->conditions() !== [];
        $isRequired = $field->isRequired($this->context->record) || $this->holds($field->conditions()['required_when'] ?? null);
        return $isAsked && $isRequired ? $field->whenMissing() : null;
    }

    private function valueOf(string $key): mixed
    {
        if (array_key_exists($key, $this->values)) {
            return $this->values[$key];
        }
        $field = $this->fields[$key];
        $before = $this->before[$key] ?? null;
        // Meanwhile, for a condition that leads back here.
        $this->values[$key] = $before;
        $isSent = array_key_exists($key, $this->input);
        // A choice that was not sent may have become wrong through one that was.
        $isAtStake = !$isSent && $field instanceof ChoiceField && $field->dependsOnAnyOf(array_keys($this->input));
        if (!($isSent || $isAtStake) || !$this->isWritable($field)) {
            return $before;
        }
        $sent = $isSent ? $this->input[$key] : $before;
        try {
            // A stored value that comes back as it went is neither refused nor cleaned.
            $isKept = $this->stored !== null && $field->isKept($sent, $before, $this->context);
            return $this->values[$key] = $isKept ? $before : $field->read($sent, $before, $this->context);
        } catch (Invalid $invalid) {
            $this->errors[$key] = $invalid->under($key);
            return $this->values[$key] = null;
        }
    }

    private function isWritable(Field $field): bool
    {
        return !$field->isLocked($this->context->record)
            && !$this->hides($field->key)
            && !$this->holds($field->conditions()['disabled_when'] ?? null);
    }

    private function holderOf(string $key): ?self
    {
        return isset($this->fields[$key]) ? $this : $this->outer?->holderOf($key);
    }

    /** A value as other fields see it: a hidden field has none. */
    private function lookUp(string $key): mixed
    {
        $holder = $this->holderOf($key);
        return $holder === null || $holder->hides($key) ? null : $holder->valueOf($key);
    }

    private function holds(?Condition $condition): bool
    {
        if ($condition === null) {
            return false;
        }
        [$holder, $key] = [$this->holderOf($condition->field), $condition->field];
        $isThere = $holder !== null && !$holder->hides($key);
        return $condition->holds($isThere ? $holder->fields[$key]->toWire($holder->valueOf($key), $holder->context) : null);
    }

    public function hides(string $key): bool
    {
        if (isset($this->asking[$key]) || !isset($this->fields[$key])) {
            return false;
        }
        $this->asking[$key] = true;
        $conditions = $this->fields[$key]->conditions();
        $shows = $conditions['visible_when'] ?? null;
        $isHidden = $this->holds($conditions['hidden_when'] ?? null)
            || ($shows !== null && ($this->holderOf($shows->field)?->hides($shows->field) === true || !$this->holds($shows)));
        unset($this->asking[$key]);
        return $isHidden;
    }
}
