<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A kind of field that the reader can add. */
final class PaletteItem implements JsonSerializable
{
    use Builder;

    /**
     * A kind of field that the reader can add.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|Stringable|array $label): self
    {
        return (new self())->label($label);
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
            Words::check($type, 'PaletteItem::type()', 'text email url password textarea color slug otp int'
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

    /** An icon before the name. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('icon', $icon);
    }
}
