<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Current;
use Lodger\Field;
use Lodger\Fields\Choices;
use Lodger\Forms\Context;
use Lodger\Forms\Schema;
use Lodger\Invalid;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\Response;

/**
 * What a resource's forms fetch as they are used: choices and stored files.
 *
 * @internal
 */
final class Lookups
{
    public function __construct(private readonly Repository $repository, private readonly Links $links)
    {
    }

    public function options(Request $request): Response
    {
        $definition = $this->repository->definition;
        $action = $definition->actions[$request->query('action')] ?? null;
        $mayAsk = $action === null
            ? $this->repository->can('change') || $this->repository->can('create')
            : Current::host()->can((new Buttons($this->repository, $this->links))->capabilityOf($action));
        $schema = $action === null ? $definition->schema : $action->work->schema;
        $path = $request->query('field');
        $field = $schema->find($path);
        if (!$mayAsk || !$field instanceof Choices || !$field->isVisible(null)) {
            throw $mayAsk ? Refusal::notFound() : Refusal::forbidden();
        }
        $sent = $request->queryMap('with');
        $valueOf = static function (string $key) use ($schema, $path, $sent, &$valueOf): mixed {
            $source = isset($sent[$key]) ? self::nearest($schema, $path, $key) : null;
            return $source === null ? null : self::read($source, $sent[$key], new Context(valueOf: $valueOf));
        };
        $values = array_combine(array_keys($sent), array_map($valueOf, array_map(strval(...), array_keys($sent))));
        return Response::json($field->choices($request->query('q'), $values));
    }

    public function file(Request $request): Response
    {
        $record = $this->repository->get([$request->param('id')])[0];
        $schema = $this->repository->definition->schema;
        $isVisible = static fn (Field $field): bool => $field->isVisible($record);
        $held = (new Schema(array_values(array_filter($schema->fields, $isVisible))))->fileIds($record);
        $id = (int) $request->param('file');
        return in_array($id, $held, true) ? Current::storage()->files()->download($id) : throw Refusal::notFound();
    }

    /** A source's value comes from the browser, and so is checked: an id outside the scope must not list what belongs to it. */
    private static function read(Field $source, string $text, Context $context): mixed
    {
        try {
            $sent = is_array($source->fromStored(null)) ? explode(',', $text) : $text;
            return $source->read($sent, null, $context);
        } catch (Invalid) {
            throw Refusal::notFound();
        }
    }

    /** In the field's own item, and then outwards. */
    private static function nearest(Schema $schema, string $path, string $key): ?Field
    {
        $outer = array_slice(explode('.', $path), 0, -1);
        return $schema->find(implode('.', [...$outer, $key]))
            ?? ($outer === [] ? null : self::nearest($schema, implode('.', $outer), $key));
    }
}
