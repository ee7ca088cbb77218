<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Closure;
use Lodger\Action;
use Lodger\Field;
use Lodger\Forms\Schema;
use Lodger\Resource;
use Lodger\Sql\LinkTable;
use Lodger\Store;
use LogicException;

/**
 * All that a resource has declared.
 *
 * @internal
 */
final class Definition
{
    public ?Store $store = null;
    public Schema $schema;
    public ?string $icon = null;
    public bool $isInMenu = true;
    public ?string $trashKey = null;
    public string|Closure|null $title = null;
    public int|Closure $perPage = 25;
    public ?string $tabKey = null;
    public bool $hasQuickEdit = false;

    /** @var array{view?: string, create?: ?string, change?: ?string, delete?: ?string} Null where nobody may. */
    public array $capabilities = [];

    /** @var array<string, list<Closure>> By ability. */
    public array $policies = [];

    /** @var list<Closure> */
    public array $scopes = [];

    /** @var array<string, list<Closure>> */
    public array $hooks = [];

    /** @var array<string, Action> */
    public array $actions = [];

    /** @var array<string, array{string, Closure}> Each one's label, and what narrows the query. */
    public array $tabs = [];

    /** @var array<string, 'asc'|'desc'> By field key. */
    public array $order = [];

    /** @var list<array{resource: Resource, key: string, cascades: bool}> */
    public array $children = [];

    /** @var array<string, LinkTable> Other resources' links to its records, as seen from here. */
    public array $linksHere = [];

    /** @param string $route With no slash at its end. */
    public function __construct(public readonly string $route, public string $plural, public readonly string $singular)
    {
        $this->schema = new Schema();
    }

    public function store(): Store
    {
        return $this->store ?? throw new LogicException("The resource $this->route needs store(), such as Store::table('name').");
    }

    public function field(string $key): Field
    {
        return $this->schema->find($key) ?? throw new LogicException(
            "The resource $this->route has no field \"$key\". It has "
                . implode(', ', array_column($this->schema->fields, 'key')) . '.',
        );
    }

    /** The store's key for a field's, or for one that has no field. */
    public function storeKey(string $key): string
    {
        return $this->schema->find($key)?->storeKey() ?? $key;
    }

    /**
     * @param 'inList'|'searchable'|'sortable'|'filterable'|'editable' $ability
     * @return array<string, Field> By key, of those that this user has.
     */
    public function fieldsThatAre(string $ability): array
    {
        $is = static fn (Field $field): bool => $field->is($ability) && $field->isVisible(null);
        return array_column(array_filter($this->schema->fields, $is), null, 'key');
    }
}
