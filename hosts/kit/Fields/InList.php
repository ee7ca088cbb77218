<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Closure;
use InvalidArgumentException;
use JsonSerializable;
use Lodger\Forms\Context;
use Lodger\Json;
use Lodger\Query;
use Lodger\Value;
use Lodger\Where;

/**
 * How a field stands in a resource's list.
 *
 * @internal
 */
trait InList
{
    /** @var array<string, bool> */
    private array $abilities = [];

    /** @var array<string, mixed> */
    private array $column = [];

    private ?Closure $cell = null;

    /** Whether it has a column. Long texts, lists of groups, files and secrets have none by default. */
    public function inList(bool $inList = true): static
    {
        return $this->enable('inList', $inList);
    }

    /** The list's search box looks in it, and so do pickers and the app's search. */
    public function searchable(bool $searchable = true): static
    {
        return $this->enable('searchable', $searchable);
    }

    /** The list can be sorted by it. */
    public function sortable(bool $sortable = true): static
    {
        return $this->enable('sortable', $sortable);
    }

    /** The list has a filter for it: a choice, a range or a text, by its kind. */
    public function filterable(bool $filterable = true): static
    {
        return $this->enable('filterable', $filterable);
    }

    /** It can be edited in its cell. */
    public function editable(bool $editable = true): static
    {
        return $this->enable('editable', $editable);
    }

    /**
     * Shows it in another way, in the list and on the record's view.
     *
     * @param ?Closure $value Gets the value and the record, and gives what the cell holds.
     * @param ?string $variant A cell's name, such as `timestamp`, `person` or `badge`.
     * @param array<string, mixed>|JsonSerializable $column More of the column's options.
     */
    public function cell(?Closure $value = null, ?string $variant = null, array|JsonSerializable $column = []): static
    {
        $this->cell = $value;
        $this->column = array_filter(['variant' => $variant]) + Value::map(Json::plain($column));
        return $this;
    }

    /**
     * @internal
     * @param 'inList'|'searchable'|'sortable'|'filterable'|'editable' $ability
     */
    public function is(string $ability): bool
    {
        return $this->abilities[$ability] ?? ($ability === 'inList' && $this->hasColumn());
    }

    /**
     * @internal
     * @return array<string, mixed> How its cells are drawn.
     */
    public function look(): array
    {
        return $this->column + ($this->cell === null ? $this->usualLook() : []);
    }

    /**
     * @internal
     * @param array<string, mixed> $record
     */
    public function cellOf(array $record, Context $context): mixed
    {
        $value = $record[$this->key] ?? null;
        return $this->cell === null ? $this->toCell($value, $context) : ($this->cell)($value, $record);
    }

    /**
     * Fetches at once whatever the cells of these values will need.
     *
     * @internal
     * @param list<mixed> $values
     */
    public function preload(array $values): void
    {
    }

    /**
     * @internal
     * @return list<Where> A row is found by this word if any of these holds.
     */
    public function search(string $word): array
    {
        return [new Where($this->storeKey(), 'contains', $word)];
    }

    /**
     * @internal
     * @return array<string, mixed> The filter's `type` and `options`.
     */
    public function filter(): array
    {
        return ['type' => 'text'];
    }

    /**
     * @internal
     * @param non-empty-list<string> $chosen The filter's value, or the two ends of its range.
     */
    public function narrow(Query $query, array $chosen): Query
    {
        return $query->where($this->storeKey(), 'contains', $chosen[0]);
    }

    /** @return array<string, mixed> */
    protected function usualLook(): array
    {
        return ['variant' => $this->component];
    }

    protected function toCell(mixed $value, Context $context): mixed
    {
        return $this->toWire($value, $context);
    }

    protected function hasColumn(): bool
    {
        return true;
    }

    /** @return list<string> What this kind of field cannot be. */
    protected function lacks(): array
    {
        return [];
    }

    private function enable(string $ability, bool $isOn): static
    {
        if ($isOn && in_array($ability, $this->lacks(), true)) {
            throw new InvalidArgumentException("The field \"$this->key\" is of a kind that cannot be $ability.");
        }
        $this->abilities[$ability] = $isOn;
        return $this;
    }
}
