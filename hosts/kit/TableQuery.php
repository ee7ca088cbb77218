<?php

declare(strict_types=1);

namespace Lodger;

use Lodger\Builders\Options;

/** The search, filters, sort and page that a `dense_table` asks for, each checked against what you offer. */
final class TableQuery
{
    private const MAX_PER_PAGE = 100;

    public readonly string $search;

    /** One of the sortable columns, or null for your default order. */
    public readonly ?string $sort;

    /** @var 'asc'|'desc' */
    public readonly string $direction;

    /** @var array<string, 'asc'|'desc'> By column, for a table with `meta.multiSort`. `$sort` is the first. */
    public readonly array $order;

    public readonly int $perPage;

    private readonly int $page;

    /** @var list<array<string, mixed>> */
    private readonly array $filters;

    /**
     * @param list<string> $sortable Column keys.
     * @param list<Filter|array<string, mixed>> $filters As the table's `filters.available`.
     * @param string $prefix As the table's `meta.queryPrefix`.
     */
    public function __construct(
        private readonly Request $request,
        array $sortable = [],
        array $filters = [],
        int $perPage = 25,
        private readonly string $prefix = '',
    ) {
        $toArray = static fn (mixed $filter): mixed => $filter instanceof Filter ? $filter->jsonSerialize() : $filter;
        $this->filters = array_map($toArray, $filters);

        $search = $request->query("{$prefix}search");
        // A database refuses text that is not UTF-8.
        $this->search = preg_match('//u', $search) ? $search : '';

        $directions = explode(',', $request->query("{$prefix}direction"));
        $order = [];
        foreach (array_intersect(explode(',', $request->query("{$prefix}sort")), $sortable) as $place => $column) {
            $order[$column] ??= ($directions[$place] ?? '') === 'desc' ? 'desc' : 'asc';
        }
        $this->order = $order;
        $this->sort = $order === [] ? null : (string) array_key_first($order);
        $this->direction = reset($order) ?: 'asc';

        $asked = (int) $request->query("{$prefix}per_page");
        $this->perPage = $asked > 0 ? min($asked, max($perPage, self::MAX_PER_PAGE)) : $perPage;
        $this->page = max(1, (int) $request->query("{$prefix}page"));
    }

    /**
     * The rows of a bulk action, for a table with `meta.selectAll`.
     *
     * @param list<Filter|array<string, mixed>> $filters As the table's `filters.available`.
     * @param callable(self): list<int|string> $find Gives the id of every row that a view matches.
     * @return list<string>
     * @throws Refusal When the rows are no longer as many as the reader was shown.
     */
    public static function selection(
        Request $request,
        array $filters,
        callable $find,
        string $changedMessage = 'The list has changed, so nothing was done. Select the rows again.',
    ): array {
        $matching = $request->input('matching');
        if (!is_array($matching)) {
            return $request->ids();
        }
        $found = array_map(strval(...), $find(new self(new Request([], $matching, []), [], $filters)));
        $ids = array_values(array_diff($found, array_filter((array) ($matching['except'] ?? []), is_scalar(...))));
        return count($ids) === ($matching['count'] ?? null) ? $ids : throw new Refusal(409, $changedMessage);
    }

    /** A filter's value, or null. A filter with options gives one of those. */
    public function filter(string $key): ?string
    {
        return $this->filterList($key)[0] ?? null;
    }

    /** @return list<string> The values of a `multiselect`, or the two ends of a range, where one may be empty. */
    public function filterList(string $key): array
    {
        $filter = array_column($this->filters, null, 'key')[$key] ?? null;
        $text = $this->request->query("{$this->prefix}filter", $key);
        if ($filter === null || trim($text, ',') === '') {
            return [];
        }
        $isList = in_array($filter['type'] ?? '', ['multiselect', 'date_range', 'number_range'], true);
        if (!isset($filter['options'])) {
            return $isList ? explode(',', $text) : [$text];
        }
        // Not by splitting, since an option's value may hold a comma.
        $isChosen = static fn (string $value): bool => $isList ? str_contains(",$text,", ",$value,") : $value === $text;
        $values = array_column(Options::toList((array) Json::plain($filter['options'])), 'value');
        return array_values(array_filter(array_map(strval(...), $values), $isChosen));
    }

    /** How many of `$total` rows come before the page. A page past the end gives the last one. */
    public function offset(int $total): int
    {
        return (min($this->page, $this->lastPage($total)) - 1) * $this->perPage;
    }

    /** @return array<string, mixed> The table's `search`, `sort`, `filters` and `pagination`. */
    public function data(int $total): array
    {
        $keys = array_column($this->filters, 'key');
        $applied = array_filter(array_combine($keys, array_map($this->filterList(...), $keys)));
        $toLevel = static fn (int|string $column, string $direction): array => ['column' => $column, 'direction' => $direction];
        $levels = array_map($toLevel, array_keys($this->order), $this->order);
        return [
            'search' => $this->search,
            'sort' => count($levels) > 1 ? $levels : $levels[0] ?? ['column' => null, 'direction' => null],
            'filters' => ['available' => $this->filters, 'applied' => (object) $applied],
            'pagination' => [
                'page' => min($this->page, $this->lastPage($total)),
                'perPage' => $this->perPage,
                'total' => $total,
                'lastPage' => $this->lastPage($total),
            ],
        ];
    }

    private function lastPage(int $total): int
    {
        return max(1, (int) ceil($total / $this->perPage));
    }
}
