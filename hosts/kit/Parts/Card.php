<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A row with its own status and actions. */
final class Card implements JsonSerializable
{
    use Builder;

    /**
     * A row with its own status and actions.
     *
     * @param array<mixed>|object $row
     */
    public static function make(array|object $row): self
    {
        return (new self())->row($row);
    }

    /**
     * Its fields, such as `id`, `title` and `description`.
     *
     * @param array<mixed>|object|null $row
     */
    public function row(array|object|null $row): static
    {
        return $this->withOption('row', $row);
    }

    /**
     * A badge on the card.
     *
     * @param string|Stringable|array<mixed>|null $label
     * @param 'success'|'warning'|'danger'|'info'|'neutral'|null $variant
     */
    public function status(string|Stringable|array|null $label = null, ?string $variant = null): static
    {
        return $this->withOption('status', self::givenFields([
            'label' => $label,
            'variant' => Words::check($variant, 'Card::status()', 'success warning danger info neutral'),
        ]));
    }

    /**
     * Buttons on this card.
     *
     * @param JsonSerializable|array<mixed>|null ...$actions
     */
    public function actions(JsonSerializable|array|null ...$actions): static
    {
        return $this->withItems('actions', $actions);
    }
}
