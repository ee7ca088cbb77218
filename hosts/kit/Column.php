<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Options;
use Lodger\Builders\Words;
use Lodger\Parts\Condition;
use Stringable;

/** A column of a table. */
final class Column implements JsonSerializable
{
    use Builder;

    /**
     * Starts a column that shows this field of each row.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public static function make(string|int|Stringable $key, string|Stringable|array|null $label = null): self
    {
        return (new self())->key($key)->label($label);
    }

    /** The field that it shows. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('key', $key);
    }

    /**
     * The heading.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /**
     * How a value shows. The default is `text`.
     *
     * @param (
     *     'text'|'email'|'url'|'password'|'textarea'|'color'|'slug'|'otp'|'int'|'float'|'currency'|'slider'
     *     |'rating'|'select'|'native_select'|'radio'|'multiselect'|'autocomplete'|'entity_picker'|'tags'
     *     |'checkbox'|'switch'|'date'|'datetime'|'time'|'duration'|'date_range'|'phone'|'document'|'richtext'
     *     |'file'|'static'|'hidden'|'number'|'boolean'|'consent'|'key_value'|'repeater'|'stored_secret'|'link'
     *     |'status'|'badge'|'timestamp'|'rich_status'|'annotated'|'progress'|'sparkline'|'link_group'
     *     |'tag_chips'|'html'|'person'|'image'|null
     * ) $variant
     */
    public function variant(?string $variant): static
    {
        return $this->withOption(
            'variant',
            Words::check($variant, 'Column::variant()', 'text email url password textarea color slug otp int'
                . ' float currency slider rating select native_select radio'
                . ' multiselect autocomplete entity_picker tags checkbox'
                . ' switch date datetime time duration date_range phone'
                . ' document richtext file static hidden number boolean'
                . ' consent key_value repeater stored_secret link status'
                . ' badge timestamp rich_status annotated progress sparkline'
                . ' link_group tag_chips html person image'),
        );
    }

    /** A cell or a field type that the app registers. */
    public function customVariant(string|int|Stringable|null $variant): static
    {
        return $this->withOption('variant', $variant);
    }

    /** Lets the reader sort by it. */
    public function sortable(bool $sortable = true): static
    {
        return $this->withOption('sortable', $sortable);
    }

    /** Whether it shows at first, as it does by default. */
    public function visible(bool $visible = true): static
    {
        return $this->withOption('visible', $visible);
    }

    /** Whether the reader may hide it, as they may by default. */
    public function hideable(bool $hideable = true): static
    {
        return $this->withOption('hideable', $hideable);
    }

    /**
     * Lets the reader edit its cells, which go to the table’s `editAction`.
     *
     * @param (
     *     'text'|'email'|'url'|'password'|'textarea'|'color'|'slug'|'otp'|'int'|'float'|'currency'|'slider'
     *     |'rating'|'select'|'native_select'|'radio'|'multiselect'|'autocomplete'|'entity_picker'|'tags'
     *     |'checkbox'|'switch'|'date'|'datetime'|'time'|'duration'|'date_range'|'phone'|'document'|'richtext'
     *     |'file'|'static'|'hidden'|'number'|'boolean'|'consent'|'key_value'|'repeater'|'stored_secret'|null
     * ) $component
     * @param array<mixed>|object|null $props
     * @param Condition|array<mixed>|null $when
     */
    public function editable(
        ?string $component = null,
        array|object|null $props = null,
        string|int|Stringable|null $field = null,
        Condition|array|null $when = null,
    ): static {
        return $this->withOption('editable', self::givenFields([
            'component' => Words::check($component, 'Column::editable()', 'text email url password textarea color slug otp int'
                . ' float currency slider rating select native_select radio'
                . ' multiselect autocomplete entity_picker tags checkbox'
                . ' switch date datetime time duration date_range phone'
                . ' document richtext file static hidden number boolean'
                . ' consent key_value repeater stored_secret'),
            'props' => $props,
            'field' => $field,
            'when' => $when,
        ]));
    }

    /**
     * The side that its cells keep to.
     *
     * @param 'start'|'center'|'end'|null $align
     */
    public function align(?string $align): static
    {
        return $this->withOption('align', Words::check($align, 'Column::align()', 'start center end'));
    }

    /** Its least width in px. */
    public function minWidth(int|float|null $minWidth): static
    {
        return $this->withOption('minWidth', $minWidth);
    }

    /** Its greatest width in px. */
    public function maxWidth(int|float|null $maxWidth): static
    {
        return $this->withOption('maxWidth', $maxWidth);
    }

    /**
     * How a time shows.
     *
     * @param 'relative'|'datetime'|'date'|'time'|'iso'|null $timestampFormat
     */
    public function timestampFormat(?string $timestampFormat): static
    {
        return $this->withOption(
            'timestampFormat',
            Words::check($timestampFormat, 'Column::timestampFormat()', 'relative datetime date time iso'),
        );
    }

    /** The address of a link. `{field}` is filled from the row. */
    public function href(string|int|Stringable|null $href): static
    {
        return $this->withOption('href', $href);
    }

    /** Links through the page’s `entities`. `$id` names the row’s field. */
    public function entity(string|int|Stringable $type, string|int|Stringable|null $id = null): static
    {
        return $this->withOption('entity', self::givenFields(['type' => $type, 'id' => $id]));
    }

    /**
     * What the totals row works out.
     *
     * @param 'sum'|'average'|'min'|'max'|null $total
     */
    public function total(?string $total): static
    {
        return $this->withOption('total', Words::check($total, 'Column::total()', 'sum average min max'));
    }

    /**
     * The colour of each status.
     *
     * @param array<'success'|'warning'|'danger'|'info'|'neutral'> $statusMap
     */
    public function statusMap(array $statusMap): static
    {
        return $this->withOption(
            'statusMap',
            Words::checkEach($statusMap, 'Column::statusMap()', 'success warning danger info neutral'),
        );
    }

    /**
     * Settings for the cell, such as `currency` and `decimals`.
     *
     * @param array<mixed> $formatOptions
     */
    public function formatOptions(array $formatOptions): static
    {
        return $this->withOption('formatOptions', $formatOptions);
    }

    /**
     * The labels of a `select`, `multiselect`, `status` or `badge` column, by value.
     *
     * @param array<mixed> $options
     */
    public function options(array $options): static
    {
        return $this->withOption('options', Options::toList($options));
    }
}
