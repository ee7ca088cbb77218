<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
use InvalidArgumentException;
use JsonSerializable;
use Lodger\Fields\InForm;
use Lodger\Fields\InList;
use Lodger\Fields\Kinds;
use Lodger\Forms\Context;
use Stringable;

/** One value of a record, declared once: its control, its checks on the server, its column and its filter. */
abstract class Field implements JsonSerializable
{
    use InForm;
    use InList;
    use Kinds;

    protected const STRUCTURED = ['sortable', 'filterable', 'editable', 'unique'];

    public readonly string $label;

    /** @var array<string, mixed> */
    protected array $props = [];

    private bool|Closure $isVisible = true;
    private ?string $storeKey = null;
    private ?Closure $compute = null;

    /** @var ?list<string> */
    private ?array $uniqueWithin = null;

    /** @internal */
    public function __construct(public readonly string $component, public readonly string $key, string|Stringable $label)
    {
        // PHP would rewrite a dot or a space in a form with a file.
        if (preg_match('/^[a-z_][\w-]*$/iD', $key) !== 1) {
            throw new InvalidArgumentException("A field's key is letters, digits, _ and -, and not \"$key\".");
        }
        $this->label = (string) $label;
    }

    /** With false, this user is neither sent it nor may write it. A function gets the record, or null where there is none. */
    public function visible(bool|Closure $visible): static
    {
        $this->isVisible = $visible;
        return $this;
    }

    /** Its column, meta key or setting, if that is not its key. */
    public function storedAs(string $name): static
    {
        $this->storeKey = $name;
        return $this;
    }

    /**
     * It is worked out and not stored, so it is in the list and on the record's view alone.
     *
     * @param Closure $compute Gets the record.
     */
    public function computed(Closure $compute): static
    {
        $this->compute = $compute;
        return $this->inForm(false);
    }

    /**
     * No two records of a resource's store may have the same value, in any letter case.
     *
     * @param string ...$within Only records that agree in these keys count, such as `course`.
     */
    public function unique(string ...$within): static
    {
        $this->enable('unique', true);
        $this->uniqueWithin = array_values($within);
        return $this;
    }

    /** @return array<string, mixed> */
    public function jsonSerialize(): array
    {
        return $this->describe(new Context(), []);
    }

    /**
     * What the browser sent, in the field's own type.
     *
     * @internal
     * @throws Invalid
     */
    abstract public function read(mixed $sent, mixed $stored, Context $context): mixed;

    /**
     * What a store holds, or null, in the field's own type. A value of that type stays as it is.
     *
     * @internal
     */
    abstract public function fromStored(mixed $stored): mixed;

    /** @internal */
    public function toWire(mixed $value, Context $context): mixed
    {
        return $value;
    }

    /** @internal */
    public function toStored(mixed $value): mixed
    {
        return $value;
    }

    /**
     * Whether what was sent is the stored value, come back.
     *
     * @internal
     */
    public function isKept(mixed $sent, mixed $stored, Context $context): bool
    {
        return Value::same($sent, $this->toWire($stored, $context));
    }

    /** @internal */
    public function isEmpty(mixed $value): bool
    {
        return Value::isBlank($value);
    }

    /** @internal */
    public function whenMissing(): ?string
    {
        return Text::get('form.check.required');
    }

    /**
     * The value with each of its files, whether an upload or an id, replaced.
     *
     * @internal
     * @param Closure(Upload|int): mixed $replace
     */
    public function mapFiles(mixed $value, Closure $replace): mixed
    {
        return $value;
    }

    /**
     * @internal
     * @param ?array<string, mixed> $record
     */
    public function isVisible(?array $record): bool
    {
        return self::decide($this->isVisible, $record);
    }

    /** @internal */
    public function storeKey(): string
    {
        return $this->storeKey ?? $this->key;
    }

    /** @internal */
    public function computer(): ?Closure
    {
        return $this->compute;
    }

    /**
     * @internal
     * @return ?list<string>
     */
    public function uniqueWithin(): ?array
    {
        return $this->uniqueWithin;
    }

    /**
     * @param list<mixed> $shown
     * @return array<string, mixed>
     */
    protected function propsFor(Context $context, array $shown): array
    {
        return $this->props;
    }

    protected function set(string $prop, mixed $value): static
    {
        $this->props[$prop] = $value;
        return $this;
    }

    /** @throws Invalid Unless it is text, a number or nothing. */
    protected static function textOf(mixed $sent): string
    {
        $isScalar = $sent === null || is_string($sent) || is_int($sent) || is_float($sent);
        return $isScalar && Value::isText(Value::text($sent)) ? Value::text($sent) : throw Invalid::value('form.check.pattern');
    }

    /**
     * @return array<mixed>
     * @throws Invalid Unless it is a list, a map or nothing.
     */
    protected static function itemsOf(mixed $sent): array
    {
        return is_array($sent) ? $sent : (Value::isBlank($sent) ? [] : throw Invalid::value('form.check.pattern'));
    }

    /** @param ?array<string, mixed> $record */
    private static function decide(bool|Closure $answer, ?array $record): bool
    {
        return is_bool($answer) ? $answer : (bool) $answer($record);
    }
}
