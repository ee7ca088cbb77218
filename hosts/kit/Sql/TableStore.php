<?php

declare(strict_types=1);

namespace Lodger\Sql;

use LogicException;

/**
 * A table of the plugin's own. It looks at each column's type, so that one declaration serves both hosts' habits.
 *
 * @internal
 */
final class TableStore extends SqlStore
{
    /** @var ?array<string, SqlColumn> */
    private ?array $columns = null;

    public function insert(array $values): int
    {
        // A column that is neither nullable nor has a default must be given something.
        $mustBeGiven = static fn (SqlColumn $column): bool => !$column->isNullable && !$column->hasDefault;
        $blanks = array_fill_keys(array_keys(array_filter($this->columns(), $mustBeGiven)), null);
        return $this->database()->insert($this->table, $this->toStored(array_diff_key($values + $blanks, ['id' => true])));
    }

    public function update(int|string $id, array $values): void
    {
        $changes = [];
        foreach ($this->toStored($values) as $key => $value) {
            $name = $this->database()->quote($key);
            $changes[] = $value === null ? new Sql("$name = NULL") : new Sql("$name = ?", [$value]);
        }
        if ($changes !== []) {
            $set = Sql::join(', ', ...$changes);
            $this->database()->execute(Sql::join(' ', "UPDATE {{$this->table}} SET", $set, new Sql('WHERE id = ?', [(int) $id])));
        }
    }

    public function delete(int|string $id): void
    {
        $this->database()->execute(new Sql("DELETE FROM {{$this->table}} WHERE id = ?", [(int) $id]));
    }

    public function problems(array $values, ?array $row): array
    {
        $problemWith = fn (string $key, mixed $value): ?string => $this->columnOf($key)->problemWith($value);
        return array_filter(array_combine(array_keys($values), array_map($problemWith, array_keys($values), $values)));
    }

    protected function expression(string $key): string
    {
        $this->columnOf($key);
        return 't.' . $this->database()->quote($key);
    }

    protected function columnOf(string $key): SqlColumn
    {
        return $this->columns()[$key] ?? throw new LogicException(
            "The table $this->table has no column \"$key\". It has " . implode(', ', array_keys($this->columns())) . '.',
        );
    }

    /** @return array<string, SqlColumn> */
    private function columns(): array
    {
        return $this->columns ??= $this->database()->columns($this->table)
            ?: throw new LogicException("There is no table $this->table. Give its name without the prefix, and install it first.");
    }

    /**
     * @param array<string, mixed> $values
     * @return array<string, int|string|null>
     */
    private function toStored(array $values): array
    {
        $toStored = fn (string $key, mixed $value): int|string|null => $this->columnOf($key)->toStored($value);
        return array_combine(array_keys($values), array_map($toStored, array_keys($values), $values));
    }
}
