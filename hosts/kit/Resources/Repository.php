<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Closure;
use Lodger\Current;
use Lodger\Field;
use Lodger\Fields\ChoiceField;
use Lodger\Fields\RelationField;
use Lodger\Forms\Context;
use Lodger\Query;
use Lodger\Refusal;
use Lodger\Sql\LinkTable;
use Lodger\Sql\TableStore;
use Lodger\Text;
use Lodger\Value;
use LogicException;

/**
 * Reads a resource's records for this user. Every read goes through here, so that the scope and the permissions bind them all.
 *
 * @internal
 */
final class Repository
{
    private const MOST_WORDS = 8;

    public function __construct(public readonly Definition $definition)
    {
    }

    /** @param 'view'|'create'|'change'|'delete' $ability */
    public function capability(string $ability): ?string
    {
        $all = $this->definition->capabilities ?: throw new LogicException(
            "The resource {$this->definition->route} needs can(), such as can(view: 'edit_posts', change: 'manage_options').",
        );
        return $all[$ability] ?? null;
    }

    /** @param 'view'|'create'|'change'|'delete' $ability */
    public function can(string $ability): bool
    {
        $capability = $this->capability($ability);
        return $capability !== null && Current::host()->can($capability) && ($ability === 'view' || $this->can('view'));
    }

    /**
     * The rule for one record, without the capability.
     *
     * @param 'view'|'change'|'delete' $ability
     * @param array<string, mixed> $record
     */
    public function allows(string $ability, array $record): bool
    {
        $refuses = static fn (Closure $policy): bool => !$policy($record);
        return $this->definition->store()->allows($ability, $record)
            && array_filter($this->definition->policies[$ability] ?? [], $refuses) === [];
    }

    /** The records in scope, in their usual order. */
    public function query(): Query
    {
        $query = $this->definition->store()->narrowToUser(new Query(keys: $this->storeKeys()));
        $query = array_reduce($this->definition->scopes, self::narrowed(...), $query);
        return $query->orderBy($this->orderOf($this->definition->order));
    }

    /** With what an author's function makes of it. */
    public static function narrowed(Query $query, ?Closure $narrow): Query
    {
        $result = $narrow === null ? $query : $narrow($query);
        if (!$result instanceof Query && !is_array($result)) {
            throw new LogicException('A function that narrows a Query must return the new one, or an array of values.');
        }
        foreach (is_array($result) ? Value::map($result) : [] as $key => $value) {
            $query = $query->where($key, is_array($value) ? 'in' : '=', $value);
        }
        return is_array($result) ? $query : $result;
    }

    /**
     * @param array<string, 'asc'|'desc'> $order By field key.
     * @return array<string, 'asc'|'desc'> By the store's.
     */
    public function orderOf(array $order): array
    {
        return array_combine(array_map($this->definition->storeKey(...), array_keys($order)), $order);
    }

    /** Each word must be in one of the searchable fields, or else in the one that names a record. */
    public function searched(Query $query, string $text): Query
    {
        $fields = $this->definition->fieldsThatAre('searchable') ?: array_filter([$this->titleField()]);
        $words = preg_split('/\s+/u', Value::isText($text) ? $text : '', self::MOST_WORDS, PREG_SPLIT_NO_EMPTY) ?: [];
        foreach ($words as $word) {
            $alternatives = array_map(static fn (Field $field): array => $field->search(trim($word)), array_values($fields));
            $query = $query->whereAny(...array_merge(...$alternatives));
        }
        return $query;
    }

    /** @return list<array<string, mixed>> Those that this user may view. */
    public function find(Query $query): array
    {
        $records = $this->can('view') ? $this->findAll($query) : [];
        return array_values(array_filter($records, fn (array $record): bool => $this->allows('view', $record)));
    }

    /** @return list<array<string, mixed>> Whoever asks. */
    public function findAll(Query $query): array
    {
        $rows = $this->definition->store()->select($this->byTrash($query));
        $ids = array_map(self::idOf(...), $rows);
        $links = array_map(static fn (LinkTable $table): array => $table->read($ids), $this->linkTables());
        return array_map(fn (array $row): array => $this->recordOf($row, $links), $rows);
    }

    public function count(Query $query, int $limit): int
    {
        return $this->can('view') ? $this->definition->store()->count($this->byTrash($query), $limit) : 0;
    }

