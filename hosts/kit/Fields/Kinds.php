<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Closure;
use Lodger\Field;
use Lodger\Forms\Schema;
use Lodger\Group;
use Lodger\Resource;
use Stringable;

/**
 * The ways to make a `Field`.
 *
 * @internal
 */
trait Kinds
{
    /** One line of text. */
    public static function text(string $key, string|Stringable $label): TextField
    {
        return new TextField('text', $key, $label);
    }

    /** Text of several lines. */
    public static function textarea(string $key, string|Stringable $label): TextareaField
    {
        return new TextareaField('textarea', $key, $label);
    }

    /** HTML, which the host's own cleaner goes over before it is saved. */
    public static function richText(string $key, string|Stringable $label): RichTextField
    {
        return new RichTextField('richtext', $key, $label);
    }

    /** An email address. */
    public static function email(string $key, string|Stringable $label): TextField
    {
        return new TextField('email', $key, $label);
    }

    /** A full web address. */
    public static function url(string $key, string|Stringable $label): TextField
    {
        return new TextField('url', $key, $label);
    }

    /** A colour, as `#rrggbb`. */
    public static function color(string $key, string|Stringable $label): TextField
    {
        return new TextField('color', $key, $label);
    }

    /** Lower-case letters, digits and dashes. */
    public static function slug(string $key, string|Stringable $label): SlugField
    {
        return new SlugField('slug', $key, $label);
    }

    /** A phone number, as `+442079460958`. */
    public static function phone(string $key, string|Stringable $label): PhoneField
    {
        return new PhoneField('phone', $key, $label);
    }

    /** A tax id. Only the browser knows its checksum. */
    public static function document(string $key, string|Stringable $label): DocumentField
    {
        return new DocumentField('document', $key, $label);
    }

    /** A one-time code. */
    public static function otp(string $key, string|Stringable $label): OtpField
    {
        return new OtpField('otp', $key, $label);
    }

    /** A password. It is never sent to the browser, and an empty box keeps the stored one. Hash it yourself. */
    public static function password(string $key, string|Stringable $label): SecretField
    {
        return new SecretField('password', $key, $label);
    }

    /** A key or a token. The form shows only that one is set, and can keep, replace or clear it. */
    public static function storedSecret(string $key, string|Stringable $label): SecretField
    {
        return new SecretField('stored_secret', $key, $label);
    }

    /** A whole number, or null. */
    public static function int(string $key, string|Stringable $label): NumberField
    {
        return new NumberField('int', $key, $label);
    }

    /** A number, or null. One with more digits than a float holds is decimal text. */
    public static function float(string $key, string|Stringable $label): NumberField
    {
        return new NumberField('float', $key, $label);
    }

    /** An amount, with its currency's number of decimals. */
    public static function currency(string $key, string|Stringable $label): CurrencyField
    {
        return new CurrencyField('currency', $key, $label);
    }

    /** A length of time, in seconds. */
    public static function duration(string $key, string|Stringable $label): NumberField
    {
        return new NumberField('duration', $key, $label);
    }

    /** A number from 0 to 100, or between `min()` and `max()`. */
    public static function slider(string $key, string|Stringable $label): SliderField
    {
        return new SliderField('slider', $key, $label);
    }

    /** From one to five stars, or to `max()`. */
    public static function rating(string $key, string|Stringable $label): RatingField
    {
        return new RatingField('rating', $key, $label);
    }

    /**
     * One of some options, from a drop-down list.
     *
     * @param array<int|string, string|Stringable>|Closure $options Labels by value, or a function that gives them.
     */
    public static function select(string $key, string|Stringable $label, array|Closure $options): ChoiceField
    {
        return new ChoiceField('select', $key, $label, $options);
    }

    /**
     * As `select()`, under the name that some apps give their own control.
     *
     * @param array<int|string, string|Stringable>|Closure $options Labels by value, or a function that gives them.
     */
    public static function nativeSelect(string $key, string|Stringable $label, array|Closure $options): ChoiceField
    {
        return new ChoiceField('native_select', $key, $label, $options);
    }

