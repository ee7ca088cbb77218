<?php

declare(strict_types=1);

namespace Lodger;

/** Which records to take from a store. Each method gives a new query. Keys are the store's own, such as its columns. */
final class Query
{
    /**
     * @param list<list<Where>> $conditions Each must hold, which it does if any of its alternatives does.
     * @param array<string, 'asc'|'desc'> $order By key. The first decides.
     * @param list<string> $keys Those that will be read, for a store that does not fetch them all.
     * @param ?bool $trashed True for the trash alone, and null for it as well.
     */
    public function __construct(
        public readonly array $conditions = [],
        public readonly array $order = [],
        public readonly int $offset = 0,
        public readonly ?int $limit = null,
        public readonly array $keys = [],
        public readonly ?bool $trashed = false,
    ) {
    }

    /** Such as `where('author', '=', 7)` or `where('status', 'in', ['new', 'paid'])`. `Where` lists the operators. */
    public function where(string $key, string $operator, mixed $value = null): self
    {
        return $this->whereAny(new Where($key, $operator, $value));
    }

    /** With none, nothing is found. */
    public function whereAny(Where ...$alternatives): self
    {
        $conditions = [...$this->conditions, array_values($alternatives)];
        return new self($conditions, $this->order, $this->offset, $this->limit, $this->keys, $this->trashed);
    }

    /** SQL of your own, with `?` for each value and `{name}` for a table. The store's own table is `t`. */
    public function whereSql(string $sql, int|float|string ...$values): self
    {
        return $this->whereAny(new Where($sql, 'sql', array_values($values)));
    }

    /** @param array<string, 'asc'|'desc'> $order */
    public function orderBy(array $order): self
    {
        return new self($this->conditions, $order, $this->offset, $this->limit, $this->keys, $this->trashed);
    }

    public function slice(int $offset, ?int $limit): self
    {
        return new self($this->conditions, $this->order, $offset, $limit, $this->keys, $this->trashed);
    }

    public function inTrash(?bool $trashed = true): self
    {
        return new self($this->conditions, $this->order, $this->offset, $this->limit, $this->keys, $trashed);
    }
}
