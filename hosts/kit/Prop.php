<?php

declare(strict_types=1);

namespace Lodger;

use Closure;

/** A prop that is left out of the first answer, for a block with `meta.lazyProp`. */
final class Prop
{
    private function __construct(public readonly Closure $value, public readonly ?string $group)
    {
    }

    /** Fetched right after the page has drawn, in one request for each group. */
    public static function deferred(callable $value, string $group = 'default'): self
    {
        return new self($value(...), $group);
    }

    /** Sent only when the browser asks for it, as a block with `meta.whenVisible` does. */
    public static function optional(callable $value): self
    {
        return new self($value(...), null);
    }
}
