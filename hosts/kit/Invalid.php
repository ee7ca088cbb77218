<?php

declare(strict_types=1);

namespace Lodger;

use RuntimeException;

/** Throw it to send errors back to their fields. What a resource has written so far is undone. */
final class Invalid extends RuntimeException
{
    /** @param array<string, string> $errors By field key, such as `lines.2.amount`; `_` is the whole form. */
    public function __construct(public readonly array $errors)
    {
        parent::__construct(implode(' ', $errors));
    }

    /**
     * About one value, whose key its form adds.
     *
     * @internal
     * @param array<string, string|int> $values
     */
    public static function value(string $textKey, array $values = []): self
    {
        return new self(['' => Text::get($textKey, $values)]);
    }

    /**
     * Throws for the host's own kind of error, such as a `WP_Error`, and gives back any other result.
     *
     * @internal
     * @template Result
     * @param Result $result
     * @return Result
     */
    public static function unless(mixed $result): mixed
    {
        $failure = Current::host()->failureOf($result);
        return $failure === null ? $result : throw $failure;
    }

    /**
     * @internal
     * @return array<string, string>
     */
    public function under(string $key): array
    {
        $errors = [];
        foreach ($this->errors as $path => $message) {
            $errors[$path === '' || $path === '_' ? $key : "$key.$path"] = $message;
        }
        return $errors;
    }
}
