<?php

declare(strict_types=1);

namespace LodgerUsers;

use RuntimeException;

/** A request that is turned down before it changes anything. */
final class Refusal extends RuntimeException
{
    /** @param string $reason The cause, as a name for programs. */
    public function __construct(public readonly int $status, public readonly string $reason, string $message)
    {
        parent::__construct($message);
    }
}
