<?php

declare(strict_types=1);

namespace Lodger;

use RuntimeException;

/** Throw it to turn a request down. The reader sees `$message`, or Lodger's own text for the status. */
final class Refusal extends RuntimeException
{
    public function __construct(public readonly int $status, string $message = '', public readonly string $reason = '')
    {
        parent::__construct($message);
    }

    public static function forbidden(string $message = ''): self
    {
        return new self(403, $message, 'forbidden');
    }

    public static function notFound(string $message = ''): self
    {
        return new self(404, $message, 'not_found');
    }
}
