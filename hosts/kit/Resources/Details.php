<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Fields\RepeaterField;
use Lodger\Forms\Context;
use Lodger\Forms\Schema;
use Lodger\Forms\Validation;
use Lodger\Text;

/**
 * A record as the sections of a `detail_panel`.
 *
 * @internal
 */
final class Details
{
    /**
     * @param array<string, mixed> $values
     * @return list<array<string, mixed>> One for its own fields, and one for each item of a repeater.
     */
    public static function sections(Schema $schema, array $values, Context $context, string $title = ''): array
    {
        $conditions = new Validation($schema, [], $values, $context);
        [$fields, $items] = [[], []];
        foreach ($schema->fields as $field) {
            if ($field->component === 'hidden' || !$field->isVisible($context->record) || $conditions->hides($field->key)) {
                continue;
            }
            if (!$field instanceof RepeaterField) {
                $look = $field->look();
                $value = $field->cellOf($values, $context);
                $fields[] = ['label' => $field->label, 'value' => $value, 'kind' => $look['variant'] ?? null]
                    + array_intersect_key($look, ['options' => 1, 'formatOptions' => 1, 'statusMap' => 1]);
                continue;
            }
            foreach ($field->fromStored($values[$field->key] ?? null) as $place => $item) {
                $name = ($title === '' ? '' : "$title › ")
                    . Text::get('form.items.name', ['name' => $field->label, 'number' => $place + 1]);
                $inside = $context->among(static fn (string $key): mixed => $item[$key] ?? null, $conditions);
                array_push($items, ...self::sections($field->schema, $item, $inside, $name));
            }
        }
        return [['title' => $title, 'fields' => $fields], ...$items];
    }
}
