<?php

declare(strict_types=1);

namespace Lodger\Sql;

use Closure;

/**
 * The host's database. Every method throws if the database fails.
 *
 * @internal
 */
interface Database
{
    /** @return array<string, SqlColumn> By name. Empty if there is no such table. */
    public function columns(string $table): array;

    /** @return list<array<string, mixed>> */
    public function rows(Sql $sql, int $offset = 0, ?int $limit = null): array;

    public function execute(Sql $sql): void;

    /**
     * @param array<string, int|float|string|null> $values
     * @return int The new row's id.
     */
    public function insert(string $table, array $values): int;

    /** Locks the rows that it selects until the transaction ends, where the database can. */
    public function lock(Sql $sql): void;

    public function quote(string $column): string;

    /** In any letter case. */
    public function contains(string $expression, string $text): Sql;

    /** In any letter case. */
    public function is(string $expression, string $text): Sql;

    /**
     * One within another joins it.
     *
     * @template Result
     * @param Closure(): Result $work
     * @return Result
     */
    public function transaction(Closure $work): mixed;
}
