<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Action;
use Lodger\Field;
use Lodger\Fields\RelationField;
use Lodger\Page;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\Response;
use Lodger\Text;

/**
 * A resource's pages: its list, and a record's form and view.
 *
 * @internal
 */
final class Pages
{
    private readonly Definition $definition;
    private readonly Buttons $buttons;

    public function __construct(private readonly Repository $repository, private readonly Links $links)
    {
        $this->definition = $repository->definition;
        $this->buttons = new Buttons($repository, $links);
    }

    public function list(Request $request): Page
    {
        $view = new View($this->repository, $request);
        $page = [
            'title' => $this->definition->plural,
            'actions' => $this->buttons->forPage(),
            'filterTabs' => $view->tabs($this->links),
            'activeFilterTab' => $view->tab,
        ];
        $table = (new Table($this->repository, $this->links))->block($view);
        $contract = ['page' => $page, 'layout' => ['regions' => ['content' => [$table]]]];
        $panel = ['endpoint' => $this->links->to('/{id}/panel'), 'submitEndpoint' => $this->links->to('/{id}')]
            + ['submitMethod' => 'put'];
        return new Page($contract, $this->definition->hasQuickEdit ? ['editablePanel' => $panel] : []);
    }

    /** @return array<string, mixed> */
    public function create(Request $request): array
    {
        $schema = $this->definition->schema;
        $parent = array_intersect_key($request->queryMap('for'), $schema->inForm($this->links->context(null)));
        $fixed = (new Rules($this->repository))->fixedByScope();
        $start = [];
        foreach ($schema->fields as $field) {
            $given = $fixed[$field->storeKey()] ?? ($field instanceof RelationField ? $parent[$field->key] ?? null : null);
            $start += $given === null ? [] : [$field->key => $given];
        }
        $form = $schema->form($schema->typed($start), $this->links->context(null))
            + ['action' => $this->links->to('', ['for' => $parent])]
            + ['meta' => $parent === [] ? ['cancelHref' => $this->links->to()] : []];
        $title = Text::get('kit.new', ['name' => $this->definition->singular]);
        return $this->page(['title' => $title], [['type' => 'form_panel', 'key' => 'record', 'data' => $form]]);
    }

    /**
     * The form for those who may change the record, and its view for the rest.
     *
     * @return array<string, mixed>
     */
    public function record(Request $request, bool $asForm = true): array
    {
        $record = $this->repository->get([$request->param('id')])[0];
        $id = Repository::idOf($record);
        $mayChange = $this->mayChange($record);
        $edit = Action::make('edit', Text::get('kit.edit'))->icon('pencil')->primary()->link($this->links->to("/$id"));
        $page = [
            'title' => $this->repository->title($record),
            'actions' => [...$this->buttons->forRecord($record), ...($mayChange && !$asForm ? [$edit] : [])],
        ];
        if (!$asForm || !$mayChange) {
            return $this->page($page, [$this->details($record), ...$this->children($request, $id)]);
        }
        $form = $this->form($record)
            + ['action' => $this->links->to("/$id"), 'method' => 'put', 'meta' => ['cancelHref' => $this->links->to()]];
        $block = ['type' => 'form_panel', 'key' => 'record', 'data' => $form];
        $busy = ['subtitle' => $this->definition->store()->whyBusy($record)];
        return $this->page($page + $busy, [$block, ...$this->children($request, $id)]);
    }

    public function panel(Request $request): Response
    {
        $record = $this->repository->get([$request->param('id')])[0];
        $title = $this->repository->title($record);
        return $this->mayChange($record)
            ? Response::json(['title' => $title] + $this->form($record))
            : throw Refusal::forbidden(Text::get('kit.forbidden', ['title' => $title]));
    }

    /**
     * @param array<string, mixed> $record
     * @return array<string, mixed> Its `schema` and `values`, with its revision.
     */
    public function form(array $record): array
    {
        $context = $this->links->context($record);
        $form = $this->definition->schema->form($record, $context);
        $form['schema'][] = Field::hidden(Revision::KEY)->jsonSerialize();
        $isWritten = static fn (Field $field): bool => !$field->isLocked($record);
        $written = array_filter($this->definition->schema->inForm($context), $isWritten);
        $form['values'][Revision::KEY] = Revision::of($this->definition->route, $written, $record);
        return $form;
    }

    /** @param array<string, mixed> $record */
    private function mayChange(array $record): bool
    {
        return $this->repository->can('change') && $this->repository->allows('change', $record);
    }

    /**
     * @param array<string, mixed> $record
     * @return array<string, mixed>
     */
    private function details(array $record): array
    {
        $context = $this->links->context($record);
        $sections = Details::sections($this->definition->schema, $record, $context);
        return ['type' => 'detail_panel', 'key' => 'record', 'data' => ['sections' => $sections, 'columns' => 2]];
    }

    /** @return list<array<string, mixed>> */
    private function children(Request $request, int|string $id): array
    {
        $blocks = [];
        foreach ($this->definition->children as $place => ['resource' => $resource, 'key' => $key]) {
            [$repository, $links] = [$resource->repository(), new Links($this->links->address, $resource->definition)];
            $for = [$resource->definition->field($key)->key => $id];
            if ($repository->can('view')) {
                $actions = (new Buttons($repository, $links))->forCreating($for);
                $heading = ['title' => $resource->definition->plural, 'actions' => $actions];
                $blocks[] = $heading + (new Table($repository, $links))->block(new View($repository, $request, $for, "c{$place}_"));
            }
        }
        return $blocks;
    }

    /**
     * @param array<string, mixed> $page
     * @param list<array<string, mixed>> $blocks
     * @return array<string, mixed>
     */
    private function page(array $page, array $blocks): array
    {
        $breadcrumbs = [['label' => $this->definition->plural, 'href' => $this->links->to()]];
        $page += ['breadcrumbs' => $breadcrumbs];
        return ['page' => $page, 'layout' => ['regions' => ['content' => $blocks]]];
    }
}
