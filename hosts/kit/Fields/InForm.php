<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Closure;
use Lodger\Current;
use Lodger\Forms\Condition;
use Lodger\Forms\Context;
use Lodger\Text;
use Lodger\Value;
use Stringable;

/**
 * How a field stands in a form.
 *
 * @internal
 */
trait InForm
{
    use Conditions;

    private bool $isRequired = false;
    private bool $isInForm = true;
    private bool|Closure $isReadOnly = false;
    private bool|Closure $isDisabled = false;
    private mixed $default = null;

    /** @var list<Closure> */
    private array $rules = [];

    /** It must be filled in. */
    public function required(bool $required = true): static
    {
        $this->isRequired = $required;
        return $this;
    }

    /** It is shown, and never written. A function gets the record, or null for a new one. */
    public function readOnly(bool|Closure $readOnly = true): static
    {
        $this->isReadOnly = $readOnly;
        return $this;
    }

    /** As `readOnly()`, but greyed out. */
    public function disabled(bool|Closure $disabled = true): static
    {
        $this->isDisabled = $disabled;
        return $this;
    }

    /** With false, it is in the list and on the record's view alone. */
    public function inForm(bool $inForm = true): static
    {
        $this->isInForm = $inForm;
        return $this;
    }

    /** What a new record starts with, or a function that gives it. */
    public function default(mixed $value): static
    {
        $this->default = $value;
        return $this;
    }

    /** A line of help under the control. */
    public function help(string|Stringable $text): static
    {
        return $this->set('helpText', (string) $text);
    }

    /** Shown while the control is empty. */
    public function placeholder(string|Stringable $text): static
    {
        return $this->set('placeholder', (string) $text);
    }

    /** Keeps it out of the browser's drafts. */
    public function sensitive(bool $sensitive = true): static
    {
        return $this->set('sensitive', $sensitive);
    }

    /**
     * A check of your own, for a value that is not empty and has passed the others.
     *
     * @param Closure $rule Gets the value, all the values, and the stored record or null. Gives a message, or null.
     */
    public function rule(Closure $rule): static
    {
        $this->rules[] = $rule;
        return $this;
    }

    /**
     * Hides it while another field has this value. A hidden field is neither checked nor written.
     *
     * @param mixed $value One value or a list. Without any, the other field must be on or filled in.
     * @param ?string $operator Such as `not_equals`, `not_in`, `gt` or `empty`.
     */
    public function hiddenWhen(string $field, mixed $value = null, ?string $operator = null): static
    {
        $this->conditions['hidden_when'] = new Condition($field, $value, $operator);
        return $this;
    }

    /**
     * It must be filled in while another field has this value.
     *
     * @param mixed $value One value or a list. Without any, the other field must be on or filled in.
     * @param ?string $operator Such as `not_equals`, `not_in`, `gt` or `empty`.
     */
    public function requiredWhen(string $field, mixed $value = null, ?string $operator = null): static
    {
        $this->conditions['required_when'] = new Condition($field, $value, $operator);
        return $this;
    }

    /**
     * @internal
     * @param ?array<string, mixed> $record
     */
    public function isInForm(?array $record): bool
    {
        return $this->isInForm && $this->isVisible($record);
    }

    /**
     * @internal
     * @param ?array<string, mixed> $record
     */
    public function isRequired(?array $record): bool
    {
        return $this->isRequired;
    }

    /**
     * @internal
     * @param ?array<string, mixed> $record
     */
    public function isLocked(?array $record): bool
    {
        return self::decide($this->isReadOnly, $record) || self::decide($this->isDisabled, $record);
    }

    /** @internal */
    public function hasDefault(): bool
    {
        return $this->default !== null;
    }

    /** @internal */
    public function initial(): mixed
    {
        return $this->fromStored($this->default instanceof Closure ? ($this->default)() : $this->default);
    }

    /**
     * @internal
     * @param array<string, mixed> $values
     * @param ?array<string, mixed> $record
     */
    public function problemByRules(mixed $value, array $values, ?array $record): ?string
    {
        foreach ($this->rules as $rule) {
            $result = $rule($value, $values, $record);
            $problem = Current::host()->failureOf($result)?->getMessage() ?? match ($result) {
                true, null => '',
                false => Text::get('form.check.pattern'),
                default => Value::text($result),
            };
            if ($problem !== '') {
                return $problem;
            }
        }
        return null;
    }

    /**
     * @internal
     * @param list<mixed> $shown The values that it will hold: one, or one for each item of a repeater.
     * @return array<string, mixed> Its node in a form's `schema`.
     */
    public function describe(Context $context, array $shown): array
    {
        $flags = array_filter([
            'required' => $this->isRequired($context->record),
            'readOnly' => self::decide($this->isReadOnly, $context->record),
            'disabled' => self::decide($this->isDisabled, $context->record),
        ]);
        $props = ['label' => $this->label] + $flags + $this->propsFor($context, $shown) + $this->conditions;
        return ['kind' => 'field', 'key' => $this->key, 'component' => $this->component, 'props' => $props];
    }
}
