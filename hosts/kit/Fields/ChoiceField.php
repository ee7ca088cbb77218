<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Closure;
use InvalidArgumentException;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Value;
use Lodger\Where;
use Stringable;

/** One of some options, or null; for a multiselect, a list of them. A value has the type of its key among the options. */
final class ChoiceField extends Field implements Choices
{
    private const TONES = ['success', 'warning', 'danger', 'info', 'neutral'];

    /** @var list<string> */
    private array $sources = [];

    /** @var ?array<int|string, string> */
    private ?array $tones = null;

    /** @var array<string, array<int|string, string>> By the values that they depend on. */
    private array $known = [];

    /**
     * @internal
     * @param array<int|string, string|Stringable>|Closure $options
     */
    public function __construct(string $component, string $key, string|Stringable $label, private readonly array|Closure $options)
    {
        parent::__construct($component, $key, $label);
    }

    /**
     * The options depend on these fields; name also those that they in turn depend on. The function that gives them gets
     * their values by key, each of which is null where there is none, as for the list's column and filter.
     */
    public function dependsOn(string ...$fields): self
    {
        $this->sources = array_values($fields);
        return $this;
    }

    /** Where the browser fetches options that depend on other fields, such as `/rooms?site={site}`. A resource needs none. */
    public function optionsFrom(string $url): self
    {
        return $this->set('optionsHref', $url);
    }

    /** A multiselect has a box for each option, or with false a list to search, however many there are. */
    public function checkboxes(bool $checkboxes = true): self
    {
        return $this->set('variant', $checkboxes ? 'checkbox' : 'combobox');
    }

    /**
     * Its cell is a coloured pill.
     *
     * @param array<int|string, string> $tones By value: `success`, `warning`, `danger`, `info` or `neutral`.
     */
    public function badge(array $tones = []): self
    {
        foreach (array_diff($tones, self::TONES) as $tone) {
            throw new InvalidArgumentException("\"$tone\" is no tone. Use one of " . implode(', ', self::TONES) . '.');
        }
        $this->tones = $tones;
        return $this;
    }

    /**
     * @internal
     * @param array<string, mixed> $values
     * @return array<int|string, string> Labels by value.
     */
    public function options(array $values = []): array
    {
        $given = array_intersect_key($values, array_flip($this->sources)) + array_fill_keys($this->sources, null);
        return $this->known[(string) json_encode($given)] ??= array_map(
            Value::text(...),
            $this->options instanceof Closure ? (array) ($this->options)($given) : $this->options,
        );
    }

    /**
     * @internal
     * @param list<string> $keys
     */
    public function dependsOnAnyOf(array $keys): bool
    {
        return array_intersect($this->sources, $keys) !== [];
    }

    public function choices(string $search, array $values): array
    {
        $options = $this->options($values);
        $toChoice = static fn (int|string $value, string $label): array => ['value' => $value, 'label' => $label];
        return array_map($toChoice, array_keys($options), $options);
    }

    public function read(mixed $sent, mixed $stored, Context $context): mixed
    {
        $options = $this->options($this->sourcesIn($context));
        // One that is no longer on offer may stay in a list, but cannot be added.
        $allowed = $options + ($this->isMany() && $this->sources === [] ? array_flip($this->keysOf($stored)) : []);
        $chosen = array_map(self::textOf(...), $this->isMany() ? self::itemsOf($sent) : [$sent]);
        $keys = $this->keysOf($chosen);
        return array_diff_key(array_flip($keys), $allowed) === []
            ? $this->fromStored($keys)
            : throw Invalid::value('form.check.choice');
    }

    /** A choice that depends on another field may be wrong without having changed. */
    public function isKept(mixed $sent, mixed $stored, Context $context): bool
    {
        $before = array_intersect_key($context->record ?? [], array_flip($this->sources));
        $isAsBefore = Value::same(array_replace($this->sourcesIn($context), $before), $this->sourcesIn($context));
        return $isAsBefore && count($before) === count($this->sources) && parent::isKept($sent, $stored, $context);
    }

    public function fromStored(mixed $stored): mixed
    {
        $keys = $this->keysOf($this->isMany() || is_array($stored) ? Value::decoded($stored) : [$stored]);
        return $this->isMany() ? $keys : $keys[0] ?? null;
    }

    public function search(string $word): array
    {
        $isFound = static fn (string $label): bool => preg_match('/' . preg_quote($word, '/') . '/iu', $label) === 1;
        return $this->whereAny(array_keys(array_filter($this->options(), $isFound)));
    }

    public function filter(): array
    {
        return ['type' => 'select', 'options' => $this->choices('', [])];
    }

    public function narrow(Query $query, array $chosen): Query
    {
        return $query->whereAny(...$this->whereAny($this->keysOf($chosen)));
    }

    protected function propsFor(Context $context, array $shown): array
    {
        $placeholders = array_map(static fn (string $key): string => '{' . $key . '}', $this->sources);
        $query = ['field' => $context->prefix . $this->key, 'with' => array_combine($this->sources, $placeholders)];
        $href = $this->sources === [] || $context->optionsUrl === null ? [] : ['optionsHref' => ($context->optionsUrl)($query)];
        $values = $this->sourcesIn($context);
        // Each item of a repeater has values of its own.
        $isKnown = $this->sources === [] || ($context->prefix === '' && !in_array(null, $values, true));
        return $this->props + $href + ($isKnown ? ['options' => $this->choices('', $values)] : []);
    }

    protected function usualLook(): array
    {
        $look = ['variant' => 'select', 'options' => $this->choices('', [])];
        return $this->tones === null ? $look : ['variant' => 'status', 'statusMap' => (object) $this->tones] + $look;
    }

    protected function lacks(): array
    {
        return $this->isMany() ? ['sortable', 'unique'] : [];
    }

    private function isMany(): bool
    {
        return $this->component === 'multiselect';
    }

    /** @return array<string, mixed> */
    private function sourcesIn(Context $context): array
    {
        return array_combine($this->sources, array_map($context->valueOf(...), $this->sources));
    }

    /** @return list<int|string> Distinct, and as PHP makes the keys of an array. */
    private function keysOf(mixed $values): array
    {
        $toText = static fn (mixed $value): string => Value::text(is_bool($value) ? (int) $value : $value);
        return array_keys(array_diff_key(array_flip(array_map($toText, (array) $values)), ['' => true]));
    }

    /**
     * @param list<int|string> $values
     * @return list<Where>
     */
    private function whereAny(array $values): array
    {
        $has = fn (int|string $value): Where => new Where($this->storeKey(), 'has', $value);
        return $this->isMany() ? array_map($has, $values) : [new Where($this->storeKey(), 'in', $values)];
    }
}
