<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
use InvalidArgumentException;
use Lodger\Forms\Schema;
use Lodger\Resources\Definition;
use Lodger\Resources\Repository;
use Lodger\Resources\Revision;
use Stringable;

/** One kind of record, with its list, its forms and their checks. Give it to `$app->resource()`. */
final class Resource
{
    /** @internal */
    public readonly Definition $definition;

    private function __construct(string $name, string $plural, string $singular)
    {
        if (preg_match('#^[\w-]+(/[\w-]+)*$#D', $name) !== 1) {
            throw new InvalidArgumentException(
                "A resource's name is its route without the slash, such as bookings, and not \"$name\".",
            );
        }
        $this->definition = new Definition("/$name", $plural, $singular);
    }

    /** @param string $name Its route: `bookings` gives `/bookings`. */
    public static function make(string $name, string|Stringable $plural, string|Stringable $singular): self
    {
        return new self($name, (string) $plural, (string) $singular);
    }

    /** Where its records are kept. */
    public function store(Store $store): self
    {
        $this->definition->store = $store;
        return $this;
    }

    /**
     * The capabilities that its routes need. Without `$change` it is read-only.
     *
     * @param string|false|null $create As `$change` by default, as `$delete` is. With false, nobody may.
     */
    public function can(
        string $view,
        ?string $change = null,
        string|false|null $create = null,
        string|false|null $delete = null,
    ): self {
        $this->definition->capabilities = [
            'view' => $view,
            'change' => $change,
            'create' => ($create ?? $change) ?: null,
            'delete' => ($delete ?? $change) ?: null,
        ];
        return $this;
    }

    /**
     * A rule for each record, on top of `can()`. Each function gets the record. To keep records out of the list's
     * counts as well, use `scope()`.
     *
     * @param ?Closure $delete As `$change` by default.
     */
    public function authorize(?Closure $view = null, ?Closure $change = null, ?Closure $delete = null): self
    {
        foreach (array_filter(['view' => $view, 'change' => $change, 'delete' => $delete ?? $change]) as $ability => $policy) {
            $this->definition->policies[$ability][] = $policy;
        }
        return $this;
    }

    /**
     * The records that there are for this user. Any other is not found, in lists, forms, actions, pickers and counts.
     * A new record takes the value of each key that must equal one.
     *
     * @param array<string, mixed>|Closure $scope Values by the store's keys, where a list means any of them; or a
     *     function that gets a `Query`, and gives a narrower one or such values. Null, `''` and false match nothing.
     */
    public function scope(array|Closure $scope): self
    {
        $this->definition->scopes[] = static function (Query $query) use ($scope): mixed {
            $result = $scope instanceof Closure ? $scope($query) : $scope;
            // A user with no team must not get every record that has none.
            $orNothing = static fn (mixed $value): mixed => $value === null || $value === '' || $value === false ? [] : $value;
            return is_array($result) ? array_map($orNothing, $result) : $result;
        };
        return $this;
    }

    /** Adds fields, or groups of them. */
    public function fields(Field|Group ...$fields): self
    {
        $schema = new Schema([...$this->definition->schema->nodes, ...array_values($fields)]);
        if ($schema->find(Revision::KEY) !== null) {
            throw new InvalidArgumentException("The key \"revision\" is the kit's own. Use another, with storedAs('revision').");
        }
        $this->definition->schema = $schema;
        return $this;
    }

    /** Adds buttons to its rows, its selection or its page. */
    public function actions(Action ...$actions): self
    {
        foreach ($actions as $action) {
            $this->definition->actions[$action->id] = isset($this->definition->actions[$action->id])
                ? throw new InvalidArgumentException("Two actions have the id \"$action->id\".")
                : $action;
        }
        return $this;
    }

    /** A tab above the list, with its count, for each option of this field. */
    public function tabs(string $field): self
    {
        $this->definition->tabKey = $field;
        return $this;
    }

    /**
     * One more tab.
     *
     * @param Closure $narrow Gets a `Query`, and gives a narrower one.
     */
    public function tab(string $key, string|Stringable $label, Closure $narrow): self
    {
        $this->definition->tabs[$key] = [(string) $label, $narrow];
        return $this;
    }

    /**
     * Deleting moves a record to a trash, from which it can be restored.
     *
     * @param string $key The column that holds when it went there. WordPress's posts have a trash of their own.
     */
    public function trashable(string $key = 'trashed'): self
    {
        $this->definition->trashKey = $key;
        return $this;
    }

