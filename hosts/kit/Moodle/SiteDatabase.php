<?php

declare(strict_types=1);

namespace Lodger\Moodle;

use Closure;
use Lodger\Sql\Database;
use Lodger\Sql\Sql;
use Lodger\Sql\SqlColumn;
use Lodger\Value;
use LogicException;
use moodle_database;
use Throwable;

/**
 * Moodle's database, through `$DB`.
 *
 * @internal
 */
final class SiteDatabase implements Database
{
    public function columns(string $table): array
    {
        $columns = [];
        foreach (self::db()->get_columns($table) as $name => $info) {
            $common = ['isNullable' => !$info->not_null, 'hasDefault' => $info->has_default || $info->primary_key];
            [$size, $places] = [(int) $info->max_length, (int) $info->scale];
            $range = SqlColumn::rangeOfDigits($size - $places, $places);
            $columns[$name] = match ($info->meta_type) {
                'R', 'I', 'L' => new SqlColumn('integer', ...$common, range: SqlColumn::rangeOfDigits($size)),
                'N' => preg_match('/^(decimal|numeric)/i', $info->type) === 1
                    ? new SqlColumn('decimal', ...$common, range: $range, places: $places)
                    : new SqlColumn('float', ...$common),
                'D', 'T' => new SqlColumn('datetime', ...$common),
                default => new SqlColumn('text', ...$common, length: $info->meta_type === 'C' && $size > 0 ? $size : null),
            };
        }
        return $columns;
    }

    public function rows(Sql $sql, int $offset = 0, ?int $limit = null): array
    {
        // Not `get_records_sql()`, which drops the rows that share a first column.
        $records = self::db()->get_recordset_sql($sql->text, $sql->values, $offset, $limit ?? 0);
        $rows = array_map(Value::map(...), iterator_to_array($records, false));
        $records->close();
        return $rows;
    }

    public function execute(Sql $sql): void
    {
        self::db()->execute($sql->text, $sql->values);
    }

    public function insert(string $table, array $values): int
    {
        return (int) self::db()->insert_record($table, $values);
    }

    public function lock(Sql $sql): void
    {
        if (in_array(self::db()->get_dbfamily(), ['mysql', 'postgres'], true)) {
            // Not as a recordset: in PostgreSQL that is a held cursor, which cannot lock.
            self::db()->get_records_sql("$sql->text FOR UPDATE", $sql->values);
        }
    }

    /** Moodle allows no name that would need quotes. */
    public function quote(string $column): string
    {
        return Sql::name($column);
    }

    public function contains(string $expression, string $text): Sql
    {
        $like = self::db()->sql_like(self::db()->sql_cast_to_char($expression), '?', false, false);
        // Moodle does not escape the escape character itself.
        return new Sql($like, ['%' . self::db()->sql_like_escape(str_replace('\\', '\\\\', $text)) . '%']);
    }

    public function is(string $expression, string $text): Sql
    {
        // As a unique index decides there, which this can then use.
        $isLoose = self::db()->get_dbfamily() === 'mysql';
        return new Sql($isLoose ? "$expression = ?" : self::db()->sql_equal($expression, '?', false), [$text]);
    }

    public function transaction(Closure $work): mixed
    {
        $transaction = self::db()->start_delegated_transaction();
        try {
            $result = $work();
        } catch (Throwable $error) {
            // It throws the error again.
            $transaction->rollback($error);
            throw $error;
        }
        $transaction->allow_commit();
        return $result;
    }

    private static function db(): moodle_database
    {
        return $GLOBALS['DB'] instanceof moodle_database ? $GLOBALS['DB'] : throw new LogicException('Moodle has no database yet.');
    }
}
