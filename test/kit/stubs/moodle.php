<?php

/** The signatures of what the kit uses of Moodle, for PHPStan. Nothing runs this file. */

declare(strict_types=1);

namespace {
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
    }

    class moodle_database
    {
        public function start_delegated_transaction(): moodle_transaction {}
        /** @param ?array<mixed> $params */
        public function delete_records_select(string $table, string $select, ?array $params = null): bool {}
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
