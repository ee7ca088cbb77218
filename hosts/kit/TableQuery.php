<?php

declare(strict_types=1);

namespace Lodger;

/** The search, filters, sort and page that a `dense_table` asks for, each checked against what you offer. */
final class TableQuery
{
    private const MAX_PER_PAGE = 100;

    public readonly string $search;

    /** One of the sortable columns, or null for your default order. */
    public readonly ?string $sort;

    /** @var 'asc'|'desc' */
    public readonly string $direction;

    public readonly int $perPage;

    private readonly int $page;

    /**
     * @param list<string> $sortable Column keys.
     * @param list<array<string, mixed>> $filters As the table's `filters.available`.
     */
    public function __construct(
        private readonly Request $request,
        array $sortable = [],
        private readonly array $filters = [],
        int $perPage = 25,
    ) {
        $search = $request->query('search');
        // A database refuses text that is not UTF-8.
        $this->search = preg_match('//u', $search) ? $search : '';
        $this->sort = in_array($request->query('sort'), $sortable, true) ? $request->query('sort') : null;
        $this->direction = $request->query('direction') === 'desc' ? 'desc' : 'asc';
        $asked = (int) $request->query('per_page');
        $this->perPage = $asked > 0 ? min($asked, max($perPage, self::MAX_PER_PAGE)) : $perPage;
        $this->page = max(1, (int) $request->query('page'));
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
        $text = $this->request->query('filter', $key);
        if ($filter === null || trim($text, ',') === '') {
            return [];
        }
        $isList = in_array($filter['type'] ?? '', ['multiselect', 'date_range', 'number_range'], true);
        $values = $isList ? explode(',', $text) : [$text];
        return isset($filter['options'])
            ? array_values(array_intersect($values, array_column($filter['options'], 'value')))
            : $values;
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
        return [
            'search' => $this->search,
            'sort' => ['column' => $this->sort, 'direction' => $this->sort === null ? null : $this->direction],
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