    /**
     * @param list<int|string> $ids
     * @return list<array<string, mixed>>
     * @throws Refusal Unless each is there for this user.
     */
    public function get(array $ids, bool $trashed = false): array
    {
        $records = $this->find($this->query()->inTrash($trashed)->where('id', 'in', $ids));
        // `7.0` and `07` are not the id 7.
        $isWhole = $ids !== [] && array_diff($ids, array_map(self::idOf(...), $records)) === [];
        return $isWhole ? $records : throw Refusal::notFound(Text::get('kit.not_found'));
    }

    /** @return list<array{value: int|string, label: string}> */
    public function choices(string $search, int $limit): array
    {
        $choices = [];
        foreach ($this->withTitlesLoaded($this->find($this->searched($this->query(), $search)->slice(0, $limit))) as $record) {
            $choices[] = ['value' => self::idOf($record), 'label' => $this->title($record)];
        }
        return $choices;
    }

    /**
     * @param list<int|string> $ids
     * @return array<int|string, string> Of those that this user may see.
     */
    public function titles(array $ids): array
    {
        $records = $this->withTitlesLoaded($this->find($this->query()->where('id', 'in', $ids)));
        return array_combine(array_map(self::idOf(...), $records), array_map($this->title(...), $records));
    }

    /** @param array<string, mixed> $record */
    public function title(array $record): string
    {
        [$title, $field] = [$this->definition->title, $this->titleField()];
        $value = $field === null ? null : $record[$field->key];
        $text = Value::text(match (true) {
            $title instanceof Closure => $title($record),
            $field instanceof ChoiceField => $field->options()[Value::text($value)] ?? $value,
            default => $field?->cellOf($record, new Context($record)),
        });
        return trim($text) === '' ? $this->definition->singular . ' #' . self::idOf($record) : $text;
    }

    /** @param array<mixed> $record */
    public static function idOf(array $record): int|string
    {
        $id = Value::text($record['id'] ?? throw new LogicException('A store must give each row an id.'));
        return (string) (int) $id === $id ? (int) $id : $id;
    }

    /** @return array<string, LinkTable> By field key. */
    public function linkTables(): array
    {
        $tableOf = static fn (Field $field): ?LinkTable => $field instanceof RelationField ? $field->links() : null;
        return array_filter(array_map($tableOf, array_column($this->definition->schema->fields, null, 'key')));
    }

    private function titleField(): ?Field
    {
        $title = $this->definition->title;
        $fields = is_string($title) ? [$this->definition->field($title)] : $this->definition->fieldsThatAre('inList');
        return current(array_filter($fields, static fn (Field $field): bool => $field->isVisible(null))) ?: null;
    }

    /**
     * @param list<array<string, mixed>> $records
     * @return list<array<string, mixed>>
     */
    private function withTitlesLoaded(array $records): array
    {
        $field = $this->titleField();
        $field?->preload(array_column($records, $field->key));
        return $records;
    }

    private function byTrash(Query $query): Query
    {
        $key = $this->definition->trashKey;
        return $key === null ? $query : $this->definition->store()->narrowByTrash($query, $key);
    }

    /** @return list<string> */
    private function storeKeys(): array
    {
        $linked = $this->linkTables();
        $isStored = static fn (Field $field): bool => $field->computer() === null && !isset($linked[$field->key]);
        $stored = array_filter($this->definition->schema->fields, $isStored);
        return array_values(array_map(static fn (Field $field): string => $field->storeKey(), $stored));
    }

    /**
     * @param array<string, mixed> $row
     * @param array<string, array<int|string, list<string>>> $links
     * @return array<string, mixed> The row, with each field's value in its own type under its key.
     */
    private function recordOf(array $row, array $links): array
    {
        $record = ['id' => self::idOf($row)] + $row;
        foreach ($this->definition->schema->fields as $field) {
            $record[$field->key] = match (true) {
                isset($links[$field->key]) => $field->fromStored($links[$field->key][self::idOf($row)] ?? []),
                array_key_exists($field->storeKey(), $row) => $field->fromStored($row[$field->storeKey()]),
                $field->computer() === null && $this->definition->store instanceof TableStore => throw new LogicException(
                    "The table of {$this->definition->route} has no column \"{$field->storeKey()}\". Use storedAs() or computed().",
                ),
                default => $field->initial(),
            };
        }
        foreach ($this->definition->schema->fields as $field) {
            $compute = $field->computer();
            $record[$field->key] = $compute === null ? $record[$field->key] : $field->fromStored($compute($record));
        }
        return $record;
    }
}
