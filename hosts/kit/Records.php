<?php

declare(strict_types=1);

namespace Lodger;

/**
 * Texts that expire, in the host's database, where every worker and every login sees them at once.
 *
 * @internal
 */
interface Records
{
    /** Stores it unless the name is taken. Of several calls at one moment, one alone gets true. */
    public function add(string $name, string $value, int $expiresAt): bool;

    public function set(string $name, string $value, int $expiresAt): void;

    public function get(string $name): ?string;

    public function delete(string $name): void;

    public function deleteExpired(): void;
}
