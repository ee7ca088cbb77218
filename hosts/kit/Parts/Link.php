<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A link in a list. */
final class Link implements JsonSerializable
{
    use Builder;

    /**
     * A link in a list.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|Stringable|array $label, string|int|Stringable $href): self
    {
        return (new self())->label($label)->href($href);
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

    /** Its address. Without one it is hidden. */
    public function href(string|int|Stringable|null $href): static
    {
        return $this->withOption('href', $href);
    }

    /** An icon before the text. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('icon', $icon);
    }

    /**
     * A line under the text.
     *
     * @param string|Stringable|array<mixed>|null $description
     */
    public function description(string|Stringable|array|null $description): static
    {
        return $this->withOption('description', $description);
    }

    /** Opens in a new tab. */
    public function external(bool $external = true): static
    {
        return $this->withOption('external', $external);
    }

    /**
     * Short text at the end of the row.
     *
     * @param string|Stringable|array<mixed>|null $trailing
     */
    public function trailing(string|Stringable|array|null $trailing): static
    {
        return $this->withOption('trailing', $trailing);
    }

    /** Marks it as the current one. */
    public function active(bool $active = true): static
    {
        return $this->withOption('active', $active);
    }
}
