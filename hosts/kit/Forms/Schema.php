<?php

declare(strict_types=1);

namespace Lodger\Forms;

use InvalidArgumentException;
use Lodger\Field;
use Lodger\Fields\RepeaterField;
use Lodger\Group;
use Lodger\Invalid;
use Lodger\Upload;

/**
 * The fields of a form or of a repeater's item, as they are laid out.
 *
 * @internal
 */
final class Schema
{
    /** @var list<Field> */
    public readonly array $fields;

    /** @param list<Field|Group> $nodes */
    public function __construct(public readonly array $nodes = [])
    {
        $fieldsOf = static fn (Field|Group $node): array => $node instanceof Field ? [$node] : $node->schema->fields;
        $this->fields = array_merge(...array_map($fieldsOf, $nodes));
        $keys = array_column($this->fields, 'key');
        foreach (array_diff_key($keys, array_unique($keys)) as $key) {
            throw new InvalidArgumentException("Two fields have the key \"$key\".");
        }
    }

    /** @param string $path A key, or keys through repeaters such as `lines.room`. */
    public function find(string $path): ?Field
    {
        $keys = explode('.', $path, 2);
        $field = array_column($this->fields, null, 'key')[$keys[0]] ?? null;
        return isset($keys[1]) ? ($field instanceof RepeaterField ? $field->schema->find($keys[1]) : null) : $field;
    }

    /** @return array<string, Field> By key: those that this user's form has. */
    public function inForm(Context $context): array
    {
        $isThere = static fn (Field $field): bool => $field->isInForm($context->record);
        return array_column(array_filter($this->fields, $isThere), null, 'key');
    }

    /**
     * @param list<array<string, mixed>> $shown The values that the form will hold: its own, or those of each item.
     * @return list<array<string, mixed>> The wire format's `schema`.
     */
    public function describe(Context $context, array $shown): array
    {
        $nodes = [];
        foreach ($this->nodes as $node) {
            if ($node instanceof Group) {
                $nodes[] = $node->describe($context, $shown);
            } elseif ($node->isInForm($context->record)) {
                $nodes[] = $node->describe($context, array_column($shown, $node->key));
            }
        }
        return $nodes;
    }

    /**
     * @param array<string, mixed> $stored
     * @return array<string, mixed> With each field's value in its own type, or its default if it has none.
     */
    public function typed(array $stored): array
    {
        foreach ($this->fields as $field) {
            $isThere = array_key_exists($field->key, $stored);
            $stored[$field->key] = $isThere ? $field->fromStored($stored[$field->key]) : $field->initial();
        }
        return $stored;
    }

    /**
     * @param array<string, mixed> $values
     * @return array{schema: list<array<string, mixed>>, values: array<string, mixed>}
     */
    public function form(array $values, Context $context): array
    {
        $context = $context->among(static fn (string $key): mixed => $values[$key] ?? null);
        return ['schema' => $this->describe($context, [$values]), 'values' => $this->toWire($values, $context)];
    }

    /**
     * @param array<string, mixed> $input
     * @param ?array<string, mixed> $stored
     * @return array<string, mixed>
     * @throws Invalid
     */
    public function validate(array $input, ?array $stored, Context $context): array
    {
        [$values, $errors] = (new Validation($this, $input, $stored, $context))->run();
        return $errors === [] ? $values : throw new Invalid($errors);
    }

    /**
     * @param array<string, mixed> $values
     * @return array<string, mixed> The wire format's `values`.
     */
    public function toWire(array $values, Context $context): array
    {
        $toWire = static fn (Field $field): mixed => $field->toWire($values[$field->key] ?? null, $context);
        return array_map($toWire, $this->inForm($context));
    }

    /**
     * @param array<string, mixed> $values
     * @return list<int> The stored files among them.
     */
    public function fileIds(array $values): array
    {
        $ids = [];
        foreach ($this->fields as $field) {
            $field->mapFiles($values[$field->key] ?? null, static function (Upload|int $file) use (&$ids): void {
                $ids[] = $file;
            });
        }
        return array_values(array_filter($ids, is_int(...)));
    }
}
