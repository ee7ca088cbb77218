<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Action;
use Lodger\Field;
use Lodger\Forms\Condition;
use Lodger\Forms\Validation;
use Lodger\Value;

/**
 * A resource's list, as a `dense_table` block.
 *
 * @internal
 */
final class Table
{
    private readonly Definition $definition;
    private readonly Buttons $buttons;

    public function __construct(private readonly Repository $repository, private readonly Links $links)
    {
        $this->definition = $repository->definition;
        $this->buttons = new Buttons($repository, $links);
    }

    /** @return array<string, mixed> */
    public function block(View $view): array
    {
        [$records, $data] = $view->page();
        $fields = array_diff_key($this->definition->fieldsThatAre('inList'), $view->parent);
        $canEdit = !$view->isTrash() && $this->repository->can('change');
        $editable = $canEdit ? array_intersect_key($this->definition->fieldsThatAre('editable'), $fields) : [];
        foreach ($fields as $key => $field) {
            $field->preload(array_column($records, $key));
        }
        $edit = Action::make('edit', '')->request($this->links->to('/{id}', ['cell' => '{_revision}']), 'put');
        return [
            'type' => 'dense_table',
            'key' => strtr(trim($this->definition->route, '/'), '/-', '__'),
            'meta' => [
                'multiSort' => true,
                'selectAll' => true,
                'searchable' => $this->definition->fieldsThatAre('searchable') !== [],
                'queryPrefix' => $view->prefix,
            ],
            'data' => $data + [
                'columns' => array_values(array_map(fn (Field $field): array => $this->column($field, $editable), $fields)),
                'rows' => array_map(fn (array $record): array => $this->row($record, $fields, $editable, $view), $records),
                'rowActions' => $this->buttons->forRows($view->isTrash()),
                'bulkActions' => $this->buttons->forSelection($view),
                'editAction' => $editable === [] ? null : $edit,
                'emptyState' => ['icon' => $view->isTrash() ? 'trash' : $this->definition->icon ?? 'inbox'],
            ],
        ];
    }

    /** A cell is edited under this key, since what it shows may not be its value. */
    public static function editKey(string $key): string
    {
        return "_edit_$key";
    }

    /**
     * @param array<string, Field> $editable
     * @return array<string, mixed>
     */
    private function column(Field $field, array $editable): array
    {
        $column = ['key' => $field->key, 'label' => $field->label, 'sortable' => $field->is('sortable')];
        if (isset($editable[$field->key])) {
            // The other fields of its conditions are not there, and the row says whether it is locked.
            $leftOut = ['readOnly' => 1, 'disabled' => 1] + $field->conditions();
            $column['editable'] = [
                'component' => $field->component,
                'props' => array_diff_key(Value::map($field->describe($this->links->context(null), [])['props']), $leftOut),
                'field' => self::editKey($field->key),
                'when' => new Condition("_edits_$field->key", null, null),
            ];
        }
        return $field->look() + $column;
    }

    /**
     * @param array<string, mixed> $record
     * @param array<string, Field> $fields
     * @param array<string, Field> $editable
     * @return array<string, mixed> What its columns and buttons need, and nothing else of the record.
     */
    private function row(array $record, array $fields, array $editable, View $view): array
    {
        $context = $this->links->context($record);
        $id = Repository::idOf($record);
        $row = ['id' => $id, '_title' => $this->repository->title($record)] + $this->buttons->flagsOf($record);
        foreach ($fields as $key => $field) {
            $row[$key] ??= $field->isVisible($record) ? $field->cellOf($record, $context) : null;
        }
        $writable = $editable !== [] && $row['_change'] === true
            ? array_intersect_key((new Validation($this->definition->schema, [], $record, $context))->writable(), $editable)
            : [];
        foreach ($writable as $key => $field) {
            $row += [self::editKey($key) => $field->toWire($record[$key], $context), "_edits_$key" => true];
        }
        $row += $writable === [] ? [] : ['_revision' => Revision::of($this->definition->route, $writable, $record)];
        return $row + ($view->isTrash() ? [] : ['href' => $this->links->to("/$id")]);
    }
}
