<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Action;
use Lodger\Current;
use Lodger\Forms\Condition;
use Lodger\Json;
use Lodger\Text;
use Lodger\Value;
use LogicException;

/**
 * The actions that this user is offered, on the wire.
 *
 * @internal
 */
final class Buttons
{
    private readonly Definition $definition;

    public function __construct(private readonly Repository $repository, private readonly Links $links)
    {
        $this->definition = $repository->definition;
    }

    /** The capability of an action's route. */
    public function capabilityOf(Action $action): string
    {
        return $action->work->capability ?? $this->repository->capability($action->work->ability) ?? throw new LogicException(
            "The resource {$this->definition->route} is read-only, so its action \"$action->id\" needs can() or forViewers().",
        );
    }

    /** @param array<string, mixed> $record */
    public function isOffered(Action $action, array $record): bool
    {
        $when = $action->work->when;
        return $this->repository->allows($action->work->ability, $record) && ($when === null || $when($record));
    }

    /**
     * @param array<string, mixed> $for What the new record starts with.
     * @return list<array<string, mixed>>
     */
    public function forCreating(array $for = []): array
    {
        $new = Action::make('new', Text::get('kit.new', ['name' => $this->definition->singular]))->icon('plus');
        $new->link($this->links->to('/new', ['for' => $for]))->intent($for === [] ? 'primary' : 'secondary');
        return $this->repository->can('create') ? [$new->jsonSerialize()] : [];
    }

    /** @return list<array<string, mixed>> */
    public function forPage(): array
    {
        $describe = fn (Action $action): array => $this->describe($action, $this->links->to("/actions/$action->id"));
        return [...array_map($describe, $this->own('page')), ...$this->forCreating()];
    }

    /** @return list<array<string, mixed>> */
    public function forSelection(View $view): array
    {
        $url = fn (string $path): string => $this->links->to($path, ['tab' => $view->tab, 'for' => $view->parent]);
        $describe = fn (Action $action): array => $this->describe($action, $url("/actions/$action->id"));
        $delete = $this->delete($view->isTrash(), Text::get('kit.delete.many'))?->request($url('/delete'));
        $restore = $view->isTrash() ? self::restore()->request($url('/restore')) : null;
        return [
            ...($view->isTrash() ? [] : array_map($describe, $this->own('bulk'))),
            ...array_map(static fn (Action $action): array => $action->jsonSerialize(), array_filter([$restore, $delete])),
        ];
    }

    /** @return list<array<string, mixed>> Each shows by a flag that `flagsOf()` gives its row. */
    public function forRows(bool $isTrash): array
    {
        $actions = [];
        foreach ($isTrash ? [] : $this->own('row') as $action) {
            $flag = self::flagOf($action);
            $actions[] = ['visible_when' => new Condition($flag, null, null)]
                + $this->describe($action, $this->links->to("/{id}/actions/$action->id"), '{' . $flag . '}');
        }
        $view = Action::make('view', Text::get('kit.view'))->icon('eye')->link($this->links->to('/{id}/view'));
        $quickEdit = Action::make('quick-edit', Text::get('kit.quick_edit'))->icon('panel-right')->panel();
        $tab = $isTrash ? ['tab' => View::TRASH] : [];
        $mayChange = !$isTrash && $this->repository->can('change');
        $usual = array_filter([
            $isTrash ? self::restore()->request($this->links->to('/{id}/restore'))->visibleWhen('_delete') : null,
            $mayChange && $this->definition->hasQuickEdit ? $quickEdit->visibleWhen('_change') : null,
            // For those who cannot change it, the row itself leads there.
            $mayChange ? $view->visibleWhen('_change') : null,
            $this->delete($isTrash, Text::get('kit.delete.one', ['title' => '{_title}']))
                ?->request($this->links->to('/{id}', $tab), 'delete')->visibleWhen('_delete'),
        ]);
        return [...$actions, ...array_map(static fn (Action $action): array => $action->jsonSerialize(), $usual)];
    }

