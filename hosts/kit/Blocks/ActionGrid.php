<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\ActionCard;
use Stringable;

/** A card for each action. */
final class ActionGrid implements JsonSerializable
{
    use BlockOptions;

    /** A card for each action. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'action_grid')->key($key);
    }

    /**
     * The cards.
     *
     * @param ActionCard|array<mixed>|null ...$items
     */
    public function items(ActionCard|array|null ...$items): static
    {
        return $this->withItems('data.items', $items);
    }

    /** The most cards across. */
    public function columns(int|float|null $columns): static
    {
        return $this->withOption('data.columns', $columns);
    }

    /**
     * A result above the cards, which the reader can dismiss.
     *
     * @param string|Stringable|array<mixed>|null $message
     */
    public function flash(?bool $success = null, string|Stringable|array|null $message = null): static
    {
        return $this->withOption('data.flash', self::givenFields(['success' => $success, 'message' => $message]));
    }
}
