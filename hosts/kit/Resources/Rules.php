<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Forms\Context;
use Lodger\Forms\Validation;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Text;
use Lodger\Value;
use Lodger\Where;

/**
 * All that a save must pass: the revision, the fields' checks, uniqueness, the scope, and what the store can hold.
 *
 * @internal
 */
final class Rules
{
    private readonly Definition $definition;

    public function __construct(private readonly Repository $repository)
    {
        $this->definition = $repository->definition;
    }

    /**
     * @param array<string, mixed> $input
     * @param ?array<string, mixed> $record
     * @return array<string, mixed> The values to write, by field key.
     * @throws Invalid
     */
    public function check(array $input, ?array $record, Context $context): array
    {
        $schema = $this->definition->schema;
        $sent = array_intersect_key($schema->inForm($context), $input);
        $revision = Value::text($input[Revision::KEY] ?? null);
        if ($record !== null && Revision::isOutdated($revision, $this->definition->route, $sent, $record)) {
            throw new Invalid([Revision::KEY => Text::get('save.conflict.title')]);
        }
        [$values, $errors] = (new Validation($schema, $input, $record, $context, isPartial: $record !== null))->run();
        if ($record === null) {
            $values += $this->defaults($context);
        }
        $changed = Writer::changesIn($values, $record);
        $errors += $this->outsideScope($changed, $record) + $this->takenAmong($values, $record);
        if ($errors === []) {
            return $values;
        }
        // The store is asked again before it writes, but the user should learn of all the errors at once.
        $plain = array_filter($this->toStored(array_diff_key($changed, $errors)), is_scalar(...));
        throw new Invalid($errors + $this->byField($this->definition->store()->problems($plain, $record)));
    }

    /**
     * @param array<string, mixed> $values
     * @param ?array<string, mixed> $record
     * @return array<string, string> The unique fields whose values another record has.
     */
    public function takenAmong(array $values, ?array $record): array
    {
        $changed = $this->toStored(Writer::changesIn($values, $record));
        $all = $changed + $this->fixedByScope() + $this->toStored($record ?? []);
        $errors = [];
        foreach ($this->definition->schema->fields as $field) {
            $within = array_map($this->definition->storeKey(...), $field->uniqueWithin() ?? []);
            $isTouched = array_intersect_key($changed, array_flip([$field->storeKey(), ...$within])) !== [];
            if ($field->uniqueWithin() === null || !$isTouched || Value::isBlank($all[$field->storeKey()] ?? null)) {
                continue;
            }
            // In the trash and outside the scope too, as an index would count.
            $query = (new Query(trashed: null))->where($field->storeKey(), 'is', $all[$field->storeKey()]);
            $query = Repository::narrowed($query, static fn (): array => array_intersect_key($all, array_flip($within)));
            $query = $record === null ? $query : $query->where('id', '!=', Repository::idOf($record));
            if ($this->definition->store()->count($query, 0) > 0) {
                $errors[$field->key] = Text::get('form.check.unique');
            }
        }
        return $errors;
    }

    /** @return array<string, mixed> By the store's keys: the values that every record in the scope has. */
    public function fixedByScope(): array
    {
        $isFixed = static fn (Where $where): bool => $where->operator === '=';
        return array_column(array_filter($this->plainScope(), $isFixed), 'value', 'key');
    }

    /**
     * @param array<string, mixed> $values By field key.
     * @return array<string, mixed> By the store's.
     */
    public function toStored(array $values): array
    {
        $stored = [];
        foreach (array_diff_key($values, $this->repository->linkTables()) as $key => $value) {
            $field = $this->definition->schema->find($key);
            $stored[$field?->storeKey() ?? $key] = $field === null ? $value : $field->toStored($value);
        }
        return $stored;
    }

    /**
     * @param array<string, string> $errors By the store's keys.
     * @return array<string, string> By field key.
     */
    public function byField(array $errors): array
    {
        $keys = [];
        foreach ($this->definition->schema->fields as $field) {
            $keys[$field->storeKey()] = $field->key;
        }
        return array_combine(array_map(static fn (string $key): string => $keys[$key] ?? $key, array_keys($errors)), $errors);
    }

    /** @return array<string, mixed> The author's own defaults for fields that the user does not write. */
    private function defaults(Context $context): array
    {
        $defaults = [];
        foreach ($this->definition->schema->fields as $field) {
            $isUsers = $field->isInForm($context->record) && !$field->isLocked($context->record);
            if (!$isUsers && $field->hasDefault()) {
                $defaults[$field->key] = $field->initial();
            }
        }
        return $defaults;
    }

    /**
     * @param array<string, mixed> $changed
     * @param ?array<string, mixed> $record
     * @return array<string, string> The fields that would put the record where this user cannot see it.
     */
    private function outsideScope(array $changed, ?array $record): array
    {
        $stored = $this->toStored($changed);
        $errors = [];
        foreach ($this->plainScope() as $where) {
            if ($where->operator === 'in' && $where->value === []) {
                return ['_' => Text::get('kit.forbidden', ['title' => $this->definition->plural])];
            }
            $willBeFilled = $record === null && $where->operator === '=' && Value::isBlank($stored[$where->key] ?? null);
            if (array_key_exists($where->key, $stored) && !$willBeFilled && $where->admits($stored[$where->key]) === false) {
                $errors[$where->key] = Text::get('kit.check.scope');
            }
        }
        return $this->byField($errors);
    }

    /** @return list<Where> The scope's conditions that have no alternative. */
    private function plainScope(): array
    {
        $isAlone = static fn (array $alternatives): bool => count($alternatives) === 1;
        return array_merge(...array_filter($this->repository->query()->conditions, $isAlone));
    }
}
