<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Closure;
use DateTimeInterface;
use Lodger\Current;
use Lodger\Query;
use Lodger\Store;
use LogicException;

/**
 * The host's options or configuration, as a store of one record.
 *
 * @internal
 */
final class SettingsStore extends Store
{
    public const ID = 1;

    public function __construct(private readonly string $name)
    {
    }

    public function select(Query $query): array
    {
        return [['id' => self::ID] + Current::storage()->readSettings($this->name, $query->keys)];
    }

    /** There is no other record for a value to clash with. */
    public function count(Query $query, int $limit): int
    {
        return 0;
    }

    public function insert(array $values): int
    {
        $this->update(self::ID, $values);
        return self::ID;
    }

    public function update(int|string $id, array $values): void
    {
        $toPlain = static fn (mixed $value): mixed => $value instanceof DateTimeInterface ? $value->getTimestamp() : $value;
        Current::storage()->writeSettings($this->name, array_map($toPlain, $values));
    }

    public function delete(int|string $id): void
    {
        throw new LogicException('Settings cannot be deleted.');
    }

    /** The hosts cache their settings, and would go on giving those that were rolled back. */
    public function transaction(Closure $work): mixed
    {
        return $work();
    }
}
