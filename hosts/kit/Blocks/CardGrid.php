<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Builders\Tree;
use Lodger\Builders\Words;
use Lodger\Parts\Card;
use Lodger\Parts\CardColumn;
use Lodger\Parts\NoRows;
use Stringable;

/** A card for each row. */
final class CardGrid implements JsonSerializable
{
    use BlockOptions;

    /** A card for each row. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'card_grid')->key($key);
    }

    /**
     * What shows under a card’s heading. The default is the columns.
     *
     * @param 'default'|'store'|'connector'|null $variant
     */
    public function variant(?string $variant): static
    {
        return $this->withOption('data.variant', Words::check($variant, 'CardGrid::variant()', 'default store connector'));
    }

    /**
     * The fields that each card shows.
     *
     * @param CardColumn|array<mixed>|null ...$columns
     */
    public function columns(CardColumn|array|null ...$columns): static
    {
        return $this->withItems('data.columns', $columns);
    }

    /** The most cards across. */
    public function across(int|float|null $across): static
    {
        return $this->withOption('data.across', $across);
    }

    /**
     * The rows, with optional `title`, `description`, `icon`, `image` and `href`.
     *
     * @param iterable<array<mixed>|object> $rows
     */
    public function rows(iterable $rows): static
    {
        return $this->withOption('data.rows', Tree::values($rows));
    }

    /**
     * In place of rows, cards with their own status and actions.
     *
     * @param Card|array<mixed>|null ...$cards
     */
    public function cards(Card|array|null ...$cards): static
    {
        return $this->withItems('data.cards', $cards);
    }

    /** The address of an edit link. `{field}` is filled from the row. */
    public function editHref(string|int|Stringable|null $editHref): static
    {
        return $this->withOption('data.editHref', $editHref);
    }

    /**
     * Buttons on each card.
     *
     * @param JsonSerializable|array<mixed>|null ...$rowActions
     */
    public function rowActions(JsonSerializable|array|null ...$rowActions): static
    {
        return $this->withItems('data.rowActions', $rowActions);
    }

    /**
     * What shows when there are no rows.
     *
     * @param NoRows|array<mixed>|null $emptyState
     */
    public function emptyState(NoRows|array|null $emptyState): static
    {
        return $this->withOption('data.emptyState', $emptyState);
    }
}
