<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Closure;
use Lodger\Current;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Refusal;
use Lodger\Store;
use Lodger\Text;
use Lodger\Upload;
use Lodger\Value;
use LogicException;
use Throwable;

/**
 * Changes a resource's records. Each change is checked, and written in one transaction with all that belongs to it.
 *
 * @internal
 */
final class Writer
{
    private readonly Definition $definition;
    private readonly Store $store;
    private readonly Rules $rules;

    public function __construct(private readonly Repository $repository)
    {
        $this->definition = $repository->definition;
        $this->store = $this->definition->store();
        $this->rules = new Rules($repository);
    }

    /**
     * Runs `$work` on records that nobody else can change meanwhile. Each is checked before any is touched.
     *
     * @template Result
     * @param list<int|string> $ids
     * @param 'view'|'change'|'delete' $ability
     * @param Closure(list<array<string, mixed>>): Result $work
     * @return Result
     */
    public function with(array $ids, string $ability, Closure $work, bool $trashed = false): mixed
    {
        return $this->store->transaction(function () use ($ids, $ability, $work, $trashed): mixed {
            // Before the first read, which fixes what MySQL shows for the rest of the transaction.
            $this->store->lock($ids);
            $records = $this->repository->get($ids, $trashed);
            foreach ($records as $record) {
                if (!$this->repository->allows($ability, $record)) {
                    throw Refusal::forbidden(Text::get('kit.forbidden', ['title' => $this->repository->title($record)]));
                }
                $busy = $ability === 'view' ? null : $this->store->whyBusy($record);
                if ($busy !== null) {
                    throw new Invalid(['_' => $busy]);
                }
            }
            return $work($records);
        });
    }

    /**
     * Saves what a form or a cell has sent.
     *
     * @param array<string, mixed> $input
     * @param Closure(?array<string, mixed>): Context $contextOf
     * @return array<string, mixed> The record as it is now.
     */
    public function submit(int|string|null $id, array $input, Closure $contextOf): array
    {
        [$values, $record] = [[], null];
        $save = function (array $records) use ($input, $contextOf, &$values, &$record): array {
            $record = $records === [] ? null : Value::map($records[0]);
            $values = $this->rules->check($input, $record, $contextOf($record));
            return $this->save($values, $record);
        };
        try {
            return $id === null ? $this->store->transaction(static fn (): array => $save([])) : $this->with([$id], 'change', $save);
        } catch (Invalid | Refusal $refusal) {
            throw $refusal;
        } catch (Throwable $error) {
            // Someone may have taken a unique value since it was checked, and the table's index has said so.
            $taken = $this->rules->takenAmong($values, $record);
            throw $taken === [] ? $error : new Invalid($taken);
        }
    }

    /**
     * Writes values that have been checked, or are the author's own, with the hooks.
     *
     * @param array<string, mixed> $values By field key.
     * @param ?array<string, mixed> $record
     * @return array<string, mixed> The record as it is now.
     */
    public function save(array $values, ?array $record): array
    {
        foreach ($this->definition->hooks['beforeSave'] ?? [] as $hook) {
            $result = Invalid::unless($hook($values, $record));
            $values = is_array($result) ? Value::map($result) : $values;
        }
        $changed = $this->withFilesKept(self::changesIn($values, $record));
        $linkTables = $this->repository->linkTables();
        $id = $this->write(array_diff_key($changed, $linkTables), $record);
        foreach (array_intersect_key($linkTables, $changed) as $key => $table) {
            $table->write($id, (array) $changed[$key]);
        }

        $query = new Query(keys: $this->repository->query()->keys, trashed: null);
        $saved = $this->repository->findAll($query->where('id', '=', $id))[0]
            ?? throw new LogicException("The store of {$this->definition->route} cannot find the record $id that it has saved.");
        $this->releaseFiles($record, $saved);
        foreach ($this->definition->hooks['afterSave'] ?? [] as $hook) {
            Invalid::unless($hook($saved, $record));
        }
        return $saved;
    }

    /** @param array<string, mixed> $record */
    public function trash(array $record, string $key): void
    {
        // Those that go with it stay until it is deleted for good.
        foreach (array_filter($this->definition->children, static fn (array $child): bool => !$child['cascades']) as $child) {
            $this->deleteChildren($child['resource']->repository(), $child['key'], false, $record, trashed: false);
        }
        $this->store->trash(Repository::idOf($record), $key);
    }

