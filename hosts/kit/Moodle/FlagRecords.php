<?php

declare(strict_types=1);

namespace Lodger\Moodle;

use core\lock\lock_config;
use Lodger\Records;
use moodle_database;
use moodle_exception;

/**
 * Rows of `cache_flags`. Despite its name the table outlives a purge of the caches, and Moodle's cron clears what expires.
 *
 * @internal
 */
final class FlagRecords implements Records
{
    private const TYPE = 'lodger/change';
    private const LOCK_SECONDS = 10;

    public function add(string $name, string $value, int $expiresAt): bool
    {
        if ($this->get($name) !== null) {
            return false;
        }
        // The table has no unique index to decide.
        $lock = lock_config::get_lock_factory('lodger')->get_lock($name, self::LOCK_SECONDS, self::LOCK_SECONDS)
            ?: throw new moodle_exception('locktimeout');
        try {
            $isFree = $this->get($name) === null;
            if ($isFree) {
                $this->set($name, $value, $expiresAt);
            }
            return $isFree;
        } finally {
            $lock->release();
        }
    }

    public function set(string $name, string $value, int $expiresAt): void
    {
        set_cache_flag(self::TYPE, $name, $value, $expiresAt);
    }

    /** @phpstan-impure */
    public function get(string $name): ?string
    {
        /** @var moodle_database $DB */
        global $DB;
        // In a transaction Moodle reads from the primary database, and not from a replica that lags.
        $transaction = $DB->start_delegated_transaction();
        $value = get_cache_flag(self::TYPE, $name);
        $transaction->allow_commit();
        return $value === false ? null : $value;
    }

    public function delete(string $name): void
    {
        unset_cache_flag(self::TYPE, $name);
    }

    public function deleteExpired(): void
    {
        /** @var moodle_database $DB */
        global $DB;
        $DB->delete_records_select('cache_flags', 'flagtype = ? AND expiry < ?', [self::TYPE, time()]);
    }
}