    /**
     * One of a few options, all in sight.
     *
     * @param array<int|string, string|Stringable>|Closure $options Labels by value, or a function that gives them.
     */
    public static function radio(string $key, string|Stringable $label, array|Closure $options): ChoiceField
    {
        return new ChoiceField('radio', $key, $label, $options);
    }

    /**
     * One of many options, found by typing.
     *
     * @param array<int|string, string|Stringable>|Closure $options Labels by value, or a function that gives them.
     */
    public static function autocomplete(string $key, string|Stringable $label, array|Closure $options): ChoiceField
    {
        return new ChoiceField('autocomplete', $key, $label, $options);
    }

    /**
     * A list of some of the options.
     *
     * @param array<int|string, string|Stringable>|Closure $options Labels by value, or a function that gives them.
     */
    public static function multiselect(string $key, string|Stringable $label, array|Closure $options): ChoiceField
    {
        return new ChoiceField('multiselect', $key, $label, $options);
    }

    /** Yes or no, as a box to tick. */
    public static function checkbox(string $key, string|Stringable $label): ToggleField
    {
        return new ToggleField('checkbox', $key, $label);
    }

    /** Yes or no, as a switch. */
    public static function switch(string $key, string|Stringable $label): ToggleField
    {
        return new ToggleField('switch', $key, $label);
    }

    /** A box that must be ticked. */
    public static function consent(string $key, string|Stringable $label): ToggleField
    {
        return new ToggleField('consent', $key, $label);
    }

    /** A day, as `YYYY-MM-DD`, or null. */
    public static function date(string $key, string|Stringable $label): DateField
    {
        return new DateField('date', $key, $label);
    }

    /** A time of day, as `HH:mm`, or null. */
    public static function time(string $key, string|Stringable $label): DateField
    {
        return new DateField('time', $key, $label);
    }

    /** A moment, as a `DateTimeImmutable` in the user's zone, or null. */
    public static function datetime(string $key, string|Stringable $label): DateTimeField
    {
        return new DateTimeField('datetime', $key, $label);
    }

    /** A period, as the array that the browser sends, or null. */
    public static function dateRange(string $key, string|Stringable $label): DateRangeField
    {
        return new DateRangeField('date_range', $key, $label);
    }

    /** A list of distinct texts. */
    public static function tags(string $key, string|Stringable $label): TagsField
    {
        return new TagsField('tags', $key, $label);
    }

    /** Texts by key. */
    public static function keyValue(string $key, string|Stringable $label): KeyValueField
    {
        return new KeyValueField('key_value', $key, $label);
    }

    /** An `Upload`. A resource keeps it with the host's own files, and stores its id. */
    public static function file(string $key, string|Stringable $label): FileField
    {
        return new FileField('file', $key, $label);
    }

    /** Text that is shown, and never written. */
    public static function static(string $key, string|Stringable $label): TextField
    {
        return new TextField('static', $key, $label);
    }

    /** Text that the form carries unseen. The user can change it, like any other. */
    public static function hidden(string $key): TextField
    {
        return new TextField('hidden', $key, '');
    }

    /** A list of groups of these fields. */
    public static function repeater(string $key, string|Stringable $label, Field|Group ...$fields): RepeaterField
    {
        return new RepeaterField($key, $label, new Schema(array_values($fields)));
    }

    /** The id of one record of another resource, found by searching among those that the user may see. */
    public static function belongsTo(string $key, string|Stringable $label, Resource $resource): RelationField
    {
        return new RelationField('entity_picker', $key, $label, $resource);
    }

    /** A list of ids of another resource's records. `through()` names the table that links them. */
    public static function belongsToMany(string $key, string|Stringable $label, Resource $resource): RelationField
    {
        return new RelationField('multiselect', $key, $label, $resource);
    }

    /** A field type of your own. Its value is whatever JSON the browser sends, so check it with `rule()`. */
    public static function custom(string $component, string $key, string|Stringable $label): CustomField
    {
        return new CustomField($component, $key, $label);
    }
}
