<?php

declare(strict_types=1);

namespace Lodger\Sql;

use Lodger\Current;
use Lodger\Value;
use Lodger\Where;

/**
 * The table that links the records of two resources, many to many.
 *
 * @internal
 */
final class LinkTable
{
    public function __construct(private readonly string $table, private readonly string $own, private readonly string $other)
    {
        array_map(Sql::name(...), [$table, $own, $other]);
    }

    /**
     * @param list<int|string> $ids
     * @return array<int|string, list<string>> The other side's ids, by those of this side.
     */
    public function read(array $ids): array
    {
        if ($ids === []) {
            return [];
        }
        $select = "SELECT l.$this->own AS ownid, l.$this->other AS otherid FROM {{$this->table}} l WHERE";
        $links = [];
        foreach (self::database()->rows(Sql::join(' ', $select, Sql::in("l.$this->own", $ids), 'ORDER BY 2')) as $row) {
            $links[Value::text($row['ownid'])][] = Value::text($row['otherid']);
        }
        return $links;
    }

    /** @param array<mixed> $others The links that are to be. Those that stay keep their rows. */
    public function write(int|string $id, array $others): void
    {
        [$before, $after] = [$this->read([$id])[$id] ?? [], array_map(Value::text(...), $others)];
        $gone = array_values(array_diff($before, $after));
        if ($gone !== []) {
            $own = new Sql("DELETE FROM {{$this->table}} WHERE $this->own = ?", [$id]);
            self::database()->execute(Sql::join(' AND ', $own, Sql::in($this->other, $gone)));
        }
        foreach (array_diff($after, $before) as $other) {
            $insert = "INSERT INTO {{$this->table}} ($this->own, $this->other) VALUES (?, ?)";
            self::database()->execute(new Sql($insert, [$id, $other]));
        }
    }

    /** @param list<int|string> $others */
    public function whereLinkedTo(array $others): Where
    {
        $in = $others === [] ? new Sql('1 = 0') : Sql::in("l.$this->other", $others);
        return new Where("t.id IN (SELECT l.$this->own FROM {{$this->table}} l WHERE $in->text)", 'sql', $in->values);
    }

    private static function database(): Database
    {
        return Current::storage()->database();
    }
}
