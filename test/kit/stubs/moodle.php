<?php

/** The signatures of what the kit uses of Moodle, for PHPStan. Nothing runs this file. */

declare(strict_types=1);

namespace {
    const FORMAT_HTML = '1';
    const PARAM_FILE = 'file';

    function clean_text(string $text, int|string $type = FORMAT_HTML): string {}
    /** @return ($param is string ? string : mixed) For the types that the kit asks for. */
    function clean_param(mixed $param, string $type): mixed {}
    function mimeinfo(string $element, string $filename): string {}
    function get_config(?string $plugin, ?string $name = null): stdClass|string|false {}
    function set_config(string $name, string|int|bool|null $value, ?string $plugin = null): bool {}
    function get_file_storage(): file_storage {}
    function set_cache_flag(string $type, string $name, ?string $value, ?int $expiry = null): bool {}
    function get_cache_flag(string $type, string $name, ?int $changedsince = null): string|false {}
    function unset_cache_flag(string $type, string $name): bool {}

    class moodle_exception extends Exception
    {
        public function __construct(string $errorcode, string $module = '', string $link = '', mixed $a = null) {}
    }

    class moodle_transaction
    {
        public function allow_commit(): void {}
        public function rollback(Throwable $e): void {}
    }

    class moodle_database
    {
        public function start_delegated_transaction(): moodle_transaction {}
        /** @param ?array<mixed> $params */
        public function delete_records_select(string $table, string $select, ?array $params = null): bool {}
        /** @param ?array<mixed> $params */
        public function execute(string $sql, ?array $params = null): bool {}
        /** @param ?array<mixed> $params */
        public function get_recordset_sql(string $sql, ?array $params = null, int $limitfrom = 0, int $limitnum = 0): moodle_recordset {}
        /**
         * @param ?array<mixed> $params
         * @return array<object>
         */
        public function get_records_sql(string $sql, ?array $params = null): array {}
        /** @param object|array<string, mixed> $dataobject */
        public function insert_record(string $table, object|array $dataobject): bool|int {}
        /** @return array<string, database_column_info> */
        public function get_columns(string $table): array {}
        public function get_dbfamily(): string {}
        public function sql_cast_to_char(string $field): string {}
        public function sql_equal(string $fieldname, string $param, bool $casesensitive = true, bool $accentsensitive = true): string {}
        public function sql_like(string $fieldname, string $param, bool $casesensitive = true, bool $accentsensitive = true): string {}
        public function sql_like_escape(string $text): string {}
    }

    /** @implements Iterator<mixed, stdClass> */
    abstract class moodle_recordset implements Iterator
    {
        abstract public function close(): void;
    }

    class database_column_info
    {
        public string $type;
        public string $meta_type;
        public int|string|null $max_length;
        public int|string|null $scale;
        public bool $not_null;
        public bool $has_default;
        public bool $primary_key;
    }

    class context_system
    {
        public int $id;
        public static function instance(): self {}
    }

    class file_storage
    {
        /** @param stdClass|array<string, mixed> $filerecord */
        public function create_file_from_pathname(stdClass|array $filerecord, string $pathname): stored_file {}
        public function get_file_by_id(int $fileid): stored_file|false {}
        public function delete_area_files(int $contextid, string|false $component = false, string|false $filearea = false, int|false $itemid = false): bool {}
    }

    class stored_file
    {
        public function get_id(): int {}
        public function get_contextid(): int {}
        public function get_component(): string {}
        public function get_filearea(): string {}
        public function get_itemid(): int {}
        public function get_filename(): string {}
        public function get_mimetype(): string {}
        public function get_content(): string {}
    }
}

namespace core\lock {
    class lock_config
    {
        public static function get_lock_factory(string $type): lock_factory {}
    }

    interface lock_factory
    {
        public function get_lock(string $resource, int $timeout, int $maxlifetime = 86400): lock|false;
    }

    class lock
    {
        public function release(): bool {}
    }
}

namespace core\antivirus {
    class manager
    {
        /** @throws scanner_exception */
        public static function scan_file(string $file, string $filename, bool $deleteinfected): void {}
    }

    class scanner_exception extends \moodle_exception {}
}
