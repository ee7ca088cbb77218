<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Stringable;

/** A block that the app registers. */
final class CustomBlock implements JsonSerializable
{
    use BlockOptions;

    /**
     * A block that the app registers.
     *
     * @param array<string, mixed> $data
     */
    public static function make(string|int|Stringable $type, string|int|Stringable $key, array $data = []): self
    {
        return (new self())->type($type)->key($key)->data($data);
    }

    /** The name that it is registered under. */
    public function type(string|int|Stringable|null $type): static
    {
        return $this->withOption('type', $type);
    }

    /** Passed to the component as `block.variant`. */
    public function variant(string|int|Stringable|null $variant): static
    {
        return $this->withOption('variant', $variant);
    }

    /** Passed to the component as `block.remember`. */
    public function remember(bool $remember = true): static
    {
        return $this->withOption('remember', $remember);
    }
}
