<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Text;
use Lodger\Value;
use Stringable;

/** Yes or no. */
final class ToggleField extends Field
{
    /** @var array{mixed, mixed} */
    private array $stored = [true, false];

    /** @internal */
    public function __construct(string $component, string $key, string|Stringable $label)
    {
        parent::__construct($component, $key, $label);
        $this->required($component === 'consent');
    }

    /** What the store holds for yes and for no, such as `'open'` and `'closed'`. */
    public function storedValues(int|string $on, int|string $off): self
    {
        $this->stored = [$on, $off];
        return $this;
    }

    public function read(mixed $sent, mixed $stored, Context $context): bool
    {
        return match (is_bool($sent) ? Value::text($sent) : self::textOf($sent)) {
            'true', '1' => true,
            'false', '0', '' => false,
            default => throw Invalid::value('form.check.pattern'),
        };
    }

    public function fromStored(mixed $stored): bool
    {
        return is_bool($stored) || $this->stored[0] === true ? Value::isOn($stored) : Value::same($stored, $this->stored[0]);
    }

    public function toStored(mixed $value): mixed
    {
        return $this->stored[$value === true ? 0 : 1];
    }

    /** An unticked checkbox is an answer too. */
    public function isEmpty(mixed $value): bool
    {
        return $this->component === 'consent' && $value !== true;
    }

    public function whenMissing(): string
    {
        return Text::get('form.check.consent');
    }

    public function filter(): array
    {
        return ['type' => 'boolean'];
    }

    public function narrow(Query $query, array $chosen): Query
    {
        return $query->where($this->storeKey(), Value::isOn($chosen[0]) ? '=' : '!=', $this->stored[0]);
    }

    protected function propsFor(Context $context, array $shown): array
    {
        // The browser requires a consent unless it is told otherwise.
        return $this->props + ($this->component === 'consent' ? ['required' => false] : []);
    }

    protected function usualLook(): array
    {
        return ['variant' => 'boolean'];
    }

    protected function lacks(): array
    {
        return ['searchable', 'unique'];
    }
}
