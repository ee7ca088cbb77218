<?php

declare(strict_types=1);

namespace Lodger\Builders;

/** A block's `data` and `meta` as arrays. */
trait BlockData
{
    use Builder;

    /**
     * Merges keys into the block's `data`, such as those of `TableQuery::data()`.
     *
     * @param array<string, mixed> $data
     */
    public function data(array $data): static
    {
        return $data === [] ? $this : $this->with(['data' => $data]);
    }

    /**
     * Merges keys into the block's `meta`.
     *
     * @param array<string, mixed> $meta
     */
    public function meta(array $meta): static
    {
        return $meta === [] ? $this : $this->with(['meta' => $meta]);
    }

    /** The block's `data` alone, which is what its lazy prop holds. */
    public function toData(): mixed
    {
        return $this->jsonSerialize()['data'] ?? [];
    }
}