    /** @param array<string, mixed> $record */
    public function delete(array $record): void
    {
        $id = Repository::idOf($record);
        foreach ($this->definition->hooks['beforeDelete'] ?? [] as $hook) {
            Invalid::unless($hook($record));
        }
        foreach ($this->definition->children as $child) {
            $this->deleteChildren($child['resource']->repository(), $child['key'], $child['cascades'], $record);
        }
        foreach ([...$this->repository->linkTables(), ...$this->definition->linksHere] as $table) {
            $table->write($id, []);
        }
        $own = $this->definition->hooks['delete'][0] ?? null;
        $own === null ? $this->store->delete($id) : Invalid::unless($own($record));
        $this->releaseFiles($record, null);
    }

    /**
     * @param array<string, mixed> $values
     * @param ?array<string, mixed> $record
     * @return array<string, mixed>
     */
    public static function changesIn(array $values, ?array $record): array
    {
        $isChanged = static fn (mixed $value, string $key): bool => $record === null
            || !array_key_exists($key, $record)
            || !Value::same($value, $record[$key]);
        return array_filter($values, $isChanged, ARRAY_FILTER_USE_BOTH);
    }

    /**
     * @param array<string, mixed> $changed
     * @param ?array<string, mixed> $record
     */
    private function write(array $changed, ?array $record): int|string
    {
        $stored = ($record === null ? $this->rules->fixedByScope() : []) + $this->rules->toStored($changed);
        $own = $this->definition->hooks['save'][0] ?? null;
        try {
            $problems = $this->store->problems($stored, $record);
            if ($problems !== []) {
                throw new Invalid($problems);
            }
            if ($record === null) {
                return $own === null
                    ? $this->store->insert($stored)
                    : Repository::idOf(['id' => Invalid::unless($own($stored, null))]);
            }
            if ($stored !== []) {
                $own === null ? $this->store->update(Repository::idOf($record), $stored) : Invalid::unless($own($stored, $record));
            }
            return Repository::idOf($record);
        } catch (Invalid $invalid) {
            throw new Invalid($this->rules->byField($invalid->errors));
        }
    }

    /** @param array<string, mixed> $parent */
    private function deleteChildren(Repository $children, string $key, bool $cascades, array $parent, ?bool $trashed = null): void
    {
        // Those that this user cannot see count too.
        $query = new Query(keys: $children->query()->keys, trashed: $trashed);
        $query = $query->where($children->definition->storeKey($key), '=', Repository::idOf($parent));
        $found = $children->findAll($cascades ? $query : $query->slice(0, 1));
        if ($found !== [] && !($cascades && self::mayDeleteAll($children, $found))) {
            $about = ['title' => $this->repository->title($parent), 'name' => $children->definition->plural];
            throw new Invalid(['_' => Text::get('kit.has_children', $about)]);
        }
        array_map((new self($children))->delete(...), $found);
    }

    /** @param list<array<string, mixed>> $records */
    private static function mayDeleteAll(Repository $repository, array $records): bool
    {
        $query = $repository->query()->inTrash(null)->where('id', 'in', array_map(Repository::idOf(...), $records));
        $allowed = array_filter($repository->find($query), static fn (array $one): bool => $repository->allows('delete', $one));
        return $repository->can('delete') && count($allowed) === count($records);
    }

    /**
     * @param array<string, mixed> $values
     * @return array<string, mixed> With an id for each upload.
     */
    private function withFilesKept(array $values): array
    {
        $keep = static fn (Upload|int $file): int => is_int($file) ? $file : Current::storage()->files()->keep($file);
        foreach ($values as $key => $value) {
            try {
                $values[$key] = $this->definition->schema->find($key)?->mapFiles($value, $keep) ?? $value;
            } catch (Invalid $invalid) {
                throw new Invalid($invalid->under($key));
            }
        }
        return $values;
    }

    /**
     * @param ?array<string, mixed> $before
     * @param ?array<string, mixed> $after
     */
    private function releaseFiles(?array $before, ?array $after): void
    {
        $schema = $this->definition->schema;
        foreach (array_diff($schema->fileIds($before ?? []), $schema->fileIds($after ?? [])) as $id) {
            Current::storage()->files()->release($id);
        }
    }
}
