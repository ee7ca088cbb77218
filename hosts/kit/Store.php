<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
use DateTimeImmutable;
use DateTimeZone;
use Lodger\Sql\TableStore;
use Lodger\WordPress\PostStore;
use Lodger\WordPress\TermStore;
use Lodger\WordPress\UserStore;
use LogicException;

/**
 * Where a resource's records are kept. To keep them elsewhere, extend it and write its five abstract methods.
 *
 * A row is an array by the store's own keys, with an `id`. A value to write is null, a boolean, a number, text, an
 * array or a `DateTimeImmutable`. A method may throw `Invalid`, with errors by those keys.
 */
abstract class Store
{
    /** A table whose key is the integer column `id`. The host's prefix is added to its name. */
    public static function table(string $name): self
    {
        return new TableStore($name);
    }

    /** WordPress's posts of one type. A key is a column such as `post_title`, a taxonomy, or else a meta key. */
    public static function posts(string $type = 'post'): self
    {
        self::needWordPress(__FUNCTION__);
        return new PostStore($type);
    }

    /** WordPress's users. A key is a column such as `user_email`, `role`, or else a meta key. */
    public static function users(): self
    {
        self::needWordPress(__FUNCTION__);
        return new UserStore();
    }

    /**
     * WordPress's terms of one taxonomy. A key is `name`, `slug`, `description`, `parent`, `count`, or else a meta key.
     *
     * @param non-empty-string $taxonomy
     */
    public static function terms(string $taxonomy): self
    {
        self::needWordPress(__FUNCTION__);
        return new TermStore($taxonomy);
    }

    /** @return list<array<string, mixed>> */
    abstract public function select(Query $query): array;

    /** How many rows match. If they are more than `$limit`, any number above that will do. */
    abstract public function count(Query $query, int $limit): int;

    /**
     * @param array<string, mixed> $values
     * @return int|string The new row's id.
     */
    abstract public function insert(array $values): int|string;

    /** @param array<string, mixed> $values Those that have changed. */
    abstract public function update(int|string $id, array $values): void;

    abstract public function delete(int|string $id): void;

    /**
     * Undoes all that `$work` has written, if it throws. By default that is a transaction of the host's database.
     *
     * @template Result
     * @param Closure(): Result $work
     * @return Result
     */
    public function transaction(Closure $work): mixed
    {
        return Current::storage()->database()->transaction($work);
    }

    /**
     * Makes any other transaction that locks these rows wait for this one.
     *
     * @param list<int|string> $ids
     */
    public function lock(array $ids): void
    {
    }

    /** Narrows a query to the rows that the host lets this user see. */
    public function narrowToUser(Query $query): Query
    {
        return $query;
    }

    /**
     * The host's own rule for one row.
     *
     * @param 'view'|'change'|'delete' $ability
     * @param array<string, mixed> $row
     */
    public function allows(string $ability, array $row): bool
    {
        return true;
    }

    /**
     * Why a row cannot be changed just now, as when someone has it open in the host's own editor.
     *
     * @param array<string, mixed> $row
     */
    public function whyBusy(array $row): ?string
    {
        return null;
    }

    /**
     * What the store could not hold whole, or this user may not write, before anything is written.
     *
     * @param array<string, mixed> $values
     * @param ?array<string, mixed> $row Null for a new one.
     * @return array<string, string> By key.
     */
    public function problems(array $values, ?array $row): array
    {
        return [];
    }

    /** Narrows a query to the trash, or to what is not in it. `$key` is filled while a row is there. */
    public function narrowByTrash(Query $query, string $key): Query
    {
        return $query->trashed === null ? $query : $query->where($key, $query->trashed ? 'filled' : 'empty');
    }

    public function trash(int|string $id, string $key): void
    {
        $this->update($id, [$key => new DateTimeImmutable('now', new DateTimeZone('UTC'))]);
    }

    public function restore(int|string $id, string $key): void
    {
        $this->update($id, [$key => null]);
    }

    private static function needWordPress(string $method): void
    {
        if (!class_exists(PostStore::class)) {
            throw new LogicException("Store::$method() is for WordPress. Use Store::table() here.");
        }
    }
}
