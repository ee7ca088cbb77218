<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Builders\Tree;
use Lodger\Builders\Words;
use Lodger\Column;
use Lodger\Filter;
use Lodger\Parts\NoRows;
use Stringable;

/** A table, with search, filters, sort, pages and actions. */
final class Table implements JsonSerializable
{
    use BlockOptions;

    /** A table, with search, filters, sort, pages and actions. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'dense_table')->key($key);
    }

    /**
     * The columns.
     *
     * @param Column|array<mixed>|null ...$columns
     */
    public function columns(Column|array|null ...$columns): static
    {
        return $this->withItems('data.columns', $columns);
    }

    /**
     * The rows, each with a value for each column’s key.
     *
     * @param iterable<array<mixed>|object> $rows
     */
    public function rows(iterable $rows): static
    {
        return $this->withOption('data.rows', Tree::values($rows));
    }

    /**
     * The totals row, by column key.
     *
     * @param array<mixed> $totals
     */
    public function totals(array $totals): static
    {
        return $this->withOption('data.totals', $totals);
    }

    /** Which page of how many rows this is. `TableQuery::data()` gives it too. */
    public function pagination(
        int|float|null $page = null,
        int|float|null $perPage = null,
        int|float|null $total = null,
        int|float|null $lastPage = null,
        ?bool $hasMore = null,
    ): static {
        return $this->withOption('data.pagination', self::givenFields([
            'page' => $page,
            'perPage' => $perPage,
            'total' => $total,
            'lastPage' => $lastPage,
            'hasMore' => $hasMore,
        ]));
    }

    /**
     * Adds a column to the order that the rows are in.
     *
     * @param 'asc'|'desc'|null $direction
     */
    public function sort(string|int|Stringable|null $column = null, ?string $direction = null): static
    {
        return $this->withOneMore('data.sort', self::givenFields([
            'column' => $column,
            'direction' => Words::check($direction, 'Table::sort()', 'asc desc'),
        ]));
    }

    /** The text that the rows were searched for. */
    public function search(string|int|Stringable|null $search): static
    {
        return $this->withOption('data.search', $search);
    }

    /** Where a click on a row leads. `{field}` is filled from the row. */
    public function rowHref(string|int|Stringable|null $rowHref): static
    {
        return $this->withOption('data.rowHref', $rowHref);
    }

    /**
     * Buttons at the end of each row.
     *
     * @param JsonSerializable|array<mixed>|null ...$rowActions
     */
    public function rowActions(JsonSerializable|array|null ...$rowActions): static
    {
        return $this->withItems('data.rowActions', $rowActions);
    }

    /**
     * Actions on the selected rows, which get `ids`.
     *
     * @param JsonSerializable|array<mixed>|null ...$bulkActions
     */
    public function bulkActions(JsonSerializable|array|null ...$bulkActions): static
    {
        return $this->withItems('data.bulkActions', $bulkActions);
    }

    /**
     * Where an edited cell is sent.
     *
     * @param JsonSerializable|array<mixed>|null $editAction
     */
    public function editAction(JsonSerializable|array|null $editAction): static
    {
        return $this->withOption('data.editAction', $editAction);
    }

    /**
     * The text in the empty search box.
     *
     * @param string|Stringable|array<mixed>|null $searchPlaceholder
     */
    public function searchPlaceholder(string|Stringable|array|null $searchPlaceholder): static
    {
        return $this->withOption('data.searchPlaceholder', $searchPlaceholder);
    }

    /**
     * What shows when there are no rows, and no search or filter applies.
     *
     * @param NoRows|array<mixed>|null $emptyState
     */
    public function emptyState(NoRows|array|null $emptyState): static
    {
        return $this->withOption('data.emptyState', $emptyState);
    }

    /**
     * A button in the toolbar that saves the view.
     *
     * @param JsonSerializable|array<mixed>|null $saveViewAction
     */
    public function saveViewAction(JsonSerializable|array|null $saveViewAction): static
    {
        return $this->withOption('data.saveViewAction', $saveViewAction);
    }

    /** Marks the view as saved. */
    public function saveViewActive(bool $saveViewActive = true): static
    {
        return $this->withOption('data.saveViewActive', $saveViewActive);
    }

    /** Searches, filters, sorts and pages in the browser. */
    public function clientSide(bool $clientSide = true): static
    {
        return $this->withOption('meta.clientSide', $clientSide);
    }

    /** Whether there is a search box, as there is by default. */
    public function searchable(bool $searchable = true): static
    {
        return $this->withOption('meta.searchable', $searchable);
    }

    /** Gives rows checkboxes, even without bulk actions. */
    public function selectable(bool $selectable = true): static
    {
        return $this->withOption('meta.selectable', $selectable);
    }

    /** Makes the rows lower. */
    public function compact(bool $compact = true): static
    {
        return $this->withOption('meta.compact', $compact);
    }

    /** Shows all rows of a browser table at once. */
    public function unpaged(bool $unpaged = true): static
    {
        return $this->withOption('meta.unpaged', $unpaged);
    }

    /** Goes before the table’s query parameters, on a page with several tables. */
    public function queryPrefix(string|int|Stringable|null $queryPrefix): static
    {
        return $this->withOption('meta.queryPrefix', $queryPrefix);
    }

    /** Lets the reader ask the server to sort by several columns. */
    public function multiSort(bool $multiSort = true): static
    {
        return $this->withOption('meta.multiSort', $multiSort);
    }

    /** Offers to select the rows of every page. Read them with `TableQuery::selection()`. */
    public function selectAll(bool $selectAll = true): static
    {
        return $this->withOption('meta.selectAll', $selectAll);
    }

    /** Whether there is a menu for columns, density and export, as there is by default. */
    public function menu(bool $menu = true): static
    {
        return $this->withOption('meta.menu', $menu);
    }

    /** Whether the menu offers an export, as it does by default. */
    public function export(bool $export = true): static
    {
        return $this->withOption('meta.export', $export);
    }

    /**
     * The filters on offer.
     *
     * @param Filter|array<mixed>|null ...$filters
     */
    public function filters(Filter|array|null ...$filters): static
    {
        return $this->withItems('data.filters.available', $filters);
    }

    /**
     * The value of each filter that applies, by key.
     *
     * @param array<string|int|Stringable> $appliedFilters
     */
    public function appliedFilters(array $appliedFilters): static
    {
        return $this->withOption('data.filters.applied', self::givenFields((array) $appliedFilters));
    }

    /** The rows on each page of a browser table. The default is 10. */
    public function perPage(int|float|null $perPage): static
    {
        return $this->withOption('data.options.perPage', $perPage);
    }
}
