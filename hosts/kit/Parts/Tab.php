<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A tab, with its blocks. */
final class Tab implements JsonSerializable
{
    use Builder;

    /**
     * A tab, with its blocks.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|int|Stringable $id, string|Stringable|array $label): self
    {
        return (new self())->id($id)->label($label);
    }

    /** Names the tab, in the address too. */
    public function id(string|int|Stringable|null $id): static
    {
        return $this->withOption('id', $id);
    }

    /**
     * Its text.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /** An icon before the text. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('icon', $icon);
    }

    /** Keeps it from opening. */
    public function disabled(bool $disabled = true): static
    {
        return $this->withOption('disabled', $disabled);
    }

    /**
     * Its content.
     *
     * @param JsonSerializable|array<mixed>|null ...$blocks
     */
    public function blocks(JsonSerializable|array|null ...$blocks): static
    {
        return $this->withItems('blocks', $blocks);
    }
}
