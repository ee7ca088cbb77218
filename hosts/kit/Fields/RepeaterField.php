<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Closure;
use DateTimeInterface;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Forms\Schema;
use Lodger\Forms\Validation;
use Lodger\Invalid;
use Lodger\Text;
use Lodger\Value;
use Stringable;

/** A list of groups of fields. An error in one has a key such as `lines.2.amount`. */
final class RepeaterField extends Field
{
    /** Goes to the browser and back with each item, to say which stored one it is. */
    private const PLACE = '_at';

    private int $min = 0;
    private int $max = 1000;

    /** @internal */
    public function __construct(string $key, string|Stringable $label, public readonly Schema $schema)
    {
        parent::__construct('repeater', $key, $label);
    }

    /** The fewest items. */
    public function min(int $count): self
    {
        $this->min = $count;
        return $this->set('min', $count);
    }

    /** The most items: 1,000 by default. */
    public function max(int $count): self
    {
        $this->max = $count;
        return $this->set('max', $count);
    }

    /** The word for one item, and the text of the button that adds one. */
    public function labels(string $item = '', string $add = ''): self
    {
        return $this->set('itemLabel', $item)->set('addLabel', $add);
    }

    /** @return list<array<string, mixed>> */
    public function read(mixed $sent, mixed $stored, Context $context): array
    {
        $list = self::itemsOf($sent);
        // PHP keeps a form's files apart from its other fields.
        ksort($list);
        if (count($list) < $this->min || count($list) > $this->max) {
            [$message, $limit] = count($list) < $this->min
                ? ['form.check.min_items', $this->min]
                : ['form.check.max_tags', $this->max];
            throw Invalid::value($message, ['limit' => $limit]);
        }
        [$items, $errors, $unclaimed] = [[], [], self::listOf($stored)];
        foreach (array_values($list) as $index => $item) {
            $input = Value::map(self::itemsOf($item));
            $place = ctype_digit(Value::text($input[self::PLACE] ?? null)) ? (int) Value::text($input[self::PLACE]) : -1;
            $before = $unclaimed[$place] ?? null;
            unset($unclaimed[$place]);
            [$values, $problems] = (new Validation($this->schema, $input, $before, $context->inside($this->key)))->run();
            $items[] = array_replace($before ?? $this->schema->typed([]), $values);
            $errors += (new Invalid($problems))->under((string) $index);
        }
        return $errors === [] ? $items : throw new Invalid($errors);
    }

    /** Its items have conditions and rules of their own to pass. */
    public function isKept(mixed $sent, mixed $stored, Context $context): bool
    {
        return false;
    }

    /** @return list<array<string, mixed>> */
    public function fromStored(mixed $stored): array
    {
        return array_map($this->schema->typed(...), self::listOf(Value::decoded($stored)));
    }

    /** @return list<array<string, mixed>> */
    public function toWire(mixed $value, Context $context): array
    {
        $items = [];
        foreach (self::listOf($value) as $place => $item) {
            $items[] = [self::PLACE => $place] + $this->schema->toWire($item, $context);
        }
        return $items;
    }

    /** @return list<array<string, mixed>> */
    public function toStored(mixed $value): array
    {
        return $this->mapValues($value, static function (Field $field, mixed $each): mixed {
            $stored = $field->toStored($each);
            return $stored instanceof DateTimeInterface ? $stored->format(DATE_ATOM) : $stored;
        });
    }

    /** @return list<array<string, mixed>> */
    public function mapFiles(mixed $value, Closure $replace): array
    {
        return $this->mapValues($value, static fn (Field $field, mixed $each): mixed => $field->mapFiles($each, $replace));
    }

    public function isRequired(?array $record): bool
    {
        return $this->min > 0 || parent::isRequired($record);
    }

    public function whenMissing(): string
    {
        return Text::get('form.check.min_items', ['limit' => max($this->min, 1)]);
    }

    protected function propsFor(Context $context, array $shown): array
    {
        $items = array_merge(...array_map(self::listOf(...), $shown));
        return $this->props + ['schema' => $this->schema->describe($context->inside($this->key), $items)];
    }

    protected function usualLook(): array
    {
        return ['variant' => 'int'];
    }

    protected function toCell(mixed $value, Context $context): int
    {
        return count(self::listOf($value));
    }

    protected function hasColumn(): bool
    {
        return false;
    }

    protected function lacks(): array
    {
        return ['searchable', ...self::STRUCTURED];
    }

    /**
     * @param Closure(Field, mixed): mixed $change
     * @return list<array<string, mixed>>
     */
    private function mapValues(mixed $value, Closure $change): array
    {
        $items = [];
        foreach (self::listOf($value) as $item) {
            foreach ($this->schema->fields as $field) {
                $item[$field->key] = $change($field, $item[$field->key] ?? null);
            }
            $items[] = $item;
        }
        return $items;
    }

    /** @return list<array<string, mixed>> */
    private static function listOf(mixed $value): array
    {
        return array_map(Value::map(...), is_array($value) ? array_values($value) : []);
    }
}