    /**
     * @param array<string, mixed> $record
     * @return array<string, mixed>
     */
    public function flagsOf(array $record): array
    {
        $flags = [];
        foreach (['change', 'delete'] as $ability) {
            $flags["_$ability"] = $this->repository->can($ability) && $this->repository->allows($ability, $record);
        }
        foreach ($this->own('row') as $action) {
            $flags[self::flagOf($action)] = $this->isOffered($action, $record) ? self::hrefOf($action, $record) ?? true : false;
        }
        return $flags;
    }

    /**
     * @param array<string, mixed> $record
     * @return list<array<string, mixed>>
     */
    public function forRecord(array $record): array
    {
        $id = Repository::idOf($record);
        $actions = [];
        foreach (array_filter($this->own('row'), fn (Action $action): bool => $this->isOffered($action, $record)) as $action) {
            $described = $this->describe($action, $this->links->to("/$id/actions/$action->id"), self::hrefOf($action, $record));
            // A page has no row to fill them from.
            array_walk_recursive($described, static function (mixed &$value, int|string $key) use ($record): void {
                $encode = in_array($key, ['href', 'endpoint'], true) ? rawurlencode(...) : strval(...);
                $fill = static fn (array $match): string => array_key_exists(Value::text($match[1]), $record)
                    ? $encode(Value::text($record[Value::text($match[1])]))
                    : Value::text($match[0]);
                $isPattern = is_string($value) && in_array($key, ['href', 'endpoint', 'message', 'title'], true);
                $value = $isPattern ? preg_replace_callback('/\{(\w+)\}/', $fill, $value) : $value;
            });
            $actions[] = $described + ['confirmUnsaved' => $action->work->isOnServer()];
        }
        $delete = $this->repository->allows('delete', $record)
            ? $this->delete(false, Text::get('kit.delete.one', ['title' => $this->repository->title($record)]))
            : null;
        return $delete === null ? $actions : [...$actions, $delete->request($this->links->to("/$id"), 'delete')->jsonSerialize()];
    }

    /**
     * @param 'row'|'bulk'|'page' $place
     * @return list<Action>
     */
    private function own(string $place): array
    {
        $isHere = fn (Action $action): bool => in_array($place, $action->work->places, true)
            && Current::host()->can($this->capabilityOf($action));
        return array_values(array_filter($this->definition->actions, $isHere));
    }

    /** @return array<string, mixed> */
    private function describe(Action $action, string $endpoint, ?string $href = null): array
    {
        $described = $action->describe($this->links->context(null, $action->id));
        $target = match (true) {
            $action->work->isOnServer() => ['kind' => 'request', 'endpoint' => $endpoint],
            $action->work->href !== null => ['href' => $href] + Value::map($described['target']),
            default => $described['target']
                ?? throw new LogicException("The action \"$action->id\" needs run(), sets() or link()."),
        };
        return ['target' => $target] + $described;
    }

    /** What can be undone does not ask. */
    private function delete(bool $isInTrash, string $question): ?Action
    {
        $isFinal = $isInTrash || $this->definition->trashKey === null;
        $label = Text::get($isFinal ? ($isInTrash ? 'kit.delete.forever' : 'kit.delete') : 'kit.delete.to_trash');
        $action = Action::make('delete', $label)->icon('trash')->danger();
        return $this->repository->can('delete') ? ($isFinal ? $action->confirm($question, button: $label) : $action) : null;
    }

    private static function restore(): Action
    {
        return Action::make('restore', Text::get('kit.restore'))->icon('undo-2');
    }

    private static function flagOf(Action $action): string
    {
        return '_may_' . strtr($action->id, '-', '_');
    }

    /** @param array<string, mixed> $record */
    private static function hrefOf(Action $action, array $record): ?string
    {
        return $action->work->href === null ? null : Value::text(Json::plain(($action->work->href)($record)));
    }
}
