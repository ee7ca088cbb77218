<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Closure;
use Lodger\Action;
use Lodger\Fields\RelationField;
use Lodger\Invalid;
use Lodger\Redirect;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\Response;
use Lodger\Text;
use Lodger\Value;
use LogicException;

/**
 * The handlers of a resource's changes.
 *
 * @internal
 */
final class Changes
{
    private readonly Definition $definition;

    public function __construct(private readonly Repository $repository, private readonly Links $links)
    {
        $this->definition = $repository->definition;
    }

    public function create(Request $request): Redirect
    {
        if (!$this->repository->can('create')) {
            throw Refusal::forbidden();
        }
        $record = $this->writer()->submit(null, $request->body(), $this->links->context(...));
        $message = Text::get('kit.created', ['title' => $this->repository->title($record)]);
        return Redirect::to($this->afterCreating($request, $record))->with('success', $message);
    }

    /** A form sends all its fields, and a cell one. */
    public function update(Request $request): Redirect
    {
        $input = $request->body();
        $isCell = $request->query('cell') !== '';
        foreach ($isCell ? $this->definition->fieldsThatAre('editable') : [] as $key => $field) {
            $input += array_key_exists(Table::editKey($key), $input) ? [$key => $input[Table::editKey($key)]] : [];
        }
        $input += $isCell ? [Revision::KEY => $request->query('cell')] : [];
        $record = $this->writer()->submit($request->param('id'), $input, $this->links->context(...));
        $message = Text::get('kit.saved', ['title' => $this->repository->title($record)]);
        return $isCell ? Redirect::back() : Redirect::back()->with('success', $message);
    }

    public function delete(Request $request): Redirect
    {
        $view = View::of($this->repository, $request);
        [$ids, $writer, $trashKey] = [self::idsIn($request, $view), $this->writer(), $this->definition->trashKey];
        $isFinal = $trashKey === null || $view->isTrash();
        $each = $isFinal ? $writer->delete(...) : static function (array $record) use ($writer, $trashKey): void {
            $writer->trash(Value::map($record), $trashKey);
        };
        $name = $this->each($ids, $each, $view->isTrash());

        $back = $this->links->awayFrom($request, ...$ids);
        $undo = Action::make('undo', Text::get('kit.undo'))->request($this->links->to('/restore'));
        return $isFinal
            ? $back->with('success', Text::get('kit.deleted', ['title' => $name]))
            : $back->withAction(Text::get('kit.trashed', ['title' => $name]), $undo, ['ids' => $ids]);
    }

    public function restore(Request $request): Redirect
    {
        $each = function (array $record): void {
            $this->definition->store()->restore(Repository::idOf($record), (string) $this->definition->trashKey);
        };
        $name = $this->each(self::idsIn($request, View::of($this->repository, $request)), $each, true);
        return Redirect::back()->with('success', Text::get('kit.restored', ['title' => $name]));
    }

    public function run(Action $action, Request $request): Redirect|Response
    {
        $work = $action->work;
        $validate = fn (): array => $work->schema->validate($request->body(), null, $this->links->context(null, $action->id));
        if ($work->places === ['page']) {
            $values = $this->repository->can('view') ? $validate() : throw Refusal::forbidden();
            $run = $work->run ?? throw new LogicException("The page action \"$action->id\" needs run().");
            $result = $this->definition->store()->transaction(static fn (): mixed => Invalid::unless($run($values)));
            return $this->answer($action, [$result]);
        }
        $ids = self::idsIn($request, View::of($this->repository, $request));
        $results = $this->writer()->with($ids, $work->ability, function (array $records) use ($action, $validate): array {
            $buttons = new Buttons($this->repository, $this->links);
            foreach (array_filter($records, static fn (array $record): bool => !$buttons->isOffered($action, $record)) as $record) {
                $about = ['name' => $action->label, 'title' => $this->repository->title($record)];
                throw Refusal::forbidden(Text::get('kit.not_offered', $about));
            }
            $values = $validate();
            return array_map(fn (array $record): mixed => $this->runOn($record, $action->work, $values), $records);
        });
        return $this->answer($action, $results);
    }

    /**
     * @param array<string, mixed> $record
     * @param array<string, mixed> $values
     */
    private function runOn(array $record, Work $work, array $values): mixed
    {
        if ($work->run === null && $work->schema->fields !== []) {
            throw new LogicException('An action with fields() needs run(), which gets their values.');
        }
        $record = $work->sets === [] ? $record : $this->writer()->save($work->sets, $record);
        return $work->run === null ? null : Invalid::unless(($work->run)($record, $values));
    }

    /** @param list<mixed> $results One for each record. */
    private function answer(Action $action, array $results): Redirect|Response
    {
        foreach (array_reverse($results) as $result) {
            if ($result instanceof Redirect || $result instanceof Response) {
                return $result;
            }
        }
        $count = count($results);
        $message = $action->work->message === null
            ? Text::get($count === 1 ? 'kit.done' : 'kit.done.many', ['name' => $action->label, 'count' => $count])
            : Value::text(($action->work->message)($count));
        return Redirect::back()->with('success', $message);
    }

    /**
     * @param list<string> $ids
     * @param Closure(array<string, mixed>): mixed $work
     * @return string What to call them in the message.
     */
    private function each(array $ids, Closure $work, bool $trashed): string
    {
        return $this->writer()->with($ids, 'delete', function (array $records) use ($work): string {
            $name = count($records) === 1
                ? $this->repository->title($records[0])
                : Text::get('kit.several', ['name' => $this->definition->plural, 'count' => count($records)]);
            array_map($work, $records);
            return $name;
        }, $trashed);
    }

    /**
     * The page of the record that it was made for, or its own if it has lists to fill, or else the list.
     *
     * @param array<string, mixed> $record
     */
    private function afterCreating(Request $request, array $record): string
    {
        foreach (array_keys($request->queryMap('for')) as $key) {
            $field = $this->definition->schema->find($key);
            if ($field instanceof RelationField && is_scalar($record[$key])) {
                return (new Links($this->links->address, $field->resource->definition))->to('/' . Value::text($record[$key]));
            }
        }
        return $this->links->to($this->definition->children === [] ? '' : '/' . Repository::idOf($record));
    }

    /** @return list<string> */
    private static function idsIn(Request $request, View $view): array
    {
        return $request->param('id') === '' ? $view->selection() : [$request->param('id')];
    }

    private function writer(): Writer
    {
        return new Writer($this->repository);
    }
}
