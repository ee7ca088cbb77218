<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Records;
use RuntimeException;
use wpdb;

/**
 * Rows of the options table, each value led by its expiry. Written in SQL, because `add_option()` and transients check
 * and write in two steps, and an object cache may drop or hide what they hold.
 *
 * @internal
 */
final class OptionRecords implements Records
{
    private const PREFIX = '_lodger_change_';

    /** A time has ten digits, so the two compare as text. */
    private const IS_EXPIRED = 'SUBSTR(option_value, 1, 10) < %s';

    private readonly string $table;

    public function __construct()
    {
        // Now, since a handler may switch to another site.
        $this->table = self::database()->options;
    }

    public function add(string $name, string $value, int $expiresAt): bool
    {
        if ($this->get($name) !== null) {
            return false;
        }
        $this->deleteIfExpired(self::PREFIX . $name);
        // The unique index on the name decides.
        return $this->write('INSERT IGNORE', $name, $expiresAt . $value) === 1;
    }

    public function set(string $name, string $value, int $expiresAt): void
    {
        $this->write('REPLACE', $name, $expiresAt . $value);
    }

    public function get(string $name): ?string
    {
        $stored = $this->column("SELECT option_value FROM $this->table WHERE option_name = %s", self::PREFIX . $name)[0] ?? '';
        return (int) substr($stored, 0, 10) < time() ? null : substr($stored, 10);
    }

    public function delete(string $name): void
    {
        $this->query("DELETE FROM $this->table WHERE option_name = %s", self::PREFIX . $name);
    }

    public function deleteExpired(): void
    {
        $names = $this->column(
            "SELECT option_name FROM $this->table WHERE option_name LIKE %s AND " . self::IS_EXPIRED,
            self::database()->esc_like(self::PREFIX) . '%',
            (string) time(),
        );
        // One by one, since deleting a range would lock out the claims of other workers.
        array_map($this->deleteIfExpired(...), $names);
    }

    private function deleteIfExpired(string $option): void
    {
        $this->query("DELETE FROM $this->table WHERE option_name = %s AND " . self::IS_EXPIRED, $option, (string) time());
    }

    private function write(string $verb, string $name, string $stored): int
    {
        $sql = "$verb INTO $this->table (option_name, option_value, autoload) VALUES (%s, %s, 'no')";
        return $this->query($sql, self::PREFIX . $name, $stored);
    }

    /** @return list<string> */
    private function column(string $sql, string ...$values): array
    {
        $this->query($sql, ...$values);
        /** @var list<string> */
        return self::database()->get_col();
    }

    /** @return int How many rows it touched. */
    private function query(string $sql, string ...$values): int
    {
        $wpdb = self::database();
        // @phpstan-ignore argument.type (The table's name has the site's prefix, so the SQL is no literal.)
        $count = $wpdb->query((string) $wpdb->prepare($sql, ...$values));
        return $count === false ? throw new RuntimeException("The database failed: $wpdb->last_error") : (int) $count;
    }

    private static function database(): wpdb
    {
        /** @var wpdb */
        return $GLOBALS['wpdb'];
    }
}
