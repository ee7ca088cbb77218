<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** The form of an editable panel. */
final class PanelForm implements JsonSerializable
{
    use Builder;

    /**
     * The form of an editable panel.
     *
     * @param string|Stringable|array<mixed> $title
     */
    public static function make(string|Stringable|array $title): self
    {
        return (new self())->title($title);
    }

    /**
     * The heading.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public function title(string|Stringable|array|null $title): static
    {
        return $this->withOption('title', $title);
    }

    /**
     * A line under the heading.
     *
     * @param string|Stringable|array<mixed>|null $subtitle
     */
    public function subtitle(string|Stringable|array|null $subtitle): static
    {
        return $this->withOption('subtitle', $subtitle);
    }

    /**
     * The fields.
     *
     * @param JsonSerializable|array<mixed>|null ...$fields
     */
    public function fields(JsonSerializable|array|null ...$fields): static
    {
        return $this->withItems('schema', $fields);
    }

    /** The values to start from, by key. */
    public function values(mixed $values): static
    {
        return $this->withOption('values', $values);
    }

    /**
     * The text of the button that saves.
     *
     * @param string|Stringable|array<mixed>|null $submitLabel
     */
    public function submitLabel(string|Stringable|array|null $submitLabel): static
    {
        return $this->withOption('submitLabel', $submitLabel);
    }

    /**
     * The text of the button that closes.
     *
     * @param string|Stringable|array<mixed>|null $cancelLabel
     */
    public function cancelLabel(string|Stringable|array|null $cancelLabel): static
    {
        return $this->withOption('cancelLabel', $cancelLabel);
    }
}
