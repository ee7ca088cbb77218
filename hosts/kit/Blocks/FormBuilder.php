<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Parts\BuiltField;
use Lodger\Parts\PaletteItem;
use Stringable;

/** An editor of a form’s fields. */
final class FormBuilder implements JsonSerializable
{
    use BlockOptions;

    /** An editor of a form’s fields. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'form_builder')->key($key);
    }

    /** Gets a POST of the value and the revision. Without it the block is read-only. */
    public function saveEndpoint(string|int|Stringable|null $saveEndpoint): static
    {
        return $this->withOption('data.saveEndpoint', $saveEndpoint);
    }

    /** Any text that changes with each save. */
    public function revision(string|int|Stringable|null $revision): static
    {
        return $this->withOption('data.revision', $revision);
    }

    /** Whether the reader may edit, as they may by default. */
    public function editable(bool $editable = true): static
    {
        return $this->withOption('data.editable', $editable);
    }

    /**
     * The fields so far.
     *
     * @param BuiltField|array<mixed>|null ...$fields
     */
    public function fields(BuiltField|array|null ...$fields): static
    {
        return $this->withItems('data.fields', $fields);
    }

    /**
     * The kinds of field that the reader can add.
     *
     * @param PaletteItem|array<mixed>|null ...$palette
     */
    public function palette(PaletteItem|array|null ...$palette): static
    {
        return $this->withItems('data.palette', $palette);
    }
}
