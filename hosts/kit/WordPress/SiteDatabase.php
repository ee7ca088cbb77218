<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Closure;
use Lodger\Sql\Database;
use Lodger\Sql\Sql;
use Lodger\Sql\SqlColumn;
use Lodger\Value;
use LogicException;
use RuntimeException;
use Throwable;
use wpdb;

/**
 * WordPress's database, through `$wpdb`.
 *
 * @internal
 */
final class SiteDatabase implements Database
{
    private const INTEGER_BITS = ['tinyint' => 8, 'smallint' => 16, 'mediumint' => 24, 'int' => 32, 'bigint' => 64];
    private const TEXT_BYTES = ['tinytext' => 255, 'text' => 65535, 'mediumtext' => 16777215];

    /** @var array<string, array<string, SqlColumn>> */
    private array $columns = [];

    private bool $isInTransaction = false;

    public function columns(string $table): array
    {
        $name = $this->tableName($table);
        if (!isset($this->columns[$name])) {
            $rows = $this->query("SHOW COLUMNS FROM `$name`", mayFail: true);
            $names = array_map(Value::text(...), array_column($rows, 'Field'));
            $this->columns[$name] = array_combine($names, array_map(self::columnOf(...), $rows));
        }
        return $this->columns[$name];
    }

    public function rows(Sql $sql, int $offset = 0, ?int $limit = null): array
    {
        return $this->query($this->prepare($sql) . ($limit === null ? '' : " LIMIT $offset, $limit"));
    }

    public function execute(Sql $sql): void
    {
        $this->query($this->prepare($sql));
    }

    public function insert(string $table, array $values): int
    {
        $names = implode(', ', array_map($this->quote(...), array_keys($values)));
        $toSql = static fn (int|float|string|null $value): Sql => $value === null ? new Sql('NULL') : new Sql('?', [$value]);
        $list = Sql::join(', ', ...array_map($toSql, array_values($values)));
        $this->execute(Sql::join('', "INSERT INTO {{$table}} ($names) VALUES (", $list, ')'));
        return self::wpdb()->insert_id;
    }

    public function lock(Sql $sql): void
    {
        $this->query($this->prepare($sql) . ' FOR UPDATE');
    }

    public function quote(string $column): string
    {
        return '`' . Sql::name($column) . '`';
    }

    public function contains(string $expression, string $text): Sql
    {
        return new Sql("$expression LIKE ?", ['%' . self::wpdb()->esc_like($text) . '%']);
    }

    /** WordPress's collations ignore the case already. */
    public function is(string $expression, string $text): Sql
    {
        return new Sql("$expression = ?", [$text]);
    }

    public function transaction(Closure $work): mixed
    {
        if ($this->isInTransaction) {
            return $work();
        }
        $this->query('START TRANSACTION');
        $this->isInTransaction = true;
        try {
            $result = $work();
            $this->query('COMMIT');
            return $result;
        } catch (Throwable $error) {
            $this->query('ROLLBACK', mayFail: true);
            throw $error;
        } finally {
            $this->isInTransaction = false;
        }
    }

    /** Users and other tables of a whole network have another prefix than a site's own. */
    private function tableName(string $table): string
    {
        return Value::text(self::wpdb()->tables()[$table] ?? self::wpdb()->prefix . Sql::name($table));
    }

    private function prepare(Sql $sql): string
    {
        $values = $sql->values;
        $fill = function (array $match) use (&$values): string {
            if (is_string($match[1] ?? null)) {
                return '`' . $this->tableName($match[1]) . '`';
            }
            $value = array_shift($values) ?? throw new LogicException('The SQL has more question marks than values.');
            return is_int($value) ? (string) $value : (string) self::wpdb()->prepare('%s', Value::text($value));
        };
        return (string) preg_replace_callback('/\{(\w+)\}|\?/', $fill, $sql->text);
    }

    /** @return list<array<string, mixed>> */
    private function query(string $sql, bool $mayFail = false): array
    {
        $wpdb = self::wpdb();
        // It would print the error into the answer.
        $wasSuppressed = $wpdb->suppress_errors();
        $result = $wpdb->query($sql);
        $wpdb->suppress_errors($wasSuppressed);
        if ($result === false && !$mayFail) {
            throw new RuntimeException("The database failed: $wpdb->last_error");
        }
        return $result === false ? [] : array_values(array_map(Value::map(...), $wpdb->last_result ?? []));
    }

    /** @param array<string, mixed> $row Of `SHOW COLUMNS`. */
    private static function columnOf(array $row): SqlColumn
    {
        $declared = strtolower(Value::text($row['Type']));
        preg_match('/^(\w+)(?:\((\d+)(?:,(\d+))?\))?/', $declared, $parts);
        [$name, $size, $places] = [$parts[1] ?? '', (int) ($parts[2] ?? 0), (int) ($parts[3] ?? 0)];
        $common = ['isNullable' => $row['Null'] === 'YES', 'hasDefault' => $row['Default'] !== null || $row['Extra'] !== ''];
        $isUnsigned = str_contains($declared, 'unsigned');
        if (isset(self::INTEGER_BITS[$name])) {
            $most = PHP_INT_MAX >> max(64 - self::INTEGER_BITS[$name] - (int) $isUnsigned, 0);
            return new SqlColumn('integer', ...$common, range: [$isUnsigned ? '0' : (string) (-$most - 1), (string) $most]);
        }
        $range = SqlColumn::rangeOfDigits($size - $places, $places);
        return match ($name) {
            'decimal' => new SqlColumn('decimal', ...$common, range: $isUnsigned ? ['0', $range[1]] : $range, places: $places),
            'float', 'double' => new SqlColumn('float', ...$common),
            'date', 'time' => new SqlColumn($name, ...$common),
            'datetime', 'timestamp' => new SqlColumn('datetime', ...$common),
            default => new SqlColumn('text', ...$common, length: $size ?: null, bytes: self::TEXT_BYTES[$name] ?? null),
        };
    }

    private static function wpdb(): wpdb
    {
        return $GLOBALS['wpdb'] instanceof wpdb ? $GLOBALS['wpdb'] : throw new LogicException('WordPress has no database yet.');
    }
}