    /**
     * Lists another resource's records on the page of the one that they belong to.
     *
     * @param string $field The other resource's `belongsTo()` field.
     * @param bool $cascade Whether they are deleted with it. Otherwise a record that has any cannot be deleted.
     */
    public function children(self $resource, string $field, bool $cascade = false): self
    {
        $this->definition->children[] = ['resource' => $resource, 'key' => $field, 'cascades' => $cascade];
        return $this;
    }

    /**
     * What names a record, in headings, pickers and the search. By default that is its first field.
     *
     * @param string|Closure $title A field's key, or a function that gets the record.
     */
    public function titledBy(string|Closure $title): self
    {
        $this->definition->title = $title;
        return $this;
    }

    /** The list's order until the user chooses one. By default the newest come first. */
    public function sortBy(string $field, bool $descending = false): self
    {
        $this->definition->order[$field] = $descending ? 'desc' : 'asc';
        return $this;
    }

    /** Rows on a page, or a function that gives the number: 25 by default. */
    public function perPage(int|Closure $count): self
    {
        $this->definition->perPage = $count;
        return $this;
    }

    /** Each row has a button that opens its form in a panel beside the list. */
    public function quickEdit(): self
    {
        $this->definition->hasQuickEdit = true;
        return $this;
    }

    /** A Lucide name, where Lodger draws the menu. */
    public function icon(string $name): self
    {
        $this->definition->icon = $name;
        return $this;
    }

    /** With false, it is reached by links alone. */
    public function inMenu(bool $inMenu = true): self
    {
        $this->definition->isInMenu = $inMenu;
        return $this;
    }

    /**
     * Runs after the checks, in the save's transaction. To refuse, throw `Invalid` or give a `WP_Error`.
     *
     * @param Closure $hook Gets the values, and the record or null. It may give other values, with keys that have no field.
     */
    public function beforeSave(Closure $hook): self
    {
        return $this->on('beforeSave', $hook);
    }

    /**
     * Runs in the save's transaction, so that all is undone if it throws.
     *
     * @param Closure $hook Gets the record as it is now, and as it was or null.
     */
    public function afterSave(Closure $hook): self
    {
        return $this->on('afterSave', $hook);
    }

    /**
     * Writes in the store's place, as through the host's own API.
     *
     * @param Closure $save Gets the changed values by the store's keys, and the record or null. It gives a new record's id.
     */
    public function saveUsing(Closure $save): self
    {
        $this->definition->hooks['save'] = [$save];
        return $this;
    }

    /**
     * Runs before a record is deleted for good, and may refuse as `beforeSave()` does.
     *
     * @param Closure $hook Gets the record.
     */
    public function beforeDelete(Closure $hook): self
    {
        return $this->on('beforeDelete', $hook);
    }

    /**
     * Deletes in the store's place.
     *
     * @param Closure $delete Gets the record.
     */
    public function deleteUsing(Closure $delete): self
    {
        $this->definition->hooks['delete'] = [$delete];
        return $this;
    }

    /**
     * The records that this user may see, for a page of your own.
     *
     * @param ?Closure $narrow Gets a `Query`, and gives a narrower one.
     * @return list<array<string, mixed>>
     */
    public function records(int $limit = 100, ?Closure $narrow = null): array
    {
        $repository = $this->repository();
        return $repository->find(Repository::narrowed($repository->query(), $narrow)->slice(0, $limit));
    }

    /**
     * How many there are for this user. It is exact, and so slow for millions.
     *
     * @param ?Closure $narrow Gets a `Query`, and gives a narrower one.
     */
    public function count(?Closure $narrow = null): int
    {
        $repository = $this->repository();
        return $repository->count(Repository::narrowed($repository->query(), $narrow), PHP_INT_MAX >> 2);
    }

    /**
     * What a picker is to be answered with, in `Response::json()`.
     *
     * @return list<array{value: int|string, label: string}>
     */
    public function choices(string $search, int $limit = 20): array
    {
        return $this->repository()->choices($search, $limit);
    }

    /** @internal */
    public function repository(): Repository
    {
        return new Repository($this->definition);
    }

    private function on(string $event, Closure $hook): self
    {
        $this->definition->hooks[$event][] = $hook;
        return $this;
    }
}
