<?php

declare(strict_types=1);

namespace Lodger\Fields;

use InvalidArgumentException;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Resource;
use Lodger\Resources\Repository;
use Lodger\Sql\LinkTable;
use Lodger\Value;
use Lodger\Where;
use LogicException;
use Stringable;

/** The id of a record of another resource, or a list of them. That resource's scope and permissions hold here too. */
final class RelationField extends Field implements Choices
{
    private const MOST_CHOICES = 20;
    private const MOST_IN_A_FILTER = 200;
    private const MOST_FOUND = 1000;

    private ?LinkTable $links = null;

    /** @var array<int|string, ?string> By id. Null for a record that this user cannot see. */
    private array $titles = [];

    /** @internal */
    public function __construct(string $component, string $key, string|Stringable $label, public readonly Resource $resource)
    {
        parent::__construct($component, $key, $label);
    }

    /**
     * The table that links the two, for `belongsToMany()`. Without one, the store holds the list under the field's key.
     *
     * @param string $ownColumn Holds this resource's ids, and `$otherColumn` the other's.
     */
    public function through(string $table, string $ownColumn, string $otherColumn): self
    {
        if (!$this->isMany()) {
            throw new InvalidArgumentException("The field \"$this->key\" holds one id, and so has no table of links.");
        }
        $this->links = new LinkTable($table, $ownColumn, $otherColumn);
        $this->resource->definition->linksHere["$table.$otherColumn"] = new LinkTable($table, $otherColumn, $ownColumn);
        return $this;
    }

    /** Where the browser searches, for a form that is no resource's. Answer it with the other resource's `choices()`. */
    public function searchAt(string $url): self
    {
        return $this->set('autocompleteHref', $url);
    }

    /** @internal */
    public function links(): ?LinkTable
    {
        return $this->links;
    }

    public function choices(string $search, array $values): array
    {
        return $this->target()->choices($search, self::MOST_CHOICES);
    }

    public function read(mixed $sent, mixed $stored, Context $context): mixed
    {
        $ids = self::idsOf(array_map(self::textOf(...), $this->isMany() ? self::itemsOf($sent) : [$sent]));
        $before = self::idsOf($stored);
        if (count($ids) > self::MOST_FOUND) {
            throw Invalid::value('form.check.max_tags', ['limit' => self::MOST_FOUND]);
        }
        $this->preload([$ids, $before]);
        $isUnseen = fn (int|string $id): bool => $this->titles[$id] === null;
        if (array_filter(array_diff($ids, $before), $isUnseen) !== []) {
            throw Invalid::value('form.check.choice');
        }
        // The user was not shown these, and so has not removed them.
        return $this->fromStored($this->isMany() ? [...$ids, ...array_filter($before, $isUnseen)] : $ids);
    }

    public function fromStored(mixed $stored): mixed
    {
        $ids = self::idsOf(Value::decoded($stored));
        return $this->isMany() ? $ids : $ids[0] ?? null;
    }

    public function toWire(mixed $value, Context $context): mixed
    {
        return $this->isMany() ? array_keys($this->titlesOf($value)) : $value;
    }

    public function preload(array $values): void
    {
        $missing = array_values(array_diff(array_merge(...array_map(self::idsOf(...), $values)), array_keys($this->titles)));
        if ($missing !== []) {
            $this->titles += $this->target()->titles($missing) + array_fill_keys($missing, null);
        }
    }

    public function search(string $word): array
    {
        return $this->whereAny(array_column($this->target()->choices($word, self::MOST_FOUND), 'value'));
    }

    /** Past a list's worth of records, they are found by their text. */
    public function filter(): array
    {
        $choices = $this->target()->choices('', self::MOST_IN_A_FILTER + 1);
        return count($choices) > self::MOST_IN_A_FILTER ? ['type' => 'text'] : ['type' => 'select', 'options' => $choices];
    }

    public function narrow(Query $query, array $chosen): Query
    {
        $isText = $this->filter()['type'] === 'text';
        return $query->whereAny(...($isText ? $this->search($chosen[0]) : $this->whereAny(self::idsOf($chosen))));
    }

    protected function propsFor(Context $context, array $shown): array
    {
        $ids = array_merge(...array_map(self::idsOf(...), $shown));
        $this->preload([$ids]);
        $toOption = fn (int|string $id): array => ['value' => $id, 'label' => $this->titles[$id] ?? "#$id"];
        $href = $this->props['autocompleteHref']
            ?? ($context->optionsUrl === null ? null : ($context->optionsUrl)(['field' => $context->prefix . $this->key]))
            ?? throw new LogicException("The field \"$this->key\" is in a form of your own, and so needs searchAt().");
        $named = $this->isMany() ? array_keys($this->titlesOf($ids)) : self::idsOf($ids);
        return ['autocompleteHref' => $href, 'autocompleteMinChars' => 0, 'options' => array_map($toOption, $named)] + $this->props;
    }

    protected function usualLook(): array
    {
        return [];
    }

    protected function toCell(mixed $value, Context $context): string
    {
        return implode(', ', $this->titlesOf($value));
    }

    protected function lacks(): array
    {
        return $this->isMany() ? ['sortable', 'editable', 'unique'] : ['sortable', 'editable'];
    }

    private function isMany(): bool
    {
        return $this->component === 'multiselect';
    }

    private function target(): Repository
    {
        return $this->resource->repository();
    }

    /** @return array<int|string, string> Of those that this user can see. */
    private function titlesOf(mixed $value): array
    {
        $this->preload([$value]);
        $ids = self::idsOf($value);
        $titles = array_map(fn (int|string $id): ?string => $this->titles[$id], $ids);
        return array_filter(array_combine($ids, $titles), is_string(...));
    }

    /**
     * @param list<int|string> $ids
     * @return list<Where>
     */
    private function whereAny(array $ids): array
    {
        $has = fn (int|string $id): Where => new Where($this->storeKey(), 'has', $id);
        return match (true) {
            $this->links !== null => [$this->links->whereLinkedTo($ids)],
            $this->isMany() => array_map($has, $ids),
            default => [new Where($this->storeKey(), 'in', $ids)],
        };
    }

    /** @return list<int|string> Both hosts store "none" as zero. */
    private static function idsOf(mixed $value): array
    {
        return array_keys(array_flip(array_filter(array_map(Value::text(...), is_array($value) ? $value : [$value]))));
    }
}
