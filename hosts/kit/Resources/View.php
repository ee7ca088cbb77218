<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Closure;
use Lodger\Field;
use Lodger\Fields\ChoiceField;
use Lodger\Query;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\TableQuery;
use Lodger\Text;
use Lodger\Value;
use LogicException;

/**
 * Which of a resource's records a request asks for: its tab, search, filters, sort and page.
 *
 * @internal
 */
final class View
{
    public const TRASH = 'trash';
    public const MOST_SELECTED = 10_000;

    /** Counting costs as much as reading, so past this many rows a list says "more than". */
    private const MOST_COUNTED = 10_000;

    public readonly string $tab;
    public readonly TableQuery $table;

    private readonly Definition $definition;

    /** @var array<string, array{string, Closure}> Each one's label, and what narrows the query. */
    private readonly array $tabs;

    /** @var list<array<string, mixed>> */
    private readonly array $filters;

    /** @var array<string, int> By tab. */
    private array $counts = [];

    /** @param array<string, int|string> $parent For a list on another record's page: the key of the field that names it, and its id. */
    public function __construct(
        private readonly Repository $repository,
        private readonly Request $request,
        public readonly array $parent = [],
        public readonly string $prefix = '',
    ) {
        $this->definition = $definition = $repository->definition;
        $this->tabs = $parent === [] ? $this->tabsOf($definition) : [];
        $this->tab = isset($this->tabs[$request->query('tab')]) ? $request->query('tab') : 'all';
        $toFilter = static fn (Field $field): array => ['key' => $field->key, 'label' => $field->label] + $field->filter();
        $this->filters = array_values(array_map($toFilter, array_diff_key($definition->fieldsThatAre('filterable'), $parent)));
        $perPage = (int) Value::text($definition->perPage instanceof Closure ? ($definition->perPage)() : $definition->perPage);
        $sortable = array_keys($definition->fieldsThatAre('sortable'));
        $this->table = new TableQuery($request, $sortable, $this->filters, max($perPage, 1), $prefix);
    }

    /** The view in which a bulk action was pressed, from its address. */
    public static function of(Repository $repository, Request $request): self
    {
        $fields = array_column($repository->definition->schema->fields, null, 'key');
        $parent = array_intersect_key($request->queryMap('for'), $fields);
        return new self($repository, $request, $parent);
    }

    public function isTrash(): bool
    {
        return $this->tab === self::TRASH && $this->definition->trashKey !== null;
    }

    /** @return array{list<array<string, mixed>>, array<string, mixed>} The page's records, and the table's view of them. */
    public function page(): array
    {
        $query = $this->query($this->table);
        // A little past the page that is asked for, so that every page can be reached.
        $limit = max(self::MOST_COUNTED, $this->table->offset(2 ** 31) + 10 * $this->table->perPage);
        $isTab = $query == $this->inTab($this->tab)->orderBy($query->order) && $limit === self::MOST_COUNTED;
        $count = $isTab ? $this->countOf($this->tab) : $this->repository->count($query, $limit);
        $total = min($count, $limit);
        $data = $this->table->data($total);
        $data['pagination'] = Value::map($data['pagination']) + ($count > $limit ? ['hasMore' => true] : []);
        return [$this->repository->find($query->slice($this->table->offset($total), $this->table->perPage)), $data];
    }

    /** @return list<array<string, mixed>> The page's `filterTabs`. */
    public function tabs(Links $links): array
    {
        $toTab = fn (int|string $key, array $tab): array => [
            'key' => "$key",
            'label' => $tab[0],
            'badge' => $this->countOf("$key") > self::MOST_COUNTED ? self::MOST_COUNTED . '+' : $this->countOf("$key"),
            'href' => $links->to('', $key === 'all' ? [] : ['tab' => $key]),
        ];
        return array_map($toTab, array_keys($this->tabs), $this->tabs);
    }

    /** @return list<string> The ids that a bulk action names, or all that match the view. */
    public function selection(): array
    {
        $find = fn (TableQuery $view): array => array_map(
            Repository::idOf(...),
            $this->repository->find($this->query($view)->slice(0, self::MOST_SELECTED + 1)),
        );
        $ids = TableQuery::selection($this->request, $this->filters, $find, Text::get('kit.list_changed'));
        return count($ids) > self::MOST_SELECTED || array_filter($ids, Value::isText(...)) !== $ids
            ? throw new Refusal(413, Text::get('kit.too_many', ['limit' => self::MOST_SELECTED]))
            : $ids;
    }

    private function query(TableQuery $view): Query
    {
        $query = $this->repository->searched($this->inTab($this->tab), $view->search);
        foreach ($this->filters as $filter) {
            $chosen = $view->filterList(Value::text($filter['key']));
            if ($chosen !== [] && Value::isText(implode($chosen))) {
                $query = $this->definition->field(Value::text($filter['key']))->narrow($query, $chosen);
            }
        }
        return $view->order === [] ? $query : $query->orderBy($this->repository->orderOf($view->order));
    }

    private function inTab(string $tab): Query
    {
        $query = $this->repository->query();
        foreach ($this->parent as $key => $id) {
            $query = $query->where($this->definition->storeKey($key), '=', $id);
        }
        return Repository::narrowed($query, $this->tabs[$tab][1] ?? null);
    }

    private function countOf(string $tab): int
    {
        return $this->counts[$tab] ??= $this->repository->count($this->inTab($tab), self::MOST_COUNTED);
    }

    /** @return array<string, array{string, Closure}> */
    private function tabsOf(Definition $definition): array
    {
        $tabs = [];
        $field = $definition->tabKey === null ? null : $definition->field($definition->tabKey);
        if ($field !== null && !$field instanceof ChoiceField) {
            throw new LogicException("The field \"$field->key\" has no options, and so gives no tabs.");
        }
        if ($field !== null && $field->isVisible(null)) {
            foreach ($field->options() as $value => $label) {
                // Those two names are taken.
                $key = in_array($value, ['all', self::TRASH], true) ? "_$value" : "$value";
                $tabs[$key] = [$label, static fn (Query $query): Query => $field->narrow($query, ["$value"])];
            }
        }
        $tabs += $definition->tabs;
        if ($definition->trashKey !== null && $this->repository->can('delete')) {
            $tabs[self::TRASH] = [Text::get('kit.trash'), static fn (Query $query): Query => $query->inTrash()];
        }
        return $tabs === [] ? [] : ['all' => [Text::get('kit.all'), static fn (Query $query): Query => $query]] + $tabs;
    }
}
