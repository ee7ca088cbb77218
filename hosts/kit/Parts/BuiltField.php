<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Options;
use Lodger\Builders\Words;
use Stringable;

/** A field in a form builder. */
final class BuiltField implements JsonSerializable
{
    use Builder;

    /**
     * A field in a form builder.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|int|Stringable $id, string|Stringable|array $label): self
    {
        return (new self())->id($id)->label($label);
    }

    /** Names the field. */
    public function id(string|int|Stringable|null $id): static
    {
        return $this->withOption('id', $id);
    }

    /**
     * The kind of field.
     *
     * @param (
     *     'text'|'email'|'url'|'password'|'textarea'|'color'|'slug'|'otp'|'int'|'float'|'currency'|'slider'
     *     |'rating'|'select'|'native_select'|'radio'|'multiselect'|'autocomplete'|'entity_picker'|'tags'
     *     |'checkbox'|'switch'|'date'|'datetime'|'time'|'duration'|'date_range'|'phone'|'document'|'richtext'
     *     |'file'|'static'|'hidden'|'number'|'boolean'|'consent'|'key_value'|'repeater'|'stored_secret'
     *     |'dropdown'|'toggle'|null
     * ) $type
     */
    public function type(?string $type): static
    {
        return $this->withOption(
            'type',
            Words::check($type, 'BuiltField::type()', 'text email url password textarea color slug otp int'
                . ' float currency slider rating select native_select radio'
                . ' multiselect autocomplete entity_picker tags checkbox'
                . ' switch date datetime time duration date_range phone'
                . ' document richtext file static hidden number boolean'
                . ' consent key_value repeater stored_secret dropdown toggle'),
        );
    }

    /** A field type that the app registers. */
    public function customType(string|int|Stringable|null $type): static
    {
        return $this->withOption('type', $type);
    }

    /**
     * Its name for the reader.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /** It must be filled in. */
    public function required(bool $required = true): static
    {
        return $this->withOption('required', $required);
    }

    /**
     * What shows while it is empty.
     *
     * @param string|Stringable|array<mixed>|null $placeholder
     */
    public function placeholder(string|Stringable|array|null $placeholder): static
    {
        return $this->withOption('placeholder', $placeholder);
    }

    /**
     * A line that explains it.
     *
     * @param string|Stringable|array<mixed>|null $helpText
     */
    public function helpText(string|Stringable|array|null $helpText): static
    {
        return $this->withOption('helpText', $helpText);
    }

    /**
     * The labels to choose from, by value.
     *
     * @param array<mixed> $options
     */
    public function options(array $options): static
    {
        return $this->withOption('options', Options::toList($options));
    }

    /**
     * Shows it only while this holds.
     *
     * @param Condition|array<mixed>|null $visibleWhen
     */
    public function visibleWhen(Condition|array|null $visibleWhen): static
    {
        return $this->withOption('visible_when', $visibleWhen);
    }
}
