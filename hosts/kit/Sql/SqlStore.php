<?php

declare(strict_types=1);

namespace Lodger\Sql;

use Lodger\Current;
use Lodger\Query;
use Lodger\Store;
use Lodger\Value;
use Lodger\Where;

/**
 * A store that searches, filters, sorts and pages in the host's database. Its table is `t`.
 *
 * @internal
 */
abstract class SqlStore extends Store
{
    public function __construct(protected readonly string $table)
    {
        Sql::name($table);
    }

    public function select(Query $query): array
    {
        $order = [];
        // The id breaks ties, so that no row shows on two pages. In one direction, an index can serve both.
        foreach ($query->order + ['id' => array_values($query->order)[0] ?? 'desc'] as $key => $direction) {
            foreach ($this->orderings($key) as $expression) {
                $order[] = $expression . ($direction === 'asc' ? ' ASC' : ' DESC');
            }
        }
        $sql = Sql::join(' ', $this->from('t.*', $query), 'ORDER BY', implode(', ', $order));
        return $this->database()->rows($sql, $query->offset, $query->limit);
    }

    public function count(Query $query, int $limit): int
    {
        $beyond = $this->database()->rows($this->from('1 AS found', $query), $limit, 1);
        return $beyond === []
            ? (int) Value::text($this->database()->rows($this->from('COUNT(*) AS total', $query))[0]['total'] ?? 0)
            : $limit + 1;
    }

    public function lock(array $ids): void
    {
        $query = (new Query(trashed: null))->where('id', 'in', $ids);
        $this->database()->lock(Sql::join(' ', $this->from($this->expression('id'), $query), 'ORDER BY 1'));
    }

    /** The SQL for a key's value. */
    abstract protected function expression(string $key): string;

    /** What that expression gives. */
    abstract protected function columnOf(string $key): SqlColumn;

    /** @return list<string> The SQL to sort by, for a key. */
    protected function orderings(string $key): array
    {
        return [$this->expression($key)];
    }

    /** One condition. A store with keys that are no plain values, such as a taxonomy, adds to it. */
    protected function test(Where $where): Sql
    {
        return $this->columnOf($where->key)->test($this->expression($where->key), $where, $this->database());
    }

    /** The query with what makes a row this store's, such as its post type. */
    protected function own(Query $query): Query
    {
        return $query;
    }

    final protected function database(): Database
    {
        return Current::storage()->database();
    }

    private function from(string $fields, Query $query): Sql
    {
        $toSql = function (Where $where): Sql {
            $toBound = static fn (mixed $value): int|string => is_int($value) ? $value : Value::text($value);
            return $where->operator === 'sql'
                ? new Sql("($where->key)", array_values(array_map($toBound, (array) $where->value)))
                : $this->test($where);
        };
        $conditions = ['1 = 1'];
        foreach ($this->own($query)->conditions as $alternatives) {
            $conditions[] = Sql::join('', '(', Sql::join(' OR ', ...array_map($toSql, $alternatives) ?: ['1 = 0']), ')');
        }
        return Sql::join(' ', "SELECT $fields FROM {{$this->table}} t WHERE", Sql::join(' AND ', ...$conditions));
    }
}
