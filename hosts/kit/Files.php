<?php

declare(strict_types=1);

namespace Lodger;

/**
 * The host's own place for uploads. A record holds a file's id.
 *
 * @internal
 */
interface Files
{
    /** @throws Invalid If the host does not take such a file. */
    public function keep(Upload $upload): int;

    /**
     * @param list<int> $ids
     * @return array<int, array{name: string, size: ?int, url: ?string}> One without a URL is had from `download()`.
     */
    public function describe(array $ids): array;

    public function download(int $id): Response;

    /** No record holds the file any more. */
    public function release(int $id): void;
}
